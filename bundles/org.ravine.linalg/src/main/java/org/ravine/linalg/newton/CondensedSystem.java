package org.ravine.linalg.newton;

import java.util.Arrays;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.ldl.Ldl;
import org.ravine.linalg.ldl.Team;
import org.ravine.linalg.ordering.EliminationTree;

/**
 * Solves [-P B'; B Q] [u; v] = [f; g] for positive definite P and diagonal Q. With the columns of B split into
 * eliminated ones (e), on which P is diagonal, and kept ones (k), it factorizes
 *
 * <pre>
 * [ Q + Be Pe⁻¹ Be'   Bk  ] [ v  ]   [ g + Be Pe⁻¹ fe ]
 * [ Bk'              -Pk  ] [ uk ] = [ fk             ]      and then ue = Pe⁻¹ (Be'v - fe).
 * </pre>
 */
final class CondensedSystem {
    private final SparseMatrix matrix;
    private final Product byRows;
    private final Product byColumns;
    private final EliminationTree tree;
    private final int[] kept;
    /** The entries of Be, with rows in elimination order. */
    private final SparseMatrix eliminated;
    /** For each unknown, the entries of {@link #eliminated} in its row, and their columns. */
    private final int[] crossingStart;

    private final int[] crossingEntry;
    private final int[] crossingColumn;
    /** The entries of Bk and those of -Pk off its diagonal, as a lower triangle in elimination order. */
    private final SparseMatrix border;
    /** Pe⁻¹, and 0 for a kept column. */
    private final double[] inverse;

    private final double[] diagonal;
    private final double[] unknowns;
    private final Ldl ldl;

    CondensedSystem(Analysis analysis, DenseKernel kernel, Team team, Monitor monitor) {
        Form form = analysis.form();
        matrix = form.matrix();
        SparseMatrix transpose = form.transpose();
        byRows = new Product(transpose, team);
        byColumns = new Product(matrix, team);
        tree = analysis.tree();
        kept = form.kept();
        int size = tree.graph().size();
        inverse = new double[matrix.columns()];
        diagonal = new double[size];
        unknowns = new double[size];

        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int p = 0; p < size; p++) {
            int i = tree.node(p);
            if (i < matrix.rows()) {
                for (int e = transpose.start(i); e < transpose.start(i + 1); e++) {
                    if (!form.keeps(transpose.index(e))) {
                        entries.add(transpose.index(e), p, transpose.value(e));
                    }
                }
            }
        }
        SparseMatrix rows = entries.build(matrix.columns(), size);
        eliminated = rows.transpose();
        crossingStart = new int[size + 1];
        crossingEntry = new int[rows.nonzeros()];
        crossingColumn = new int[rows.nonzeros()];
        listCrossings(rows);
        border = border(form.coupling());
        ldl = new Ldl(tree, this::addColumn, kernel, team, monitor);
    }

    private void listCrossings(SparseMatrix rows) {
        int[] passed = new int[matrix.columns()];
        for (int p = 0; p < rows.columns(); p++) {
            crossingStart[p + 1] = rows.start(p + 1);
            for (int e = rows.start(p); e < rows.start(p + 1); e++) {
                int j = rows.index(e);
                crossingColumn[e] = j;
                crossingEntry[e] = eliminated.start(j) + passed[j]++;
            }
        }
    }

    private SparseMatrix border(SparseMatrix coupling) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int k = 0; k < kept.length; k++) {
            int own = tree.position(matrix.rows() + k);
            for (int e = matrix.start(kept[k]); e < matrix.start(kept[k] + 1); e++) {
                int other = tree.position(matrix.index(e));
                entries.add(Math.max(own, other), Math.min(own, other), matrix.value(e));
            }
            for (int e = coupling.start(kept[k]); e < coupling.start(kept[k] + 1); e++) {
                int other = tree.position(matrix.rows() + Arrays.binarySearch(kept, coupling.index(e)));
                entries.add(other, own, other > own ? -coupling.value(e) : 0);
            }
        }
        return entries.build(diagonal.length, diagonal.length);
    }

    private void addColumn(int p, double[] sum) {
        sum[p] += diagonal[p];
        for (int e = crossingStart[p], last = crossingStart[p + 1]; e < last; e++) {
            int j = crossingColumn[e];
            int k = crossingEntry[e];
            double multiple = eliminated.value(k) * inverse[j];
            for (int end = eliminated.start(j + 1); k < end; k++) {
                sum[eliminated.index(k)] += multiple * eliminated.value(k);
            }
        }
        for (int e = border.start(p); e < border.start(p + 1); e++) {
            sum[border.index(e)] += border.value(e);
        }
    }

    void factorize(double[] p, double[] q, double shift) {
        for (int j = 0; j < inverse.length; j++) {
            inverse[j] = 1 / p[j];
        }
        for (int i = 0; i < matrix.rows(); i++) {
            diagonal[tree.position(i)] = q[i];
        }
        for (int k = 0; k < kept.length; k++) {
            inverse[kept[k]] = 0;
            diagonal[tree.position(matrix.rows() + k)] = -p[kept[k]];
        }
        ldl.factorize(shift);
    }

    void solve(double[] f, double[] g, double[] u, double[] v) {
        int rows = matrix.rows();
        for (int j = 0; j < inverse.length; j++) {
            u[j] = f[j] * inverse[j];
        }
        byRows.of(u, v);
        for (int i = 0; i < rows; i++) {
            unknowns[tree.position(i)] = g[i] + v[i];
        }
        for (int k = 0; k < kept.length; k++) {
            unknowns[tree.position(rows + k)] = f[kept[k]];
        }
        ldl.solve(unknowns);
        for (int i = 0; i < rows; i++) {
            v[i] = unknowns[tree.position(i)];
        }
        byColumns.of(v, u);
        for (int j = 0; j < inverse.length; j++) {
            u[j] = (u[j] - f[j]) * inverse[j];
        }
        for (int k = 0; k < kept.length; k++) {
            u[kept[k]] = unknowns[tree.position(rows + k)];
        }
    }
}
