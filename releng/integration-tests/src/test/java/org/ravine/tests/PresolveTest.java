package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.of;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ravine.api.Basis;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.presolve.Presolver;
import org.ravine.engine.presolve.Scaling;
import org.ravine.engine.presolve.Transformation;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;

/** The engine would hide a fault in postsolve by solving again without it, so these tests go round the engine. */
class PresolveTest {
    private static final Optimizer OPTIMIZER = Optimizer.load();

    /** Solves the reduced problem, and checks what postsolve makes of that against the original. */
    private static Finding throughPresolve(Problem problem) {
        Transformation reduced = Presolver.reduce(problem, Monitor.NONE).then(p -> new Scaling(p, Monitor.NONE));
        Solution claim = Solution.of(Status.OPTIMAL);
        Result inner = OPTIMIZER.solve(reduced.problem(), Options.defaults().with("presolve", "false"), Monitor.NONE);
        claim = inner.plan().map(claim::withPlan).orElse(claim).withStatus(inner.status());
        claim = inner.duals().map(claim::withDuals).orElse(claim);
        claim = inner.farkas().map(claim::withFarkas).orElse(claim);
        claim = inner.ray().map(claim::withRay).orElse(claim);
        return new Verifier(problem).check(reduced.restore(claim));
    }

    private static Models.Planted small(Random random) {
        return Models.planted(random, 1 + random.nextInt(12), 1 + random.nextInt(12));
    }

    @Property(tries = 2000, seed = "1")
    void plansAndDualsComeBack(@ForAll long seed) {
        Models.Planted planted = small(new Random(seed));
        Finding result = throughPresolve(planted.problem());
        // The reduced problem was solved to its own tolerance, which is not quite the original's.
        Result.Residuals residuals = result.residuals().orElseThrow();
        assertThat(List.of(residuals.primal(), residuals.dual(), residuals.gap()))
                .allSatisfy(error -> assertThat(error).isLessThan(1e-5));
        assertThat(result.objective().orElseThrow()).isCloseTo(planted.objective(), within(1e-5));
    }

    /** A free variable that is not basic stands at no vertex, and so the way back may end beside one. */
    @Property(tries = 5000, seed = "4")
    void anOptimalBasisComesBack(@ForAll long seed) {
        Models.Planted planted = small(new Random(seed));
        Transformation reduced = Presolver.reduce(planted.problem(), Monitor.NONE);
        Result inner = Solving.solve(reduced.problem(), "simplex", "presolve=false");
        Assume.that(!inner.basis().orElseThrow().columns().contains(Basis.State.FREE));

        Basis basis = reduced.restore(Solution.of(Status.OPTIMAL)
                        .withPlan(inner.plan().orElseThrow())
                        .withDuals(inner.duals().orElseThrow())
                        .withBasis(inner.basis().orElseThrow()))
                .basis()
                .orElseThrow();

        Result resumed =
                OPTIMIZER.solve(planted.problem(), Solving.options("simplex").withStart(basis), Monitor.NONE);

        Solving.assertOptimal(resumed, planted.objective());
        assertThat(resumed.iterations()).isZero();
        assertThat(basics(resumed.basis().orElseThrow())).isEqualTo(basics(basis));
    }

    private static List<Boolean> basics(Basis basis) {
        return Stream.concat(basis.columns().stream(), basis.rows().stream())
                .map(state -> state == Basis.State.BASIC)
                .toList();
    }

    @Property(tries = 1000, seed = "2")
    void certificatesComeBack(@ForAll long seed) {
        assertThat(throughPresolve(Models.infeasible(small(new Random(seed)))).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Property(tries = 1000, seed = "3")
    void raysComeBack(@ForAll long seed) {
        Random random = new Random(seed);
        assertThat(throughPresolve(Models.unbounded(random, small(random).problem()))
                        .status())
                .isEqualTo(Status.UNBOUNDED);
    }

    /** Each case adds one reducible thing to the core 2x + y + z >= 4, x + 3y + 2z >= 6, which no rule touches. */
    static Stream<Object[]> reductions() {
        double[] first = of(4, 2, 1, 1, 0, INF);
        double[] second = of(6, 1, 3, 2, 0, INF);
        double[] cost = of(3, 4, 3, 1);
        Values none = Values.filled(4, INF);
        return Stream.of(
                new Object[] {"empty row and column", Models.minimize(cost, first, second, of(-1, 0, 0, 0, 0, 1)), 2, 3
                },
                new Object[] {"singleton row", Models.minimize(cost, first, second, of(3, 2, 0, 0, 0, INF)), 2, 3},
                new Object[] {"forcing row", Models.minimize(cost, first, second, of(-INF, 0, 0, 1, 1, 0)), 2, 2},
                new Object[] {"duplicate row", Models.minimize(cost, first, second, of(-INF, -4, -2, -2, 0, -10)), 2, 3
                },
                new Object[] {
                    "doubleton equality",
                    Models.minimize(cost, of(4, 2, 1, 1, 1, INF), of(6, 1, 3, 2, 5, INF), of(1, 0, 0, 1, -1, 1)),
                    2,
                    3
                },
                new Object[] {
                    "dominated column", Models.minimize(cost, of(4, 2, 1, 1, -1, INF), of(6, 1, 3, 2, -2, INF)), 2, 3
                },
                new Object[] {
                    "duplicate column",
                    Models.minimize(of(3, 4, 3, 6), of(4, 2, 1, 1, 4, INF), of(6, 1, 3, 2, 2, INF)),
                    2,
                    3
                },
                new Object[] {
                    "fixed column",
                    Models.minimize(cost, of(4, 2, 1, 1, 1, INF), of(6, 1, 3, 2, 1, INF))
                            .columnBounds(Values.of(0, 0, 0, 1), Values.of(INF, INF, INF, 1)),
                    2,
                    3
                },
                new Object[] {
                    "free singleton column",
                    Models.minimize(cost, first, second, of(5, -1, -2, -1, 1, 5))
                            .columnBounds(Values.of(0, 0, 0, -INF), none),
                    2,
                    3
                });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("reductions")
    void removes(String name, Problem.Builder model, int rows, int columns) {
        Problem reduced = Presolver.reduce(model.build(), Monitor.NONE).problem();
        assertThat(List.of(reduced.rows(), reduced.columns())).containsExactly(rows, columns);
        assertThat(throughPresolve(model.build()).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void roundingIsNoContradiction() {
        Values fixed = Values.of(0.1, 0.2);
        assertThat(throughPresolve(Models.minimize(of(1, 1), of(0.3, 1, 1, 0.3))
                                .columnBounds(fixed, fixed)
                                .build())
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }
}
