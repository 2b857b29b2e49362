package org.ravine.solver.nonlinear.textbook.algebra;

import org.ravine.linalg.dense.Vectors;

/** A sparse vector: the gradient of one constraint. Immutable. */
public final class Normal {
    private final int[] columns;
    private final double[] values;

    /** Keeps the arrays. */
    public Normal(int[] columns, double[] values) {
        this.columns = columns;
        this.values = values;
    }

    public int entries() {
        return columns.length;
    }

    public int column(int entry) {
        return columns[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    public double norm() {
        return Vectors.norm(values);
    }

    public double dot(double[] x) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += values[k] * x[columns[k]];
        }
        return sum;
    }

    /** Adds a multiple of this vector to a sum. */
    public void addTo(double[] sum, double factor) {
        for (int k = 0; factor != 0 && k < columns.length; k++) {
            sum[columns[k]] += factor * values[k];
        }
    }

    /** Adds a multiple of this vector's outer square to a matrix. */
    public void addSquareTo(double[][] sum, double factor) {
        for (int k = 0; factor != 0 && k < columns.length; k++) {
            addTo(sum[columns[k]], factor * values[k]);
        }
    }

    public double[] dense(int size) {
        double[] vector = new double[size];
        addTo(vector, 1);
        return vector;
    }
}
