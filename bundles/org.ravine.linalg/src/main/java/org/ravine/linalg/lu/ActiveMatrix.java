package org.ravine.linalg.lu;

/** What is left of a matrix during Gaussian elimination, and Markowitz's choice of the next pivot in it. */
final class ActiveMatrix implements Elimination {
    private static final int NONE = CountLists.NONE;

    /** The search ends after so many rows and columns that hold a pivot. */
    private static final int SEARCH = 4;

    /** The rest is eliminated densely when even its best pivot has so many entries in its row and column. */
    private static final double DENSE = 0.15;

    private static final int LEAST_DENSE_SIZE = 40;

    final SparseLines columns;

    /** The pattern alone. */
    private final SparseLines rows;

    private final CountLists columnLists;
    private final CountLists rowLists;

    /** The largest magnitude in each column, or -1 if it must be found anew. */
    private final double[] largest;

    /** During a step, the multiplier of each row, and whether the column in hand has met it. */
    private final double[] multiplier;

    private final boolean[] met;

    private int pivotRow;
    private int pivotColumn;
    private int remaining;
    private double threshold;
    private double leastPivot;
    private long bestMerit;
    private double bestShare;

    ActiveMatrix(int rowCount, int columnCount) {
        columns = new SparseLines(columnCount);
        rows = new SparseLines(rowCount);
        columnLists = new CountLists(columnCount, Math.max(rowCount, columnCount));
        rowLists = new CountLists(rowCount, Math.max(rowCount, columnCount));
        largest = new double[columnCount];
        multiplier = new double[rowCount];
        met = new boolean[rowCount];
    }

    /** Starts on what {@link #columns} holds. A pivot must have this share of the largest entry of its column. */
    void start(int columnCount, double pivotThreshold, double least) {
        threshold = pivotThreshold;
        leastPivot = least;
        rows.reset();
        columnLists.reset();
        rowLists.reset();
        remaining = 0;
        for (int j = 0; j < columnCount; j++) {
            for (int k = columns.start[j]; k < columns.end[j]; k++) {
                rows.add(columns.index[k], j, 0);
            }
            if (columns.size(j) > 0) {
                largest[j] = -1;
                columnLists.put(j, columns.size(j));
                remaining++;
            }
        }
        for (int i = 0; i < multiplier.length; i++) {
            if (rows.size(i) > 0) {
                rowLists.put(i, rows.size(i));
            }
        }
    }

    /** Looks for a stable entry with few others in its row and column, and says whether any pivot is left. */
    @Override
    public boolean findPivot() {
        bestMerit = Long.MAX_VALUE;
        int searched = 0;
        int last = rowLists.first.length - 1;
        for (int count = 1; count < last && remaining > 0; count++) {
            // No entry of a line that has not been looked at can beat this.
            long ideal = (long) (count - 1) * (count - 1);
            for (int j = columnLists.first[count]; j != NONE; j = columnLists.next[j]) {
                for (int k = columns.start[j]; k < columns.end[j]; k++) {
                    consider(j, k);
                }
                if (bestMerit < Long.MAX_VALUE && (bestMerit <= ideal || ++searched >= SEARCH)) {
                    return true;
                }
            }
            for (int i = rowLists.first[count], next; i != NONE; i = next) {
                next = rowLists.next[i];
                searchRow(i);
                if (bestMerit == Long.MAX_VALUE) {
                    rowLists.put(i, last); // it holds no pivot, and is not looked at again until it changes
                }
                if (bestMerit < Long.MAX_VALUE && (bestMerit <= ideal + count - 1 || ++searched >= SEARCH)) {
                    return true;
                }
            }
        }
        return bestMerit < Long.MAX_VALUE;
    }

    private void searchRow(int i) {
        for (int k = rows.start[i]; k < rows.end[i]; k++) {
            int j = rows.index[k];
            if (merit(i, j) <= bestMerit) {
                consider(j, columns.find(j, i));
            }
        }
    }

