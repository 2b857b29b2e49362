package org.ravine.linalg.dense;

/** Operations on whole arrays. */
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
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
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
