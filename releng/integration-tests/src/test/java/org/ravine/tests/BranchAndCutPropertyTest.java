package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.solver.integer.cuts.Separator;
import org.ravine.solver.integer.model.Cut;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Row;
import org.ravine.solver.simplex.SimplexSolver;

/** Branch and cut against brute force. The system property {@code rounds} multiplies the number of models. */
class BranchAndCutPropertyTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);

    @Test
    void smallModelsGetTheirOptimumWithEachPartOnAndOff() {
        int infeasible = 0;
        for (int seed = 0; seed < 2000 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Enumerable model = Enumerable.draw(random);
            infeasible += model.corners().isEmpty() ? 1 : 0;
            check(seed % 2 == 0 ? model.problem() : model.disguised(random), model.optimum(), seed);
        }
        assertThat(infeasible).isBetween(50 * ROUNDS, 500 * ROUNDS);
    }

    @Test
    void flowsWithFixedChargesAndBigEntriesGetTheirOptimum() {
        for (int seed = 0; seed < 400 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Enumerable model = Networks.enumerate(Networks.draw(random));
            check(seed % 2 == 0 ? model.problem() : model.disguised(random), model.optimum(), seed);
        }
    }

    /** Heuristics are on for half of the models, since a plan found early hides what the bounds would have missed. */
    private static void check(Problem problem, OptionalDouble optimum, int seed) {
        for (int parts = 0; parts < 4; parts++) {
            String[] words = {
                "integer",
                "gap=0",
                "repair=false",
                "presolve=" + (parts % 2 == 0),
                "cuts=" + (parts < 2),
                "heuristics=" + (seed % 4 < 2)
            };
            Result result = Solving.solve(problem, words);
            String which = "seed " + seed + " " + String.join(" ", words) + ": " + result.message();
            assertThat(result.status()).as(which).isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            optimum.ifPresent(best -> assertThat(result.objective().orElseThrow())
                    .as(which)
                    .isCloseTo(best, within(1e-6 * (1 + Math.abs(best)))));
        }
    }

    @Test
    void noCutRemovesAnyPlan() {
        int cuts = 0;
        for (int seed = 0; seed < 2000 * ROUNDS; seed++) {
            Random random = new Random(-1 - seed);
            cuts += cutRounds(seed % 5 == 0 ? Networks.enumerate(Networks.draw(random)) : Enumerable.draw(random), seed);
        }
        assertThat(cuts).isGreaterThan(10_000 * ROUNDS);
    }

    /** Holds every cut of several rounds against every corner, and counts them. Later cuts are made of earlier ones. */
    private static int cutRounds(Enumerable model, int seed) {
        Lp lp = new Lp(Model.of(model.problem()), new SimplexSolver(), Monitor.NONE);
        Separator separator = new Separator(lp, new SplittableRandom(seed), Monitor.NONE);
        int count = 0;
        for (int round = 0; round < 5 && lp.domain.commit(); round++) {
            if (lp.solve(Models.INF) != Relaxation.Outcome.OPTIMAL || lp.fractionals == 0) {
                break;
            }
            List<Row> cuts = separator.generate(true);
            for (Row cut : cuts) {
                double most = model.corners().stream()
                        .mapToDouble(cut::activity)
                        .max()
                        .orElse(-Models.INF);
                assertThat(most).as("seed %d", seed).isLessThanOrEqualTo(cut.upper + 1e-8 * Math.max(1, cut.norm));
            }
            count += cuts.size();
            lp.exchange(cuts.stream().limit(6).map(Cut::new).toList(), 1);
        }
        return count;
    }
}
