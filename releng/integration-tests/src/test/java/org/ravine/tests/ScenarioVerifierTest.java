package org.ravine.tests;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;

/** True claims about scenarios pass, and false ones do not. */
class ScenarioVerifierTest {
    /** The demands are 2, 5 and 8. It is best to build 8, for 8 + 5. */
    private static final Problem PLANT = TwoStage.plant(9, POSITIVE_INFINITY, 3, s -> 2 + 3.0 * s);

    private static Finding check(Problem problem, Solution claim) {
        return new Verifier(problem).check(claim);
    }

    private static Solution changed(Solution claim, long scenario, UnaryOperator<Solution> change) {
        LongFunction<Solution> parts = claim.blocks().orElseThrow();
        return claim.withBlocks(s -> s == scenario ? change.apply(parts.apply(s)) : parts.apply(s));
    }

    private static void assertRefused(Problem problem, Solution claim, String reason) {
        Finding finding = check(problem, claim);
        assertThat(finding.status().isVerdict()).isFalse();
        assertThat(finding.message()).contains(reason);
    }

    private static Solution part(Values plan, Values duals) {
        return Solution.of(Status.OPTIMAL).withPlan(plan).withDuals(duals);
    }

    @Test
    void anOptimumHasTheValueOfAllStagesAndReducedCostsWithTheBlocksPrices() {
        Finding finding = check(PLANT, TwoStage.solve(PLANT));
        assertThat(finding.status()).isEqualTo(Status.OPTIMAL);
        assertThat(finding.objective().orElseThrow()).isCloseTo(13, within(1e-12));
        assertThat(finding.reducedCosts().orElseThrow().get(0)).isCloseTo(0, within(1e-12));
        assertThat(finding.bound()).isEmpty();
    }

    @Test
    void oneFaultyBlockSpoilsAnOptimum() {
        Solution truth = TwoStage.solve(PLANT);
        assertRefused(PLANT, changed(truth, 1, part -> part.withPlan(Values.of(4.99999, 0))), "violates");
        assertRefused(PLANT, changed(truth, 1, part -> part.withPlan(Values.of(5.0001, 0))), "do not prove");
        assertRefused(PLANT, changed(truth, 1, part -> part.withDuals(Values.of(0, 1))), "do not prove");
        assertRefused(PLANT, changed(truth, 1, part -> part.withDuals(Values.of(0, Double.NaN))), "duals");
        assertRefused(PLANT, changed(truth, 1, part -> part.withPlan(Values.of(Double.NaN, 0))), "no plan");
        assertRefused(PLANT, changed(truth, 2, part -> Solution.of(Status.OPTIMAL)), "no plan for some scenario");
        assertRefused(PLANT, changed(truth, 2, p -> Solution.of(Status.OPTIMAL).withPlan(Values.of(8, 0))), "no duals");
    }

    @Test
    void blocksThatAreBestForAWrongFirstStageAreAPlanWithAProvenBound() {
        Problem tight = TwoStage.plant(5, POSITIVE_INFINITY, 3, s -> 2 + 3.0 * s);
        Solution claim = TwoStage.solve(tight);
        assertRefused(PLANT, claim, "do not prove");
        Finding stopped = check(PLANT, claim.withStatus(Status.LIMIT).withBound(13.9));
        assertThat(stopped.feasible()).isTrue();
        assertThat(stopped.objective().orElseThrow()).isCloseTo(14, within(1e-12));
        assertThat(stopped.bound().orElseThrow()).isBetween(0.0, 13.0);
        Solution unproven = claim.withStatus(Status.LIMIT).withBound(12).withDuals(Values.of(0));
        assertThat(check(PLANT, unproven).bound()).isEmpty();
    }

    @Test
    void brokenPartsAreTheSolversFailure() {
        Solution truth = TwoStage.solve(PLANT);
        Finding thrown = check(PLANT, changed(truth, 1, part -> {
            throw new IllegalStateException("gone");
        }));
        assertThat(thrown.status()).isEqualTo(Status.FAILED);
        assertThat(thrown.message()).contains("gone", "the scenario 2");
        assertRefused(PLANT, changed(truth, 0, part -> part.withDuals(Values.of(1))), "wrong length");
    }

    @Test
    void tolerancesDoNotAddUpOverManyBlocks() {
        int count = 20_000;
        Problem block = TwoStage.block(4, POSITIVE_INFINITY).build();
        Problem many = TwoStage.plant(9, new TwoStage.Rule(count, s -> TwoStage.scenario(1.0 / count, block)));
        Solution first = part(Values.of(4), Values.of(0));
        Solution best = part(Values.of(4, 0), Values.of(-1.0 / count, 2.0 / count));
        assertThat(check(many, first.withBlocks(s -> best)).status()).isEqualTo(Status.OPTIMAL);
        // In the expanded program, the reduced cost of making would be a mere -5e-9.
        Solution off = best.withDuals(Values.of(-1.0 / count, 2.0001 / count));
        assertRefused(many, first.withBlocks(s -> s == 7 ? off : best), "do not prove");
    }

    @Test
    void aScenarioThatNeverHappensStillBinds() {
        Problem duty = TwoStage.plant(
                9,
                new TwoStage.Rule(
                        2,
                        s -> TwoStage.scenario(
                                1.0 - s, TwoStage.block(2 + 6.0 * s, 0).build())));
        Solution truth = TwoStage.solve(duty);
        assertThat(check(duty, truth).status()).isEqualTo(Status.OPTIMAL);
        assertThat(check(duty, truth).objective().orElseThrow()).isCloseTo(10, within(1e-12));
        assertRefused(duty, truth.withPlan(Values.of(2)), "violates");
    }

