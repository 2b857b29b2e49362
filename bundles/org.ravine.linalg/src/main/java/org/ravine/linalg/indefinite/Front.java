package org.ravine.linalg.indefinite;

import java.util.Arrays;

/**
 * A dense frontal matrix. Its first unknowns are <em>summed</em>: they have had all their updates, and may be pivots.
 * Their rows are stored whole, and the others from the diagonal on. One instance is reused for every front.
 */
final class Front {
    /** In an equilibrated matrix, a row with no larger entry is rounding noise if its diagonal has cancelled. */
    private static final double NOISE = 1e-13;

    private static final double ZERO = 1e-40;

    /** A determinant below this share of its terms has cancelled. */
    private static final double CANCELLED = 1e-8;

    private static final int FEW = 200;

    private final int[] unknowns;

    /** For each unknown of the whole system, its place here, or -1. */
    private final int[] position;

    /** For each unknown of the whole system, the sum of the magnitudes of the updates to its diagonal. */
    private final double[] updates;

    private double[][] rows = new double[0][];
    private double[][] multipliers = new double[0][];
    private int size;
    private int due;
    private int summed;
    private int done;

    /**
     * What a front leaves to its parent.
     *
     * @param delayed how many of the first unknowns were summed, and had no stable pivot
     * @param entries the upper triangle, by rows
     */
    @SuppressWarnings("ArrayRecordComponent") // private to the package, and never changed
    record Remainder(int[] unknowns, int delayed, double[] entries) {}

    Front(int systemSize) {
        unknowns = new int[systemSize];
        updates = new double[systemSize];
        position = new int[systemSize];
        Arrays.fill(position, -1);
    }

    /** Starts a factorization. */
    void reset() {
        Arrays.fill(updates, 0);
    }

    /** Starts the next front. */
    void clear() {
        for (int k = 0; k < size; k++) {
            position[unknowns[k]] = -1;
        }
        size = 0;
        done = 0;
    }

    void include(int unknown) {
        if (position[unknown] < 0) {
            position[unknown] = size;
            unknowns[size++] = unknown;
        }
    }

    /** Says that the unknowns so far are this front's own, and that the delayed ones follow. */
    void markDue() {
        due = size;
    }

    /** Whether the delayed unknowns are many, and many more than the rest. */
    boolean isSwollen() {
        int delayed = summed - due;
        return delayed > FEW + 3 * (size - delayed);
    }

    /** Says that the unknowns so far are the summed ones. */
    void markSummed() {
        summed = size;
    }

    /** Makes room for the numbers, once every unknown is included. */
    void allocate() {
        if (size > rows.length) {
            int capacity = Math.min(unknowns.length, size + size / 4 + 8);
            rows = new double[capacity][capacity];
            multipliers = new double[capacity][];
        }
        for (int i = 0; i < size; i++) {
            Arrays.fill(rows[i], i, size, 0);
        }
    }

    void add(int unknown, int other, double entry) {
        int i = position[unknown];
        int k = position[other];
        rows[Math.min(i, k)][Math.max(i, k)] += entry;
    }

    void add(Remainder child) {
        int[] own = child.unknowns();
        double[] entries = child.entries();
        for (int a = 0, at = 0; a < own.length; a++) {
            for (int b = a; b < own.length; b++) {
                add(own[a], own[b], entries[at++]);
            }
        }
    }

    /**
     * Eliminates the summed unknowns that have a pivot of order 1 or 2 under which no multiplier exceeds the reciprocal
     * of the threshold.
     */
    Remainder eliminate(double threshold, boolean isRoot, Factor factor) {
        for (int i = 0; i < summed; i++) {
            multipliers[i] = multipliers[i] == null ? new double[rows.length] : multipliers[i];
            for (int k = 0; k < i; k++) {
                rows[i][k] = rows[k][i];
            }
        }
        for (int p = 0, failures = 0; failures < summed - done; p++) {
            p = p >= summed ? done : Math.max(p, done);
            failures = tryPivot(p, threshold, factor) ? 0 : failures + 1;
        }
        while (isRoot && done < summed) {
            single(0, factor);
        }
        for (int i = summed; i < size; i++) {
            updateRest(i);
        }
        return remainder();
    }

    private boolean tryPivot(int p, double threshold, Factor factor) {
        double a = rows[p][p];
        double largest = largestBeside(p, p);
        boolean isZero =
                Math.max(Math.abs(a), largest) <= NOISE && Math.abs(a) <= ZERO + NOISE / 10 * updates[unknowns[p]];
        if (isZero || Math.abs(a) >= threshold * largest) {
            swap(done, p);
            single(isZero ? 0 : 1 / a, factor);
            return true;
        }
        int q = partnerOf(p);
        if (q == p || !isStablePair(p, q, threshold)) {
            return false;
        }
        swap(done, Math.min(p, q));
        swap(done + 1, Math.max(p, q));
        pair(factor);
        return true;
    }

