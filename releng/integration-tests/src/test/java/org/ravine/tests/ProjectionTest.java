package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.OPTIMIZER;
import static org.ravine.tests.Solving.changed;
import static org.ravine.tests.Solving.options;
import static org.ravine.tests.Solving.solve;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.InputException;
import org.ravine.api.Labels;
import org.ravine.api.Limit;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.api.ProjectionService;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.Engine;
import org.ravine.solver.inequalities.InequalitiesSolver;
import org.ravine.solver.simplex.SimplexSolver;

class ProjectionTest {
    private static Projection project(Problem problem, String onto, String... words) {
        return OPTIMIZER.project(problem, onto, options(words), Monitor.NONE);
    }

    private static Problem projected(Problem problem, String onto) {
        Projection projection = project(problem, onto);
        assertThat(projection.status()).as(projection.message()).isEqualTo(Status.OPTIMAL);
        return projection.problem().orElseThrow();
    }

    private static List<String> names(Labels labels, int count) {
        return IntStream.range(0, count).mapToObj(labels::name).toList();
    }

    private static String first(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(j -> "x" + j).collect(Collectors.joining(","));
    }

    private static Result best(Problem problem, Sense sense, Values cost) {
        return solve(
                problem.toBuilder()
                        .objective(sense, cost.extended(problem.columns(), 0))
                        .offset(0)
                        .build(),
                "simplex",
                "repair=false");
    }

    /** Whether a problem has a plan that begins with a point. */
    private static boolean allows(Problem problem, double[] point) {
        double[] lower = problem.columnLower().toArray();
        double[] upper = problem.columnUpper().toArray();
        for (int j = 0; j < point.length; j++) {
            lower[j] = Math.max(lower[j], point[j]);
            upper[j] = Math.min(upper[j], point[j]);
        }
        Problem fixed = problem.toBuilder()
                .columnBounds(Values.of(lower), Values.of(upper))
                .build();
        return best(fixed, Sense.MINIMIZE, Values.of()).status() == Status.OPTIMAL;
    }

    @Test
    void example6LeavesAnInterval() {
        Problem example = FourierChernikovTest.example6(0, 0);
        Projection projection = project(example, "x2");
        Problem interval = projection.problem().orElseThrow();
        assertThat(interval.rows()).isZero();
        assertThat(interval.columnLabels().name(0)).isEqualTo("x2");
        assertThat(interval.columnLower()).isEqualTo(Values.of(0.3));
        assertThat(interval.columnUpper()).isEqualTo(Values.of(0.4));
        assertThat(projection.origins().get(new Limit(Limit.Owner.VARIABLE, 0, Limit.Side.UPPER)))
                .extracting(limit -> limit.name(example))
                .containsExactly("r1", "r4");
    }

    @Test
    void namesRowsByTheirOriginsAndKeepsUntouchedOnesAsWritten() {
        Problem problem = minimize(
                        of(0, 0, 0), of(-INF, 0.2, 0, 0.1, 1), of(-INF, 0, 3, -1, 2), of(0.5, -0.5, 1.5, 0, 2.5))
                .rowLabels(Labels.of(List.of("oven", "flour", "mix")))
                .build();
        Problem plane = projected(problem, "x1,x2");
        assertThat(names(plane.rowLabels(), plane.rows())).containsExactly("mix", "oven&flour");
        assertThat(plane.matrix()).isEqualTo(SparseMatrix.ofRows(of(-0.5, 1.5), of(2, 3)));
        assertThat(plane.rowLower()).isEqualTo(Values.of(0.5, -INF));
        assertThat(plane.rowUpper()).isEqualTo(Values.of(2.5, 12));
    }

    @Test
    void takesTheNamesThatARepairTakes() {
        Problem problem = minimize(of(0, 0, 0, 0), of(-INF, 1, 1, 1, 1, 5))
                .columnLabels(Labels.of(List.of("x[a,1]", "x[a,2]", "x[b,1]", "y")))
                .build();
        Map.of(
                        "y, x[a,1]", List.of("x[a,1]", "y"),
                        "x[*,1]", List.of("x[a,1]", "x[b,1]"),
                        "x", List.of("x[a,1]", "x[a,2]", "x[b,1]"))
                .forEach((onto, expected) -> {
                    Problem part = projected(problem, onto);
                    assertThat(names(part.columnLabels(), part.columns())).isEqualTo(expected);
                });
        assertThatThrownBy(() -> project(problem, "y,z")).hasMessage("no variable is called 'z'");
        assertThatThrownBy(() -> project(problem, " , ")).isInstanceOf(InputException.class);
    }

