package org.ravine.engine.presolve;

/** A copy of the entries of a row or a column, as they were when a rule was applied. */
final class Line {
    final int[] index;
    final double[] value;

    Line(int[] index, double[] value) {
        this.index = index;
        this.value = value;
    }

    /** The inner product with a vector. In postsolve, what is not yet restored is 0 and so drops out. */
    double times(double[] vector) {
        double sum = 0;
        for (int k = 0; k < index.length; k++) {
            sum += value[k] * vector[index[k]];
        }
        return sum;
    }
}
