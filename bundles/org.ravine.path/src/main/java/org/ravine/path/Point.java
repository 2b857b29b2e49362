package org.ravine.path;

import java.util.Arrays;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/**
 * An iterate, or a step from one: the columns x, a slack w for each inequality, and a multiplier y for each constraint.
 */
public final class Point {
    public final double[] x;
    public final double[] w;
    public final double[] y;

    public Point(Program program) {
        x = new double[program.columns];
        w = new double[program.inequalities];
        y = new double[program.constraints];
    }

    public void set(Point other) {
        System.arraycopy(other.x, 0, x, 0, x.length);
        System.arraycopy(other.w, 0, w, 0, w.length);
        System.arraycopy(other.y, 0, y, 0, y.length);
    }

    /**
     * Takes a plan and the multipliers of its rows. What has the wrong sign is left out, and so shows as a residual.
     */
    public void set(Program program, double[] plan, double[] duals) {
        System.arraycopy(plan, 0, x, 0, x.length);
        double[] activity = new double[program.rows];
        double[] priced = new double[program.columns];
        program.transpose.multiplyTransposed(plan, activity);
        program.matrix.multiplyTransposed(duals, priced);
        for (int k = 0; k < y.length; k++) {
            int q = program.quantity[k];
            int i = q - program.columns;
            y[k] = program.sign[k] * (i < 0 ? program.cost[q] - priced[q] : duals[i]);
            if (k < w.length) {
                y[k] = Math.max(0, y[k]);
                w[k] = Math.max(0, program.sign[k] * ((i < 0 ? plan[q] : activity[i]) - program.limit[k]));
            }
        }
    }

    /** Turns this point into the step from it to another. */
    public void becomeStepTo(Point other) {
        move(other, -1, -1);
        Vectors.scale(x, -1);
        Vectors.scale(w, -1);
        Vectors.scale(y, -1);
    }

    void move(Point step, double primalLength, double dualLength) {
        Vectors.add(x, primalLength, step.x);
        Vectors.add(w, primalLength, step.w);
        Vectors.add(y, dualLength, step.y);
    }

    /** The mean product after a move. */
    double meanProduct(Point step, double primalLength, double dualLength) {
        double sum = 0;
        for (int k = 0; k < w.length; k++) {
            sum += (w[k] + primalLength * step.w[k]) * (y[k] + dualLength * step.y[k]);
        }
        return sum / Math.max(1, w.length);
    }

    /** The net multiplier of each row. */
    void rowMultipliers(Program program, double[] result) {
        Arrays.fill(result, 0);
        for (int k = 0; k < y.length; k++) {
            if (program.quantity[k] >= program.columns) {
                result[program.quantity[k] - program.columns] += program.sign[k] * y[k];
            }
        }
    }

    /** The plan and the duals of this point. */
    public Solution claim(Program program, Status status) {
        double[] duals = new double[program.rows];
        rowMultipliers(program, duals);
        Vectors.scale(duals, program.problem.sense().sign());
        return Solution.of(status).withPlan(Values.of(x)).withDuals(Values.of(duals));
    }
}
