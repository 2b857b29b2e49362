package org.ravine.solver.integer.search;

import java.util.Arrays;
import org.ravine.linalg.dense.Vectors;

/**
 * What branching on each column has done so far, in each direction: the rise of the bound for a unit of change, the
 * bounds that propagation then found, and how often the child was closed at once. Columns have the user's numbers, so
 * that all of it outlasts a restart.
 */
final class PseudoCosts {
    final Means rise;
    private final Means inferences;
    private final Means closures;

    /** By column: its part in recent conflicts. Each counts for more than the last, which is how the old ones fade. */
    private final double[] blame;

    private double totalBlame;
    private double blameUnit = 1;

    /** A mean for each column and direction, which is that of all of them until it has a sample of its own. */
    static final class Means {
        private final double[] mean;
        private final int[] count;
        private double overall;
        private long samples;

        Means(int size) {
            mean = new double[size];
            count = new int[size];
        }

        void add(int column, boolean up, double sample) {
            int at = 2 * column + (up ? 1 : 0);
            count[at] = Math.min(count[at] + 1, 1000);
            mean[at] += (sample - mean[at]) / count[at];
            overall += (sample - overall) / (double) ++samples;
        }

        double get(int column, boolean up) {
            int at = 2 * column + (up ? 1 : 0);
            return count[at] == 0 ? overall : mean[at];
        }

        int samples(int column) {
            return Math.min(count[2 * column], count[2 * column + 1]);
        }

        /** The product of two values, mapped into [0, 1) with the overall mean at a half. */
        double rate(double down, double up) {
            double unit = overall > 0 ? overall : 1;
            double product = Math.max(1e-5, down / unit) * Math.max(1e-5, up / unit);
            return product / (1 + product);
        }

        private void hint(Means source) {
            System.arraycopy(source.mean, 0, mean, 0, mean.length);
            Arrays.setAll(count, at -> Math.min(1, source.count[at]));
            overall = source.overall;
            samples = Math.min(1, source.samples);
        }
    }

    PseudoCosts(int columns) {
        rise = new Means(2 * columns);
        inferences = new Means(2 * columns);
        closures = new Means(2 * columns);
        blame = new double[columns];
    }

    /** A copy for another model, where each mean counts as one sample. */
    PseudoCosts asHints() {
        PseudoCosts copy = new PseudoCosts(rise.mean.length / 2);
        copy.rise.hint(rise);
        copy.inferences.hint(inferences);
        copy.closures.hint(closures);
        return copy;
    }

    void addInferences(int column, boolean up, int count) {
        inferences.add(column, up, count);
    }

    void addClosure(int column, boolean up, boolean closed) {
        closures.add(column, up, closed ? 1 : 0);
    }

    void blame(int column) {
        blame[column] += blameUnit;
        totalBlame += blameUnit;
    }

    void fadeBlame() {
        blameUnit *= 1.02;
        if (blameUnit > 1e50) {
            Vectors.scale(blame, 1 / blameUnit);
            totalBlame /= blameUnit;
            blameUnit = 1;
        }
    }

    boolean infersMoreUp(int column) {
        return inferences.get(column, true) >= inferences.get(column, false);
    }

    /** The worth of a split with the given rises of the bound. The rest decides where the objective says nothing. */
    double score(int column, double down, double up) {
        double inferring = inferences.rate(inferences.get(column, false), inferences.get(column, true));
        double closing = closures.rate(closures.get(column, false), closures.get(column, true));
        double blamed = blame[column] == 0 ? 0 : blame[column] / (blame[column] + 0.02 * totalBlame);
        return rise.rate(down, up) + 1e-4 * blamed + 1e-6 * (inferring + closing);
    }
}
