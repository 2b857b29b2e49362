package org.ravine.benchmarks;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Scenarios;
import org.ravine.api.Status;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.BlockSolver;
import org.ravine.solver.block.search.Method;
import org.ravine.solver.block.search.Oracle;
import org.ravine.solver.block.search.Trial;

/**
 * Compares the methods for block programs by their passes over the blocks and by their time. Each argument is a core
 * file, or FILE:N for a sample of N scenarios.
 */
public final class BlockMethods {
    private static final double NEAR = 1e-4;
    private static final int SUBGRADIENT_STEPS = 1000;
    private static final List<String> METHODS =
            List.of("l-shaped", "l-shaped level=0", "ravine", "ravine-penalty", "ravine-penalty alone=true");

    private BlockMethods() {}

    public static void main(String[] arguments) {
        Optimizer optimizer = Optimizer.load();
        System.out.println("| Model | " + String.join(" | ", METHODS) + " | subgradient steps |");
        for (String argument : arguments) {
            String[] words = argument.split(":", 2);
            Path file = Path.of(words[0]);
            Problem problem = words.length == 1 ? optimizer.read(file) : sample(optimizer.read(file), words[1]);
            // This also warms the code up.
            double optimum = optimizer.solve(problem).objective().orElseThrow();
            Duration yardstick = run(optimizer, problem, METHODS.get(0), new Race(optimum), Duration.ofHours(1))
                    .time();
            List<String> cells = new ArrayList<>();
            for (String method : METHODS) {
                Race race = new Race(optimum);
                Result result = run(
                        optimizer,
                        problem,
                        method,
                        race,
                        yardstick.multipliedBy(20).plusSeconds(1));
                double ratio = (double) result.time().toNanos() / yardstick.toNanos();
                cells.add(race
                        + (result.status() == Status.OPTIMAL
                                ? String.format(Locale.ROOT, " / %d / %.1f", result.iterations(), ratio)
                                : " / " + result.status().id()));
            }
            cells.add(subgradientSteps(problem, optimum).toString());
            System.out.println("| " + argument.replaceAll(".*/|\\.cor", "") + " | " + String.join(" | ", cells) + " |");
        }
    }

    private static Result run(Optimizer optimizer, Problem problem, String method, Race race, Duration limit) {
        String[] words = method.split("[ =]", -1);
        Options options = Options.defaults().withSolver("block:" + words[0]).withTimeLimit(limit);
        return optimizer.solve(problem, words.length > 1 ? options.with(words[1], words[2]) : options, race);
    }

    /** Projected steps of Polyak's length (Φ - Φ*) / |g|², which are told the optimum Φ* in advance. */
    private static Race subgradientSteps(Problem problem, double optimum) {
        Race race = new Race(optimum);
        int sign = problem.sense().sign();
        Function<Oracle, Method> method = oracle -> lowest -> {
            Trial at = oracle.best();
            for (int pass = at.round() + 1; pass <= SUBGRADIENT_STEPS && race.arrival == 0; pass++) {
                double step = at.isFeasible() ? (at.value() - sign * optimum) / Vectors.dot(at.slope(), at.slope()) : 0;
                at = oracle.evaluate(oracle.region
                        .nearest(Vectors.along(at.x(), -step, at.slope()))
                        .orElse(at.x()));
                race.progress(pass, sign * oracle.best().value(), 0, 0);
            }
            throw new CancellationException();
        };
        new BlockSolver().search(problem, Options.defaults(), method).solve(race);
        return race;
    }

    private static Problem sample(Problem problem, String size) {
        return problem.toBuilder()
                .scenarios(new Draws(problem.scenarios().orElseThrow(), Integer.parseInt(size)))
                .build();
    }

    /** A sample that stands for the whole model, so that its solve ends with a proof. */
    private record Draws(Scenarios all, int size) implements Scenarios {
        @Override
        public BigInteger count() {
            return BigInteger.valueOf(size);
        }

        @Override
        public Scenario get(long index) {
            Scenario drawn = all.sample(new SplittableRandom(index));
            return new Scenario(1.0 / size, drawn.linking(), drawn.block());
        }

        @Override
        public Scenario sample(RandomGenerator random) {
            return get(random.nextInt(size));
        }
    }

    /** Notes the first pass after which the best plan is near the optimum. */
    private static final class Race implements Monitor {
        private final double optimum;
        private long arrival;
        private double error = Double.NaN;

        Race(double optimum) {
            this.optimum = optimum;
        }

        @Override
        public void progress(long iteration, double objective, double infeasibility, double gap) {
            error = Math.abs(objective / optimum - 1);
            arrival = arrival == 0 && error <= NEAR ? iteration : arrival;
        }

        @Override
        public String toString() {
            return arrival > 0 ? String.valueOf(arrival) : String.format(Locale.ROOT, "(%.0e)", error);
        }
    }
}
