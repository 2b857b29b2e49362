package org.ravine.engine.presolve;

/**
 * The postsolve step of one reduction. It turns a point of the problem after the reduction into one of the problem
 * before, with the same objective and the same duality gap. It decides by the signs of multipliers, never by whether
 * a limit looks active, and so serves interior points as well as vertices.
 */
interface Undo {
    void undo(Point point);
}
