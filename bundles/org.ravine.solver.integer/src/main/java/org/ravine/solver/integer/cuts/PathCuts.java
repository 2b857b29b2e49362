package org.ravine.solver.integer.cuts;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.SplittableRandom;
import org.ravine.api.Monitor;
import org.ravine.linalg.lu.SparseLines;
import org.ravine.linalg.lu.SparseVector;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Row;

/**
 * Cuts from single rows, and from short chains of them. A chain grows by a tight row that cancels the continuous column
 * farthest from its bounds, since that column is what spoils the rounding.
 */
final class PathCuts {
    private static final int LONGEST = 6;
    private static final int NONE = -1;
    private static final double TIGHT = 1e-6;

    private final Lp lp;
    private final Generator generator;
    private final VariableBounds bounds;
    private final SplittableRandom random;
    private final SparseLines columns;

    /** By row: how far it is from its nearer limit, and how many of its continuous columns are away from bounds. */
    private final double[] slack;

    private final int[] loose;
    private final double[] room;

    PathCuts(Lp lp, Generator generator, VariableBounds bounds, SplittableRandom random) {
        this.lp = lp;
        this.generator = generator;
        this.bounds = bounds;
        this.random = random;
        columns = lp.model.byColumns;
        slack = new double[lp.model.rows.size()];
        loose = new int[slack.length];
        room = new double[lp.model.width];
    }

    void separate(long budget, Monitor monitor) {
        for (int j = 0; j < room.length; j++) {
            room[j] = lp.model.isWhole(j) ? 0 : bounds.room(j);
            for (int k = columns.start[j]; room[j] > TIGHT && k < columns.end[j]; k++) {
                loose[columns.index[k]]++;
            }
        }
        for (int i = 0; i < slack.length; i++) {
            Row row = lp.rows.get(i);
            double activity = lp.values()[room.length + i];
            slack[i] = Math.min(row.upper - activity, activity - row.lower) / row.norm;
        }
        long end = generator.work + budget;
        int first = random.nextInt(Math.max(1, slack.length));
        for (int k = 0; k < slack.length && generator.work < end && !monitor.shouldStop(); k++) {
            int i = (first + k) % slack.length;
            if (slack[i] <= (loose[i] == 0 ? 0.1 : TIGHT)) {
                follow(i);
            }
        }
    }

    private void follow(int start) {
        Row row = lp.rows.get(start);
        double activity = lp.values()[room.length + start];
        boolean atUpper = row.upper - activity <= activity - row.lower;
        generator.sum.clear();
        generator.addRow(start, atUpper ? 1 : -1);
        for (int length = 1; length <= LONGEST; length++) {
            boolean found = generator.separate(1);
            if (length > 1 || row.lower == row.upper || row.size() > 2) {
                found |= generator.separate(-1);
            }
            if (found || !extend()) {
                return;
            }
        }
    }

    private boolean extend() {
        SparseVector sum = generator.sum;
        int column = NONE;
        int entry = NONE;
        double farthest = TIGHT;
        for (int k = 0; k < sum.count; k++) {
            int j = sum.index[k];
            if (j < room.length && room[j] > farthest && Math.abs(sum.value[j]) > 1e-9) {
                int link = link(j);
                if (link != NONE) {
                    farthest = room[j];
                    column = j;
                    entry = link;
                }
            }
        }
        if (column != NONE) {
            generator.addRow(columns.index[entry], -sum.value[column] / columns.value[entry]);
        }
        return column != NONE;
    }

    /** The entry of a column in the tight row, not yet in the chain, that brings in the fewest loose columns. */
    private int link(int j) {
        int best = NONE;
        double least = POSITIVE_INFINITY;
        for (int k = columns.start[j]; k < columns.end[j]; k++) {
            int i = columns.index[k];
            double multiplier = Math.abs(generator.sum.value[j] / columns.value[k]);
            boolean fits = slack[i] <= TIGHT && multiplier > 1e-4 && multiplier < 1e4;
            double cost = fits && generator.sum.value[room.length + i] == 0
                    ? loose[i] + 1.5 * random.nextDouble()
                    : POSITIVE_INFINITY;
            if (cost < least) {
                least = cost;
                best = k;
            }
        }
        generator.work += columns.size(j);
        return best;
    }
}
