package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.solve;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.ravine.api.Conflict;
import org.ravine.api.Labels;
import org.ravine.api.Limit;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.report.History;
import org.ravine.report.HtmlReport;
import org.ravine.report.JsonOutput;
import org.ravine.report.Outcome;
import org.ravine.solver.simplex.SimplexSolver;

/** The conflicts of models with integer variables. */
class IntegerConflictTest {
    /** 2 x1 = 1, beside a row and a variable that do not matter. */
    private static final Problem HALF = minimize(of(0, 0), of(-INF, 1, 1, 9), of(1, 2, 0, 1))
            .integers(Lattice.all(2))
            .build();

    private static List<Conflict> explain(Problem problem, String... words) {
        return solve(
                        problem,
                        Stream.concat(Stream.of("repair=false", "conflicts=10"), Stream.of(words))
                                .toArray(String[]::new))
                .conflicts();
    }

    private static List<Limit> limits(Conflict conflict) {
        return conflict.members().stream().map(Conflict.Member::limit).toList();
    }

    /** Tries each value of the integer variables up to a distance, and leaves the others to the simplex method. */
    private static boolean hasPlanNearby(Problem part, int reach) {
        SimplexSession session =
                new SimplexSolver().open(part.relaxed(), Solving.options("simplex:dual"), Monitor.NONE);
        return hasPlanNearby(part, session, part.integers().nextSetBit(0), reach);
    }

