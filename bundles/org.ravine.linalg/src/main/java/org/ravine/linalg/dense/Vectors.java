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

    /** The new vector {@code from + step * direction}. */
    public static double[] along(double[] from, double step, double[] direction) {
        double[] sum = from.clone();
        add(sum, step, direction);
        return sum;
    }

    /** The new vector of the products of two vectors' entries, over the length of {@code b}. */
    public static double[] times(double[] a, double[] b) {
        double[] product = new double[b.length];
        for (int k = 0; k < product.length; k++) {
            product[k] = a[k] * b[k];
        }
        return product;
    }

    /** The same for the quotients. */
    public static double[] over(double[] a, double[] b) {
        double[] quotient = new double[b.length];
        for (int k = 0; k < quotient.length; k++) {
            quotient[k] = a[k] / b[k];
        }
        return quotient;
    }

    /** The Euclidean length. */
    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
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
