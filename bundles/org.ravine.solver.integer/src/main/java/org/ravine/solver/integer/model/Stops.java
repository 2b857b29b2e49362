package org.ravine.solver.integer.model;

import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;

/** Ends work that has nothing to hand in. The search catches this, and answers with its plan and its bound. */
public final class Stops {
    private Stops() {}

    public static void poll(Monitor monitor) {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
    }
}
