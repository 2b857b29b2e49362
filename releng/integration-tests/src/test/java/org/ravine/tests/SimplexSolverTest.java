package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.assertOptimal;
import static org.ravine.tests.Solving.changed;
import static org.ravine.tests.Solving.solve;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Basis;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Ranges;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.simplex.SimplexSolver;

class SimplexSolverTest {
    private static final List<String> METHODS = List.of("simplex:dual", "simplex:primal", "simplex:big-m");

    private static Models.Planted planted(Random random) {
        return Models.planted(random, 1 + random.nextInt(30), 1 + random.nextInt(30));
    }

    /** Dense and with random data, so that its optimum is a nondegenerate vertex. */
    private static Problem generic(Random random, int rows, int columns) {
        double[][] a = new double[rows][];
        Arrays.setAll(a, i -> random.doubles(columns, 0.1, 2).toArray());
        return Problem.builder(SparseMatrix.ofRows(a))
                .objective(
                        Sense.MAXIMIZE, Values.of(random.doubles(columns, 1, 9).toArray()))
                .columnBounds(
                        Values.filled(columns, 0),
                        Values.of(random.doubles(columns, 1, 5).toArray()))
                .rowBounds(
                        Values.filled(rows, -INF),
                        Values.of(random.doubles(rows, 5, 15).toArray()))
                .build();
    }

    @Property(tries = 300, seed = "1")
    void reachesEveryVerdict(@ForAll long seed) {
        Random random = new Random(seed);
        Models.Planted planted = planted(random);
        Problem unbounded = Models.unbounded(random, planted.problem());
        for (String method : METHODS) {
            assertOptimal(solve(Models.rescaled(random, planted.problem()), method), planted.objective());
            assertOptimal(solve(planted.problem(), method, "presolve=false"), planted.objective());
            assertThat(solve(Models.infeasible(planted), method, "presolve=false", "repair=false")
                            .status())
                    .isEqualTo(Status.INFEASIBLE);
            assertThat(solve(unbounded, method, "presolve=false", "repair=false")
                            .status())
                    .isEqualTo(Status.UNBOUNDED);
        }
    }

    /** Beale's example, on which the textbook's rule cycles for ever. */
    @Test
    void doesNotCycle() {
        Problem beale = minimize(
                        of(-0.75, 150, -0.02, 6),
                        of(-INF, 0.25, -60, -0.04, 9, 0),
                        of(-INF, 0.5, -90, -0.02, 3, 0),
                        of(-INF, 0, 0, 1, 0, 1))
                .build();

        METHODS.forEach(method -> assertOptimal(solve(beale, method, "presolve=false", "scaling=false"), -0.05));
    }

    @Property(tries = 200, seed = "2")
    void crossoverGivesABasisThatNeedsNoPivot(@ForAll long seed) {
        Models.Planted planted = planted(new Random(seed));

        Result vertex = solve(planted.problem(), "penalty", "vertex=true");

        assertOptimal(vertex, planted.objective());
        Result again = Solving.OPTIMIZER.solve(
                planted.problem(), Solving.options().withStart(vertex.basis().orElseThrow()), Monitor.NONE);
        assertOptimal(again, planted.objective());
        assertThat(again.solver()).isEqualTo("simplex:dual");
        assertThat(again.iterations()).isZero();
    }

    @Property(tries = 60, seed = "3")
    void aSessionFollowsEveryKindOfChangeInFewPivots(@ForAll long seed) {
        Random random = new Random(seed);
        Problem whole = generic(random, 25, 40);
        Problem problem = whole.toBuilder()
                .rowBounds(whole.rowLower(), changed(whole.rowUpper(), 0, INF))
                .build();
        SimplexSession session = new SimplexSolver().open(problem, Solving.options(), Monitor.NONE);
        long cold = session.solve().iterations();
        long warm = 0;
        for (int change = 0; change < 6; change++) {
            int i = 1 + random.nextInt(24);
            int j = random.nextInt(40);
            double value = random.nextDouble(4, 9);
            Problem.Builder next = problem.toBuilder();
            if (change % 3 == 0) {
                session.setCost(j, value);
                next.objective(Sense.MAXIMIZE, changed(problem.cost(), j, value));
            } else if (change % 3 == 1) {
                session.setRowLimits(i, -INF, value);
                next.rowBounds(problem.rowLower(), changed(problem.rowUpper(), i, value));
            } else {
                session.setColumnBounds(j, 0.1, 0.2);
                next.columnBounds(changed(problem.columnLower(), j, 0.1), changed(problem.columnUpper(), j, 0.2));
            }
            problem = next.build();
            warm += assertSameOptimum(session, problem);
        }
        double[] firstRow = new double[40];
        whole.matrix().multiplyTransposed(changed(Values.filled(25, 0), 0, 1).toArray(), firstRow);
        session.addRows(SparseMatrix.ofRows(firstRow), Values.of(-INF), Values.of(3));
        assertSameOptimum(
                session,
                problem.toBuilder()
                        .rowBounds(problem.rowLower(), changed(problem.rowUpper(), 0, 3))
                        .build());
        assertThat(warm).isLessThan(6 * cold);
    }

