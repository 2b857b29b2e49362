package org.ravine.solver.integer.cuts;

import org.ravine.solver.integer.model.Numbers;

/**
 * An inequality a'z ≤ b in variables z ≥ 0, each the distance of a column or an activity from one of its bounds. The
 * whole ones come first. Continuous ones with a > 0 have been dropped.
 */
final class Knapsack {
    final int[] variable;
    final double[] entry;

    /** The value at the point to cut off, and the greatest value. */
    final double[] value;

    final double[] range;
    final boolean[] fromUpper;

    /** For a continuous column: whether its bound is a variable one. */
    final boolean[] isVariable;

    int wholes;
    int size;
    double limit;

    /** The sum of the sizes of all that went into the limit. */
    double magnitude;

    Knapsack(int capacity) {
        variable = new int[capacity];
        entry = new double[capacity];
        value = new double[capacity];
        range = new double[capacity];
        fromUpper = new boolean[capacity];
        isVariable = new boolean[capacity];
    }

    void add(int v, double a, double z, double most, boolean upper, boolean moving) {
        variable[size] = v;
        entry[size] = a;
        value[size] = Math.max(0, z);
        range[size] = most;
        fromUpper[size] = upper;
        isVariable[size++] = moving;
    }

    void subtract(double amount) {
        limit -= amount;
        magnitude += Math.abs(amount);
    }

    /** Measures a whole variable from its other bound. */
    void complement(int k) {
        subtract(entry[k] * range[k]);
        entry[k] = -entry[k];
        value[k] = range[k] - value[k];
        fromUpper[k] = !fromUpper[k];
    }

    /** Whether the point has a whole variable strictly between its bounds. */
    boolean isInside(int k) {
        return value[k] > Numbers.WHOLE && value[k] < range[k] - Numbers.WHOLE;
    }

    /** Whether a term belongs in the norm of a cut. One that its bound already holds on the right side does not. */
    boolean counts(int k, double coefficient) {
        return coefficient > 0 ? value[k] < range[k] - Numbers.WHOLE : value[k] > Numbers.WHOLE;
    }

    /** How far g'z ≤ r cuts the point off. */
    double efficacy(double[] g, double r) {
        double violation = -r;
        double squares = 1e-12;
        for (int k = 0; k < size; k++) {
            violation += g[k] * value[k];
            squares += counts(k, g[k]) ? g[k] * g[k] : 0;
        }
        return violation / Math.sqrt(squares);
    }
}