    private long merit(int i, int j) {
        return (long) (rows.size(i) - 1) * (columns.size(j) - 1);
    }

    private void consider(int j, int entry) {
        long merit = merit(columns.index[entry], j);
        double size = Math.abs(columns.value[entry]);
        if (merit > bestMerit || size < leastPivot) {
            return;
        }
        // A row with one entry changes no other, so any size of pivot is stable there.
        double share = merit == 0 ? 1 : size / largestIn(j);
        if (share >= threshold && (merit < bestMerit || share > bestShare)) {
            bestMerit = merit;
            bestShare = share;
            pivotRow = columns.index[entry];
            pivotColumn = j;
        }
    }

    private double largestIn(int j) {
        if (largest[j] < 0) {
            for (int k = columns.start[j]; k < columns.end[j]; k++) {
                double size = Math.abs(columns.value[k]);
                largest[j] = size > largest[j] ? size : largest[j];
            }
        }
        return largest[j];
    }

    @Override
    public int pivotRow() {
        return pivotRow;
    }

    @Override
    public int pivotColumn() {
        return pivotColumn;
    }

    /** What should eliminate the rest, after the last pivot: this matrix, or a dense copy if it has filled in. */
    Elimination successor() {
        if (remaining < LEAST_DENSE_SIZE || Math.sqrt((double) bestMerit) < DENSE * remaining) {
            return this;
        }
        return new DenseTail(columns, rowLists.inOrder(), multiplier.length, columnLists.inOrder(), leastPivot);
    }

    @Override
    public double eliminate(SparseLines lower, SparseLines upper) {
        double pivot = columns.remove(pivotColumn, pivotRow);
        rows.remove(pivotRow, pivotColumn);
        columnLists.remove(pivotColumn);
        rowLists.remove(pivotRow);
        remaining--;

        lower.open(pivotRow, columns.size(pivotColumn));
        for (int k = columns.start[pivotColumn]; k < columns.end[pivotColumn]; k++) {
            int i = columns.index[k];
            multiplier[i] = columns.value[k] / pivot;
            lower.add(pivotRow, i, multiplier[i]);
            rows.remove(i, pivotColumn);
        }
        for (int k = rows.start[pivotRow]; k < rows.end[pivotRow]; k++) {
            int j = rows.index[k];
            double entry = columns.remove(j, pivotRow);
            upper.add(j, pivotRow, entry);
            if (lower.size(pivotRow) > 0) {
                subtract(j, entry, lower);
            }
            largest[j] = -1;
            columnLists.put(j, columns.size(j));
        }
        for (int k = lower.start[pivotRow]; k < lower.end[pivotRow]; k++) {
            int i = lower.index[k];
            multiplier[i] = 0;
            rowLists.put(i, rows.size(i));
        }
        return pivot;
    }

    /** Subtracts a multiple of the multipliers from a column. */
    private void subtract(int j, double factor, SparseLines lower) {
        int missing = lower.size(pivotRow);
        int[] index = columns.index;
        double[] value = columns.value;
        int kept = columns.start[j];
        for (int k = kept, stop = columns.end[j]; k < stop; k++) {
            int i = index[k];
            double entry = value[k];
            if (multiplier[i] != 0) {
                met[i] = true;
                missing--;
                double change = factor * multiplier[i];
                entry -= change;
                if (Math.abs(entry) <= SparseVector.NOISE * Math.abs(change)) {
                    rows.remove(i, j);
                    continue;
                }
            }
            index[kept] = i;
            value[kept++] = entry;
        }
        columns.end[j] = kept;
        for (int k = lower.start[pivotRow], stop = lower.end[pivotRow]; k < stop; k++) {
            int i = lower.index[k];
            if (missing > 0 && !met[i]) {
                columns.add(j, i, -factor * multiplier[i]);
                rows.add(i, j, 0);
            }
            met[i] = false;
        }
    }
}
