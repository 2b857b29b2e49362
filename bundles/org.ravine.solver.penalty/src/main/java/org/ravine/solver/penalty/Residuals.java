package org.ravine.solver.penalty;

import org.ravine.linalg.dense.Vectors;

/** How far an iterate is from the optimality conditions of the linear program itself. */
final class Residuals {
    /** For each constraint, its value, with the shift of a soft one, less its slack. */
    final double[] primal;
    /** For each column, c - A'y less the multipliers of its bounds. */
    final double[] dual;

    double primalNorm;
    double dualNorm;
    /** The value c'x. */
    double objective;
    /** The mean of the products w y, μ. */
    double meanProduct;
    /** The residuals times what they multiply in the duality gap. */
    double weighted;
    /** That and the products w y, which together bound the error of the objective. */
    double gap;

    private final Program program;
    private final double[] activity;
    private final double[] multipliers;

    Residuals(Program program) {
        this.program = program;
        primal = new double[program.constraints];
        dual = new double[program.columns];
        activity = new double[program.rows];
        multipliers = new double[program.rows];
    }

    void measure(Point point) {
        int columns = program.columns;
        program.transpose.multiplyTransposed(point.x, activity);
        point.rowMultipliers(program, multipliers);
        program.matrix.multiplyTransposed(multipliers, dual);
        for (int j = 0; j < columns; j++) {
            dual[j] = program.cost[j] - dual[j];
        }
        double worst = 0;

        double products = 0;
        double priced = 0;
        for (int k = 0; k < primal.length; k++) {
            int q = program.quantity[k];
            double multiplier = program.sign[k] * point.y[k];
            double slack = k < program.inequalities ? point.w[k] : 0;
            primal[k] = program.sign[k] * ((q < columns ? point.x[q] : activity[q - columns]) - program.limit[k])
                    + program.softness[k] * point.y[k]
                    - slack;
            if (q < columns) {
                dual[q] -= multiplier;
            }
            // A slack that is too small is no violation, and far limits would only add their rounding.
            double violation = k < program.inequalities ? -(primal[k] + slack) : Math.abs(primal[k]);
            worst = violation > worst ? violation : worst;

            products += slack * point.y[k];
            priced += primal[k] * point.y[k];
        }
        primalNorm = worst;
        dualNorm = Vectors.largest(dual);
        objective = Vectors.dot(program.cost, point.x);
        meanProduct = products / Math.max(1, program.inequalities);
        weighted = Math.abs(priced) + Math.abs(Vectors.dot(dual, point.x));
        gap = products + weighted;
    }
}
