package org.ravine.engine.verify;

import org.ravine.api.Problem;
import org.ravine.api.Values;

/**
 * A plan, moved into its bounds and onto whole numbers where it must be, and measured against the rows.
 *
 * @param violation the worst relative violation of a row or a bound
 */
record CheckedPlan(Values plan, Values activities, double objective, double violation) {
    static CheckedPlan of(Problem problem, Units units, Values given) {
        return of(problem, units, given, new Products(problem.rows()));
    }

    /** The same for rows that other variables take part in. Their products are added to. */
    static CheckedPlan of(Problem problem, Units units, Values given, Products linked) {
        Limits rows = Limits.ofRows(problem);
        Limits columns = Limits.ofColumns(problem);
        double[] x = new double[problem.columns()];
        double objective = problem.offset();
        double violation = 0;
        for (int j = 0; j < x.length; j++) {
            x[j] = columns.clamp(j, given.get(j)) + 0.0; // the sum turns -0 into 0
            if (problem.isInteger(j)) {
                x[j] = Math.rint(x[j]) + 0.0;
                violation = Math.max(violation, Math.abs(x[j] - columns.clamp(j, x[j])));
            }
            objective += problem.cost().get(j) * x[j];
        }
        double[] bent = Products.byColumns(units.hessian, x).sum;
        for (int j = 0; j < x.length; j++) {
            objective += problem.sense().sign() * bent[j] * x[j] / 2;
        }
        Products activity = linked.addRows(problem.matrix(), x);
        for (int i = 0; i < problem.rows(); i++) {
            double limit = rows.clamp(i, activity.sum[i]);
            violation = Math.max(
                    violation, Units.relative(activity.sum[i] - limit, units.row[i], limit, activity.largest[i]));
        }
        return new CheckedPlan(
                Values.of(x), Values.of(activity.sum), objective, Double.isFinite(objective) ? violation : Double.NaN);
    }

    CheckedPlan withObjective(double value) {
        return new CheckedPlan(plan, activities, value, violation);
    }
}
