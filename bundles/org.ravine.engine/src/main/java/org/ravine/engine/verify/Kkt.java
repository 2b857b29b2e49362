package org.ravine.engine.verify;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.linalg.smooth.Lagrangian;
import org.ravine.linalg.smooth.Pattern;

/** The residuals of the Karush-Kuhn-Tucker conditions at a point, each relative to the numbers that make it up. */
final class Kkt {
    /** A row this near its limit, relatively, may tie its variables to others. */
    private static final double ACTIVE = 1e-3;

    /** A valley may be this many times flatter than its walls, as seen from one variable. */
    private static final double VALLEY = 1e4;

    /**
     * The last places of the variables move a slope by this share of the curvature times x, and no plan can do better.
     */
    private static final double ROUNDING = 1e-14;

    private static final double FADED = 1e-240;

    private final Lagrangian at;
    private final Problem problem;
    private final Limits rows;
    private final Limits columns;

    /** For each row, its largest term. */
    private final double[] rowTerm;

    Kkt(Lagrangian at) {
        this.at = at;
        problem = at.functions.problem();
        rows = Limits.ofRows(problem);
        columns = Limits.ofColumns(problem);
        rowTerm = new double[at.rows.length];
        Pattern pattern = at.functions.jacobianPattern();
        for (int j = 0; j < at.x.length; j++) {
            for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
                double term = Math.abs(at.jacobian[k] * at.x[j]);
                rowTerm[pattern.index(k)] = Math.max(rowTerm[pattern.index(k)], Double.isFinite(term) ? term : 0);
            }
        }
    }

    /** The violation is NaN where a function is undefined. */
    CheckedPlan plan() {
        double violation = Double.isFinite(at.objective) ? 0 : Double.NaN;
        for (int i = 0; i < at.rows.length; i++) {
            boolean isFree = Double.isInfinite(rows.lower().get(i))
                    && Double.isInfinite(rows.upper().get(i));
            violation = Math.max(violation, isFree ? 0 : distance(i, rows.clamp(i, at.rows[i])));
        }
        return new CheckedPlan(
                Values.of(at.x), Values.of(at.rows), problem.sense().sign() * at.objective + 0.0, violation);
    }

    private double distance(int row, double limit) {
        return Units.relative(at.rows[row] - limit, at.rowUnits[row], limit, rowTerm[row]);
    }

    /** Stationarity and complementarity, for the given gradient of the Lagrangian. */
    CheckedDuals duals(double[] z) {
        double gap = 0;
        for (int i = 0; i < at.y.length; i++) {
            gap += at.y[i] == 0 ? 0 : Math.abs(at.y[i] * (at.rows[i] - rows.leanedOn(i, at.y[i])));
        }
        double violation = 0;
        for (int j = 0; j < z.length; j++) {
            violation = Math.max(violation, isFixed(j) ? 0 : cancellation(j));
            double term = at.gradient[j] * at.x[j];
            gap += Double.isFinite(term) ? Math.ulp(term) / 2 : 0; // the objective is known no better than its terms
            double distance = Math.abs(at.x[j] - columns.leanedOn(j, z[j]));
            if (z[j] == 0 || (distance == 0 && !Double.isNaN(z[j])) || isFixed(j)) {
                continue;
            }
            double size = stationarity(j, z[j]);
            // A slope that is all but 0 says nothing of a far bound: it holds no further than a Newton step.
            double reach = Math.min(at.size(j), VALLEY * Math.abs(z[j]) / at.curvature[j]);
            if (distance == POSITIVE_INFINITY || (size <= SmoothVerifier.TOLERANCE && distance > reach)) {
                violation = Math.max(violation, size);
                distance = reach;
            }
            gap += Math.abs(z[j]) * distance;
        }
        return new CheckedDuals(
                inOwnSense(at.y), inOwnSense(z), violation, Units.relative(gap, at.objectiveUnit, at.objective, 0));
    }

    /**
     * The worst slope that only a far limit holds. A gap can be small because the objective is large; that bounds the
     * loss in a convex problem, but makes no local minimum.
     */
    double looseSlope() {
        Pattern pattern = at.functions.jacobianPattern();
        double worst = 0;
        for (int j = 0; j < at.x.length; j++) {
            double z = at.reducedCosts[j];
            for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
                int i = pattern.index(k);
                z += at.y[i] == 0 || isActive(i) ? 0 : at.y[i] * at.jacobian[k];
            }
            double room = Math.min(at.size(j), Math.abs(at.x[j] - columns.leanedOn(j, z)));
            double width = columns.upper().get(j) - columns.lower().get(j);
            if (room > ACTIVE * Math.min(at.size(j), width)
                    && (Math.abs(z) * room > SmoothVerifier.TOLERANCE * at.objectiveUnit || isFaded(j))) {
                worst = Math.max(worst, stationarity(j, z));
            }
        }
        return worst;
    }

    /** Multipliers that are huge and cancel can round any slope away, so their rounding counts as an error. */
    private double cancellation(int j) {
        Pattern pattern = at.functions.jacobianPattern();
        double largest = 0;
        for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
            double term = Math.abs(at.y[pattern.index(k)] * at.jacobian[k]);
            largest = term > largest && Double.isFinite(term) ? term : largest;
        }
        double noise = Math.ulp(largest);
        return largest == 0 || noise < Math.abs(at.reducedCosts[j]) / 1e3
                ? 0
                : Units.relative(noise, at.objectiveUnit, at.gradient[j], largest);
    }

    private boolean isFixed(int column) {
        return columns.lower().get(column) == columns.upper().get(column);
    }

    /**
     * The unit of a slope is what a move of the variable's own size changes it by, through the curvature or through a
     * row. So a slope that only fades, as that of exp(-x), is never small.
     */
    private double stationarity(int j, double z) {
        if (isFaded(j)) {
            return 1;
        }
        Pattern pattern = at.functions.jacobianPattern();
        double unit = at.curvature[j] * at.size(j);
        double largest = at.curvature[j] * Math.abs(at.x[j]);
        double error = Math.max(0, Math.abs(z) - ROUNDING * largest);
        for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
            int i = pattern.index(k);
            double slope = Double.isFinite(at.jacobian[k]) ? Math.abs(at.jacobian[k]) : 0;
            unit = Math.max(unit, at.gradient[j] == 0 || isActive(i) ? at.objectiveUnit * slope : 0);
            largest = Math.max(largest, Math.abs(at.y[i]) * slope);
        }
        return Units.relative(error, Math.min(at.objectiveUnit, unit), at.gradient[j], largest);
    }

    /** Whether a variable stands on a plateau, where all that its slope and curvature tell is an underflow. */
    private boolean isFaded(int j) {
        return at.gradient[j] != 0 && Math.abs(at.reducedCosts[j]) + Math.abs(at.gradient[j]) + at.curvature[j] < FADED;
    }

    private boolean isActive(int row) {
        return distance(row, rows.lower().get(row)) <= ACTIVE
                || distance(row, rows.upper().get(row)) <= ACTIVE;
    }

    /** A variable that stands still on a bound may have no finite slope, and is shown with none. */
    private Values inOwnSense(double[] multipliers) {
        int sign = problem.sense().sign();
        return Values.of(Arrays.stream(multipliers)
                .map(entry -> Double.isFinite(entry) ? sign * entry + 0.0 : 0)
                .toArray());
    }
}
