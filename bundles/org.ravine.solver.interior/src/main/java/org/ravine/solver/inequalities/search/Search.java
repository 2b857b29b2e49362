package org.ravine.solver.inequalities.search;

/** A method that keeps its variables inside their limits, and drives the residual of the equations to 0. */
interface Search {
    void step();

    /** Stores the program's plan, and the multipliers u of its rows in the last step. */
    void read(double[] plan, double[] multipliers);

    /** The whole step if it ends clear of the boundary, which finishes the search; else a share of the way there. */
    static double length(double reach, double gamma) {
        return reach > 1.001 ? 1 : gamma * reach;
    }
}
