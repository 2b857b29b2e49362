package org.ravine.linalg.newton;

import java.util.function.IntConsumer;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.ldl.Team;

/** Products A'y, with the columns of a large A shared among a team. */
final class Product {
    private static final int PARTS = 8;

    /** With fewer entries, a product is over before a helper could start on it. */
    private static final int LARGE = 20_000;

    /** The end of a column costs about as much as this many entries. */
    private static final int COLUMN_COST = 3;

    private final SparseMatrix matrix;
    private final Team team;

    /** Part k has the columns from first[k] up to first[k + 1]. */
    private final int[] first;

    private final IntConsumer job = this::multiplyPart;
    private double[] y = {};
    private double[] result = {};

    Product(SparseMatrix matrix, Team team) {
        this.matrix = matrix;
        this.team = team;
        long cost = costBefore(matrix.columns());
        int parts = team.size() > 1 && cost >= LARGE ? PARTS : 1;
        first = new int[parts + 1];
        for (int k = 1, j = 0; k <= parts; k++) {
            while (costBefore(j) * parts < cost * k) {
                j++;
            }
            first[k] = j;
        }
    }

    private long costBefore(int column) {
        return matrix.start(column) + (long) COLUMN_COST * column;
    }

    /** Sets {@code image} to A' times a vector. */
    void of(double[] vector, double[] image) {
        if (first.length == 2) {
            matrix.multiplyTransposed(vector, image);
        } else {
            y = vector;
            result = image;
            team.run(PARTS, job);
        }
    }

    private void multiplyPart(int part) {
        double[] vector = y;
        double[] image = result;
        int k = matrix.start(first[part]);
        for (int j = first[part], last = first[part + 1]; j < last; j++) {
            double sum = 0;
            for (int end = matrix.start(j + 1); k < end; k++) {
                sum += matrix.value(k) * vector[matrix.index(k)];
            }
            image[j] = sum;
        }
    }
}
