package org.ravine.solver.nonlinear.textbook.core;

import java.util.function.Consumer;

/** What a method's loop reports to, and what tells it when to stop. The last point reported is its answer. */
public interface Course {
    /** Reports the next iterate. The sheet is filled in only if someone reads it. */
    void step(double[] x, Consumer<Sheet> sheet);

    /** Whether to stop at the last iterate, where the quantity that the book holds against eps has this value. */
    boolean stops(double measure);

    /** Whether the user gave eps, so that the book's rule alone decides. */
    boolean hasEps();

    /** For long stretches of arithmetic; an evaluation polls by itself. */
    void poll();

    /** Tells the user something, once in a run. */
    void warn(String message);
}
