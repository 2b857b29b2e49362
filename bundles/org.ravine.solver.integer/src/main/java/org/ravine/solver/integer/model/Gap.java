package org.ravine.solver.integer.model;

import static java.lang.Double.POSITIVE_INFINITY;

import org.ravine.api.Solution;
import org.ravine.api.Status;

/**
 * How far the best plan is from a bound, and what a search may conclude from that. Values are those of a minimization,
 * with its constant, and the value is +∞ while there is no plan.
 */
public final class Gap {
    /** The widest gap at which the engine calls a plan optimal. */
    public static final double PROVEN = 1e-4;

    /** Values nearer to 0 than this are compared absolutely, as in the engine's check. */
    private final double unit;

    private final double constant;

    /** For an objective with a largest cost, by magnitude, and a constant. */
    public Gap(double largestCost, double constant) {
        unit = largestCost == 0 ? 1 : Math.min(1, largestCost);
        this.constant = constant;
    }

    /** The relative distance, or NaN without a plan or a bound. */
    public double between(double value, double bound) {
        double gap = Math.max(0, value - bound) / Math.max(unit, Math.abs(value));
        return Double.isFinite(gap) ? gap : Double.NaN;
    }

    /** How far below a value a bound may lie, for a gap that was asked for. Near 0, this is finer than the engine. */
    public double allowed(double asked, double value) {
        return 0.999 * asked * Math.max(0.01 * unit, size(value));
    }

    /** The gain that a bound cannot tell from none, if it is exact to a given share. */
    public double noise(double resolution, double value) {
        return resolution * Math.max(unit, size(value)) + 8 * Math.ulp(value);
    }

    /** A large constant in the objective must not make every plan look as good as the best. */
    private double size(double value) {
        return Math.min(Math.abs(value), Math.abs(value - constant));
    }

    /** The claim of a search that has no open node left, without its plan and its bound. */
    public Solution claim(double value, double bound, double asked) {
        if (bound == POSITIVE_INFINITY) {
            return Solution.of(Status.INFEASIBLE);
        } else if (between(value, bound) <= PROVEN) {
            return Solution.of(Status.OPTIMAL);
        }
        return between(value, bound) <= asked
                ? Solution.of(Status.LIMIT).withMessage("the gap that was asked for was reached")
                : Solution.of(Status.IMPRECISE).withMessage("rounding errors left a part of the search undecided");
    }
}
