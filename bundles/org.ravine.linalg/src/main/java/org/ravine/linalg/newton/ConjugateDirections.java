package org.ravine.linalg.newton;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.linalg.dense.Vectors;

/** Solves M u = b for a positive definite M that is known only by its products, by minimizing u'Mu/2 - b'u. */
public final class ConjugateDirections {
    /** A symmetric matrix. */
    @FunctionalInterface
    public interface Operator {
        void apply(double[] vector, double[] image);
    }

    private final Operator matrix;
    private final Operator preconditioner;
    private final Monitor monitor;
    private final double[] residual;
    private final double[] gradient;
    private final double[] direction;
    private final double[] image;

    /** The preconditioner stands for the inverse of the matrix. */
    public ConjugateDirections(int size, Operator matrix, Operator preconditioner, Monitor monitor) {
        this.matrix = matrix;
        this.preconditioner = preconditioner;
        this.monitor = monitor;
        residual = new double[size];
        gradient = new double[size];
        direction = new double[size];
        image = new double[size];
    }

    /** In exact arithmetic as many steps as unknowns would do; rounding makes a hard system need several times that. */
    public int patience() {
        return 100 + 10 * residual.length;
    }

    /**
     * Starts from the best multiple of what u holds, which is never worse than 0.
     *
     * @param accuracy the share of b that may be left
     * @return whether that was reached within the steps
     * @throws CancellationException if the monitor stops it
     */
    public boolean solve(double[] b, double[] u, double accuracy, int steps) {
        System.arraycopy(b, 0, residual, 0, b.length);
        double goal = accuracy * accuracy * precondition();
        System.arraycopy(u, 0, direction, 0, u.length);
        Arrays.fill(u, 0);
        descend(u);
        Arrays.fill(direction, 0);
        double last = POSITIVE_INFINITY;
        for (int step = 0; ; step++) {
            double size = precondition();
            if (!(size > goal) || step == steps) {
                return size <= goal;
            } else if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            Vectors.scale(direction, size / last);
            Vectors.add(direction, 1, gradient);
            descend(u);
            last = size;
        }
    }

    private double precondition() {
        preconditioner.apply(residual, gradient);
        return Vectors.dot(residual, gradient);
    }

    /** Goes to the minimum along the direction. */
    private void descend(double[] u) {
        matrix.apply(direction, image);
        double length = Vectors.dot(direction, residual) / Vectors.dot(direction, image);
        if (Double.isFinite(length)) {
            Vectors.add(u, length, direction);
            Vectors.add(residual, -length, image);
        }
    }
}
