package org.ravine.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ravine.api.Problem;
import org.ravine.linalg.smooth.Functions;

/** A problem in one or two variables, for a picture. A sample holds the rows, the point and the objective. */
final class Terrain {
    /** With more constraints than this, they take too long to draw and cannot be told apart. */
    static final int MAX_ROWS = 200;

    /** A picture takes up to 100,000 samples, so one of a slower problem would hold up the report. */
    private static final long MAX_NANOS = 200_000;

    final Problem problem;
    final List<Border> borders = new ArrayList<>();
    private final Functions functions;

    /**
     * A finite limit on an entry of the samples.
     *
     * @param side 1 for an upper limit, -1 for a lower one, and 0 for an equality
     */
    record Border(String name, int entry, double limit, int side) {
        double offset(double[] sample) {
            return sample[entry] - limit;
        }
    }

    Terrain(Problem problem) {
        this.problem = problem;
        functions = new Functions(problem);
        for (int i = 0; i < problem.rows(); i++) {
            add(
                    problem.rowLabels().name(i),
                    i,
                    problem.rowLower().get(i),
                    problem.rowUpper().get(i));
        }
        for (int j = 0; j < problem.columns(); j++) {
            add(
                    "",
                    problem.rows() + j,
                    problem.columnLower().get(j),
                    problem.columnUpper().get(j));
        }
    }

    /** Whether a problem is small enough, and has something that is not linear. */
    static boolean suits(Problem problem) {
        return (problem.columns() == 1 || problem.columns() == 2)
                && problem.rows() <= MAX_ROWS
                && problem.scenarios().isEmpty()
                && (problem.nonlinear().isPresent()
                        || problem.hessian().isPresent()
                        || problem.denominator().isPresent());
    }

    private void add(String name, int entry, double lower, double upper) {
        if (Double.isFinite(lower)) {
            borders.add(new Border(name, entry, lower, lower == upper ? 0 : -1));
        }
        if (Double.isFinite(upper) && lower != upper) {
            borders.add(new Border(name, entry, upper, 1));
        }
    }

    /** The quickest of some samples counts, so that a busy machine does not cost the picture. */
    boolean isQuick() {
        for (int trial = 0; trial < 100; trial++) {
            long started = System.nanoTime();
            sample(1, 1);
            if (System.nanoTime() - started <= MAX_NANOS) {
                return true;
            }
        }
        return false;
    }

    double[] sample(double... point) {
        double[] rows = new double[problem.rows()];
        double objective = problem.sense().sign() * functions.evaluate(point, rows);
        double[] sample = Arrays.copyOf(rows, rows.length + problem.columns() + 1);
        System.arraycopy(point, 0, sample, rows.length, problem.columns());
        sample[sample.length - 1] = objective;
        return sample;
    }

    static double objective(double[] sample) {
        return sample[sample.length - 1];
    }

    static boolean isDefined(double[] sample) {
        return DoubleStream.of(sample).allMatch(Double::isFinite);
    }

    boolean meetsInequalities(double[] sample) {
        return isDefined(sample) && borders.stream().allMatch(border -> border.side * border.offset(sample) <= 0);
    }

    boolean hasInequalities() {
        return borders.stream().anyMatch(border -> border.side != 0);
    }

    boolean hasEqualities() {
        return borders.stream().anyMatch(border -> border.side == 0);
    }

    /** What the legend calls the points that meet the inequalities. */
    String regionName() {
        return hasEqualities() ? "where the inequalities hold" : "feasible region";
    }
}
