package org.ravine.tests;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;
import org.ravine.api.Labels;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.solver.simplex.SimplexSolver;

/** Small models with scenarios, and honest claims about them. */
final class TwoStage {
    private static final SparseMatrix LINKING = SparseMatrix.ofRows(new double[] {-1}, new double[] {0});
    private static final SparseMatrix BLOCK = SparseMatrix.ofRows(new double[] {1, 0}, new double[] {1, 1});

    private TwoStage() {}

    /** Scenarios by a rule. A draw takes them to be equally likely. */
    record Rule(long size, LongFunction<Scenario> rule) implements Scenarios {
        @Override
        public BigInteger count() {
            return BigInteger.valueOf(size);
        }

        @Override
        public Scenario get(long index) {
            return rule.apply(index);
        }

        @Override
        public Scenario sample(RandomGenerator random) {
            return get(random.nextLong(size));
        }
    }

    /** Builds up to a budget at 1 a unit. Each demand is then met by making, at 1, or by buying, at 5. */
    static Problem plant(double budget, double market, long count, LongToDoubleFunction demand) {
        return plant(
                budget,
                new Rule(
                        count,
                        s -> scenario(
                                1.0 / count,
                                block(demand.applyAsDouble(s), market).build())));
    }

    static Problem plant(double budget, Scenarios scenarios) {
        return Problem.builder(SparseMatrix.ofRows(new double[] {1}))
                .objective(Sense.MINIMIZE, Values.of(1))
                .rowBounds(Values.of(NEGATIVE_INFINITY), Values.of(budget))
                .rowLabels(Labels.of(List.of("budget")))
                .columnLabels(Labels.of(List.of("build")))
                .scenarios(scenarios)
                .build();
    }

    static Scenarios.Scenario scenario(double probability, Problem block) {
        return new Scenarios.Scenario(probability, LINKING, block);
    }

    /** The market is the most that can be bought. */
    static Problem.Builder block(double demand, double market) {
        return Problem.builder(BLOCK)
                .objective(Sense.MINIMIZE, Values.of(1, 5))
                .rowBounds(Values.of(NEGATIVE_INFINITY, demand), Values.of(0, POSITIVE_INFINITY))
                .columnBounds(Values.of(0, 0), Values.of(POSITIVE_INFINITY, market))
                .rowLabels(Labels.of(List.of("capacity", "demand")))
                .columnLabels(Labels.of(List.of("make", "buy")));
    }

    /** Solves the expanded program, and cuts the answer into its stages. */
    static Solution solve(Problem problem) {
        Solution whole = new SimplexSolver().solve(problem.expanded(), Options.defaults(), Monitor.NONE);
        if (problem.scenarios().isEmpty()) {
            return whole;
        }
        Scenarios scenarios = problem.scenarios().get();
        List<Solution> parts = new ArrayList<>();
        int row = problem.rows();
        int column = problem.columns();
        for (long s = 0; s < scenarios.count().longValueExact(); s++) {
            Problem block = scenarios.get(s).block();
            parts.add(cut(whole, block, row, column));
            row += block.rows();
            column += block.columns();
        }
        return cut(whole, problem, 0, 0).withBlocks(s -> parts.get((int) s));
    }

    private static Solution cut(Solution whole, Problem stage, int row, int column) {
        Solution part = Solution.of(whole.status());
        part = whole.plan()
                .map(x -> cut(x, column, stage.columns()))
                .map(part::withPlan)
                .orElse(part);
        part = whole.ray()
                .map(d -> cut(d, column, stage.columns()))
                .map(part::withRay)
                .orElse(part);
        part = whole.duals()
                .map(y -> cut(y, row, stage.rows()))
                .map(part::withDuals)
                .orElse(part);
        return whole.farkas()
                .map(y -> cut(y, row, stage.rows()))
                .map(part::withFarkas)
                .orElse(part);
    }

    private static Values cut(Values values, int from, int size) {
        return Values.of(Arrays.copyOfRange(values.toArray(), from, from + size));
    }
}
