package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.of;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.verify.Verifier;

class VerifierTest {
    private static Status check(Problem.Builder problem, Solution claim) {
        return new Verifier(problem.build()).check(claim).status();
    }

    private static Solution optimal(double[] plan, double[] duals) {
        return Solution.of(Status.OPTIMAL).withPlan(Values.of(plan)).withDuals(Values.of(duals));
    }

    private static Solution infeasible(double... farkas) {
        return Solution.of(Status.INFEASIBLE).withFarkas(Values.of(farkas));
    }

    @Test
    void anOptimumNeedsAPlanAndDualsThatCloseTheGap() {
        Problem.Builder bakery = Models.bakery().toBuilder();
        assertThat(check(bakery, optimal(of(3, 3), of(1.4, 0.8)))).isEqualTo(Status.OPTIMAL);
        assertThat(List.of(
                        optimal(of(3, 3.001), of(1.4, 0.8)),
                        optimal(of(3, 2.999), of(1.4, 0.8)),
                        optimal(of(3, 3), of(-1.4, -0.8)),
                        optimal(of(4.5, 0), of(0, 1.5)),
                        optimal(of(Double.NaN, 3), of(1.4, 0.8)),
                        optimal(of(3, 3), of(Double.NaN, 0.8)),
                        Solution.of(Status.OPTIMAL).withPlan(Values.of(3, 3)),
                        Solution.of(Status.LOCALLY_OPTIMAL)))
                .allSatisfy(claim -> assertThat(check(bakery, claim)).isEqualTo(Status.IMPRECISE));
    }

    @Test
    void smallUnitsHideNothing() {
        assertThat(check(Models.minimize(of(1), of(1e-9, 1e-10, INF)), optimal(of(0), of(0))))
                .isEqualTo(Status.IMPRECISE);
        assertThat(check(Models.minimize(of(-1e-9), of(-INF, 1, 5)), optimal(of(0), of(0))))
                .isEqualTo(Status.IMPRECISE);
        assertThat(check(Models.minimize(of(1, -1e-9)), optimal(of(0, 0), of())))
                .isEqualTo(Status.IMPRECISE);
    }

    @Test
    void largeTermsThatCancelHideNothing() {
        Problem.Builder contradictory = Models.minimize(of(0, 0), of(1, 1, -1, INF), of(-INF, 1, -1, 0));
        assertThat(check(contradictory, optimal(of(1e8, 1e8), of(0, 0)))).isEqualTo(Status.IMPRECISE);
        assertThat(check(contradictory, optimal(of(1e15, 1e15), of(0, 0)))).isEqualTo(Status.IMPRECISE);
        assertThat(check(contradictory, infeasible(1, -1))).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aSoundModelHasNoCertificate() {
        // The first has a plan at x = 1e12, and the second misses one only by rounding.
        assertThat(check(Models.minimize(of(0), of(1, 1e-12, INF)), infeasible(1)))
                .isEqualTo(Status.IMPRECISE);
        assertThat(check(Models.minimize(of(0), of(0.1 + 0.2, 1, INF), of(-INF, 1, 0.3)), infeasible(1, -1)))
                .isEqualTo(Status.IMPRECISE);
        assertThat(List.of(
                        infeasible(0, 0),
                        infeasible(1, 1),
                        infeasible(-1, -1),
                        infeasible(-INF, 0),
                        Solution.of(Status.INFEASIBLE).withBound(-INF)))
                .allSatisfy(claim ->
                        assertThat(check(Models.bakery().toBuilder(), claim)).isEqualTo(Status.IMPRECISE));
    }

    /** The first two rows cancel with a margin of 0, and noise on the third supplies one that rounding hides. */
    @Test
    void noiseCannotSupplyTheMargin() {
        Problem.Builder sound = Models.minimize(of(0, 0), of(0, 1, -1, INF), of(-INF, 1, -1, 0), of(5, 1, 0, INF))
                .columnBounds(Values.filled(2, -INF), Values.filled(2, INF));
        assertThat(check(sound, infeasible(1, -1, 1e-15))).isEqualTo(Status.IMPRECISE);
        Problem.Builder bounded = Models.minimize(of(0, 0, -1), of(-INF, 1, -1, 1, 0), of(0, 1, -1, 0, INF));
        Solution claim =
                Solution.of(Status.UNBOUNDED).withPlan(Values.of(0, 0, 0)).withRay(Values.of(1, 1, 1e-15));
        assertThat(check(bounded, claim)).isEqualTo(Status.IMPRECISE);
    }

    @Test
    void unboundedNeedsARayAndAPlan() {
        Problem.Builder problem = Models.minimize(of(-1, 0), of(-INF, 1, -1, 2));
        Solution claim = Solution.of(Status.UNBOUNDED).withPlan(Values.of(0, 0)).withRay(Values.of(1, 1));
        assertThat(check(problem, claim)).isEqualTo(Status.UNBOUNDED);
        assertThat(List.of(
                        claim.withPlan(Values.of(9, 0)),
                        claim.withRay(Values.of(1, 0.999999)),
                        claim.withRay(Values.of(0, 1))))
                .allSatisfy(wrong -> assertThat(check(problem, wrong)).isEqualTo(Status.IMPRECISE));
    }

    @Test
    void anIntegerOptimumNeedsWholeNumbersAndABound() {
        Problem.Builder problem = Models.minimize(of(1), of(2.4, 1, INF)).integers(BitSet.valueOf(new long[] {1}));
        Solution claim = Solution.of(Status.OPTIMAL).withPlan(Values.of(3));
        assertThat(check(problem, claim.withBound(3))).isEqualTo(Status.OPTIMAL);
        assertThat(List.of(
                        claim,
                        claim.withBound(2.4),
                        claim.withPlan(Values.of(2.4)).withBound(2.4)))
                .allSatisfy(wrong -> assertThat(check(problem, wrong)).isEqualTo(Status.IMPRECISE));
    }

    @Test
    void whatCannotBeCheckedIsNoVerdict() {
        Problem.Builder quadratic = Models.minimize(of(0)).hessian(SparseMatrix.ofRows(of(-1)));
        assertThat(check(quadratic, optimal(of(0), of()))).isEqualTo(Status.IMPRECISE);
    }
}
