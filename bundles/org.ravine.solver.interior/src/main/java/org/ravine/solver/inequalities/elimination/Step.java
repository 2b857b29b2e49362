package org.ravine.solver.inequalities.elimination;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;

/** A variable that was taken out, with the inequalities that then held it between the variables that were left. */
record Step(int variable, List<Row> rows) {
    /** A sum below this share of its largest term is rounding. */
    private static final double NOISE = 1e-14;

    /**
     * The value nearest to 0 that the rows allow the variable, given the later ones.
     *
     * @param share of the right-hand sides: 1 for a plan, and 0 for a ray
     */
    double choose(double[] x, double share) {
        End lower = new End(NEGATIVE_INFINITY, 0);
        End upper = new End(POSITIVE_INFINITY, 0);
        for (Row row : rows) {
            End end = end(row, x, share);
            if (row.at(variable) > 0) {
                upper = end.value() < upper.value() ? end : upper;
            } else {
                lower = end.value() > lower.value() ? end : lower;
            }
        }
        // Only rounding crosses the two ends, and the one that it has touched less is kept.
        if (lower.value() > upper.value()) {
            return (lower.size() < upper.size() ? lower : upper).value();
        }
        return Math.max(lower.value(), Math.min(upper.value(), 0));
    }

    /** Where a row stops the variable, and the largest term of that quotient. */
    private record End(double value, double size) {}

    private End end(Row row, double[] x, double share) {
        Terms a = row.coefficients();
        double rest = share * row.bound();
        double largest = Math.abs(rest);
        for (int k = 0; k < a.index.length; k++) {
            if (a.index[k] != variable) {
                rest -= a.value[k] * x[a.index[k]];
                largest = Math.max(largest, Math.abs(a.value[k] * x[a.index[k]]));
            }
        }
        double own = row.at(variable);
        return new End(Math.abs(rest) > NOISE * largest ? rest / own : 0, largest / Math.abs(own));
    }
}
