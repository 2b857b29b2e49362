package org.ravine.solver.block.master;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.SimplexService;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.scale.Equilibration;
import org.ravine.solver.block.shard.Job;

/**
 * The linking variables x with their own costs and constraints, as a minimization. Lengths and angles matter to the
 * methods, so x is in the units that equilibrate its columns together with some blocks.
 */
public final class FirstStage {
    private static final int BLOCKS_FOR_UNITS = 4;
    private static final int BLOCKS_FOR_MEANS = 256;

    public final int columns;

    /** The user's value of 1, for each variable. */
    public final double[] unit;

    public final double[] cost;
    public final double offset;

    final Problem scaled;

    private final Problem given;
    private final Job job;

    public FirstStage(Problem given, Job job, Monitor monitor) {
        this.given = given;
        this.job = job;
        columns = given.columns();
        Problem some = with(spread(BLOCKS_FOR_UNITS)).expanded();
        unit = Arrays.copyOf(new Equilibration(some.matrix(), monitor).columns().toArray(), columns);
        cost = Vectors.times(given.cost().toArray(), unit);
        Vectors.scale(cost, job.sign());
        offset = job.sign() * given.offset();
        scaled = Problem.builder(Equilibration.scaled(
                        given.matrix(), Values.filled(given.rows(), 1).toArray(), unit))
                .columnBounds(
                        ScaledProgram.over(given.columnLower(), unit), ScaledProgram.over(given.columnUpper(), unit))
                .rowBounds(given.rowLower(), given.rowUpper())
                .build();
    }

    /** The user's start, or else the best x if the blocks' limits were all at their means, or else 0. */
    public double[] start(SimplexService simplex, Monitor monitor) {
        return given.start()
                .or(() -> meanBlock()
                        .map(mean -> ScaledProgram.solve(with(List.of(mean)).expanded(), null, 0, simplex, monitor))
                        .filter(found -> found.status() == Status.OPTIMAL)
                        .flatMap(Solution::plan))
                .map(plan -> Vectors.over(plan.toArray(), unit))
                .orElseGet(() -> new double[columns]);
    }

    private Optional<Scenarios.Scenario> meanBlock() {
        List<Scenarios.Scenario> some = spread(BLOCKS_FOR_MEANS);
        double total =
                some.stream().mapToDouble(Scenarios.Scenario::probability).sum();
        if (some.size() < 2 || !(total > 0)) {
            return Optional.empty();
        }
        Problem first = some.get(0).block();
        double[] lower = new double[first.rows()];
        double[] upper = new double[first.rows()];
        for (Scenarios.Scenario scenario : some) {
            Problem block = scenario.block();
            if (block.rows() != first.rows() || block.columns() != first.columns()) {
                return Optional.empty();
            } else if (scenario.probability() > 0) {
                Vectors.add(
                        lower, scenario.probability() / total, block.rowLower().toArray());
                Vectors.add(
                        upper, scenario.probability() / total, block.rowUpper().toArray());
            }
        }
        Problem mean =
                first.toBuilder().rowBounds(Values.of(lower), Values.of(upper)).build();
        boolean crosses = IntStream.range(0, lower.length).anyMatch(i -> lower[i] > upper[i])
                || IntStream.range(0, first.columns())
                        .anyMatch(j ->
                                first.columnLower().get(j) > first.columnUpper().get(j));
        // The weight is 1 for probabilities, and the count for blocks that each count in full.
        double weight = some.stream().allMatch(scenario -> scenario.probability() == 1) ? job.blocks() : 1;
        return crosses
                ? Optional.empty()
                : Optional.of(new Scenarios.Scenario(weight, some.get(0).linking(), mean));
    }

    /** All blocks, or if there are too many, some at random. A stride could keep step with their order. */
    private List<Scenarios.Scenario> spread(int most) {
        IntStream numbers = job.blocks() <= most
                ? IntStream.range(0, job.blocks())
                : new SplittableRandom(0).ints(most, 0, job.blocks());
        return numbers.mapToObj(job.scenarios()::get).toList();
    }

    private Problem with(List<Scenarios.Scenario> blocks) {
        return given.toBuilder().scenarios(new Listed(blocks)).build();
    }

    private record Listed(List<Scenario> blocks) implements Scenarios {
        @Override
        public BigInteger count() {
            return BigInteger.valueOf(blocks.size());
        }

        @Override
        public Scenario get(long index) {
            return blocks.get((int) index);
        }

        @Override
        public Scenario sample(RandomGenerator random) {
            return get(random.nextInt(blocks.size()));
        }
    }
}
