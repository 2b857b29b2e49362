package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.assertOptimal;
import static org.ravine.tests.Solving.solve;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Values;

class InteriorSolverTest {
    /** Every method, and every choice of start. */
    static Stream<String> methods() {
        return Stream.of(
                "interior:predictor-corrector",
                "interior:affine-primal",
                "interior:affine-dual",
                "interior:central-primal",
                "interior:central-dual",
                "interior:central-primal embedding=self-dual",
                "interior:central-dual embedding=self-dual",
                "interior:skewed-primal",
                "interior:skewed-dual",
                "interior:combined",
                "interior:potential-reduction",
                "interior:potential-reduction embedding=self-dual");
    }

    /** Presolve would leave the method nothing of these small models. */
    private static Result bare(Problem problem, String words) {
        return solve(problem, (words + " presolve=false repair=false").split(" "));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void examples1To4AreTheFourCasesOfDuality(String method) {
        assertThat(bare(minimize(of(-2, 1), of(-1, 0, 1, -1)).build(), method).status())
                .isEqualTo(Status.INFEASIBLE);
        assertThat(bare(minimize(of(2, 1), of(-1, 1, 1, -1)).build(), method).status())
                .isEqualTo(Status.INFEASIBLE);
        assertThat(bare(minimize(of(-2, 1), of(-1, 1, -1, -1)).build(), method).status())
                .isEqualTo(Status.UNBOUNDED);
        Result four = bare(minimize(of(2, 1), of(1, 1, 1, 1)).build(), method);
        assertOptimal(four, 1);
        assertThat(four.plan().orElseThrow().toArray()).containsExactly(of(0, 1), within(1e-6));
        assertThat(four.duals().orElseThrow().get(0)).isCloseTo(1, within(1e-6));
    }

    @Test
    void theDualsOfExamples1To3AreInfeasibleUnboundedAndInfeasible() {
        assertThat(Stream.of(
                                minimize(of(-2, 1), of(-1, 0, 1, -1)),
                                minimize(of(2, 1), of(-1, 1, 1, -1)),
                                minimize(of(-2, 1), of(-1, 1, -1, -1)))
                        .map(example -> bare(example.build().dual(), "interior").status()))
                .containsExactly(Status.INFEASIBLE, Status.UNBOUNDED, Status.INFEASIBLE);
    }

    /** The greatest u(m) with |u(1)| ≤ 1 and |u(i)| ≤ 4^(i-1) + 2 u(i-1). */
    private static Problem cube(int m) {
        double[][] rows = new double[2 * m][m + 2];
        for (int r = 0; r < rows.length; r++) {
            int i = r / 2;
            rows[r][i] = -2;
            rows[r][i + 1] = r % 2 == 0 ? 1 : -1;
            rows[r][0] = -INF;
            rows[r][m + 1] = Math.pow(4, i);
        }
        return Models.maximize(Solving.changed(Values.filled(m, 0), m - 1, 1).toArray(), rows).toBuilder()
                .columnBounds(Values.filled(m, -INF), Values.filled(m, INF))
                .build();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theCubeTakesFarFewerStepsThanItHasVertices(String method) {
        assertThat(bare(cube(5), method).plan().orElseThrow().toArray())
                .containsExactly(of(1, 6, 28, 120, 496), within(1e-4));
        Result large = bare(cube(12), method);
        assertOptimal(large, 2048.0 * 4095);
        assertThat(large.iterations()).isLessThan(4096 / 10);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void degenerateModelsGetTheirVerdictOrNone(String method) {
        int missed = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Models.Planted planted = Models.planted(random, 1 + random.nextInt(12), 1 + random.nextInt(12));
            Result optimal = bare(Models.rescaled(random, planted.problem()), method);
            Result infeasible = bare(Models.infeasible(planted), method);
            Result unbounded = bare(Models.unbounded(random, planted.problem()), method);
            if (optimal.status() != Status.IMPRECISE) {
                assertOptimal(optimal, planted.objective());
            }
            assertThat(infeasible.status()).isIn(Status.INFEASIBLE, Status.IMPRECISE);
            assertThat(unbounded.status()).isIn(Status.UNBOUNDED, Status.IMPRECISE);
            missed += (int) Stream.of(optimal, infeasible, unbounded)
                    .filter(result -> result.status() == Status.IMPRECISE)
                    .count();
        }
        // Many of these have no interior, which only the self-dual embedding and the production method do without.
        boolean needsNoInterior = method.contains("self-dual") || method.contains("predictor");
        assertThat(missed).isLessThanOrEqualTo(needsNoInterior ? 0 : 15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cholesky", "gauss", "cg", "updating"})
    void everyLinearSolverServesEveryMethod(String linear) {
        Problem problem =
                Models.transportation(new double[][] {{4, 6, 9}, {5, 3, 8}, {7, 7, 2}}, of(30, 25, 45), of(20, 40, 40));
        methods().forEach(method -> assertOptimal(bare(problem, method + " linear=" + linear), 330));
        assertOptimal(bare(problem, "penalty linear=" + linear), 330);
    }

    @ParameterizedTest
    @ValueSource(strings = {"step=dikin", "weights=linear", "weights=power weights.power=3", "weights=multipliers"})
    void everyRuleOfAffineScalingConverges(String rule) {
        assertOptimal(bare(Models.bakery(), "interior:affine-primal " + rule), 24);
        assertOptimal(bare(Models.bakery(), "interior:affine-dual " + rule), 24);
    }

    /** Each row is a thousand times the last, so the plan lies far beyond where its least-squares guess is. */
    @Test
    void anExtensionThatIsTooTightIsWidened() {
        Problem chain =
                Models.maximize(of(0, 0, 1), of(-INF, 1, 0, 0, 1), of(-INF, -1e3, 1, 0, 0), of(-INF, 0, -1e3, 1, 0));
        assertOptimal(bare(chain, "interior:central-dual scaling=false"), 1e6);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theIterationLimitIsKept(String method) {
        Result result = bare(Models.bakery(), method + " iterations=2");
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.iterations()).isEqualTo(2);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void modelsWithoutRowsOrWithoutFreedomAreSolved(String method) {
        Problem box = minimize(of(1, -1))
                .columnBounds(Values.of(2, 0), Values.of(INF, 3))
                .build();
        assertOptimal(bare(box, method), -1);
        assertOptimal(bare(minimize(of(1, 2)).build(), method), 0);
        Problem fixed = minimize(of(1), of(2, 1, 2))
                .columnBounds(Values.of(2), Values.of(2))
                .build();
        assertOptimal(bare(fixed, method), 2);
    }
}
