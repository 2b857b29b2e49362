package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.maximize;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.assertOptimal;
import static org.ravine.tests.Solving.solve;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Sweep;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;

/** The examples of chapter 2 of Nefedov's textbook, with its misprints corrected. */
class TextbookLinearTest {
    private static final Offset<Double> EXACT = within(1e-9);

    private static final Problem EXAMPLE_6 =
            maximize(of(4, 8, -2, -4), of(2, -1, 2, 1, 0, 2), of(2, 1, -1, 0, 1, 2), of(-INF, 1, 0, 0, 0, 4));
    private static final Problem EXAMPLE_7 =
            maximize(of(-16, 3, 12), of(8, 1, 1, 0, INF), of(80, 4, 5, 1, 80), of(4, 1, -1, 0, INF));
    private static final Problem EXAMPLE_9 =
            maximize(of(2, -6), of(-INF, 1, -1, -2), of(-INF, 1, 2, 16), of(-INF, -1, -1, -4));

    private static final Problem EXAMPLE_13 =
            Models.over(maximize(of(2, -1, 0, 0), of(2, 1, -2, 1, 0, 2), of(6, 2, 1, 0, 1, 6)), 1, 2, 0, 0, 1);

    private static void assertUniqueVertex(Result result, double objective, double[] plan) {
        assertOptimal(result, objective);
        assertThat(result.plan().orElseThrow().toArray()).containsExactly(plan, EXACT);
        assertThat(result.sensitivity().orElseThrow().isUnique()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"simplex:dual", "simplex:primal", "simplex:big-m"})
    void examples6To9(String method) {
        Function<Problem, Result> run =
                problem -> solve(problem, method, "presolve=false", "ranges=true", "repair=false");

        Result six = run.apply(EXAMPLE_6);
        assertUniqueVertex(six, 36, of(4, 3, 0, 1));
        assertThat(six.duals().orElseThrow().toArray()).containsExactly(of(2, -4, 10), EXACT);
        assertThat(run.apply(maximize(of(6, 8), of(-INF, 1, -1, 2), of(-INF, 1, 0, 4)))
                        .status())
                .isEqualTo(Status.UNBOUNDED);
        assertThat(run.apply(maximize(of(6, 8), of(2, -1, 2, INF), of(2, 1, -1, INF), of(-INF, 1, 0, 4)))
                        .status())
                .isEqualTo(Status.INFEASIBLE);
        assertUniqueVertex(run.apply(EXAMPLE_7), 462, of(6, 2, 46));
        Result eight = run.apply(maximize(of(8, 2), of(4, 1, 2, INF), of(-INF, 1, 1, 6)));
        assertUniqueVertex(eight, 48, of(6, 0));
        assertThat(eight.duals().orElseThrow().toArray()).containsExactly(of(0, 8), EXACT);
        assertUniqueVertex(run.apply(EXAMPLE_9), -16, of(1, 3));
        assertUniqueVertex(run.apply(EXAMPLE_9.dual()), -16, of(4, 0, 2));
    }

    /** The system has rank 3, so its solutions are a line, which x4 runs along. */
    @Test
    void example5() {
        Problem.Builder system = minimize(
                of(0, 0, 0, 0),
                of(2, 1, -3, 1, -4, 2),
                of(6, 1, 1, 1, 2, 6),
                of(-3, 2, -1, 1, 1, -3),
                of(5, 4, -3, 3, -1, 5));
        Problem free = system.columnBounds(Values.filled(4, -INF), Values.filled(4, INF))
                .build();

        assertThat(solve(free, "simplex", "ranges=true")
                        .sensitivity()
                        .orElseThrow()
                        .isUnique())
                .isFalse();
        for (double x4 : of(0, 2)) {
            Problem fixed = system.columnBounds(Values.of(-INF, -INF, -INF, x4), Values.of(INF, INF, INF, x4))
                    .build();
            assertUniqueVertex(
                    solve(fixed, "simplex", "ranges=true"), 0, of(-7 - 2 * x4, 1 - 1.5 * x4, 12 + 1.5 * x4, x4));
        }
    }

    @Test
    void theArtificialBasisTakesTheBooksSteps() {
        Solving.Recording six = Solving.record(EXAMPLE_6, "simplex:big-m");
        Solving.Recording seven = Solving.record(EXAMPLE_7, "simplex:big-m");

        assertThat(six.plans).containsExactly(Values.of(0, 0, 2, 2), Values.of(0, 1, 0, 3), Values.of(4, 3, 0, 1));
        assertThat(seven.plans).containsExactly(Values.of(0, 0, 80), Values.of(4, 0, 64), Values.of(6, 2, 46));
        Worksheet first = seven.sheets.get(0);
        assertThat(first.rows()).endsWith("estimate", "times M");
        assertThat(first.cells().get(3).toArray()).startsWith(960, 64, 57);
        assertThat(first.cells().get(4).toArray()).startsWith(-12, -2);
    }

    private static final Problem EXAMPLE_10 = Models.transportation(
            new double[][] {{8, 6, 4, 1, 8}, {2, 7, 12, 3, 7}, {3, 5, 7, 15, 1}},
            of(210, 100, 600),
            of(150, 160, 200, 100, 300));

