package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.of;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.example.penalty.H4;
import org.ravine.linalg.dense.PortableKernel;
import org.ravine.penalty.h1.H1;
import org.ravine.penalty.h2.H2;
import org.ravine.penalty.h3.H3;
import org.ravine.solver.penalty.PenaltySolver;

class PenaltySolverTest {
    private static final Optimizer OPTIMIZER = Optimizer.load();
    private static final Options PENALTY = Options.defaults().withSolver("penalty");

    /** Solves a random model with a random penalty function, with or without presolve. */
    private static Result solveAnyWay(Random random, Problem problem) {
        List<PenaltyFunction> functions = List.of(new H1(), new H2(), new H3(), new H4());
        Options options = PENALTY.withPenalty(functions.get(random.nextInt(functions.size())))
                .with("presolve", Boolean.toString(random.nextBoolean()));
        return OPTIMIZER.solve(
                random.nextBoolean() ? Models.rescaled(random, problem) : problem, options, Monitor.NONE);
    }

    private static Models.Planted small(Random random) {
        return Models.planted(random, 1 + random.nextInt(30), 1 + random.nextInt(30));
    }

    @Test
    void givesThePlanAndDualsInTheModelsOwnSense() {
        Result result = OPTIMIZER.solve(Models.bakery());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solver()).isEqualTo("penalty:composite");
        assertThat(result.plan().orElseThrow().toArray()).containsExactly(of(3, 3), within(1e-7));
        assertThat(result.duals().orElseThrow().toArray()).containsExactly(of(1.4, 0.8), within(1e-7));
    }

    @Property(tries = 1000, seed = "1")
    void findsAPlantedOptimum(@ForAll long seed) {
        Random random = new Random(seed);
        Models.Planted planted = small(random);
        Result result = solveAnyWay(random, planted.problem());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow())
                .isCloseTo(planted.objective(), within(1e-6 * (1 + Math.abs(planted.objective()))));
    }

    @Property(tries = 500, seed = "2")
    void certifiesInfeasibility(@ForAll long seed) {
        Random random = new Random(seed);
        Result result = solveAnyWay(random, Models.infeasible(small(random)));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.farkas()).isPresent();
    }

    @Property(tries = 500, seed = "3")
    void certifiesUnboundedness(@ForAll long seed) {
        Random random = new Random(seed);
        Result result =
                solveAnyWay(random, Models.unbounded(random, small(random).problem()));
        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.feasible()).isTrue();
        assertThat(result.ray()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void takesTheEdgeCases(String presolve) {
        Options options = PENALTY.with("presolve", presolve);
        Values free = Values.of(-INF, -INF);
        Values none = Values.of(INF, INF);
        Map<Problem.Builder, Double> optima = Map.of(
                Models.minimize(of()).offset(3), 3.0,
                Models.minimize(of(), of(-1, 1)), 0.0,
                Models.minimize(of(-2)).columnBounds(Values.of(0), Values.of(4)), -8.0,
                Models.minimize(of(1, 1), of(3, 1, 1, 3), of(6, 2, 2, 6)).columnBounds(free, none), 3.0,
                Models.minimize(of(0, 0), of(-INF, 1, 1, INF)).columnBounds(free, none), 0.0,
                Models.minimize(of(1, 2), of(3e12, 1, 1, INF), of(-INF, 1, -1, 1e12)), 4e12,
                Models.minimize(of(-1, -1), of(-INF, 1, 2, 4), of(-INF, 2, 1, 5))
                                .columnBounds(Values.of(-1e15, 0), Values.of(1e15, 1e15)),
                        -3.0);
        optima.forEach((model, optimum) -> {
            Result result = OPTIMIZER.solve(model.build(), options, Monitor.NONE);
            assertThat(result.status())
                    .as("the model with the optimum %s", optimum)
                    .isEqualTo(Status.OPTIMAL);
            assertThat(result.objective().orElseThrow()).isCloseTo(optimum, within(1e-7 * (1 + Math.abs(optimum))));
        });
    }

    /** Each variable must be a thousand times the one before, so every plan is huge and looks out of reach. */
    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void aDistantPlanIsNotCalledInfeasible(String presolve) {
        Problem chain = Models.minimize(
                        of(0, 0, 0, 0, 1),
                        of(1, 1, 0, 0, 0, 0, INF),
                        of(0, -1e3, 1, 0, 0, 0, INF),
                        of(0, 0, -1e3, 1, 0, 0, INF),
                        of(0, 0, 0, -1e3, 1, 0, INF),
                        of(0, 0, 0, 0, -1e3, 1, INF))
                .build();
        Result result = OPTIMIZER.solve(chain, PENALTY.with("presolve", presolve), Monitor.NONE);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(1e12, within(1e6));
    }

    @Test
    void eachFunctionTakesItsOwnPathToTheOptimum() {
        Models.Planted planted = Models.planted(new Random(4), 60, 80);
        List<Double> midway = new ArrayList<>();
        for (String id : List.of("h1", "h2", "h3")) {
            Options options = PENALTY.with("penalty", id).with("presolve", "false");
            assertThat(OPTIMIZER
                            .solve(planted.problem(), options, Monitor.NONE)
                            .objective()
                            .orElseThrow())
                    .isCloseTo(planted.objective(), within(1e-5));
            Result stopped = OPTIMIZER.solve(planted.problem(), options.with("iterations", "3"), Monitor.NONE);
            assertThat(stopped.status()).isEqualTo(Status.LIMIT);
            double objective = stopped.objective().orElseThrow();
            assertThat(midway)
                    .allSatisfy(other -> assertThat(Math.abs(other - objective)).isGreaterThan(1e-2));
            midway.add(objective);
        }
    }

    /** This function is h2 with a slope at 0 that depends on λ, so one table cannot serve the whole path. */
    @Test
    void followsAFunctionWhoseShapeChangesWithLambda() {
        PenaltyFunction h2 = new H2();
        PenaltyFunction changing = new PenaltyFunction() {
            private double weight(double lambda) {
                return 3 - 2 / (1 + lambda);
            }

            @Override
            public double value(double t, double lambda) {
                return weight(lambda) * h2.value(t, lambda);
            }

            @Override
            public double slope(double t, double lambda) {
                return weight(lambda) * h2.slope(t, lambda);
            }

            @Override
            public double curvature(double t, double lambda) {
                return weight(lambda) * h2.curvature(t, lambda);
            }
        };
        assertThat(OPTIMIZER
                        .solve(Models.bakery(), PENALTY.withPenalty(changing), Monitor.NONE)
                        .objective()
                        .orElseThrow())
                .isCloseTo(24, within(1e-6));
    }

    @Test
    void repeatsToTheBitOnAnyNumberOfThreads() {
        Problem problem = Models.planted(new Random(5), 1500, 1500).problem();
        Result alone = OPTIMIZER.solve(problem, PENALTY.withThreads(1), Monitor.NONE);
        Result together = OPTIMIZER.solve(problem, PENALTY.withThreads(2), Monitor.NONE);
        assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
        assertThat(together.plan()).isEqualTo(alone.plan());
        assertThat(together.duals()).isEqualTo(alone.duals());
    }

    @Test
    void anIterationAllocatesNothing() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[501];
        Monitor meter = new Monitor() {
            @Override
            public void progress(long iteration, double objective, double infeasibility, double gap) {
                allocated[(int) iteration] = threads.getCurrentThreadAllocatedBytes();
            }
        };
        Problem problem = Models.planted(new Random(6), 1500, 1500).problem();
        SolverService solver = new PenaltySolver(new PortableKernel());
        Options options = PENALTY.withPenalty(new H2());
        solver.solve(problem, options, meter); // loads the classes
        int iterations = (int) solver.solve(problem, options, meter).iterations();
        assertThat(iterations).isGreaterThan(5);
        assertThat(allocated[iterations] - allocated[0]).isZero();
    }
}
