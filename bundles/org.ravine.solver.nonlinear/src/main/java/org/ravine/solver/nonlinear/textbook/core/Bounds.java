package org.ravine.solver.nonlinear.textbook.core;

import java.util.BitSet;
import org.ravine.api.Problem;
import org.ravine.api.Values;

/** Bounds on each variable. Immutable. */
public final class Bounds {
    private final double[] lower;
    private final double[] upper;

    Bounds(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    /** The bounds in the declarations of a problem's variables. */
    public static Bounds declared(Problem problem) {
        return new Bounds(problem.columnLower().toArray(), problem.columnUpper().toArray());
    }

    /** No bounds at all. */
    public static Bounds open(int size) {
        return new Bounds(
                Values.filled(size, Double.NEGATIVE_INFINITY).toArray(),
                Values.filled(size, Double.POSITIVE_INFINITY).toArray());
    }

    public double lower(int j) {
        return lower[j];
    }

    public double upper(int j) {
        return upper[j];
    }

    /** The nearest point of the box. */
    public double[] clamp(double[] x) {
        double[] inside = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            inside[j] = Math.max(lower[j], Math.min(upper[j], x[j]));
        }
        return inside;
    }

    /** Whether a variable stands on a bound that a move of the given sign would cross. */
    public boolean blocks(double[] x, int j, double move) {
        return lower[j] >= upper[j] || (move < 0 ? x[j] <= lower[j] : move > 0 && x[j] >= upper[j]);
    }

    /** The variables that a gradient presses against their bounds. */
    public BitSet held(double[] x, double[] gradient) {
        BitSet held = new BitSet();
        for (int j = 0; j < x.length; j++) {
            held.set(j, blocks(x, j, -gradient[j]));
        }
        return held;
    }

    /** The sign of a move of some length along an axis: upwards, unless it only fits better downwards. */
    public int roomySide(double[] x, int j, double length) {
        return x[j] + length <= upper[j] || upper[j] - x[j] >= x[j] - lower[j] ? 1 : -1;
    }
}
