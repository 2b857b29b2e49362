package org.ravine.solver.integer.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.SparseLines;

/**
 * The bounds at a node, with the trail of changes that led to them from the root, and their propagation through the
 * rows. Running sums say which rows are worth a look. A look sums the row anew, so their drift can mislead nothing.
 */
public final class Domain {
    public final double[] lower;
    public final double[] upper;

    /** The bounds that hold in the whole tree. */
    public final double[] rootLower;

    public final double[] rootUpper;

    /** The entries that have been visited, as a measure of time that repeats. */
    public long work;

    final Trail trail;
    final Nogoods nogoods;

    /** The side that propagation found it could not meet, or NONE if two bounds crossed. */
    int failedSide = Trail.NONE;

    private final Model model;
    private final Row[] rows;
    private final double costFactor;
    private final Activity activity = new Activity();

    /** By side, which is 2i for the lower limit of row i and 2i + 1 for its upper one: how far it can be cleared. */
    private final double[] slack;

    private final int[] open;

    /** By row: a side with more slack than this tightens nothing. */
    private final double[] reach;

    private final int[] queue;
    private final boolean[] queued;
    private int head;
    private int waiting;

    /** The entries of the trail that the nogoods have heard of. */
    private int heard;

    /** The last row is c'x, and has this limit. */
    private double cutoff = POSITIVE_INFINITY;

    /** The length of the trail at which the bounds became contradictory. */
    private int emptyAt = Integer.MAX_VALUE;

