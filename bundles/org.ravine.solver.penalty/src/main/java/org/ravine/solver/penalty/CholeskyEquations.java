package org.ravine.solver.penalty;

import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.NewtonSystem;
import org.ravine.path.Program;
import org.ravine.path.Sizes;

/** The normal equations by sparse Cholesky factorization, in whichever form is cheapest. */
final class CholeskyEquations extends NormalEquations {
    private static final double SHIFT = 1e-15;
    private static final double ACCURACY = 1e-8;

    private final NewtonSystem system;
    private final double[] columnDiagonal;
    private final double[] rowDiagonal;
    private final double[] zero;
    private final double[] rowStep;

    CholeskyEquations(Program program, Sizes sizes, NewtonSystem system) {
        super(program, sizes);
        this.system = system;
        columnDiagonal = new double[program.columns];
        rowDiagonal = new double[program.rows];
        zero = new double[program.rows];
        rowStep = new double[program.rows];
    }

    @Override
    void findStep(double[] dx) {
        System.arraycopy(stiffness, 0, columnDiagonal, 0, program.columns);
        for (int i = 0; i < program.rows; i++) {
            rowDiagonal[i] = 1 / Math.max(stiffness[program.columns + i], 1e-150);
        }
        system.factorize(columnDiagonal, rowDiagonal, SHIFT);
        system.solve(gradient, zero, dx, rowStep);
        system.refine(
                gradient,
                zero,
                dx,
                rowStep,
                ACCURACY * Vectors.largest(gradient) + Double.MIN_NORMAL,
                1e-12 * Vectors.largest(dx) + Double.MIN_NORMAL);
        // The product A dx would lose digits that the weight of an active row then magnifies.
        for (int i = 0; i < program.rows; i++) {
            rowChange[i] = -rowDiagonal[i] * rowStep[i];
        }
    }
}
