package org.ravine.solver.integer.model;

import java.util.Arrays;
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

    private final Model model;
    private final Row[] rows;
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

    /** The trail: 2j for a change of column j's lower bound and 2j + 1 for its upper one, and what that was before. */
    private int[] changed = new int[64];

    private double[] before = new double[64];
    private int length;

    /** The length of the trail at which the bounds became contradictory. */
    private int emptyAt = Integer.MAX_VALUE;

    public Domain(Model model) {
        this.model = model;
        rows = model.rows.toArray(new Row[0]);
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

    public boolean isEmpty() {
        return emptyAt <= length;
    }

    /** The length of the trail, to come back to. */
    public int mark() {
        return length;
    }

    /** The column that an entry of the trail changed. */
    public int columnAt(int entry) {
        return changed[entry] >> 1;
    }

    public boolean isUpperAt(int entry) {
        return (changed[entry] & 1) == 1;
    }

    /** Narrows a column to a value or less, or to a value or more, unless it is so already. */
    public void tighten(int column, boolean isUpper, double value) {
        double[] bounds = isUpper ? upper : lower;
        if (isEmpty() || (isUpper ? value >= bounds[column] : value <= bounds[column])) {
            return;
        }
        if (length == changed.length) {
            changed = Arrays.copyOf(changed, 2 * length);
            before = Arrays.copyOf(before, 2 * length);
        }
        changed[length] = 2 * column + (isUpper ? 1 : 0);
        before[length++] = bounds[column];
        move(column, isUpper, value, true);
        if (lower[column] > upper[column]) {
            emptyAt = length;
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
            int i = lines.index[k];
            boolean limitsAbove = lines.value[k] > 0 != isUpper;
            int side = 2 * i + (limitsAbove ? 1 : 0);
            slack[side] += (limitsAbove ? -shift : shift) * lines.value[k];
            open[side] += opened;
            if (wakes && open[side] <= 1 && slack[side] < reach[i]) {
                enqueue(i);
            }
        }
        work += lines.size(column) + 1;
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
        slack[2 * i + 1] = row.upper - activity.least;
        open[2 * i] = activity.openAbove;
        open[2 * i + 1] = activity.openBelow;
        work += row.size();
    }

    /** Draws the consequences of the changes so far, and says whether a plan may be left. */
    public boolean propagate() {
        while (waiting > 0 && !isEmpty()) {
            int i = dequeue();
            measure(i);
            if (activity.misses(rows[i].lower, rows[i].upper)) {
                emptyAt = length;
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
        double limit = isUpper ? row.upper : row.lower;
        double room = open[side] == 0 ? Math.max(0, slack[side]) : Double.MAX_VALUE;
        int start = length;
        for (int k = 0; k < row.size(); k++) {
            int j = row.index[k];
            double a = row.value[k];
            if (Math.abs(a) * (upper[j] - lower[j]) > room) {
                double implied = activity.implied(a, lower[j], upper[j], limit, isUpper);
                double size = activity.size(a, limit, isUpper);
                if (a > 0 == isUpper) {
                    tighten(j, true, Activity.improve(implied, size, upper[j], lower[j], model.isWhole(j)));
                } else {
                    tighten(j, false, 0.0 - Activity.improve(-implied, size, -lower[j], -upper[j], model.isWhole(j)));
                }
            }
        }
        return length > start;
    }

    /** Takes back the changes since a mark, at which all had been propagated. */
    public void undo(int mark) {
        if (mark < length) {
            emptyAt = emptyAt > mark ? Integer.MAX_VALUE : emptyAt;
            while (waiting > 0) {
                dequeue();
            }
        }
        while (length > mark) {
            length--;
            move(columnAt(length), isUpperAt(length), before[length], false);
        }
    }

    /** Propagates, and makes the present bounds those of the whole tree. Says whether a plan may be left. */
    public boolean commit() {
        if (!propagate()) {
            return false;
        }
        for (int entry = 0; entry < length; entry++) {
            int j = columnAt(entry);
            rootLower[j] = lower[j];
            rootUpper[j] = upper[j];
        }
        length = 0;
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
