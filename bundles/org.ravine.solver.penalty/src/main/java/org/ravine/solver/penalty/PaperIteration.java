package org.ravine.solver.penalty;

import org.ravine.linalg.dense.Vectors;
import org.ravine.path.Program;

/** One of the papers' own iterations, on the constraints t = a'x - b ≤ 0 of a program whose equalities are split. */
abstract class PaperIteration {
    final Program program;
    final NormalEquations equations;
    final double[] x;
    final double[] t;

    /** The multipliers, and the weights of the Newton equations. */
    final double[] y;

    final double[] weight;

    /** The last Newton step. */
    final double[] dx;

    final double[] dt;

    private final double[] activity;

    PaperIteration(Program program, NormalEquations equations, double[] start) {
        this.program = program;
        this.equations = equations;
        x = start.clone();
        t = new double[program.constraints];
        y = new double[t.length];
        weight = new double[t.length];
        dx = new double[x.length];
        dt = new double[t.length];
        activity = new double[program.rows];
        measureViolations();
    }

    /**
     * Takes one Newton step, and then adjusts the parameters. Returns false if they are fixed and their point is
     * reached.
     */
    abstract boolean step();

    final void move(double length) {
        Vectors.add(x, length, dx);
        measureViolations();
    }

    private void measureViolations() {
        program.transpose.multiplyTransposed(x, activity);
        for (int k = 0; k < t.length; k++) {
            int q = program.quantity[k];
            t[k] = program.sign[k] * (program.limit[k] - (q < x.length ? x[q] : activity[q - x.length]));
        }
    }

    /** The longest step up to 1 that takes a positive vector at most a share of the way to its boundary. */
    static double longestStep(double[] positive, double[] change, double share) {
        double length = 1;
        for (int k = 0; k < positive.length; k++) {
            if (share * positive[k] + length * change[k] < 0) {
                length = -share * positive[k] / change[k];
            }
        }
        return length;
    }
}
