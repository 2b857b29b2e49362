package org.ravine.solver.nonlinear.textbook.algebra;

/** The points with normal'x ≤ limit, or with equality. */
public record Halfspace(Normal normal, double limit, boolean isEquality) {
    /** The same, with its boundary moved inwards by a distance. */
    public Halfspace narrowed(double distance) {
        return new Halfspace(normal, limit - distance * normal.norm(), isEquality);
    }
}
