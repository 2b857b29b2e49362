package org.ravine.linalg.vector;

import jdk.incubator.vector.DoubleVector;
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
}
