package org.ravine.solver.penalty;

import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;

/** The normal equations by conjugate gradients with a diagonal preconditioner. The matrix is never formed. */
final class GradientEquations extends NormalEquations {
    /** The share of the residual that a solve may leave. */
    private static final double ACCURACY = 1e-8;

    private final Monitor monitor;
    private final double[] diagonal;
    private final double[] residual;
    private final double[] direction;
    private final double[] image;

    GradientEquations(Program program, Sizes sizes, Monitor monitor) {
        super(program, sizes);
        this.monitor = monitor;
        diagonal = new double[program.columns];
        residual = new double[program.columns];
        direction = new double[program.columns];
        image = new double[program.columns];
    }

    @Override
    void findStep(double[] dx) {
        SparseMatrix matrix = program.matrix;
        for (int j = 0; j < dx.length; j++) {
            diagonal[j] = stiffness[j];
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                diagonal[j] += matrix.value(k) * matrix.value(k) * stiffness[dx.length + matrix.index(k)];
            }
            dx[j] = 0;
            direction[j] = 0;
            residual[j] = -gradient[j];
        }
        double size = preconditionedSize();
        double goal = ACCURACY * ACCURACY * size;
        double momentum = 0;
        // In exact arithmetic n steps would do; rounding makes an ill-conditioned system need several times that.
        for (int step = 0; step < 100 + 10 * dx.length && size > goal; step++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            for (int j = 0; j < dx.length; j++) {
                direction[j] = residual[j] / diagonal[j] + momentum * direction[j];
            }
            multiply();
            double length = size / Vectors.dot(direction, image);
            Vectors.add(dx, length, direction);
            Vectors.add(residual, -length, image);
            double next = preconditionedSize();
            momentum = next / size;
            size = next;
        }
        program.transpose.multiplyTransposed(dx, rowChange);
    }

    private double preconditionedSize() {
        double sum = 0;
        for (int j = 0; j < residual.length; j++) {
            sum += residual[j] * residual[j] / diagonal[j];
        }
        return sum;
    }

    private void multiply() {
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
