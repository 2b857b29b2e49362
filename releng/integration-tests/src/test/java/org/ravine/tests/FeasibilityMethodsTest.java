package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Solving.solve;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.Status;
import org.ravine.api.Values;

class FeasibilityMethodsTest {
    private static Problem system(Problem problem) {
        return problem.toBuilder()
                .objective(Sense.MINIMIZE, Values.filled(problem.columns(), 0))
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"inequalities:interval", "inequalities:one-variable"})
    void degenerateSystemsGetAPlanOrACertificate(String method) {
        int verdicts = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Models.Planted planted = Models.planted(random, 1 + random.nextInt(20), 1 + random.nextInt(20));
            Problem feasible = system(Models.rescaled(random, planted.problem()));
            Problem infeasible = system(Models.rescaled(random, Models.infeasible(planted)));
            Status found = solve(feasible, method, "presolve=false").status();
            Status refuted =
                    solve(infeasible, method, "presolve=false", "repair=false").status();
            assertThat(found).isIn(Status.OPTIMAL, Status.IMPRECISE);
            assertThat(refuted).isIn(Status.INFEASIBLE, Status.IMPRECISE);
            verdicts += (found.isVerdict() ? 1 : 0) + (refuted.isVerdict() ? 1 : 0);
        }
        assertThat(verdicts).isGreaterThanOrEqualTo(392);
    }

    @Test
    void aPlanThatIgnoresTheObjectiveIsNotCalledOptimal() {
        Result result = solve(Models.bakery(), "inequalities");
        assertThat(result.solver()).isEqualTo("inequalities:interval");
        assertThat(result.status()).isEqualTo(Status.IMPRECISE);
        assertThat(result.feasible()).isTrue();
        assertThat(result.message()).contains("ignores the objective");
    }

    @Test
    void aContradictionGetsItsConflictAndRepair() {
        Result result = solve(Models.shortage().build(), "inequalities", "conflicts=1");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflicts()).hasSize(1);
        assertThat(result.repair().orElseThrow().size().norm()).isCloseTo(4 / Math.sqrt(3), within(1e-7));
    }
}