    private static long assertSameOptimum(SimplexSession session, Problem problem) {
        Solution solution = session.solve();
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertOptimal(
                solve(problem, "penalty"),
                Vectors.dot(
                        problem.cost().toArray(), solution.plan().orElseThrow().toArray()));
        return solution.iterations();
    }

    @Test
    void anyBasisWillDoAsAStart() {
        for (Basis.State state : Basis.State.values()) {
            Basis odd = new Basis(Collections.nCopies(5, state), List.of(state));

            assertOptimal(
                    Solving.OPTIMIZER.solve(Models.bakery(), Solving.options().withStart(odd), Monitor.NONE), 24);
        }
    }

    /**
     * Just inside its range a datum changes the objective at the old rate, and just outside at a worse or better one.
     */
    @Property(tries = 40, seed = "4")
    void rangesAndDualsAgreeWithFiniteDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = generic(random, 5, 7);
        Result base = solve(problem, "ranges=true");
        Ranges ranges = base.sensitivity().orElseThrow().ranges();
        assertThat(base.sensitivity().orElseThrow().isUnique()).isTrue();
        for (int j = 0; j < 7; j++) {
            int column = j;
            assertLinearOn(
                    ranges.costLower().get(j),
                    ranges.costUpper().get(j),
                    cost -> excess(
                            problem.toBuilder().objective(Sense.MAXIMIZE, changed(problem.cost(), column, cost)),
                            base,
                            base.plan().orElseThrow().get(column)
                                    * (cost - problem.cost().get(column))));
        }
        for (int i = 0; i < 5; i++) {
            int row = i;
            assertLinearOn(
                    ranges.limitLower().get(i),
                    ranges.limitUpper().get(i),
                    limit -> excess(
                            problem.toBuilder().rowBounds(problem.rowLower(), changed(problem.rowUpper(), row, limit)),
                            base,
                            base.duals().orElseThrow().get(row)
                                    * (limit - problem.rowUpper().get(row))));
        }
    }

    private static double excess(Problem.Builder changed, Result base, double predicted) {
        Result result = solve(changed.build(), "simplex", "repair=false");
        return Math.abs(result.objective().orElse(INF) - base.objective().orElseThrow() - predicted);
    }

    private static void assertLinearOn(double from, double to, DoubleUnaryOperator error) {
        assertThat(error.applyAsDouble(Math.max(from, -1e3))).isLessThan(1e-8);
        assertThat(error.applyAsDouble(Math.min(to, 1e3))).isLessThan(1e-8);
        DoubleStream.of(from - 0.1, to + 0.1)
                .filter(Double::isFinite)
                .forEach(outside -> assertThat(error.applyAsDouble(outside)).isGreaterThan(1e-8));
    }

    @Test
    void tellsATieFromADegenerateVertex() {
        Problem tie = minimize(of(1, 1), of(2, 1, 1, INF)).build();
        Problem degenerate =
                minimize(of(1, 1), of(2, 1, 1, INF), of(-INF, 0, 1, 0)).build();

        assertThat(solve(tie, "ranges=true").sensitivity().orElseThrow().isUnique())
                .isFalse();
        assertThat(solve(degenerate, "ranges=true").sensitivity().orElseThrow().isUnique())
                .isTrue();
    }

    @Test
    void aRepairedModelHasRangesToo() {
        Ranges ranges = solve(Models.shortage().build(), "ranges=true")
                .sensitivity()
                .orElseThrow()
                .ranges();

        assertThat(ranges.limitLower().get(1)).isCloseTo(16.0 / 3, within(1e-8));
        assertThat(ranges.limitUpper().get(1)).isEqualTo(INF);
    }

    @Test
    void stopsAtItsIterationLimit() {
        Result result = solve(generic(new Random(1), 25, 40), "simplex", "pivots=2");

        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.iterations()).isEqualTo(2);
    }
}
