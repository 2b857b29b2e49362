package org.ravine.linalg.ldl;

import org.ravine.linalg.dense.DenseKernel;

/** Operations on runs of numbers, which go to the kernel only when they are long enough to pay for the call. */
final class Runs {
    private static final int LONG = 16;

    private Runs() {}

    static double dot(DenseKernel kernel, int length, double[] x, int xAt, double[] y, int yAt, double[] scratch) {
        if (length >= LONG) {
            return kernel.dot(length, x, xAt, y, yAt, scratch);
        }
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += x[xAt + k] * y[yAt + k];
        }
        return sum;
    }

    static void subtractMultiple(
            DenseKernel kernel, int length, double factor, double[] x, int xAt, double[] y, int yAt) {
        if (length >= LONG) {
            kernel.subtractMultiple(length, factor, x, xAt, y, yAt);
            return;
        }
        for (int k = 0; k < length; k++) {
            y[yAt + k] -= factor * x[xAt + k];
        }
    }
}