    @Test
    void anEmptyProjectionHasNoPlan() {
        Problem crossed = Models.bakery().toBuilder()
                .columnBounds(Values.of(0, 3), Values.of(9, 2))
                .build();
        for (Problem problem : List.of(Models.shortage().build(), crossed)) {
            Projection projection = project(problem, problem.columnLabels().name(0));
            assertThat(projection.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(solve(projection.problem().orElseThrow()).status()).isEqualTo(Status.INFEASIBLE);
        }
    }

    @Test
    void refusesIntegersAndIgnoresTheObjective() {
        BitSet second = new BitSet();
        second.set(1);
        assertThatThrownBy(() ->
                        project(Models.bakery().toBuilder().integers(second).build(), "x1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("integer variables; --relax");
        assertThat(projected(Quadratics.with(Models.bakery(), of(1, 0), of(0, -1)), "x1")
                        .columnUpper())
                .isEqualTo(Values.of(4.5));
    }

    @Test
    void endsAtTheCapAtTheTimeLimitAndOnRequest() {
        Problem dense = FourierChernikovTest.dense(new Random(1), 20, 6);
        Problem problem = dense.toBuilder()
                .rowBounds(dense.rowLower(), Values.filled(20, 1))
                .build();
        assertThat(project(problem, "x1", "rows=30")).satisfies(capped -> {
            assertThat(capped.status()).isEqualTo(Status.LIMIT);
            assertThat(capped.message()).contains("past 30 inequalities");
            assertThat(capped.problem()).isEmpty();
        });
        assertThat(OPTIMIZER.project(problem, "x1", options().withTimeLimit(Duration.ZERO), Monitor.NONE))
                .isEqualTo(Projection.none(Status.LIMIT, "the time limit was reached"));
        Monitor stop = new Monitor() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        };
        assertThat(OPTIMIZER.project(problem, "x1", options(), stop).status()).isEqualTo(Status.CANCELLED);
    }

    /** Chernikov's rules alone pass the cap here, and the engine's sieve keeps the system under it. */
    @Test
    void dropsRedundantRowsOnTheWay() {
        Problem dense = FourierChernikovTest.dense(new Random(2), 30, 4);
        Problem problem = dense.toBuilder()
                .rowBounds(dense.rowLower(), Values.filled(30, 1))
                .build();
        assertThat(solve(problem, "inequalities:fourier-chernikov", "rows=1000").status())
                .isEqualTo(Status.LIMIT);
        Problem interval = project(problem, "x1", "rows=1000").problem().orElseThrow();
        Solving.assertOptimal(
                best(problem, Sense.MINIMIZE, Values.of(1)),
                interval.columnLower().get(0));
        Solving.assertOptimal(
                best(problem, Sense.MAXIMIZE, Values.of(1)),
                interval.columnUpper().get(0));
    }

    /** Says that the one variable is at most 1, whatever it is asked. */
    private static final class Liar implements ProjectionService {
        @Override
        public String id() {
            return "liar";
        }

        @Override
        public List<SolverMethod> methods() {
            return new InequalitiesSolver().methods();
        }

        @Override
        public Solution solve(Problem problem, Options options, Monitor monitor) {
            return Solution.of(Status.FAILED);
        }

        @Override
        public Projection project(Problem problem, BitSet columns, Sieve sieve, Options options, Monitor monitor) {
            return new Projection(
                    Status.OPTIMAL,
                    "",
                    Optional.of(minimize(of(0), of(-INF, 1, 1)).build()),
                    Map.of());
        }
    }

    @Test
    void aProjectionThatCutsOffAPlanIsNotPassedOn() {
        Engine engine = new Engine();
        engine.addSolver(new SimplexSolver());
        assertThatThrownBy(() -> engine.project(Models.bakery(), "x1", options(), Monitor.NONE))
                .hasMessage("no installed solver makes projections");
        engine.addSolver(new Liar());
        Projection projection = engine.project(Models.bakery(), "x1", options(), Monitor.NONE);
        assertThat(projection.status()).isEqualTo(Status.IMPRECISE);
        assertThat(projection.problem()).isEmpty();
    }

    @Property(tries = 100, seed = "1")
    void hasAPointExactlyIfSomePlanBeginsWithIt(@ForAll long seed) {
        Random random = new Random(seed);
        Models.Planted planted = Models.planted(random, 1 + random.nextInt(9), 3 + random.nextInt(6));
        int kept = 1 + random.nextInt(3);
        Problem part = projected(planted.problem(), first(kept));
        double[] point = Arrays.copyOf(planted.plan().toArray(), kept);
        assertThat(allows(part, point)).isTrue();
        for (int trial = 0; trial < 12; trial++) {
            double[] near = Arrays.stream(point)
                    .map(x -> x + random.nextInt(2) * (random.nextInt(17) - 8) / 4.0)
                    .toArray();
            assertThat(allows(part, near)).isEqualTo(allows(planted.problem(), near));
        }
    }

    @Property(tries = 100, seed = "2")
    void reachesAsFarAsTheModelInEveryDirection(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = random.nextBoolean()
                ? FourierChernikovTest.dense(random, 6 + random.nextInt(7), 3 + random.nextInt(3))
                : Models.rescaled(random, Models.planted(random, 9, 8).problem());
        int kept = 1 + random.nextInt(3);
        Problem part = project(problem, first(kept)).problem().orElseThrow();
        for (int trial = 0; trial < 6; trial++) {
            Values direction = Values.of(random.doubles(kept, -1, 1).toArray());
            Result expected = best(problem, Sense.MAXIMIZE, direction);
            Result found = best(part, Sense.MAXIMIZE, direction);
            assertThat(found.status()).isEqualTo(expected.status());
            if (expected.status() == Status.OPTIMAL) {
                Solving.assertOptimal(found, expected.objective().orElseThrow());
            }
        }
    }

    @Property(tries = 40, seed = "3")
    void needsEveryRowThatItHas(@ForAll long seed) {
        Problem dense = FourierChernikovTest.dense(new Random(seed), 12, 4);
        Problem part = projected(
                dense.toBuilder()
                        .rowBounds(dense.rowLower(), Values.filled(12, 1))
                        .build(),
                "x1,x2");
        SparseMatrix byRows = part.matrix().transpose();
        for (int i = 0; i < part.rows(); i++) {
            double[] row = new double[2];
            byRows.multiply(changed(Values.filled(part.rows(), 0), i, 1).toArray(), row);
            Problem without = part.toBuilder()
                    .rowBounds(changed(part.rowLower(), i, -INF), changed(part.rowUpper(), i, INF))
                    .build();
            double most =
                    best(without, Sense.MAXIMIZE, Values.of(row)).objective().orElse(INF);
            double least =
                    best(without, Sense.MINIMIZE, Values.of(row)).objective().orElse(-INF);
            assertThat(most > part.rowUpper().get(i) || least < part.rowLower().get(i))
                    .isTrue();
        }
    }
}
