package org.ravine.conformance.models;

import static org.ravine.conformance.models.Sketch.INF;

import java.util.Random;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/**
 * Problems built around their optimum. A plan x and multipliers y and z are drawn first. Each limit with a multiplier
 * is put where x stands, and the costs are c = A'y + z, so the optimality conditions hold in whole numbers.
 */
public final class Planted {
    private static final int ENTRIES_PER_COLUMN = 4;

    private Planted() {}

    /** The limits and the multipliers of the rows, or of the columns. */
    private static final class Lines {
        private final double[] lower;
        private final double[] upper;
        private final double[] multiplier;

        Lines(double[] values, Random random) {
            lower = new double[values.length];
            upper = new double[values.length];
            multiplier = new double[values.length];
            for (int k = 0; k < values.length; k++) {
                int side = random.nextInt(3) - 1;
                boolean isRanged = random.nextInt(3) == 0;
                double room = 1 + random.nextInt(4);
                multiplier[k] = side * (1 + random.nextInt(3));
                lower[k] = side > 0 ? values[k] : side == 0 || isRanged ? values[k] - room : -INF;
                upper[k] = side < 0 ? values[k] : isRanged ? values[k] + room : INF;
            }
        }
    }

    /** A sparse problem with no structure. */
    public static Case general(String id, int rows, int columns, long seed) {
        Random random = new Random(seed);
        SparseMatrix.Builder entries = SparseMatrix.builder();
        int band = Math.max(1, rows / ENTRIES_PER_COLUMN);
        for (int j = 0; j < columns; j++) {
            for (int first = 0; first + band <= rows; first += band) {
                entries.add(first + random.nextInt(band), j, random.nextInt(7) - 3);
            }
        }
        return on(id, entries.build(rows, columns), random);
    }

    /** A transportation problem with every route. */
    public static Case network(String id, int suppliers, int consumers, long seed) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < suppliers * consumers; j++) {
            entries.add(j / consumers, j, 1).add(suppliers + j % consumers, j, 1);
        }
        return on(id, entries.build(suppliers + consumers, suppliers * consumers), new Random(seed));
    }

    private static Case on(String id, SparseMatrix matrix, Random random) {
        double[] plan = new double[matrix.columns()];
        for (int j = 0; j < plan.length; j++) {
            plan[j] = random.nextInt(5);
        }
        double[] activities = new double[matrix.rows()];
        matrix.multiply(plan, activities);
        Lines rows = new Lines(activities, random);
        Lines columns = new Lines(plan, random);
        double[] cost = new double[plan.length];
        matrix.multiplyTransposed(rows.multiplier, cost);
        double optimum = 0;
        for (int j = 0; j < plan.length; j++) {
            cost[j] += columns.multiplier[j];
            optimum += cost[j] * plan[j];
        }
        Problem problem = Problem.builder(matrix)
                .objective(Sense.MINIMIZE, Values.of(cost))
                .rowBounds(Values.of(rows.lower), Values.of(rows.upper))
                .columnBounds(Values.of(columns.lower), Values.of(columns.upper))
                .build();
        return Case.optimal(id, problem, optimum);
    }
}
