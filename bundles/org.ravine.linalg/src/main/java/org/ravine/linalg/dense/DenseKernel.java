package org.ravine.linalg.dense;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/**
 * The register tiles on which dense work stands. Implementations keep no state.
 *
 * <p>A tile multiplies rows of A, read where they lie, by a packed strip B: {@code depth} rows of
 * {@link #width()} numbers, one after the other. Each row of C has its own place, so scattering rows is free.
 * The rows of C are updated one after the other, and so may overlap where the strip is padded with zeros.
 */
public interface DenseKernel {
    /** The number of rows in a full tile. */
    int TILE_ROWS = 4;

    /** The number of columns in a strip: a divisor of 120, and at most 24. */
    int width();

    /** C -= A B for four rows, which start at {@code aAt + r * aStride} in A and at c0 to c3 in C. */
    void subtractTile(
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
            int c3);

    /** C -= A B for one row. */
    void subtractRow(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt);

    /**
     * Takes four rows of A that follow one another, and subtracts the inner product of each with the run of x from
     * {@code xAt} from the entry of x that the next of {@code places} names.
     */
    void subtractDots(int length, double[] a, int aAt, double[] x, int xAt, int[] places, int placesAt);

    /** The transpose of that: subtracts each row, times the entry of x that it names, from a run of {@code sum}. */
    void subtractMultiples(
            int length, double[] a, int aAt, double[] x, int[] places, int placesAt, double[] sum, int sumAt);

    /** The kernel on the class path if it can run here, and otherwise the portable one. For use outside OSGi. */
    static DenseKernel load() {
        try {
            return ServiceLoader.load(DenseKernel.class, DenseKernel.class.getClassLoader())
                    .findFirst()
                    .orElseGet(PortableKernel::new);
        } catch (ServiceConfigurationError | LinkageError withoutVectorModule) {
            return new PortableKernel();
        }
    }
}
