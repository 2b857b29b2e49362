package org.ravine.linalg.indefinite;

import java.util.Arrays;

/** A list of places in a matrix. A place may come more than once, and its numbers then add up. */
public final class Places {
    private int[] rows = new int[16];
    private int[] columns = new int[16];
    private int size;

    public void add(int row, int column) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
            columns = Arrays.copyOf(columns, 2 * size);
        }
        rows[size] = row;
        columns[size++] = column;
    }

    /** Adds the places of another list, so many rows further down. */
    public void addAll(Places other, int rowOffset) {
        for (int k = 0; k < other.size; k++) {
            add(other.rows[k] + rowOffset, other.columns[k]);
        }
    }

    public int size() {
        return size;
    }

    public int row(int place) {
        return rows[place];
    }

    public int column(int place) {
        return columns[place];
    }
}
