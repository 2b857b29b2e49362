package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.Engine;
import org.ravine.solver.transport.TransportSolver;

class TransportSolverTest {
    /** Unbalanced, with missing routes, capacities, every kind of row, and now and then a column in one row alone. */
    private static Problem table(Random random) {
        int suppliers = 1 + random.nextInt(7);
        int nodes = suppliers + 1 + random.nextInt(7);
        int[] sign = random.ints(nodes, 0, 2).map(k -> 2 * k - 1).toArray();
        SparseMatrix.Builder entries = SparseMatrix.builder();
        int columns = 0;
        for (int s = 0; s < suppliers; s++) {
            for (int c = suppliers; c < nodes; c++) {
                int kind = random.nextInt(12);
                entries.add(s, columns, kind == 0 ? 0 : sign[s]).add(c, columns++, kind < 2 ? 0 : sign[c]);
            }
        }
        double[][] limits = new double[2][nodes];
        for (int i = 0; i < nodes; i++) {
            double amount = sign[i] * random.nextInt(i < suppliers ? 30 : 12);
            int kind = random.nextInt(6);
            boolean atMost = (i < suppliers) == (kind > 0);
            double other = kind == 1 ? amount : kind == 2 ? amount + sign[i] * 5 : (atMost ? -1 : 1) * sign[i] * INF;
            limits[0][i] = Math.min(amount, other) + 0.0;
            limits[1][i] = Math.max(amount, other) + 0.0;
        }
        return Problem.builder(entries.build(nodes, columns))
                .objective(
                        Sense.values()[random.nextInt(4) / 3],
                        Values.of(random.ints(columns, -1, 9).asDoubleStream().toArray()))
                .columnBounds(
                        Values.of(random.ints(columns, 0, 9)
                                .mapToDouble(k -> k / 8)
                                .toArray()),
                        Values.of(random.ints(columns, 1, 30)
                                .mapToDouble(k -> k < 8 ? k : INF)
                                .toArray()))
                .rowBounds(Values.of(limits[0]), Values.of(limits[1]))
                .build();
    }

    @Property(tries = 1500, seed = "1")
    void agreesWithTheSimplexMethod(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = table(random);
        Result expected = solve(problem, "simplex", "repair=false");

        Result result = solve(
                random.nextBoolean() ? problem : Models.rescaled(random, problem),
                "transport",
                "repair=false",
                random.nextBoolean() ? "start=minimum-cost" : "start=northwest-corner");

        assertThat(result.status()).as(result.message()).isEqualTo(expected.status());
        expected.objective().ifPresent(objective -> Solving.assertOptimal(result, objective));
    }

    @Test
    void anAssignmentIsDegenerateThroughoutAndStillEnds() {
        Random random = new Random(1);
        double[][] costs = new double[60][];
        Arrays.setAll(costs, s -> random.ints(60, 1, 6).asDoubleStream().toArray());
        double[] ones = Values.filled(60, 1).toArray();
        Problem problem = Models.transportation(costs, ones, ones);

        Solving.assertOptimal(
                solve(problem, "transport", "start=northwest-corner"),
                solve(problem, "simplex").objective().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"l2", "l1"})
    void aShortageIsRepaired(String metric) {
        Problem problem = Models.transportation(new double[][] {{1, 2}}, of(10), of(6, 7));

        Repair repair =
                solve(problem, "transport", "repair.metric=" + metric).repair().orElseThrow();

        assertThat(repair.size().norm()).isCloseTo(metric.equals("l1") ? 3 : Math.sqrt(3), within(1e-7));
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
    }

    /** Counts the networks that the solver builds. */
    private record Counting(SolverService transport, AtomicInteger networks) implements SolverService {
        @Override
        public String id() {
            return transport.id();
        }

        @Override
        public List<SolverMethod> methods() {
            return transport.methods();
        }

        @Override
        public Prepared prepare(Problem problem, Options options) {
            networks.incrementAndGet();
            return transport.prepare(problem, options);
        }

        @Override
        public Solution solve(Problem problem, Options options, Monitor monitor) {
            return prepare(problem, options).solve(monitor);
        }
    }

    @Test
    void theNetworkIsReadOnceASolve() {
        Counting solver = new Counting(new TransportSolver(), new AtomicInteger());
        Engine engine = new Engine();
        engine.addSolver(solver);
        Problem problem = Models.transportation(new double[][] {{1, 2}}, of(10), of(6, 4));

        Solving.assertOptimal(engine.solve(problem, Solving.options("transport"), Monitor.NONE), 14);

        assertThat(solver.networks()).hasValue(1);
    }

    @Test
    void saysWhyAModelIsNoTransportationProblem() {
        assertThatThrownBy(() -> solve(Models.bakery(), "transport"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'x2' does not deliver what it takes");
        assertThatThrownBy(() -> solve(
                        minimize(of(1), of(0, 1, 1), of(0, 1, 1), of(0, 1, 1)).build(), "transport"))
                .hasMessageContaining("'x1' is in more than two constraints");
    }
}
