package org.ravine.path;

import org.ravine.linalg.dense.Vectors;

/** How far an iterate is from the optimality conditions of the program itself. */
public final class Residuals {
    /** For each constraint, its value, with the shift of a soft one, less its slack. */
    public final double[] primal;
    /** For each column, c + Qx - A'y less the multipliers of its bounds. */
    public final double[] dual;

    public double primalNorm;
    public double dualNorm;
    /** The value c'x + x'Qx/2. */
    double objective;
    /** The mean of the products w y, μ. */
    public double meanProduct;
    /** The residuals times what they multiply in the duality gap. */
    double weighted;
    /** That and the products w y, which together bound the error of the objective. */
    public double gap;

    private final Program program;
    private final double[] activity;
    private final double[] multipliers;
    private final double[] gradient;

    public Residuals(Program program) {
        this.program = program;
        primal = new double[program.constraints];
        dual = new double[program.columns];
        activity = new double[program.rows];
        multipliers = new double[program.rows];
        gradient = new double[program.columns];
    }

    public void measure(Point point) {
        int columns = program.columns;
        program.transpose.multiplyTransposed(point.x, activity);
        point.rowMultipliers(program, multipliers);
        program.matrix.multiplyTransposed(multipliers, dual);
        program.gradient(point.x, gradient);
        for (int j = 0; j < columns; j++) {
            dual[j] = gradient[j] - dual[j];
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
        objective = (Vectors.dot(program.cost, point.x) + Vectors.dot(gradient, point.x)) / 2;
        meanProduct = products / Math.max(1, program.inequalities);
        weighted = Math.abs(priced) + Math.abs(Vectors.dot(dual, point.x));
        gap = products + weighted;
    }
}
