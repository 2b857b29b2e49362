package org.ravine.linalg.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.osgi.service.component.annotations.Component;
import org.ravine.linalg.dense.DenseKernel;

/** A tile of 4 rows by 3 vectors: its 12 sums, 3 operands and 1 factor fill the 16 registers of AVX2. */
@Component
public final class VectorKernel implements DenseKernel {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int WIDTH = 3 * LANES;
    private static final VectorShuffle<Double> BY_ONE = VectorShuffle.fromOp(SPECIES, lane -> (lane + 1) % LANES);
    private static final VectorShuffle<Double> BY_TWO = VectorShuffle.fromOp(SPECIES, lane -> (lane + 2) % LANES);
    private static final VectorShuffle<Double> BY_FOUR = VectorShuffle.fromOp(SPECIES, lane -> (lane + 4) % LANES);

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
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s00 = zero, s01 = zero, s02 = zero;
        DoubleVector s10 = zero, s11 = zero, s12 = zero;
        DoubleVector s20 = zero, s21 = zero, s22 = zero;
        DoubleVector s30 = zero, s31 = zero, s32 = zero;
        int a1 = aAt + aStride;
        int a2 = a1 + aStride;
        int a3 = a2 + aStride;
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, bAt + WIDTH * k);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, bAt + WIDTH * k + LANES);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, bAt + WIDTH * k + 2 * LANES);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, a[aAt + k]);
            s00 = factor.fma(b0, s00);
            s01 = factor.fma(b1, s01);
            s02 = factor.fma(b2, s02);
            factor = DoubleVector.broadcast(SPECIES, a[a1 + k]);
            s10 = factor.fma(b0, s10);
            s11 = factor.fma(b1, s11);
            s12 = factor.fma(b2, s12);
            factor = DoubleVector.broadcast(SPECIES, a[a2 + k]);
            s20 = factor.fma(b0, s20);
            s21 = factor.fma(b1, s21);
            s22 = factor.fma(b2, s22);
            factor = DoubleVector.broadcast(SPECIES, a[a3 + k]);
            s30 = factor.fma(b0, s30);
            s31 = factor.fma(b1, s31);
            s32 = factor.fma(b2, s32);
        }
        // Written out: a helper that the JIT fails to inline would put every sum on the heap.
        DoubleVector.fromArray(SPECIES, c, c0).sub(s00).intoArray(c, c0);
        DoubleVector.fromArray(SPECIES, c, c0 + LANES).sub(s01).intoArray(c, c0 + LANES);
        DoubleVector.fromArray(SPECIES, c, c0 + 2 * LANES).sub(s02).intoArray(c, c0 + 2 * LANES);
        DoubleVector.fromArray(SPECIES, c, c1).sub(s10).intoArray(c, c1);
        DoubleVector.fromArray(SPECIES, c, c1 + LANES).sub(s11).intoArray(c, c1 + LANES);
        DoubleVector.fromArray(SPECIES, c, c1 + 2 * LANES).sub(s12).intoArray(c, c1 + 2 * LANES);
        DoubleVector.fromArray(SPECIES, c, c2).sub(s20).intoArray(c, c2);
        DoubleVector.fromArray(SPECIES, c, c2 + LANES).sub(s21).intoArray(c, c2 + LANES);
        DoubleVector.fromArray(SPECIES, c, c2 + 2 * LANES).sub(s22).intoArray(c, c2 + 2 * LANES);
        DoubleVector.fromArray(SPECIES, c, c3).sub(s30).intoArray(c, c3);
        DoubleVector.fromArray(SPECIES, c, c3 + LANES).sub(s31).intoArray(c, c3 + LANES);
        DoubleVector.fromArray(SPECIES, c, c3 + 2 * LANES).sub(s32).intoArray(c, c3 + 2 * LANES);
    }

    @Override
    public void subtractRow(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s0 = zero, s1 = zero, s2 = zero;
        for (int k = 0; k < depth; k++) {
            DoubleVector factor = DoubleVector.broadcast(SPECIES, a[aAt + k]);
            s0 = factor.fma(DoubleVector.fromArray(SPECIES, b, bAt + WIDTH * k), s0);
            s1 = factor.fma(DoubleVector.fromArray(SPECIES, b, bAt + WIDTH * k + LANES), s1);
            s2 = factor.fma(DoubleVector.fromArray(SPECIES, b, bAt + WIDTH * k + 2 * LANES), s2);
        }
        DoubleVector.fromArray(SPECIES, c, cAt).sub(s0).intoArray(c, cAt);
        DoubleVector.fromArray(SPECIES, c, cAt + LANES).sub(s1).intoArray(c, cAt + LANES);
        DoubleVector.fromArray(SPECIES, c, cAt + 2 * LANES).sub(s2).intoArray(c, cAt + 2 * LANES);
    }

    @Override
    public void subtractDots(int length, double[] a, int aAt, double[] x, int xAt, int[] places, int placesAt) {
        int a1 = aAt + length;
        int a2 = a1 + length;
        int a3 = a2 + length;
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector v0 = zero, v1 = zero, v2 = zero, v3 = zero;
        int whole = SPECIES.loopBound(length);
        for (int k = 0; k < whole; k += LANES) {
            DoubleVector known = DoubleVector.fromArray(SPECIES, x, xAt + k);
            v0 = DoubleVector.fromArray(SPECIES, a, aAt + k).fma(known, v0);
            v1 = DoubleVector.fromArray(SPECIES, a, a1 + k).fma(known, v1);
            v2 = DoubleVector.fromArray(SPECIES, a, a2 + k).fma(known, v2);
            v3 = DoubleVector.fromArray(SPECIES, a, a3 + k).fma(known, v3);
        }
        double s0 = total(v0);
        double s1 = total(v1);
        double s2 = total(v2);
        double s3 = total(v3);
        for (int k = whole; k < length; k++) {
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

    /** The order of {@code reduceLanes} is open, and may change when the code is compiled. This one is fixed. */
    private static double total(DoubleVector terms) {
        DoubleVector four = LANES > 4 ? terms.add(terms.rearrange(BY_FOUR)) : terms;
        DoubleVector two = LANES > 2 ? four.add(four.rearrange(BY_TWO)) : four;
        return (LANES > 1 ? two.add(two.rearrange(BY_ONE)) : two).lane(0);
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
        int whole = SPECIES.loopBound(length);
        for (int k = 0; k < whole; k += LANES) {
            DoubleVector terms = DoubleVector.fromArray(SPECIES, sum, sumAt + k);
            terms = DoubleVector.fromArray(SPECIES, a, aAt + k).fma(DoubleVector.broadcast(SPECIES, -x0), terms);
            terms = DoubleVector.fromArray(SPECIES, a, a1 + k).fma(DoubleVector.broadcast(SPECIES, -x1), terms);
            terms = DoubleVector.fromArray(SPECIES, a, a2 + k).fma(DoubleVector.broadcast(SPECIES, -x2), terms);
            terms = DoubleVector.fromArray(SPECIES, a, a3 + k).fma(DoubleVector.broadcast(SPECIES, -x3), terms);
            terms.intoArray(sum, sumAt + k);
        }
        for (int k = whole; k < length; k++) {
            sum[sumAt + k] -= (a[aAt + k] * x0 + a[a1 + k] * x1) + (a[a2 + k] * x2 + a[a3 + k] * x3);
        }
    }
}
