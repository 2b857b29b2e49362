package org.ravine.engine.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** The problems of a sweep. */
record Family(Problem base, Values costRates, Values limitRates) {
    Problem at(double t) {
        return base.toBuilder()
                .objective(base.sense(), moved(base.cost(), costRates, t))
                .rowBounds(moved(base.rowLower(), limitRates, t), moved(base.rowUpper(), limitRates, t))
                .build();
    }

    static Values moved(Values values, Values rates, double t) {
        double[] sum = values.toArray();
        Arrays.setAll(sum, k -> sum[k] + t * rates.get(k));
        return Values.of(sum);
    }

    /**
     * The problem of pushing t as far as a system has a plan, when the limits of its rows move at some rates. Its last
     * column is t.
     */
    static Problem furthest(Problem system, Values rates, Sense way, double from, double to) {
        SparseMatrix matrix = system.matrix();
        int columns = matrix.columns();
        SparseMatrix.Builder entries = matrix.toBuilder();
        IntStream.range(0, rates.size()).forEach(i -> entries.add(i, columns, -rates.get(i)));
        return Problem.builder(entries.build(matrix.rows(), columns + 1))
                .objective(way, Values.filled(columns, 0).extended(columns + 1, 1))
                .columnBounds(
                        system.columnLower().extended(columns + 1, from),
                        system.columnUpper().extended(columns + 1, to))
                .rowBounds(system.rowLower(), system.rowUpper())
                .build();
    }
}