    public Domain(Model model) {
        this.model = model;
        rows = model.rows.toArray(new Row[model.rows.size() + 1]);
        int[] priced = IntStream.range(0, model.width)
                .filter(j -> model.columns.cost[j] != 0)
                .toArray();
        double[] costs =
                Arrays.stream(priced).mapToDouble(j -> model.columns.cost[j]).toArray();
        costFactor = Numbers.balance(costs, costs.length);
        Vectors.scale(costs, costFactor);
        rows[rows.length - 1] = new Row(priced, costs, NEGATIVE_INFINITY, POSITIVE_INFINITY, model.columns.kind);
        trail = new Trail(model.width);
        nogoods = new Nogoods(this, model.width);
        lower = model.columns.lower.clone();
        upper = model.columns.upper.clone();
        rootLower = lower.clone();
        rootUpper = upper.clone();
        slack = new double[2 * rows.length];
        open = new int[2 * rows.length];
        reach = new double[rows.length];
        queue = new int[rows.length];
        queued = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            Row row = rows[i];
            for (int k = 0; k < row.size(); k++) {
                int j = row.index[k];
                double share = model.isWhole(j) ? 1 - 1e-9 : 0.95;
                reach[i] = Math.max(reach[i], share * Math.abs(row.value[k]) * (upper[j] - lower[j]));
            }
            measure(i);
            enqueue(i);
        }
    }

    public boolean isFixed(int column) {
        return lower[column] == upper[column];
    }

    public boolean isBinary(int column) {
        return model.isWhole(column) && lower[column] == 0 && upper[column] == 1;
    }

    /**
     * Whether the relaxation gets a column's present bounds. Those of a continuous one follow from the rows and would
     * add degeneracy, unless they fix it: then nothing can leak past a closed switch, however big its entry.
     */
    boolean binds(int column) {
        return model.isWhole(column) || isFixed(column);
    }

    public boolean isEmpty() {
        return emptyAt <= trail.length;
    }

    /** The length of the trail, to come back to. */
    public int mark() {
        return trail.length;
    }

    /** The column that an entry of the trail changed. */
    public int columnAt(int entry) {
        return trail.bound[entry] >> 1;
    }

    public boolean isUpperAt(int entry) {
        return (trail.bound[entry] & 1) == 1;
    }

    /** Narrows a column to a value or less, or to a value or more, unless it is so already. */
    public void tighten(int column, boolean isUpper, double value) {
        tighten(column, isUpper, value, Trail.NONE, null);
    }

    void tighten(int column, boolean isUpper, double value, int side, Nogoods.@Nullable Nogood nogood) {
        double[] bounds = isUpper ? upper : lower;
        if (isEmpty() || (isUpper ? value >= bounds[column] : value <= bounds[column])) {
            return;
        }
        trail.push(2 * column + (isUpper ? 1 : 0), bounds[column], value, side, nogood);
        move(column, isUpper, value, true);
        if (lower[column] > upper[column]) {
            emptyAt = trail.length;
            failedSide = Trail.NONE;
        }
    }

    public void fix(int column, double value) {
        tighten(column, true, value);
        tighten(column, false, value);
    }

    private void move(int column, boolean isUpper, double value, boolean wakes) {
        double[] bounds = isUpper ? upper : lower;
        double old = bounds[column];
        bounds[column] = value;
        int opened = (Double.isInfinite(value) ? 1 : 0) - (Double.isInfinite(old) ? 1 : 0);
        double shift = (Double.isInfinite(value) ? 0 : value) - (Double.isInfinite(old) ? 0 : old);
        SparseLines lines = model.byColumns;
        for (int k = lines.start[column], end = lines.end[column]; k < end; k++) {
            update(lines.index[k], lines.value[k] > 0 != isUpper, shift * lines.value[k], opened, wakes);
        }
        double cost = costFactor * model.columns.cost[column];
        if (cost != 0) {
            update(rows.length - 1, cost > 0 != isUpper, shift * cost, opened, wakes);
        }
        work += lines.size(column) + 1;
    }

    private void update(int i, boolean isUpper, double change, int opened, boolean wakes) {
        int side = 2 * i + (isUpper ? 1 : 0);
        slack[side] += isUpper ? -change : change;
        open[side] += opened;
        if (wakes && open[side] <= 1 && slack[side] < reach[i]) {
            enqueue(i);
        }
    }

    /** From now on, counts only plans with a lower objective. The domain must be the root's. */
    public void lowerCutoff(double objective) {
        double limit = costFactor * (objective - model.offset);
        if (limit < cutoff) {
            cutoff = limit;
            enqueue(rows.length - 1);
        }
    }

    Row row(int i) {
        return rows[i];
    }

    double limit(int side) {
        return side == slack.length - 1 ? cutoff : (side & 1) == 1 ? rows[side >> 1].upper : rows[side >> 1].lower;
    }

    private void enqueue(int row) {
        if (!queued[row]) {
            queued[row] = true;
            queue[(head + waiting++) % queue.length] = row;
        }
    }

    private int dequeue() {
        int row = queue[head];
        head = (head + 1) % queue.length;
        waiting--;
        queued[row] = false;
        return row;
    }

    private void measure(int i) {
        Row row = rows[i];
        activity.measure(row.index, row.value, row.size(), lower, upper);
        slack[2 * i] = activity.most - row.lower;
        slack[2 * i + 1] = limit(2 * i + 1) - activity.least;
        open[2 * i] = activity.openAbove;
        open[2 * i + 1] = activity.openBelow;
        work += row.size();
    }

    /** Draws the consequences of the changes so far, and says whether a plan may be left. */
    public boolean propagate() {
        long end = work + 1_000_000 + 10L * model.entries;
        while ((waiting > 0 || heard < trail.length) && !isEmpty()) {
            if (heard < trail.length) {
                nogoods.wake(trail.bound[heard++]);
                continue;
            }
            int i = dequeue();
            if (work > end) {
                continue; // a long row that each link of a chain wakes again would take quadratic time
            }
            measure(i);
            if (activity.misses(rows[i].lower, limit(2 * i + 1), rows[i].unit)) {
                emptyAt = trail.length;
                failedSide = activity.misses(rows[i].lower, POSITIVE_INFINITY, rows[i].unit) ? 2 * i : 2 * i + 1;
            } else if (!narrow(i, true)) {
                narrow(i, false); // or else the moves have queued the row again
            }
        }
        return !isEmpty();
    }

    /** Tightens the columns by one side of the row that was just measured, and says whether any moved. */
    private boolean narrow(int i, boolean isUpper) {
        Row row = rows[i];
        int side = 2 * i + (isUpper ? 1 : 0);
        if (open[side] > 1 || !(slack[side] < reach[i])) {
            return false;
        }
        double limit = limit(side);
        double room = open[side] == 0 ? Math.max(0, slack[side]) : Double.MAX_VALUE;
        int start = trail.length;
        for (int k = 0; k < row.size(); k++) {
            int j = row.index[k];
            double a = row.value[k];
            if (Math.abs(a) * (upper[j] - lower[j]) > room) {
                double implied = activity.implied(a, lower[j], upper[j], limit, isUpper);
                double size = activity.size(a, limit, isUpper);
                double bound = Activity.improve(a > 0 == isUpper, implied, size, lower[j], upper[j], model.isWhole(j));
                tighten(j, a > 0 == isUpper, bound, side, null);
            }
        }
        return trail.length > start;
    }

    /** Takes back the changes since a mark, at which all had been propagated. */
    public void undo(int mark) {
        if (mark < trail.length) {
            emptyAt = emptyAt > mark ? Integer.MAX_VALUE : emptyAt;
            while (waiting > 0) {
                dequeue();
            }
        }
        while (trail.length > mark) {
            int entry = trail.pop();
            move(columnAt(entry), isUpperAt(entry), trail.before[entry], false);
        }
        heard = Math.min(heard, mark);
    }

    /** Propagates, and makes the present bounds those of the whole tree. Says whether a plan may be left. */
    public boolean commit() {
        if (!propagate()) {
            return false;
        }
        while (trail.length > 0) {
            int j = columnAt(trail.pop());
            rootLower[j] = lower[j];
            rootUpper[j] = upper[j];
        }
        heard = 0;
        return true;
    }

    /** The share of the integer columns that are fixed. */
    public double fixedShare() {
        int fixed = 0;
        for (int j : model.integers) {
            fixed += isFixed(j) ? 1 : 0;
        }
        return fixed / Math.max(1.0, model.integers.length);
    }
}
