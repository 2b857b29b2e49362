package org.ravine.power.ac;

import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.lu.BasisFactor;
import org.ravine.linalg.lu.SparseLines;
import org.ravine.linalg.lu.SparseVector;

/** The LU factors of as many columns of a matrix as are independent. Unit columns make up for a lack of rank. */
public final class SquareSystem {
    private final int columns;
    private final int[] basis;
    private final BasisFactor factor;
    private final SparseVector work;

    /** A column with no pivot above the least one counts as dependent. */
    public SquareSystem(SparseMatrix matrix, double leastPivot, Monitor monitor) {
        int size = matrix.rows();
        columns = matrix.columns();
        SparseLines lines = SparseLines.of(matrix, size);
        for (int i = 0; i < size; i++) {
            lines.open(columns + i, 1);
            lines.add(columns + i, i, -1);
        }
        basis = new int[size];
        factor = new BasisFactor(lines, size, monitor);
        factor.factorize(IntStream.range(0, columns).toArray(), leastPivot, basis);
        work = new SparseVector(size);
    }

    /** How many independent columns are missing. */
    public int defect() {
        return (int) IntStream.of(basis).filter(column -> column >= columns).count();
    }

    /** The x with A x = b, if there is no defect. */
    public double[] solve(double[] b) {
        System.arraycopy(b, 0, work.value, 0, basis.length);
        double size = work.normalize();
        factor.solve(work);
        double[] x = new double[columns];
        for (int p = 0; p < basis.length; p++) {
            x[basis[p]] = size * work.value[p];
        }
        return x;
    }

    /** The y with A'y = c, if there is no defect. */
    public double[] solveTransposed(double[] c) {
        for (int p = 0; p < basis.length; p++) {
            work.value[p] = c[basis[p]];
        }
        return transposed();
    }

    /** A y with A'y = 0 that is nonzero wherever any such y is. Unrelated weights keep its parts from cancelling. */
    public double[] nullVector() {
        for (int p = 0; p < basis.length; p++) {
            work.value[p] = basis[p] < columns ? 0 : 2 + StrictMath.sin(p + 1);
        }
        return transposed();
    }

    private double[] transposed() {
        double size = work.normalize();
        factor.solveTransposed(work);
        return IntStream.range(0, basis.length)
                .mapToDouble(i -> size * work.value[i])
                .toArray();
    }
}