    /** The largest magnitude in a row, apart from its diagonal and one more column. */
    private double largestBeside(int row, int column) {
        double[] entries = rows[row];
        double largest = 0;
        for (int k = done; k < size; k++) {
            double entry = Math.abs(entries[k]);
            if (entry > largest && k != row && k != column) {
                largest = entry;
            }
        }
        return largest;
    }

    private int partnerOf(int p) {
        int partner = p;
        double largest = ZERO;
        for (int k = done; k < summed; k++) {
            if (k != p && Math.abs(rows[p][k]) > largest) {
                partner = k;
                largest = Math.abs(rows[p][k]);
            }
        }
        return partner;
    }

    /** The test of Duff and Reid: |inverse of the block| times the rows' largest other entries is at most 1 / u. */
    private boolean isStablePair(int p, int q, double threshold) {
        double a = Math.abs(rows[p][p]);
        double b = Math.abs(rows[Math.min(p, q)][Math.max(p, q)]);
        double c = Math.abs(rows[q][q]);
        double determinant = Math.abs(rows[p][p] * rows[q][q] - b * b);
        double inP = largestBeside(p, q);
        double inQ = largestBeside(q, p);
        return b > 0
                && determinant > Math.max(CANCELLED * b * b, ZERO * Math.max(b, Math.max(a, c)))
                && threshold * Math.max(c * inP + b * inQ, b * inP + a * inQ) <= determinant;
    }

    private void swap(int p, int q) {
        if (p == q) {
            return;
        }
        double[] row = rows[p];
        rows[p] = rows[q];
        rows[q] = row;
        for (int i = done; i < summed; i++) {
            double entry = rows[i][p];
            rows[i][p] = rows[i][q];
            rows[i][q] = entry;
        }
        int unknown = unknowns[p];
        unknowns[p] = unknowns[q];
        unknowns[q] = unknown;
    }

    private void single(double inverse, Factor factor) {
        int p = done++;
        for (int k = done; k < size; k++) {
            multipliers[p][k] = inverse * rows[p][k];
        }
        factor.count(inverse);
        factor.append(unknowns[p], inverse, 0, unknowns, multipliers[p], done, size);
        updateSummed(p);
    }

    private void pair(Factor factor) {
        int p = done;
        int q = done + 1;
        done += 2;
        double determinant = rows[p][p] * rows[q][q] - rows[p][q] * rows[p][q];
        double first = rows[q][q] / determinant;
        double tie = -rows[p][q] / determinant;
        double second = rows[p][p] / determinant;
        for (int k = done; k < size; k++) {
            multipliers[p][k] = first * rows[p][k] + tie * rows[q][k];
            multipliers[q][k] = tie * rows[p][k] + second * rows[q][k];
        }
        factor.count(determinant < 0 ? 1 : first);
        factor.count(determinant < 0 ? -1 : first);
        factor.append(unknowns[p], first, tie, unknowns, multipliers[p], done, size);
        factor.append(unknowns[q], second, 0, unknowns, multipliers[q], done, size);
        updateSummed(p);
        updateSummed(q);
    }

    private void updateSummed(int pivot) {
        for (int k = done; k < size; k++) {
            updates[unknowns[k]] += Math.abs(multipliers[pivot][k] * rows[pivot][k]);
        }
        for (int i = done; i < summed; i++) {
            subtract(rows[i], multipliers[pivot][i], rows[pivot], done);
        }
    }

    /** The other rows take all the pivots at the end, four at a time, while they are in the cache. */
    private void updateRest(int i) {
        double[] row = rows[i];
        int p = 0;
        for (; p + 3 < done; p += 4) {
            double l0 = multipliers[p][i], l1 = multipliers[p + 1][i];
            double l2 = multipliers[p + 2][i], l3 = multipliers[p + 3][i];
            double[] u0 = rows[p], u1 = rows[p + 1], u2 = rows[p + 2], u3 = rows[p + 3];
            for (int k = i, end = size; k < end; k++) {
                row[k] -= l0 * u0[k] + l1 * u1[k] + l2 * u2[k] + l3 * u3[k];
            }
        }
        for (; p < done; p++) {
            subtract(row, multipliers[p][i], rows[p], i);
        }
    }

    private void subtract(double[] row, double multiplier, double[] pivotRow, int from) {
        for (int k = from, end = multiplier == 0 ? from : size; k < end; k++) {
            row[k] -= multiplier * pivotRow[k];
        }
    }

    private Remainder remainder() {
        int left = size - done;
        double[] entries = new double[Math.toIntExact(left * (left + 1L) / 2)];
        for (int i = done, at = 0; i < size; at += size - i, i++) {
            System.arraycopy(rows[i], i, entries, at, size - i);
        }
        return new Remainder(Arrays.copyOfRange(unknowns, done, size), summed - done, entries);
    }
}
