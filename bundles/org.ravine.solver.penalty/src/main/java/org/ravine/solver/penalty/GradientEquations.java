package org.ravine.solver.penalty;

import java.util.Arrays;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.ConjugateDirections;
import org.ravine.path.Program;
import org.ravine.path.Sizes;

/** The normal equations by conjugate gradients with a diagonal preconditioner. The matrix is never formed. */
final class GradientEquations extends NormalEquations {
    /** The share of the residual that a solve may leave. */
    private static final double ACCURACY = 1e-8;

    private final ConjugateDirections directions;
    private final double[] diagonal;

    GradientEquations(Program program, Sizes sizes, Monitor monitor) {
        super(program, sizes);
        diagonal = new double[program.columns];
        directions = new ConjugateDirections(program.columns, this::multiply, this::precondition, monitor);
    }

    @Override
    void findStep(double[] dx) {
        SparseMatrix matrix = program.matrix;
        for (int j = 0; j < dx.length; j++) {
            diagonal[j] = stiffness[j];
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                diagonal[j] += matrix.value(k) * matrix.value(k) * stiffness[dx.length + matrix.index(k)];
            }
        }
        Arrays.fill(dx, 0);
        directions.solve(gradient, dx, ACCURACY, directions.patience());
        Vectors.scale(dx, -1);
        program.transpose.multiplyTransposed(dx, rowChange);
    }

    private void precondition(double[] vector, double[] image) {
        for (int j = 0; j < image.length; j++) {
            image[j] = vector[j] / diagonal[j];
        }
    }

    private void multiply(double[] direction, double[] image) {
        program.transpose.multiplyTransposed(direction, rowChange);
        for (int i = 0; i < rowChange.length; i++) {
            rowChange[i] *= stiffness[image.length + i];
        }
        program.matrix.multiplyTransposed(rowChange, image);
        for (int j = 0; j < image.length; j++) {
            image[j] += stiffness[j] * direction[j];
        }
    }
}
