package org.ravine.solver.integer.textbook;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/**
 * Makes a plan of a nearly whole one. Rounding is not enough: beside a coefficient of 1e9, a value of 1e-8 is not 0. So
 * the rounded plan is checked, and the continuous variables can be solved for anew, with the integer ones taken out.
 */
final class Completion {
    /** A tenth of the violation that the engine allows. */
    private static final double TOLERANCE = 1e-8;

    /** The rounding error of a sum, beside its terms. */
    private static final double ROUNDING = 1e-15;

    private final Problem problem;
    private final Function<Problem, NodeProgram> programs;
    private final Search search;

    /** For each row: whether it has a continuous variable, and its least coefficient, up to 1. */
    private final boolean[] isMixed;

    private final double[] least;

    Completion(Problem problem, Function<Problem, NodeProgram> programs, Search search) {
        this.problem = problem;
        this.programs = programs;
        this.search = search;
        isMixed = new boolean[problem.rows()];
        least = Values.filled(problem.rows(), 1).toArray();
        SparseMatrix matrix = problem.matrix();
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                isMixed[matrix.index(k)] |= !problem.isInteger(j);
                least[matrix.index(k)] = Math.min(least[matrix.index(k)], Math.abs(matrix.value(k)));
            }
        }
    }

    double[] rounded(Values plan) {
        double[] x = plan.toArray();
        Arrays.setAll(x, j -> problem.isInteger(j) ? Math.rint(x[j]) + 0.0 : x[j]); // the sum turns -0 into 0
        return x;
    }

    /** Offers a rounded plan if it is feasible as it stands, and says whether it is. */
    boolean offer(double[] x) {
        boolean isFeasible = meets(x, true);
        if (isFeasible) {
            search.offer(x);
        }
        return isFeasible;
    }

    /** Offers the best plan with the integer values of a rounded one, and returns a bound for all such plans. */
    double complete(double[] x) {
        if (!meets(x, false)) {
            return POSITIVE_INFINITY;
        }
        int[] continuous =
                IntStream.range(0, x.length).filter(j -> !problem.isInteger(j)).toArray();
        double[] plan = x.clone();
        IntStream.of(continuous).forEach(j -> plan[j] = 0);
        if (continuous.length == 0) {
            search.offer(plan);
            return search.valueOf(plan);
        }
        NodeProgram.Outcome outcome = programs.apply(rest(continuous, plan)).solve();
        if (outcome.bound() < POSITIVE_INFINITY) {
            IntStream.range(0, continuous.length)
                    .forEach(k -> plan[continuous[k]] = outcome.plan().get(k));
            offer(plan);
        }
        return outcome.bound();
    }

    private boolean meets(double[] x, boolean withMixedRows) {
        Activities activities = new Activities(problem.matrix(), x);
        for (int i = 0; i < problem.rows(); i++) {
            double size = Math.abs(activities.sums[i]);
            double allowed = isMixed[i]
                    ? TOLERANCE * Math.max(least[i], size) + 1000 * ROUNDING * activities.sizes[i]
                    : WholeRow.give(size, least[i]) + ROUNDING * activities.sizes[i];
            if ((withMixedRows || !isMixed[i]) && activities.excess(i, problem) > allowed) {
                return false;
            }
        }
        return IntStream.range(0, x.length)
                .filter(problem::isInteger)
                .allMatch(j -> PureModel.snapped(problem.columnLower().get(j)) <= x[j]
                        && x[j] <= PureModel.snapped(problem.columnUpper().get(j)));
    }

    /** The linear program in the continuous variables, given a plan in which they are 0. After a ray, any will do. */
    private Problem rest(int[] continuous, double[] whole) {
        SparseMatrix matrix = problem.matrix();
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int c = 0; c < continuous.length; c++) {
            for (int k = matrix.start(continuous[c]); k < matrix.start(continuous[c] + 1); k++) {
                entries.add(matrix.index(k), c, matrix.value(k));
            }
        }
        Values cost = search.hasRay() ? Values.filled(continuous.length, 0) : pick(problem.cost(), continuous);
        Activities used = new Activities(matrix, whole);
        return Problem.builder(entries.build(problem.rows(), continuous.length))
                .objective(problem.sense(), cost)
                .offset(search.sign * search.valueOf(whole))
                .columnBounds(pick(problem.columnLower(), continuous), pick(problem.columnUpper(), continuous))
                .rowBounds(
                        left(problem.rowLower(), used, NEGATIVE_INFINITY),
                        left(problem.rowUpper(), used, POSITIVE_INFINITY))
                .build();
    }

    private static Values pick(Values values, int[] indices) {
        return Values.of(IntStream.of(indices).mapToDouble(values::get).toArray());
    }

    private Values left(Values limits, Activities used, double none) {
        double[] left = new double[limits.size()];
        Arrays.setAll(left, i -> isMixed[i] ? limits.get(i) - used.sums[i] : none);
        Arrays.setAll(left, i -> Math.abs(left[i]) <= ROUNDING * used.sizes[i] ? 0 : left[i]);
        return Values.of(left);
    }
}
