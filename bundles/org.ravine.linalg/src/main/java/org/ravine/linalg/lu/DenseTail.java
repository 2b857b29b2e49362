package org.ravine.linalg.lu;

/** The end of an elimination that has filled in. Dense columns need no lists, and their updates vectorize. */
final class DenseTail implements Elimination {
    private final int[] rowOf;
    private final int[] columnOf;
    private final double[][] entries;
    private final double leastPivot;

    /** The rows from this one on are eliminated. */
    private int height;

    private int current = -1;

    /** Takes the given columns, to be eliminated in that order by partial pivoting. */
    DenseTail(SparseLines matrix, int[] rows, int rowRange, int[] columns, double leastPivot) {
        rowOf = rows;
        columnOf = columns;
        this.leastPivot = leastPivot;
        height = rows.length;
        int[] place = new int[rowRange];
        for (int r = 0; r < height; r++) {
            place[rows[r]] = r;
        }
        entries = new double[columns.length][height];
        for (int c = 0; c < columns.length; c++) {
            for (int k = matrix.start[columns[c]]; k < matrix.end[columns[c]]; k++) {
                entries[c][place[matrix.index[k]]] = matrix.value[k];
            }
        }
    }

    @Override
    public boolean findPivot() {
        while (height > 0 && ++current < entries.length) {
            double[] column = entries[current];
            int best = 0;
            for (int r = 1; r < height; r++) {
                best = Math.abs(column[r]) > Math.abs(column[best]) ? r : best;
            }
            if (Math.abs(column[best]) >= leastPivot) {
                swapRows(best, --height);
                return true;
            }
        }
        return false;
    }

    private void swapRows(int a, int b) {
        int row = rowOf[a];
        rowOf[a] = rowOf[b];
        rowOf[b] = row;
        for (int c = current; c < entries.length; c++) {
            double entry = entries[c][a];
            entries[c][a] = entries[c][b];
            entries[c][b] = entry;
        }
    }

    @Override
    public int pivotRow() {
        return rowOf[height];
    }

    @Override
    public int pivotColumn() {
        return columnOf[current];
    }

    @Override
    public double eliminate(SparseLines lower, SparseLines upper) {
        double[] multipliers = entries[current];
        double pivot = multipliers[height];
        lower.open(pivotRow(), height);
        for (int r = 0; r < height; r++) {
            multipliers[r] = Math.abs(multipliers[r]) > SparseVector.NOISE ? multipliers[r] / pivot : 0;
            if (multipliers[r] != 0) {
                lower.add(pivotRow(), rowOf[r], multipliers[r]);
            }
        }
        for (int c = current + 1; c < entries.length; c++) {
            double entry = entries[c][height];
            if (Math.abs(entry) > SparseVector.NOISE) {
                upper.add(columnOf[c], pivotRow(), entry);
                subtract(entries[c], entry, multipliers, height);
            }
        }
        return pivot;
    }

    private static void subtract(double[] column, double factor, double[] multipliers, int length) {
        for (int r = 0; r < length; r++) {
            column[r] -= factor * multipliers[r];
        }
    }
}
