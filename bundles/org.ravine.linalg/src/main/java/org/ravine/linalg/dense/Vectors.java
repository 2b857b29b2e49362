package org.ravine.linalg.dense;

/** Operations on dense vectors. */
public final class Vectors {
    private Vectors() {}

    /** Adds a multiple of {@code term} to {@code sum}. */
    public static void add(double[] sum, double factor, double[] term) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * term[k];
        }
    }

    public static void scale(double[] vector, double factor) {
        for (int k = 0; k < vector.length; k++) {
            vector[k] *= factor;
        }
    }

    /** The inner product, over the length of {@code a}. */
    public static double dot(double[] a, double[] b) {
        return dot(a.length, a, 0, b, 0);
    }

    /** The inner product of two runs of numbers. Two sums keep each addition from waiting for the last. */
    public static double dot(int length, double[] a, int aAt, double[] b, int bAt) {
        double even = 0, odd = 0;
        int k = 0;
        for (; k < length - 1; k += 2) {
            even += a[aAt + k] * b[bAt + k];
            odd += a[aAt + k + 1] * b[bAt + k + 1];
        }
        return k < length ? even + odd + a[aAt + k] * b[bAt + k] : even + odd;
    }

    /** The largest magnitude, or NaN if an entry is. */
    public static double largest(double[] vector) {
        // Magnitudes are ordered as their bits are, NaN above all; comparing integers is several times faster.
        long largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Double.doubleToRawLongBits(entry) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }
}
