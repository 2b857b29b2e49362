package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Conflict;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

class ConflictTest {
    private static List<List<String>> names(Problem problem, String... settings) {
        String[] all = Stream.concat(Stream.of("conflicts=10", "repair=false"), Stream.of(settings))
                .toArray(String[]::new);
        return solve(problem, all).conflicts().stream()
                .map(conflict -> conflict.members().stream()
                        .map(member -> member.limit().name(problem))
                        .toList())
                .toList();
    }

    /** Whether some constraints, each with both limits, and some bounds can hold. */
    private static boolean canHold(Problem problem, List<Limit> limits) {
        double[][] rows = {
            Values.filled(problem.rows(), -INF).toArray(),
            Values.filled(problem.rows(), INF).toArray()
        };
        double[][] columns = {
            Values.filled(problem.columns(), -INF).toArray(),
            Values.filled(problem.columns(), INF).toArray()
        };
        for (Limit limit : limits) {
            if (limit.owner() == Limit.Owner.VARIABLE) {
                columns[limit.side().ordinal()][limit.index()] = limit.value(problem);
            } else {
                rows[0][limit.index()] = problem.rowLower().get(limit.index());
                rows[1][limit.index()] = problem.rowUpper().get(limit.index());
            }
        }
        Problem part = Problem.builder(problem.matrix())
                .rowBounds(Values.of(rows[0]), Values.of(rows[1]))
                .columnBounds(Values.of(columns[0]), Values.of(columns[1]))
                .build();
        Status status = solve(part, "penalty", "repair=false").status();
        assertThat(status.isVerdict()).isTrue();
        return status == Status.OPTIMAL;
    }

    @Property(tries = 150, seed = "1")
    void everyConflictIsIrreducibleAndAddsUp(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = Models.contradictory(random, 20, 15);

        List<Conflict> conflicts =
                solve(problem, "conflicts=100", "repair=false").conflicts();

        assertThat(conflicts).isNotEmpty();
        List<Integer> used = new ArrayList<>();
        for (Conflict conflict : conflicts) {
            List<Limit> limits =
                    conflict.members().stream().map(Conflict.Member::limit).toList();
            assertThat(conflict.irreducible()).isTrue();
            assertThat(canHold(problem, limits)).isFalse();
            for (Limit dropped : limits) {
                assertThat(canHold(
                                problem,
                                limits.stream()
                                        .filter(limit -> !limit.equals(dropped))
                                        .toList()))
                        .isTrue();
            }
            assertAddsUp(problem, conflict);
            limits.stream()
                    .filter(limit -> limit.owner() == Limit.Owner.CONSTRAINT)
                    .forEach(limit -> used.add(limit.index()));
        }
        assertThat(used).doesNotHaveDuplicates();
        Problem rest = problem;
        for (int i : used) {
            rest = rest.toBuilder()
                    .rowBounds(Solving.changed(rest.rowLower(), i, -INF), Solving.changed(rest.rowUpper(), i, INF))
                    .build();
        }
        assertThat(solve(rest, "repair=false").feasible()).isTrue();
    }

    private static void assertAddsUp(Problem problem, Conflict conflict) {
        double[] y = new double[problem.rows()];
        double[] z = new double[problem.columns()];
        double margin = 0;
        for (Conflict.Member member : conflict.members()) {
            Limit limit = member.limit();
            double multiplier = member.multiplier().orElseThrow();
            double signed = limit.side() == Limit.Side.LOWER ? multiplier : -multiplier;
            (limit.owner() == Limit.Owner.CONSTRAINT ? y : z)[limit.index()] = signed;
            margin += signed * limit.value(problem);
        }
        double[] sum = new double[z.length];
        problem.matrix().multiplyTransposed(y, sum);
        Vectors.add(sum, 1, z);
        assertThat(Vectors.largest(sum)).isLessThan(1e-9 * (1 + Vectors.largest(y)));
        Conflict.Totals totals = conflict.totals().orElseThrow();
        assertThat(totals.needs() - totals.has())
                .isPositive()
                .isCloseTo(margin, within(1e-9 * (1 + Vectors.largest(y))));
    }

    @Test
    void theSumIsInTheUnitsOfTheScarceResource() {
        Problem problem = minimize(of(0), of(40, 1, INF), of(-INF, 3, 100)).build();

        Conflict conflict = solve(problem, "conflicts=1").conflicts().get(0);

        assertThat(conflict.totals().orElseThrow().needs()).isCloseTo(120, within(1e-9));
        assertThat(conflict.totals().orElseThrow().has()).isEqualTo(100);
    }

    /** One supply cannot meet either of two orders. */
    private static final Problem TWO_ORDERS =
            minimize(of(0), of(-INF, 1, 3), of(5, 1, INF), of(7, 1, INF)).build();

    @Test
    void onlyAProtectedConstraintIsShared() {
        assertThat(names(TWO_ORDERS)).hasSize(1);
        assertThat(names(TWO_ORDERS, "repair.protect=r1"))
                .containsExactlyInAnyOrder(List.of("r1", "r2"), List.of("r1", "r3"));
    }

    @Test
    void aConflictAmongTheProtectedComesFirst() {
        assertThat(names(TWO_ORDERS, "repair.protect=r1,r2")).containsExactly(List.of("r1", "r2"));
    }

    @Test
    void aBoundIsBlamedBeforeAConstraintThatSaysTheSame() {
        Problem problem = minimize(of(0), of(5, 1, INF), of(-INF, 1, 2))
                .columnBounds(Values.of(0), Values.of(3))
                .build();

        assertThat(names(problem)).containsExactly(List.of("r1", "x1"));
    }

    @Test
    void crossedLimitsDoNotHideOtherConflicts() {
        Problem problem = minimize(of(0, 0), of(-INF, 0, 1, -1))
                .columnBounds(Values.of(5, 0), Values.of(3, INF))
                .build();

        assertThat(names(problem)).containsExactly(List.of("x1", "x1"), List.of("r1", "x2"));
    }

    @Test
    void anEmptyRowCanBeAConflictByItself() {
        assertThat(names(minimize(of(1), of(2, 0, INF)).build())).containsExactly(List.of("r1"));
    }

    @Test
    void aFeasibleModelHasNone() {
        assertThat(names(Models.bakery())).isEmpty();
    }
}