    @Test
    void example10ByBothStartingRules() {
        Solving.Recording chain = Solving.record(EXAMPLE_10, "transport");
        Solving.Recording corner = Solving.record(EXAMPLE_10, "transport", "start=northwest-corner");

        assertThat(chain.plans.get(0)).isEqualTo(Values.of(0, 0, 110, 100, 0, 0, 100, 0, 0, 0, 150, 60, 90, 0, 300));
        assertThat(chain.sheets.get(0).cells().get(3).toArray()).startsWith(0, 2, 4, 1, -2);
        assertThat(corner.plans.get(0)).isEqualTo(Values.of(150, 60, 0, 0, 0, 0, 100, 0, 0, 0, 0, 0, 200, 100, 300));
        for (String rule : List.of("minimum-cost", "northwest-corner")) {
            Result result = solve(EXAMPLE_10, "transport", "start=" + rule, "ranges=true");
            assertOptimal(result, 2620);
            assertThat(result.sensitivity().orElseThrow().isUnique()).isFalse();
        }
    }

    /** Each piece as its ends, and then its value's three coefficients. */
    private static void assertPieces(
            Problem problem, Values costs, Values limits, List<Status> verdicts, double[]... pieces) {
        Sweep.Analysis analysis =
                Solving.OPTIMIZER.sweep(problem, new Sweep(costs, limits, -INF, INF), Solving.options(), Monitor.NONE);

        assertThat(analysis.pieces()).extracting(Sweep.Piece::status).isEqualTo(verdicts);
        for (int k = 0; k < pieces.length; k++) {
            Sweep.Piece piece = analysis.pieces().get(k);
            double from = Math.max(-99, piece.from());
            double to = Math.min(99, piece.to());
            assertThat(piece.optimum()
                            .map(o -> of(from, to, o.constant(), o.linear(), o.quadratic()))
                            .orElse(of(from, to)))
                    .containsExactly(pieces[k], EXACT);
        }
    }

    @Test
    void example11() {
        assertPieces(
                maximize(of(-8, 2), of(-INF, -3, 2, 6), of(4, 1, 2, INF), of(-INF, 1, -1, 2)),
                Values.of(1, 1),
                Values.of(0, 0, 0),
                List.of(Status.OPTIMAL, Status.OPTIMAL, Status.UNBOUNDED),
                of(-99, -2, 4, 2, 0),
                of(-2, 2, 6, 3, 0),
                of(2, 99));
    }

    @Test
    void example12() {
        assertPieces(
                maximize(of(6, 3), of(-INF, 1, 1, 8), of(2, 1, -1, INF), of(-INF, -1, 1, 4)),
                Values.of(-1, 1),
                Values.of(1, -1, 0),
                List.of(Status.INFEASIBLE, Status.OPTIMAL, Status.OPTIMAL, Status.OPTIMAL),
                of(-99, -3),
                of(-3, 1.5, 48, -2, -1),
                of(1.5, 6, 39, 1, 1),
                of(6, 99, 30, 8.5, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"simplex:fractional-substitution", "simplex:fractional-direct"})
    void examples13And14(String method) {
        Result thirteen = solve(EXAMPLE_13, method);
        Result fourteen = solve(
                Models.over(maximize(of(3, -1, 0, 0), of(-3, -1, -1, 1, 0, -3), of(10, 2, 1, 0, 1, 10)), 1, 1, 0, 0, 2),
                method);

        assertOptimal(thirteen, 4.0 / 3);
        assertThat(thirteen.plan().orElseThrow().toArray()).containsExactly(of(2, 0, 0, 2), EXACT);
        assertOptimal(fourteen, 15.0 / 7);
        assertThat(fourteen.plan().orElseThrow().toArray()).containsExactly(of(5, 0, 2, 0), EXACT);
    }

    @Test
    void example13EndsAtTheBooksNewVariables() {
        List<Worksheet> sheets = Solving.record(EXAMPLE_13, "simplex:fractional-substitution").sheets;
        Worksheet last = sheets.get(sheets.size() - 1);

        assertThat(Stream.of("y0", "x1", "x4", "estimate")
                        .mapToDouble(name ->
                                last.cells().get(last.rows().indexOf(name)).get(0))
                        .toArray())
                .containsExactly(of(1.0 / 3, 2.0 / 3, 2.0 / 3, 4.0 / 3), EXACT);
    }

    /** The book's x3 and x4 are the slacks here. Its estimates are over d0 = 2, and these over D = 7. */
    @Test
    void example14VisitsTheBooksVertices() {
        Solving.Recording path = Solving.record(
                Models.over(maximize(of(3, -1), of(-INF, -1, -1, -3), of(-INF, 2, 1, 10)), 1, 1, 2),
                "simplex:fractional-direct");
        List<double[]> estimates = path.sheets.stream()
                .map(sheet -> sheet.cells().get(2).toArray())
                .toList();

        assertThat(path.plans).containsExactly(Values.of(0, 0), Values.of(3, 0), Values.of(5, 0));
        assertThat(estimates.stream().mapToDouble(line -> line[0]).toArray())
                .containsExactly(of(0, 1.8, 15.0 / 7), EXACT);
        assertThat(estimates.get(2)).containsExactly(of(15.0 / 7, 0, 25.0 / 14 * 2 / 7, 0, 3.0 / 14 * 2 / 7), EXACT);
    }
}
