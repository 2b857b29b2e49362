package org.ravine.solver.interior.affine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.solver.interior.Examples.MEANS;
import static org.ravine.solver.interior.Examples.of;
import static org.ravine.solver.interior.Examples.options;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.interior.Examples;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.Side;

class AffineScalingTest {
    private static final Offset<Double> EXACTLY = within(1e-12);

    private static Side primal(double... x) {
        return Side.primal(Examples.four(), new Pair(x, of(0), of(0, 0)), MEANS);
    }

    @Test
    void theWorkedIterationOfExample4() {
        Side side = primal(0.5, 0.5);
        new AffineScaling(side, options()).step();
        assertThat(side.pair().u).containsExactly(of(1.5), EXACTLY);
        assertThat(side.step).containsExactly(of(-0.125, 0.125), EXACTLY);
        assertThat((side.v[0] - 0.5) / side.step[0]).isCloseTo(8.0 / 3, EXACTLY);
        assertThat(side.v).containsExactly(of(1.0 / 6, 5.0 / 6), EXACTLY);
    }

    @Test
    void eachLongStepLeavesOneLessGammaOfTheDistance() {
        Side side = primal(0.5, 0.5);
        AffineScaling method = new AffineScaling(side, options("gamma=0.9"));
        for (int k = 1; k <= 5; k++) {
            method.step();
            assertThat(side.v[0]).isCloseTo(0.5 * Math.pow(0.1, k), EXACTLY);
        }
    }

    @Test
    void theWorkedIterationFromAnInfeasibleStart() {
        Side side = primal(1, 1);
        new AffineScaling(side, options()).step();
        assertThat(side.pair().u).containsExactly(of(1), EXACTLY);
        assertThat(side.step).containsExactly(of(-1, 0), EXACTLY);
        assertThat(side.v).containsExactly(of(1.0 / 3, 1), EXACTLY);
    }

    @Test
    void dikinsStepEndsOnTheEllipsoid() {
        Side side = primal(0.5, 0.5);
        new AffineScaling(side, options("step=dikin")).step();
        double move = 0.5 / Math.sqrt(2);
        assertThat(side.v).containsExactly(of(0.5 - move, 0.5 + move), EXACTLY);
    }

    /** From x = (0.2, 0.8), u is the mean of the costs 2 and 1 by the weights. */
    @ParameterizedTest
    @CsvSource({
        "weights=square, 0.04, 0.64",
        "weights=linear, 0.2, 0.8",
        "weights=power weights.power=3, 0.008, 0.512",
        "weights=power weights.power=3 weights.cap=0.1, 0.008, 0.1"
    })
    void eachRuleGivesItsWeights(String settings, double first, double second) {
        Side side = primal(0.2, 0.8);
        new AffineScaling(side, options(settings.split(" "))).step();
        assertThat(side.pair().u[0]).isCloseTo((2 * first + second) / (first + second), EXACTLY);
    }

    /** After the worked iteration, x = (1/6, 5/6) and g = (0.5, -0.5). */
    @Test
    void theRuleOfMultipliersUsesTheLastEstimate() {
        Side side = primal(0.5, 0.5);
        AffineScaling method = new AffineScaling(side, options("weights=multipliers", "weights.floor=0.1"));
        method.step();
        method.step();
        double first = 1.0 / 6 / 0.5;
        double second = 5.0 / 6 / 0.1;
        assertThat(side.pair().u[0]).isCloseTo((2 * first + second) / (first + second), EXACTLY);
    }

    /** At u = 0, g = (2, 1): x is proportional to 1/g², and u goes two thirds of the way to its limit 1. */
    @Test
    void aDualIteration() {
        Side side = Side.dual(Examples.four(), new Pair(of(0, 0), of(0), of(2, 1)), MEANS);
        new AffineScaling(side, options()).step();
        assertThat(side.pair().x).containsExactly(of(0.2, 0.8), EXACTLY);
        assertThat(side.pair().u).containsExactly(of(2.0 / 3), EXACTLY);
        assertThat(side.pair().g).containsExactly(of(4.0 / 3, 1.0 / 3), EXACTLY);
    }

    /** With μ b in place of μ A x, as printed, the direction would miss the residual. */
    @Property(tries = 30, seed = "1")
    void everyCombinedDirectionRemovesTheResidual(@ForAll long seed) {
        Random random = new Random(seed);
        Examples.Started started = Examples.random(random, 1);
        Side side = Side.primal(started.form(), started.pair().times(3), MEANS);
        side.linearize(j -> side.v[j] * side.v[j], true);
        side.blend(1, random.nextDouble());
        side.move(1);
        double[] residual = new double[started.form().rows];
        started.form().residual(side.v, residual);
        assertThat(Vectors.largest(residual)).isLessThan(1e-8);
    }

    @Test
    void theCombinedStepNeverRemovesLessOfTheResidualAndOftenMore() {
        int better = 0;
        for (int seed = 0; seed < 30; seed++) {
            Examples.Started started = Examples.random(new Random(seed), 2);
            double[] left = new double[2];
            for (int k = 0; k < 2; k++) {
                Side side = Side.primal(started.form(), started.pair().times(0.3), MEANS);
                (k == 0 ? new AffineScaling(side, options()) : new Combined(side, options())).step();
                double[] residual = new double[started.form().rows];
                started.form().residual(side.v, residual);
                left[k] = Vectors.largest(residual);
            }
            assertThat(left[1]).isLessThanOrEqualTo(left[0] + 1e-9);
            better += left[1] < left[0] - 1e-6 ? 1 : 0;
        }
        assertThat(better).isGreaterThan(10);
    }
}
