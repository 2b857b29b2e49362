package org.ravine.linalg.newton;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.BasisFactor;
import org.ravine.linalg.lu.SparseLines;
import org.ravine.linalg.lu.SparseVector;

/**
 * The augmented Newton system, factorized by Gaussian elimination with pivots chosen by size. That is many times slower
 * than LDL' in a fixed order, but it squares no condition number and needs next to no regularization.
 */
final class PivotedSystem {
    private static final double LEAST_PIVOT = 1e-30;

    private final SparseMatrix matrix;
    private final SparseMatrix transpose;
    private final int columns;
    private final int size;

    /** The system's matrix, followed by -I to stand in for dependent columns. */
    private final SparseLines lines;

    private final BasisFactor factor;
    private final int[] unknownAt;
    private final SparseVector work;

    /** The unit of each unknown. Its equation has the reciprocal one, times a common factor. */
    private final double[] unit;

    PivotedSystem(SparseMatrix matrix, SparseMatrix transpose, Monitor monitor) {
        this.matrix = matrix;
        this.transpose = transpose;
        columns = matrix.columns();
        size = columns + matrix.rows();
        lines = new SparseLines(2 * size);
        for (int u = 0; u < size; u++) {
            lines.add(size + u, u, -1);
        }
        factor = new BasisFactor(lines, size, monitor);
        unknownAt = new int[size];
        work = new SparseVector(size);
        unit = new double[size];
    }

    /** The balance is the size of x over that of y. In those units, a large diagonal entry is scaled down to 1. */
    void factorize(double[] d, double[] e, double balance) {
        for (int u = 0; u < size; u++) {
            unit[u] = 1 / Math.sqrt(u < columns ? Math.max(d[u], 1 / balance) : Math.max(e[u - columns], balance));
        }
        for (int u = 0; u < size; u++) {
            SparseMatrix block = u < columns ? matrix : transpose;
            int line = u < columns ? u : u - columns;
            lines.end[u] = lines.start[u];
            lines.add(u, u, (u < columns ? -d[line] : e[line]) * unit[u] * unit[u]);
            for (int k = block.start(line); k < block.start(line + 1); k++) {
                int other = block.index(k) + (u < columns ? columns : 0);
                double entry = block.value(k) * unit[u] * unit[other];
                if (Math.abs(entry) > LEAST_PIVOT) {
                    lines.add(u, other, entry);
                }
            }
        }
        factor.factorize(IntStream.range(0, size).toArray(), LEAST_PIVOT, unknownAt);
    }

    void solve(double[] f, double[] g, double[] x, double[] y) {
        work.clear();
        for (int u = 0; u < size; u++) {

            work.value[u] = (u < columns ? f[u] : g[u - columns]) * unit[u];
        }
        // A solve drops what is small in absolute terms, and here the smallest entries count too.
        double scale = work.normalize() * 0x1p-60;
        Vectors.scale(work.value, 0x1p60);
        factor.solve(work);
        Arrays.fill(x, 0);
        Arrays.fill(y, 0);
        for (int p = 0; p < size; p++) {
            int u = unknownAt[p];
            if (u < size) {
                (u < columns ? x : y)[u < columns ? u : u - columns] = scale * work.value[p] * unit[u];
            }
        }
    }
}
