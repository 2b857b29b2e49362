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
final class PivotedSystem implements Inverse {
    private static final double LEAST_PIVOT = 1e-30;

    private final SparseMatrix matrix;
    private final SparseMatrix transpose;
    private final SparseMatrix hessian;
    private final int columns;
    private final int size;

    /** The system's matrix, followed by -I to stand in for dependent columns. */
    private final SparseLines lines;

    private final BasisFactor factor;
    private final int[] unknownAt;
    private final SparseVector work;

    /** The unit of each unknown. Its equation has the reciprocal one, times a common factor. */
    private final double[] unit;

    PivotedSystem(Blocks blocks, Monitor monitor) {
        matrix = blocks.matrix();
        transpose = blocks.transpose();
        hessian = blocks.hessian();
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

    /** Each entry of D is a multiplier over its variable, so their geometric mean gives a balance. */
    @Override
    public void factorize(double[] d, double[] e, double shift) {
        factorizeBalanced(
                d, e, Math.exp(-Arrays.stream(d).map(Math::log).average().orElse(0)));
    }

    /** The balance is the size of x over that of y. In those units, a large diagonal entry is scaled down to 1. */
    void factorizeBalanced(double[] d, double[] e, double balance) {
        for (int u = 0; u < size; u++) {
            unit[u] = 1 / Math.sqrt(u < columns ? Math.max(d[u], 1 / balance) : Math.max(e[u - columns], balance));
        }
        for (int u = 0; u < size; u++) {
            int line = u < columns ? u : u - columns;
            lines.end[u] = lines.start[u];
            lines.add(u, u, (u < columns ? -d[line] : e[line]) * unit[u] * unit[u]);
            if (u < columns) {
                addBlock(u, hessian, line, 0, -1);
                addBlock(u, matrix, line, columns, 1);
            } else {
                addBlock(u, transpose, line, 0, 1);
            }
        }
        factor.factorize(IntStream.range(0, size).toArray(), LEAST_PIVOT, unknownAt);
    }

    /** Adds a line of a block to the column of an unknown, but for its diagonal entry. */
    private void addBlock(int u, SparseMatrix block, int line, int offset, int sign) {
        for (int k = block.start(line); k < block.start(line + 1); k++) {
            int other = block.index(k) + offset;
            double entry = sign * block.value(k) * unit[u] * unit[other];
            if (other != u && Math.abs(entry) > LEAST_PIVOT) {
                lines.add(u, other, entry);
            }
        }
    }

    @Override
    public void solve(double[] f, double[] g, double[] x, double[] y) {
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

    @Override
    public String toString() {
        return "augmented system with pivoting";
    }
}