    private static boolean hasPlanNearby(Problem part, SimplexSession session, int j, int reach) {
        Solution relaxed = session.solve();
        assertThat(relaxed.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        if (j < 0 || relaxed.status() == Status.INFEASIBLE) {
            return relaxed.status() == Status.OPTIMAL;
        }
        double lower = part.columnLower().get(j);
        double upper = part.columnUpper().get(j);
        double near = Math.rint(relaxed.plan().orElseThrow().get(j));
        for (int k = 0; k <= 2 * reach; k++) {
            double x = near + (k % 2 == 0 ? -k : k + 1) / 2.0;
            if (lower <= x && x <= upper) {
                session.setColumnBounds(j, x, x);
                if (hasPlanNearby(part, session, part.integers().nextSetBit(j + 1), reach)) {
                    return true;
                }
            }
        }
        session.setColumnBounds(j, lower, upper);
        return false;
    }

    private static <T> List<T> without(List<T> list, T dropped) {
        return list.stream().filter(element -> !element.equals(dropped)).toList();
    }

    @Property(tries = 60, seed = "1")
    void everyConflictFailsAndNeedsEachOfItsParts(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = Stream.generate(() -> Lattice.random(random))
                .filter(model -> Lattice.optimum(model).isEmpty())
                .filter(model -> seed % 4 == 0 || hasPlanNearby(model.relaxed(), 0))
                .findFirst()
                .orElseThrow();

        List<Conflict> conflicts = explain(problem, "nodes=200");

        assertThat(conflicts).isNotEmpty();
        List<Limit> rest = new ArrayList<>(Lattice.limits(problem));
        for (Conflict conflict : conflicts) {
            List<Limit> limits = limits(conflict);
            List<Integer> integers = conflict.integers();
            assertThat(conflict.totals().isPresent()).isEqualTo(integers.isEmpty());
            assertThat(rest).containsAll(limits);
            assertThat(hasPlanNearby(Lattice.only(problem, limits, integers), 2))
                    .isFalse();
            Statistics.collect(conflict.irreducible());
            if (conflict.irreducible()) {
                assertThat(limits)
                        .allMatch(limit -> hasPlanNearby(Lattice.only(problem, without(limits, limit), integers), 30));
                assertThat(integers)
                        .allMatch(j -> hasPlanNearby(Lattice.only(problem, limits, without(integers, j)), 30));
            }
            rest.removeIf(limit -> limit.owner() == Limit.Owner.CONSTRAINT
                    && (limits.contains(limit.on(Limit.Side.LOWER)) || limits.contains(limit.on(Limit.Side.UPPER))));
        }
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 90));
        assertThat(Lattice.points(problem, 0)).anyMatch(x -> Lattice.meets(problem, rest, x));
    }

    @Test
    void aConflictNamesTheVariablesThatMustBeWhole() {
        assertThat(explain(HALF)).singleElement().satisfies(conflict -> {
            Limit lower = new Limit(Limit.Owner.CONSTRAINT, 1, Limit.Side.LOWER);
            assertThat(limits(conflict)).containsExactly(lower, lower.on(Limit.Side.UPPER));
            assertThat(conflict.integers()).containsExactly(0);
            assertThat(conflict.totals()).isEmpty();
            assertThat(conflict.irreducible()).isTrue();
        });
    }

    /** Three pigeons and two holes, each of which takes no two of them. Halves would fit. */
    @Test
    void aPigeonholeNeedsAllItsConstraints() {
        List<double[]> rows = new ArrayList<>();
        for (int[] pair : new int[][] {{0, 1}, {2, 3}, {4, 5}, {0, 2}, {0, 4}, {2, 4}, {1, 3}, {1, 5}, {3, 5}}) {
            double[] row = new double[8];
            row[0] = rows.size() < 3 ? 1 : -INF;
            row[7] = rows.size() < 3 ? INF : 1;
            IntStream.of(pair).forEach(j -> row[j + 1] = 1);
            rows.add(row);
        }
        Problem problem = minimize(new double[6], rows.toArray(double[][]::new))
                .columnBounds(Values.filled(6, 0), Values.filled(6, 1))
                .integers(Lattice.all(6))
                .build();

        assertThat(explain(problem)).singleElement().satisfies(conflict -> {
            assertThat(limits(conflict))
                    .filteredOn(limit -> limit.owner() == Limit.Owner.CONSTRAINT)
                    .hasSize(9);
            assertThat(conflict.integers()).hasSize(1);
            assertThat(conflict.irreducible()).isTrue();
        });
    }

    @Test
    void theRelaxationsConflictsComeFirstWithTheirArgument() {
        Problem problem = minimize(of(0, 0), of(1, 2, 0, 1), of(3, 0, 1, INF), of(-INF, 0, 1, 2))
                .integers(Lattice.all(2))
                .build();

        assertThat(explain(problem))
                .extracting(Conflict::totals, Conflict::integers, Conflict::irreducible)
                .containsExactly(
                        tuple(Optional.of(new Conflict.Totals(3, 2)), List.of(), true),
                        tuple(Optional.empty(), List.of(0), true));
    }

    /** Without its upper bounds, 2x - 2y = 1 keeps a plain search going for ever. */
    @Test
    void aTestThatCannotEndLeavesTheConflictUnproven() {
        Problem problem = minimize(of(0, 0), of(1, 2, -2, 1))
                .columnBounds(Values.of(0, 0), Values.of(3, 3))
                .integers(Lattice.all(2))
                .build();

        Result result = solve(problem, "repair=false", "conflicts=1", "nodes=100", "cuts=false", "presolve=false");

        assertThat(result.conflicts()).singleElement().matches(conflict -> !conflict.irreducible());
        assertThat(Solving.printed(problem, result)).contains("may not be needed");
    }

    @Test
    void everyFormShowsAConflictThatHasNoSum() {
        Problem problem =
                HALF.toBuilder().columnLabels(Labels.of(List.of("<b>", "y"))).build();
        Result result = solve(problem, "conflicts=1");
        Outcome outcome = Outcome.of("model", Duration.ZERO, problem, result);
        StringWriter json = new StringWriter();

        JsonOutput.print(outcome, true, new PrintWriter(json));

        assertThat(Solving.printed(problem, result).replaceAll(" +", " "))
                .contains("Conflict 1: no plan in whole numbers", "while <b> is a whole number")
                .contains("r2 1 1 constraint", "<b> integer variable");
        assertThat(json.toString()).contains("\"integers\":[\"<b>\"]").doesNotContain("needs", "multiplier");
        assertThat(HtmlReport.of(outcome, new History(problem, Monitor.NONE)))
                .contains("while &lt;b&gt; is a whole number")
                .doesNotContain("<b>", "NaN");
    }
}
