package org.ravine.solver.penalty;

import java.util.Arrays;
import org.ravine.linalg.dense.Vectors;
import org.ravine.path.Program;
import org.ravine.path.Sizes;

/**
 * The Newton equations of the papers' methods. Write constraint k as t = a'x - b ≤ 0. A step Δx changes its multiplier
 * from y to y + d a'Δx, for a weight d, and must leave c + Σ a (y + d a'Δx) = 0.
 */
abstract class NormalEquations {
    /** Keeps the matrix definite along directions that no constraint sees, relative to the sizes of c and x. */
    private static final double PROXIMAL = 1e-8;

    final Program program;

    /** For each quantity, the sum of the weights of its constraints; for a column, with the proximal term. */
    final double[] stiffness;

    /** The vector c + Σ a y, and the part of it from each quantity. */
    final double[] gradient;

    final double[] pull;

    /** For each row, its change under the step. */
    final double[] rowChange;

    private final Sizes sizes;

    NormalEquations(Program program, Sizes sizes) {
        this.program = program;
        this.sizes = sizes;
        stiffness = new double[program.columns + program.rows];
        gradient = new double[program.columns];
        pull = new double[program.rows];
        rowChange = new double[program.rows];
    }

    /** Sets the gradient for some multipliers, and returns its Euclidean norm. */
    double measureGradient(double[] y) {
        Arrays.fill(pull, 0);
        for (int k = 0; k < y.length; k++) {
            if (program.quantity[k] >= program.columns) {
                pull[program.quantity[k] - program.columns] -= program.sign[k] * y[k];
            }
        }
        program.matrix.multiplyTransposed(pull, gradient);
        Vectors.add(gradient, 1, program.cost);
        for (int k = 0; k < y.length; k++) {
            if (program.quantity[k] < program.columns) {
                gradient[program.quantity[k]] -= program.sign[k] * y[k];
            }
        }
        return Vectors.norm(gradient);
    }

    /** Finds the step from x in the columns, dx, and in the violations, dt. */
    void solve(double[] x, double[] weight, double[] y, double[] dx, double[] dt) {
        Arrays.fill(stiffness, 0, program.columns, PROXIMAL * sizes.cost() / (sizes.value() + Vectors.largest(x)));
        Arrays.fill(stiffness, program.columns, stiffness.length, 0);
        for (int k = 0; k < weight.length; k++) {
            stiffness[program.quantity[k]] += weight[k];
        }
        measureGradient(y);
        findStep(dx);
        for (int k = 0; k < dt.length; k++) {
            int q = program.quantity[k];
            dt[k] = -program.sign[k] * (q < program.columns ? dx[q] : rowChange[q - program.columns]);
        }
    }

    /** Solves (D + A'WA) dx = -gradient, for the stiffness D of the columns and W of the rows, and sets A dx. */
    abstract void findStep(double[] dx);
}