    @Test
    void aCertificateNamesItsScenariosAndMustHold() {
        Problem poor = TwoStage.plant(7, 0, 3, s -> 2 + 3.0 * s);
        Solution none = Solution.of(Status.INFEASIBLE);
        Solution claim = none.withFarkas(Values.of(-1)).withBlocks(s -> none);
        Solution truth = changed(claim, 2, part -> part.withFarkas(Values.of(-1, 1)));
        assertThat(check(poor, truth).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(check(poor, truth).message()).isEqualTo("a conflict lies in the scenario 3");
        assertRefused(poor, changed(claim, 1, part -> part.withFarkas(Values.of(-1, 1))), "no certificate");
        assertRefused(poor, truth.withFarkas(Values.of(0)), "no certificate");
        assertRefused(poor, none, "no certificate");
    }

    @Test
    void crossedLimitsInABlockNeedNoCertificate() {
        Problem crossed = TwoStage.plant(
                9,
                new TwoStage.Rule(
                        3,
                        s -> TwoStage.scenario(
                                1 / 3.0, TwoStage.block(1, 1.0 - s).build())));
        Finding finding = check(crossed, Solution.of(Status.INFEASIBLE));
        assertThat(finding.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(finding.message()).contains("'buy@3' must be at least 0.0 and at most -1.0");
        assertThat(check(crossed, TwoStage.solve(TwoStage.plant(9, 1, 3, s -> 1)))
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aRayMustKeepEveryBlockFeasibleAndImproveTheWhole() {
        Problem gift = TwoStage.block(1, POSITIVE_INFINITY)
                .objective(Sense.MINIMIZE, Values.of(-1, -1))
                .build();
        Problem plain = TwoStage.block(1, POSITIVE_INFINITY).build();
        Problem open = TwoStage.plant(9, new TwoStage.Rule(2, s -> TwoStage.scenario(0.5, s == 1 ? gift : plain)));
        Solution point = Solution.of(Status.UNBOUNDED).withPlan(Values.of(0, 1));
        Solution still = point.withPlan(Values.of(0)).withBlocks(s -> point);
        Solution truth = changed(still, 1, part -> part.withRay(Values.of(0, 1)));
        assertThat(check(open, truth).status()).isEqualTo(Status.UNBOUNDED);
        assertThat(check(open, truth).message()).isEqualTo("the ray runs through the scenario 2");
        assertRefused(open, still, "no ray");
        assertRefused(open, changed(still, 1, part -> part.withRay(Values.of(1, 1))), "no ray");
        assertRefused(open, changed(truth, 0, part -> part.withRay(Values.of(0, 1))), "no ray");
        assertRefused(open, changed(truth, 0, part -> part.withPlan(Values.of(0, 0))), "no plan");
    }

    @Test
    void aCheckCanBeStopped() {
        Monitor stopped = new Monitor() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        };
        assertThat(new Verifier(PLANT, stopped).check(TwoStage.solve(PLANT)).status())
                .isEqualTo(Status.CANCELLED);
    }

    private static Problem linkedTo(double cost, List<Scenarios.Scenario> blocks) {
        return Problem.builder(SparseMatrix.builder().build(0, 1))
                .objective(Sense.MINIMIZE, Values.of(cost))
                .scenarios(new RandomStages.Listed(blocks))
                .build();
    }

    /** Each block holds z at 0, the second by a tiny entry that the units of the first would hide. */
    @Test
    void aRayIsJudgedInTheUnitsOfEachBlock() {
        List<Scenarios.Scenario> blocks = DoubleStream.of(1, 5e-12)
                .mapToObj(entry -> Problem.builder(
                                SparseMatrix.ofRows(new double[] {1, -1, entry}, new double[] {-1, 1, 0}))
                        .objective(Sense.MINIMIZE, Values.of(0, 0, -1))
                        .rowBounds(Values.filled(2, NEGATIVE_INFINITY), Values.of(0, 0))
                        .build())
                .map(block -> new Scenarios.Scenario(0.5, SparseMatrix.builder().build(2, 1), block))
                .toList();
        Solution claim = Solution.of(Status.UNBOUNDED).withPlan(Values.of(0)).withRay(Values.of(0));
        Solution whole =
                claim.withBlocks(s -> claim.withPlan(Values.of(0, 0, 0)).withRay(Values.filled(3, s)));
        assertRefused(linkedTo(1, blocks), whole, "ray");
    }

    /** The blocks' costs cancel, so x gains 5e-5 a unit without end. */
    @Test
    void manyPricesThatCancelDoNotHideAReducedCost() {
        List<Scenarios.Scenario> blocks = IntStream.range(0, 1000)
                .mapToObj(s -> Problem.builder(SparseMatrix.ofRows(new double[] {-1}))
                        .objective(Sense.MINIMIZE, Values.of(s % 2 == 0 ? 1e7 : -1e7))
                        .rowBounds(Values.of(0), Values.of(0))
                        .build())
                .map(block -> new Scenarios.Scenario(1e-3, SparseMatrix.ofRows(new double[] {1}), block))
                .toList();
        Solution claim =
                part(Values.of(0), Values.of()).withBlocks(s -> part(Values.of(0), Values.of(s % 2 == 0 ? -1e4 : 1e4)));
        assertRefused(linkedTo(-5e-5, blocks), claim, "do not prove");
    }
}
