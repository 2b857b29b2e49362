package org.ravine.engine.verify;

import java.util.Arrays;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Values;

/**
 * The face on which every plan of a least-repaired problem lies. Multipliers y prove that no smaller shift will do, so
 * each row with y other than 0, and each column with A'y other than 0, is at its limit in every plan. Fixing them gives
 * a smaller problem, which has the interior that the repaired one lacks. A wrong guess here costs only time, since the
 * answer is checked on the repaired problem itself.
 */
public final class Face {
    /** A multiplier below this share of what the largest one could make it counts as 0. */
    private static final double NOISE = 1e-9;

    /** A line that is to be fixed must be this near its limit, relative to its size. */
    private static final double TOUCH = 1e-9;

    /** A smaller value is what the path leaves of 0. Taken at its word, it would contradict the equations. */
    private static final double DUST = 1e-14;

    private final Problem repaired;
    private final double[] plan;
    private final double[] y;
    private final Lines rows;
    private final Lines columns;

    /** The rows or the columns, with the multiplier of each that is fixed, and 0 for the others. */
    private static final class Lines {
        final Limits given;
        final double[] lower;
        final double[] upper;
        final double[] multipliers;

        Lines(Limits given) {
            this.given = given;
            lower = given.lower().toArray();
            upper = given.upper().toArray();
            multipliers = new double[lower.length];
        }

        boolean touches(int k, double multiplier, double value, double size) {
            return multiplier != 0 && Math.abs(value - given.leanedOn(k, multiplier)) <= TOUCH * (1 + size);
        }

        void fix(int k, double multiplier, double value) {
            multipliers[k] = lower[k] < upper[k] ? multiplier : 0;
            lower[k] = value;
            upper[k] = value;
        }

        /** The least multiple of the multipliers that turns each dual towards the limit where its line stands. */
        double step(double[] duals) {
            double step = 0;
            for (int k = 0; k < duals.length; k++) {
                step = multipliers[k] == 0 ? step : Math.max(step, -duals[k] / multipliers[k]);
            }
            return step;
        }
    }

    /** Takes a plan of the repaired problem, and the multipliers of its rows as a Farkas certificate has them. */
    public Face(Problem repaired, Values known, Values multipliers) {
        this.repaired = repaired;
        rows = new Lines(Limits.ofRows(repaired));
        columns = new Lines(Limits.ofColumns(repaired));
        plan = known.toArray();
        y = rows.given.admissible(multipliers, 1);
        double noise = NOISE * Values.of(y).largest();
        fixColumns(noise);
        fixRows(noise);
    }

    private void fixColumns(double noise) {
        double[] priced = Products.byColumns(repaired.matrix(), y).sum;
        double[] largestEntry =
                Products.byColumns(repaired.matrix(), Values.filled(y.length, 1).toArray()).largest;
        for (int j = 0; j < plan.length; j++) {
            double z = Math.abs(priced[j]) > noise * largestEntry[j] ? -priced[j] : 0;
            if (columns.touches(j, z, plan[j], Math.abs(plan[j]))) {
                plan[j] = columns.given.leanedOn(j, z);
                columns.fix(j, z, plan[j]);
            } else if (Math.abs(plan[j]) < DUST) {
                plan[j] = columns.given.clamp(j, 0);
            }
        }
    }

    /** Each limit goes where the plan has its row, so that dependent equations agree to the last digit. */
    private void fixRows(double noise) {
        Products activity = Products.byRows(repaired.matrix(), plan);
        for (int i = 0; i < y.length; i++) {
            double value = activity.sum[i];
            double multiplier = Math.abs(y[i]) > noise ? y[i] : 0;
            if (rows.lower[i] == rows.upper[i] || rows.touches(i, multiplier, value, activity.largest[i])) {
                rows.fix(i, multiplier, value);
            } else {
                rows.lower[i] = Math.min(rows.lower[i], value);
                rows.upper[i] = Math.max(rows.upper[i], value);
            }
        }
    }

    public Problem problem() {
        return repaired.toBuilder()
                .rowBounds(Values.of(rows.lower), Values.of(rows.upper))
                .columnBounds(Values.of(columns.lower), Values.of(columns.upper))
                .start(Values.of(plan))
                .build();
    }

    /** Checks an answer for the face as one for the repaired problem. Its duals gain a multiple of the certificate. */
    public Finding lift(Finding found) {
        Solution claim = Solution.of(found.status());
        claim = found.plan().map(claim::withPlan).orElse(claim);
        claim = found.ray().map(claim::withRay).orElse(claim);
        claim = found.reducedCosts()
                .map(reduced -> signed(found.duals().orElseThrow(), reduced))
                .map(claim::withDuals)
                .orElse(claim);
        return new Verifier(repaired).check(claim);
    }

    private Values signed(Values ofFace, Values reducedCosts) {
        int sign = repaired.sense().sign();
        double[] duals = Ratios.times(ofFace, sign).toArray();
        double[] reduced = Ratios.times(reducedCosts, sign).toArray();
        double step = Math.max(rows.step(duals), columns.step(reduced));
        Arrays.setAll(duals, i -> sign * (duals[i] + step * y[i]));
        return Values.of(duals);
    }
}
