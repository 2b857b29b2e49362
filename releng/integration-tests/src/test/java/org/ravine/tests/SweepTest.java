package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Solving.solve;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Sweep;
import org.ravine.api.Values;
import org.ravine.engine.verify.Verifier;
import org.ravine.linalg.dense.Vectors;

class SweepTest {
    private static Values rates(Random random, int size) {
        boolean moves = random.nextInt(4) > 0;
        return Values.of(random.ints(size, 0, 16)
                .mapToDouble(k -> moves && k < 5 ? k - 2 : 0)
                .toArray());
    }

    private static Values moved(Values values, Values rates, double t) {
        double[] sum = values.toArray();
        Vectors.add(sum, t, rates.toArray());
        return Values.of(sum);
    }

    @Property(tries = 300, seed = "1")
    void thePiecesCoverTheRangeAndAgreeWithSingleSolves(@ForAll long seed) {
        Random random = new Random(seed);
        Problem base = Models.planted(random, 1 + random.nextInt(8), 1 + random.nextInt(12))
                .problem();
        Sweep sweep = new Sweep(
                rates(random, base.columns()),
                rates(random, base.rows()),
                random.nextBoolean() ? -INF : -3,
                random.nextBoolean() ? INF : 5);

        Sweep.Analysis analysis = Solving.OPTIMIZER.sweep(base, sweep, Solving.options(), Monitor.NONE);

        assertThat(analysis.status()).as(analysis.message()).isEqualTo(Status.OPTIMAL);
        double reached = sweep.from();
        for (Sweep.Piece piece : analysis.pieces()) {
            assertThat(piece.from() == reached || Math.abs(piece.from() - reached) < 1e-8)
                    .isTrue();
            reached = piece.to();
            double from = Math.max(piece.from(), Math.min(-10, piece.to() - 10));
            double to = Math.min(piece.to(), Math.max(10, piece.from() + 10));
            for (double share : Models.of(0.02, 0.98)) {
                double t = from + share * (to - from);
                Result single = solve(
                        base.toBuilder()
                                .objective(base.sense(), moved(base.cost(), sweep.costRates(), t))
                                .rowBounds(
                                        moved(base.rowLower(), sweep.limitRates(), t),
                                        moved(base.rowUpper(), sweep.limitRates(), t))
                                .build(),
                        "repair=false");
                assertThat(single.status()).isEqualTo(piece.status());
                piece.optimum().ifPresent(optimum -> Solving.assertOptimal(single, optimum.value(t)));
            }
        }
        assertThat(reached == sweep.to() || Math.abs(reached - sweep.to()) < 1e-8)
                .isTrue();
    }

    @Test
    void refusesAnEmptyRange() {
        Sweep backwards = new Sweep(Values.of(1, 0), Values.of(0, 0), 2, 1);

        assertThatThrownBy(() -> Solving.OPTIMIZER.sweep(Models.bakery(), backwards, Solving.options(), Monitor.NONE))
                .isInstanceOf(InputException.class);
    }

    @Property(tries = 300, seed = "2")
    void theDualHasTheSameOptimumAndItsPlanIsTheDuals(@ForAll long seed) {
        Random random = new Random(seed);
        Models.Planted planted = Models.planted(random, 1 + random.nextInt(12), 1 + random.nextInt(12));
        Problem problem = planted.problem();

        Result dual = solve(problem.dual(), "simplex");

        Solving.assertOptimal(dual, planted.objective());
        Solution claim = Solution.of(Status.OPTIMAL)
                .withPlan(solve(problem, "simplex").plan().orElseThrow())
                .withDuals(Values.of(Arrays.copyOf(dual.plan().orElseThrow().toArray(), problem.rows())));
        assertThat(new Verifier(problem).check(claim).status()).isEqualTo(Status.OPTIMAL);
        assertThat(solve(Models.unbounded(random, problem).dual(), "repair=false")
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }
}
