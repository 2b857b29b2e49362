package org.ravine.solver.integer.presolve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ravine.linalg.lu.SparseLines;
import org.ravine.solver.integer.model.Columns;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Row;

/**
 * Colours a model's columns and rows so that no symmetry maps one colour to another. A colour is a hash of a line's own
 * data and of its neighbours' colours. A collision can only merge colours, and every symmetry is checked in the end.
 */
final class Colouring {
    final long[] columns;
    final long[] rows;

    private final Model model;

    Colouring(Model model) {
        this.model = model;
        Columns data = model.columns;
        columns = new long[model.width];
        rows = new long[model.rows.size()];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = mix(mix(mix(data.kind[j].name().hashCode(), data.cost[j]), data.lower[j]), data.upper[j]);
        }
        Arrays.setAll(rows, i -> mix(mix(0, model.rows.get(i).lower), model.rows.get(i).upper));
    }

    private Colouring(Colouring other) {
        model = other.model;
        columns = other.columns.clone();
        rows = other.rows.clone();
    }

    private static long mix(long colour, double datum) {
        long z = colour * 0x9E3779B97F4A7C15L + Double.doubleToLongBits(datum + 0.0) + 1;
        z = (z ^ (z >>> 32)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 29)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** A copy in which one column has a colour of its own. */
    Colouring singlingOut(int column) {
        Colouring copy = new Colouring(this);
        copy.columns[column] = mix(columns[column], Math.PI);
        return copy;
    }

    /** Passes the colours from the columns to the rows, and back. */
    void spread() {
        for (int i = 0; i < rows.length; i++) {
            Row row = model.rows.get(i);
            long sum = mix(rows[i], 0);
            for (int k = 0; k < row.size(); k++) {
                sum += mix(columns[row.index[k]], row.value[k]);
            }
            rows[i] = sum;
        }
        SparseLines lines = model.byColumns;
        for (int j = 0; j < columns.length; j++) {
            long sum = mix(columns[j], 0);
            for (int k = lines.start[j]; k < lines.end[j]; k++) {
                sum += mix(rows[lines.index[k]], lines.value[k]);
            }
            columns[j] = sum;
        }
    }

    /** The number of columns that have each colour. */
    Map<Long, Integer> census() {
        Map<Long, Integer> counts = new HashMap<>();
        for (long colour : columns) {
            counts.merge(colour, 1, Integer::sum);
        }
        return counts;
    }

    /**
     * The permutation of the columns that takes this colouring to another, if it is one and maps the model to itself.
     */
    Optional<int[]> symmetryTo(Colouring other) {
        int[] image = match(columns, other.columns);
        int[] rowImage = match(rows, other.rows);
        Columns data = model.columns;
        boolean holds = true;
        for (int j = 0; j < image.length && holds; j++) {
            int to = image[j];
            holds = to >= 0
                    && data.kind[j] == data.kind[to]
                    && data.cost[j] == data.cost[to]
                    && data.lower[j] == data.lower[to]
                    && data.upper[j] == data.upper[to];
        }
        double[] scattered = new double[image.length];
        for (int i = 0; i < rows.length && holds; i++) {
            holds = rowImage[i] >= 0 && maps(model.rows.get(i), model.rows.get(rowImage[i]), image, scattered);
        }
        return holds ? Optional.of(image) : Optional.empty();
    }

    /** For each line, one with its colour that no other has taken, or -1. */
    private static int[] match(long[] from, long[] to) {
        Map<Long, Integer> first = new HashMap<>();
        int[] next = new int[to.length];
        for (int k = to.length - 1; k >= 0; k--) {
            next[k] = first.getOrDefault(to[k], -1);
            first.put(to[k], k);
        }
        int[] image = new int[from.length];
        for (int k = 0; k < from.length; k++) {
            image[k] = first.getOrDefault(from[k], -1);
            first.put(from[k], image[k] < 0 ? -1 : next[image[k]]);
        }
        return image;
    }

    private static boolean maps(Row from, Row to, int[] image, double[] scattered) {
        boolean holds = from.size() == to.size() && from.lower == to.lower && from.upper == to.upper;
        for (int k = 0; k < to.size(); k++) {
            scattered[to.index[k]] = to.value[k];
        }
        for (int k = 0; k < from.size(); k++) {
            holds &= scattered[image[from.index[k]]] == from.value[k];
        }
        for (int j : to.index) {
            scattered[j] = 0;
        }
        return holds;
    }
}
