package org.ravine.engine.verify;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.ravine.api.Problem;
import org.ravine.api.Values;

/**
 * Duals, measured against a plan. The costs are the gradient there: a convex objective lies above its tangent, so the
 * gap of the tangent bounds its own.
 *
 * @param violation the worst relative reduced cost that leans on an infinite bound
 * @param gap the relative sum of each multiplier times the distance to its limit
 */
record CheckedDuals(Values duals, Values reducedCosts, double violation, double gap) {
    /** A reduced cost below this relative size is noise, and says nothing about a bound that may be far away. */
    private static final double NOISE = 1e-9;

    static CheckedDuals of(Problem problem, Units units, CheckedPlan plan, Values given) {
        return ofStage(problem, units, plan, given, 1, new Products(problem.columns()))
                .withGapRelativeTo(units, plan.objective());
    }

    /**
     * The same for one stage of a larger problem. The gap is absolute, so that those of all stages can be added.
     *
     * @param weight the factor on the costs
     * @param linked what the rows of other stages charge the columns, in a minimization; it is added to
     */
    static CheckedDuals ofStage(
            Problem problem, Units units, CheckedPlan plan, Values given, double weight, Products linked) {
        Limits rows = Limits.ofRows(problem);
        Limits columns = Limits.ofColumns(problem);
        int sign = problem.sense().sign();
        double[] y = rows.admissible(given, sign);
        // The terms are added by magnitude, so that a violation cannot cancel a slack.
        double gap = 0;
        for (int i = 0; i < y.length; i++) {
            if (y[i] != 0) {
                gap += Math.abs(y[i] * (plan.activities().get(i) - rows.leanedOn(i, y[i])));
            }
        }
        Products priced = linked.addColumns(problem.matrix(), y);
        Products bent = Products.byColumns(units.hessian, plan.plan().toArray());
        double[] z = new double[problem.columns()];
        double violation = 0;
        double rounding = 0;
        for (int j = 0; j < z.length; j++) {
            double cost = sign * weight * problem.cost().get(j) + bent.sum[j];
            double x = plan.plan().get(j);
            z[j] = cost - priced.sum[j];
            double size = Units.relative(z[j], units.column[j], cost, Math.max(priced.largest[j], bent.largest[j]));
            double distance = Math.abs(x - columns.leanedOn(j, z[j]));
            if (distance == POSITIVE_INFINITY || (size <= NOISE && distance > Math.abs(x))) {
                violation = Math.max(violation, size);
                distance = x;
            }
            gap += Math.abs(z[j] * distance);
            rounding += 0.5 * Math.ulp((Math.abs(cost) + bent.largest[j]) * x);
        }
        Arrays.setAll(y, i -> sign * y[i] + 0.0);
        Arrays.setAll(z, j -> sign * z[j] + 0.0);
        return new CheckedDuals(Values.of(y), Values.of(z), violation, gap + rounding);
    }

    CheckedDuals withGapRelativeTo(Units units, double objective) {
        return new CheckedDuals(duals, reducedCosts, violation, Units.relative(gap, units.objective, objective, 0));
    }
}
