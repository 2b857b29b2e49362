package org.ravine.solver.nonlinear.textbook.line;

import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Sheet;

/** Where a search along a direction ended. */
public final class Step {
    private final double[] from;
    private final double[] direction;
    private final double alpha;
    private final double[] point;

    /** The point is x + alpha p, or its nearest within the bounds. */
    public Step(double[] from, double[] direction, double alpha, double[] point) {
        this.from = from;
        this.direction = direction;
        this.alpha = alpha;
        this.point = point;
    }

    public double[] point() {
        return point;
    }

    public double length() {
        return Points.distance(point, from);
    }

    public boolean hasMoved() {
        return length() > 0;
    }

    /** Writes the direction and the step. */
    public Sheet show(Sheet sheet) {
        return sheet.vector("direction", direction).number("alpha", alpha);
    }
}
