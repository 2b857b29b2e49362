package org.ravine.solver.interior.cone;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.solver.interior.Examples.MEANS;
import static org.ravine.solver.interior.Examples.of;
import static org.ravine.solver.interior.Examples.options;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.interior.Examples;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.Side;

class PathStepTest {
    private static PathStep atTheCentreOfExample4(String... settings) {
        Pair pair = new Pair(of(1.0 / 3, 2.0 / 3), of(0), of(2, 1));
        return new PathStep(Side.primal(Examples.four(), pair, MEANS), false, options(settings));
    }

    private static PathStep on(Examples.Started started, boolean isPrimal, boolean isSkewed, String... settings) {
        Side side = isPrimal
                ? Side.primal(started.form(), started.pair(), MEANS)
                : Side.dual(started.form(), started.pair(), MEANS);
        return new PathStep(side, isSkewed, options(settings));
    }

    /** Σ (μ t - x g)² / (μ t) over μ min t, which the cone holds to θ. */
    private static double phi(PathStep method) {
        double[] t = method.cone().t;
        double sum = 0;
        for (int j = 0; j < t.length; j++) {
            double target = method.mu() * t[j];
            sum += Math.pow(target - method.pair().x[j] * method.pair().g[j], 2) / target;
        }
        return sum / (method.mu() * Arrays.stream(t).min().orElseThrow());
    }

    private static double skew(PathStep method) {
        DoubleSummaryStatistics t = Arrays.stream(method.cone().t).summaryStatistics();
        return t.getAverage() / t.getMin();
    }

    @ParameterizedTest
    @CsvSource({"fixed, 0.5746", "best, 0.4444", "parametric, 0.2583"})
    void theWorkedIterationOfEachRule(String rule, double mu) {
        PathStep method = atTheCentreOfExample4("mu=" + rule, "norm=2");
        method.step();
        assertThat(method.mu()).isCloseTo(mu, within(5e-5));
    }

    /** The lectures' point for μ = 1, reached from the one for 2/3 by the Newton steps that keep μ. */
    @Test
    void newtonStepsFindThePointOfThePath() {
        Side side = Side.primal(Examples.four(), new Pair(of(1.0 / 3, 2.0 / 3), of(0), of(2, 1)), MEANS);
        for (int step = 0; step < 6; step++) {
            side.linearize(j -> side.v[j] * side.v[j], true);
            side.blend(1, 1);
            side.move(1);
        }
        double root = Math.sqrt(5);
        assertThat(side.pair().x).containsExactly(of((3 - root) / 2, (root - 1) / 2), within(1e-12));
        assertThat(side.pair().u).containsExactly(of((1 - root) / 2), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mu=fixed", "mu=best", "norm=2", "norm=4", "norm=8", "norm=inf"})
    void shortStepsStayInTheirConeAndKeepThePromise(String setting) {
        for (int seed = 0; seed < 24; seed++) {
            boolean isSkewed = seed % 4 >= 2;
            double theta = new double[] {0.5, 0.3, 0.8}[seed % 3];
            Examples.Started started = Examples.random(new Random(seed), isSkewed ? 1.5 : 0);
            PathStep method =
                    on(started, seed % 2 == 0, isSkewed, setting, "theta=" + theta, "unskew=" + (seed % 8 >= 4));
            while (Vectors.dot(method.pair().x, method.pair().g) > 1e-5) {
                double before = method.mu();
                double skew = skew(method);
                assertThat(method.step()).isTrue();
                double n = started.form().columns * skew;
                double promise = 1 - (Math.sqrt(theta * (1 - theta) * n) - theta) / (n - theta);
                Examples.assertInterior(started.form(), method.pair());
                assertThat(phi(method)).as("seed %d", seed).isLessThanOrEqualTo(theta * (1 + 1e-6));
                assertThat(method.mu()).as("seed %d", seed).isLessThanOrEqualTo(before * promise * (1 + 1e-6));
                assertThat(skew(method)).isLessThanOrEqualTo(skew * (1 + 1e-12));
            }
        }
    }

    @Test
    void aHigherPowerGainsMoreFromTheSamePair() {
        double last = POSITIVE_INFINITY;
        for (String norm : List.of("2", "4", "8", "inf")) {
            PathStep method = on(Examples.random(new Random(5), 0), true, false, "norm=" + norm, "cone=wide");
            method.step();
            assertThat(method.mu()).isLessThan(last);
            last = method.mu();
        }
    }

    @Test
    void aStepThatWouldLeaveTheConeFallsBackToTheFourthPower() {
        PathStep bold = on(Examples.random(new Random(1), 0), false, false, "norm=inf", "theta=0.9");
        PathStep proven = on(Examples.random(new Random(1), 0), false, false, "norm=4", "theta=0.9");
        bold.step();
        proven.step();
        assertThat(bold.fallbacks()).isOne();
        assertThat(bold.mu()).isEqualTo(proven.mu());
    }

    @Test
    void reducingTheSkewLeadsToTheCentralPathAndSavesSteps() {
        int[] steps = new int[2];
        double[] skews = new double[2];
        for (int k = 0; k < 2; k++) {
            PathStep method = on(Examples.random(new Random(7), 4), true, true, "unskew=" + (k == 1));
            for (; Vectors.dot(method.pair().x, method.pair().g) > 1e-6; steps[k]++) {
                assertThat(method.step()).isTrue();
            }
            skews[k] = skew(method);
        }
        assertThat(skews[0]).isGreaterThan(100);
        assertThat(skews[1]).isLessThan(2);
        assertThat(steps[1]).isLessThan(steps[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"potential=0", "potential=3"})
    void thePotentialFallsByAConstantInEachStep(String setting) {
        for (int seed = 0; seed < 20; seed++) {
            Examples.Started started = Examples.random(new Random(seed), 2);
            PotentialReduction method = new PotentialReduction(started.form(), started.pair(), options(setting), MEANS);
            while (Vectors.dot(method.pair().x, method.pair().g) > 1e-5) {
                double before = method.potential(0);
                assertThat(method.step()).isTrue();
                Examples.assertInterior(started.form(), method.pair());
                assertThat(method.potential(0)).isLessThan(before - 0.2);
            }
        }
    }
}
