package org.ravine.formats.smps;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.api.SparseMatrix;

/** A matrix, some of whose entries a scenario sets. */
final class RandomMatrix implements RandomPart<SparseMatrix> {
    private static final long serialVersionUID = 1L;

    private final Cell[] cells;

    /** A random entry, and its value in the base, which may be 0. */
    record Cell(int row, int column, int slot, double base) implements Serializable {}

    /** The cells come column by column, with rows ascending. */
    RandomMatrix(List<Cell> cells) {
        this.cells = cells.toArray(Cell[]::new);
    }

    @Override
    public IntStream slots() {
        return Arrays.stream(cells).mapToInt(Cell::slot);
    }

    @Override
    public SparseMatrix of(double[] drawn, SparseMatrix base) {
        for (Cell cell : cells) {
            if (drawn[cell.slot()] != cell.base()) {
                return merged(drawn, base);
            }
        }
        return base;
    }

    /** Merges the cells into the base in one pass, so that the builder has nothing to sort. */
    private SparseMatrix merged(double[] drawn, SparseMatrix base) {
        SparseMatrix.Builder matrix = SparseMatrix.builder();
        int next = 0;
        for (int j = 0; j < base.columns(); j++) {
            int k = base.start(j);
            int end = base.start(j + 1);
            for (; next < cells.length && cells[next].column() == j; next++) {
                Cell cell = cells[next];
                for (; k < end && base.index(k) <= cell.row(); k++) {
                    if (base.index(k) < cell.row()) {
                        matrix.add(base.index(k), j, base.value(k));
                    }
                }
                matrix.add(cell.row(), j, drawn[cell.slot()]);
            }
            for (; k < end; k++) {
                matrix.add(base.index(k), j, base.value(k));
            }
        }
        return matrix.build(base.rows(), base.columns());
    }
}
