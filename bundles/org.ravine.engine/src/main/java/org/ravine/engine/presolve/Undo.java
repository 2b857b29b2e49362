package org.ravine.engine.presolve;

/**
 * The postsolve step of one reduction. It turns a point of the problem after the reduction into one of the problem
 * before, with the same objective and the same duality gap. It decides by the signs of multipliers, never by whether
 * a limit looks active, and so serves interior points as well as vertices.
 */
interface Undo {
    void undo(Point point);

    /**
     * The same for a vertex, which also gains a state for each line that comes back. As many lines turn basic as rows
     * come back, and none of them has a multiplier.
     */
    void undo(Point point, Standing basis);
}
