package org.ravine.model.algebra;

import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;

/** The work that is left for one kind of proof. Without it, nothing more of that kind is proven. */
final class Effort {
    final Monitor monitor;
    private long left;

    Effort(long allowed, Monitor monitor) {
        this.monitor = monitor;
        left = allowed;
    }

    /**
     * Takes the work from what is left, if that is enough.
     *
     * @throws CancellationException if the monitor says to stop
     */
    boolean affords(long work) {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
        boolean isEnough = work <= left;
        left -= isEnough ? work : 0;
        return isEnough;
    }
}
