package org.ravine.linalg.dense;

/**
 * The kernels in scalar Java. A tile of 4 by 3 keeps its sums and operands in 16 registers. It does not use
 * {@link Math#fma}, which is very slow on a processor that lacks the instruction.
 */
public final class PortableKernel implements DenseKernel {
    private static final int WIDTH = 3;

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public void subtractTile(
            int depth,
            double[] a,
            int aAt,
            int aStride,
            double[] b,
            int bAt,
            double[] c,
            int c0,
            int c1,
            int c2,
            int c3) {
        double s00 = 0, s01 = 0, s02 = 0;
        double s10 = 0, s11 = 0, s12 = 0;
        double s20 = 0, s21 = 0, s22 = 0;
        double s30 = 0, s31 = 0, s32 = 0;
        int a1 = aAt + aStride;
        int a2 = a1 + aStride;
        int a3 = a2 + aStride;
        for (int k = 0; k < depth; k++) {
            double b0 = b[bAt + WIDTH * k];
            double b1 = b[bAt + WIDTH * k + 1];
            double b2 = b[bAt + WIDTH * k + 2];
            double factor = a[aAt + k];
            s00 += factor * b0;
            s01 += factor * b1;
            s02 += factor * b2;
            factor = a[a1 + k];
            s10 += factor * b0;
            s11 += factor * b1;
            s12 += factor * b2;
            factor = a[a2 + k];
            s20 += factor * b0;
            s21 += factor * b1;
            s22 += factor * b2;
            factor = a[a3 + k];
            s30 += factor * b0;
            s31 += factor * b1;
            s32 += factor * b2;
        }
        subtract(c, c0, s00, s01, s02);
        subtract(c, c1, s10, s11, s12);
        subtract(c, c2, s20, s21, s22);
        subtract(c, c3, s30, s31, s32);
    }

    @Override
    public void subtractRow(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt) {
        double s0 = 0, s1 = 0, s2 = 0;
        for (int k = 0; k < depth; k++) {
            double factor = a[aAt + k];
            s0 += factor * b[bAt + WIDTH * k];
            s1 += factor * b[bAt + WIDTH * k + 1];
            s2 += factor * b[bAt + WIDTH * k + 2];
        }
        subtract(c, cAt, s0, s1, s2);
    }

    private static void subtract(double[] c, int at, double s0, double s1, double s2) {
        c[at] -= s0;
        c[at + 1] -= s1;
        c[at + 2] -= s2;
    }

    @Override
    public void subtractDots(int length, double[] a, int aAt, double[] x, int xAt, int[] places, int placesAt) {
        int a1 = aAt + length;
        int a2 = a1 + length;
        int a3 = a2 + length;
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        for (int k = 0; k < length; k++) {
            double known = x[xAt + k];
            s0 += a[aAt + k] * known;
            s1 += a[a1 + k] * known;
            s2 += a[a2 + k] * known;
            s3 += a[a3 + k] * known;
        }
        x[places[placesAt]] -= s0;
        x[places[placesAt + 1]] -= s1;
        x[places[placesAt + 2]] -= s2;
        x[places[placesAt + 3]] -= s3;
    }

    @Override
    public void subtractMultiples(
            int length, double[] a, int aAt, double[] x, int[] places, int placesAt, double[] sum, int sumAt) {
        double x0 = x[places[placesAt]];
        double x1 = x[places[placesAt + 1]];
        double x2 = x[places[placesAt + 2]];
        double x3 = x[places[placesAt + 3]];
        int a1 = aAt + length;
        int a2 = a1 + length;
        int a3 = a2 + length;
        for (int k = 0; k < length; k++) {
            sum[sumAt + k] -= (a[aAt + k] * x0 + a[a1 + k] * x1) + (a[a2 + k] * x2 + a[a3 + k] * x3);
        }
    }
}
