package org.ravine.engine.diagnose;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** Some rows of a problem, on the columns that they touch and with no costs. */
final class Subsystem {
    final Problem problem;

    /** The place in the whole problem of each row and column here. */
    final int[] rows;

    final int[] columns;

    Subsystem(Problem whole, int[] rows) {
        this.rows = rows;
        int[] place = new int[whole.rows()];
        Arrays.fill(place, -1);
        for (int r = 0; r < rows.length; r++) {
            place[rows[r]] = r;
        }
        SparseMatrix matrix = whole.matrix();
        columns = IntStream.range(0, whole.columns())
                .filter(j -> IntStream.range(matrix.start(j), matrix.start(j + 1))
                        .anyMatch(k -> place[matrix.index(k)] >= 0))
                .toArray();
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int c = 0; c < columns.length; c++) {
            for (int k = matrix.start(columns[c]); k < matrix.start(columns[c] + 1); k++) {
                if (place[matrix.index(k)] >= 0) {
                    entries.add(place[matrix.index(k)], c, matrix.value(k));
                }
            }
        }
        problem = Problem.builder(entries.build(rows.length, columns.length))
                .rowBounds(pick(whole.rowLower(), rows), pick(whole.rowUpper(), rows))
                .columnBounds(pick(whole.columnLower(), columns), pick(whole.columnUpper(), columns))
                .integers(Rows.of(IntStream.range(0, columns.length).filter(c -> whole.isInteger(columns[c]))))
                .build();
    }

    static Values pick(Values values, int[] places) {
        return Values.of(Arrays.stream(places).mapToDouble(values::get).toArray());
    }

    /** A limit here, as one of the whole problem. */
    Limit lift(Limit limit) {
        int[] places = limit.owner() == Limit.Owner.CONSTRAINT ? rows : columns;
        return new Limit(limit.owner(), places[limit.index()], limit.side());
    }

    /** Multipliers of the rows here, among the zeros of the other rows. */
    Values lift(Values multipliers, int size) {
        double[] all = new double[size];
        for (int r = 0; r < rows.length; r++) {
            all[rows[r]] = multipliers.get(r);
        }
        return Values.of(all);
    }
}
