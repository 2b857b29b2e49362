package org.ravine.path;

import java.util.concurrent.CancellationException;

/** A method, as the loop of {@link Termination} drives it. */
public interface Steps {
    /** How a step ended. */
    enum Outcome {
        MOVED,
        /** The point for the user's parameters is reached. */
        ARRIVED,
        /** Rounding leaves no usable step. */
        STUCK
    }

    /** Brings the watched point up to date, and returns the direction in which it last moved. */
    Point observe();

    /**
     * Takes one step.
     *
     * @throws CancellationException if the monitor stops it
     */
    Outcome advance();
}
