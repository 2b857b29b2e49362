package org.ravine.solver.interior.form;

/** One of the lectures' methods, under way. */
public interface Iteration {
    /** Takes one step, or returns false if there is none that would help. */
    boolean step();

    /** The present estimate of the solution. */
    Pair pair();

    /** How many steps it may take to gain a fifth of a digit. */
    default int patience() {
        return 150;
    }
}
