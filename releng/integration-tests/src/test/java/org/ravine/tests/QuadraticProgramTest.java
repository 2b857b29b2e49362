package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.assertOptimal;
import static org.ravine.tests.Solving.solve;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;
import org.ravine.linalg.dense.Vectors;

class QuadraticProgramTest {
    /** The least x² + y² with x + y ≥ 2: 2, at (1, 1), and the limit's dual is 2. */
    private static final Problem BOWL =
            Quadratics.with(minimize(of(0, 0), of(2, 1, 1, INF)).build(), of(2, 0), of(0, 2));

    private static Solution claim(double[] plan, double... duals) {
        return Solution.of(Status.OPTIMAL).withPlan(Values.of(plan)).withDuals(Values.of(duals));
    }

    private static Problem inBox(double[] cost, double[]... q) {
        return Quadratics.with(
                minimize(cost)
                        .columnBounds(Values.filled(cost.length, -1), Values.filled(cost.length, 1))
                        .build(),
                q);
    }

    @Test
    void theDefaultSolverGivesThePlanAndItsDuals() {
        Result result = solve(BOWL);
        assertOptimal(result, 2);
        assertThat(result.solver()).isEqualTo("interior:predictor-corrector");
        assertThat(result.plan().orElseThrow().toArray()).containsExactly(of(1, 1), within(1e-7));
        assertThat(result.duals().orElseThrow().get(0)).isCloseTo(2, within(1e-7));
        assertThat(result.reducedCosts().orElseThrow().largest()).isLessThan(1e-7);
    }

    @Property(tries = 300, seed = "1")
    void plantedOptimaAreFoundInAnyUnits(@ForAll long seed) {
        Random random = new Random(seed);
        Models.Planted planted = Quadratics.planted(random, 1 + random.nextInt(25), 1 + random.nextInt(25));
        assertOptimal(solve(planted.problem(), "interior"), planted.objective());
        assertOptimal(solve(Models.rescaled(random, planted.problem()), "interior"), planted.objective());
    }

    @Test
    void theCheckRefusesAPlanThatIsOnlyFeasible() {
        Verifier verifier = new Verifier(BOWL);
        assertThat(verifier.check(claim(of(1, 1), 2)).status()).isEqualTo(Status.OPTIMAL);
        // With no costs, duals of 0 would prove any plan of a linear program.
        assertThat(verifier.check(claim(of(2, 0), 0)).status()).isEqualTo(Status.IMPRECISE);
        assertThat(verifier.check(claim(of(1.001, 0.999), 2)).status()).isEqualTo(Status.IMPRECISE);
    }

    static Stream<Problem> notConvex() {
        return Stream.of(
                inBox(of(0), of(-2)),
                inBox(of(0, 0), of(0, 1), of(1, 0)),
                inBox(of(0, 0), of(1, 1.000001), of(1.000001, 1)),
                inBox(of(0, 0), of(1e12, 0), of(0, -1e-12)),
                // Every minor of order 2 is positive.
                inBox(of(0, 0, 0), of(1, -0.6, -0.6), of(-0.6, 1, -0.6), of(-0.6, -0.6, 1)),
                inBox(of(0), of(2)).toBuilder()
                        .objective(Sense.MAXIMIZE, Values.of(0))
                        .build());
    }

    /** The origin meets the conditions of Karush, Kuhn and Tucker in each, and is no optimum. */
    @ParameterizedTest
    @MethodSource("notConvex")
    void aNonconvexObjectiveIsNeverOptimal(Problem problem) {
        Finding finding = new Verifier(problem).check(claim(new double[problem.columns()]));
        assertThat(finding.status()).isEqualTo(Status.IMPRECISE);
        assertThat(finding.message()).contains("only stationary");
        Result named = solve(problem, "interior");
        assertThat(named.status()).isEqualTo(Status.IMPRECISE);
        assertThat(named.message()).contains("not convex");
        Result result = solve(problem);
        assertThat(result.status()).isIn(Status.LOCALLY_OPTIMAL, Status.IMPRECISE);
        assertThat(result.feasible()).isTrue();
        if (result.status() == Status.LOCALLY_OPTIMAL) {
            assertThat(problem.sense().sign() * result.objective().orElseThrow())
                    .isNegative();
        }
    }

    @Test
    void aFixedVariableDoesNotSpoilConvexity() {
        Problem problem = inBox(of(0, 0), of(2, 1), of(1, -4)).toBuilder()
                .columnBounds(Values.of(-5, 3), Values.of(5, 3))
                .build();
        assertOptimal(solve(problem, "interior"), 1.5 * 1.5 - 4.5 - 18);
    }

    @Test
    void aRayMustBeFlat() {
        Problem valley = Quadratics.with(minimize(of(-1, 0)).build(), of(2, -2), of(-2, 2));
        Solution unbounded = Solution.of(Status.UNBOUNDED).withPlan(Values.of(0, 0));
        assertThat(new Verifier(valley)
                        .check(unbounded.withRay(Values.of(1, 0)))
                        .status())
                .isEqualTo(Status.IMPRECISE);

        Result result = solve(valley);
        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.ray().orElseThrow().toArray()).containsExactly(of(1, 1), within(1e-9));
        Repair repair = result.repair().orElseThrow();
        assertThat(repair.costShifts().toArray()).containsExactly(of(0.5, 0.5), within(1e-6));
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(-1.0 / 16, within(1e-6));
    }

    @Property(tries = 150, seed = "2")
    void aContradictoryProgramGetsTheRepairOfALinearOne(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = 1 + random.nextInt(15);
        Models.Contradiction linear = Models.contradictory(
                random, rows, 1 + random.nextInt(15), Values.filled(rows, 1).toArray());
        Result result = solve(Quadratics.bent(random, linear.problem(), linear.plan()), "conflicts=1");

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflicts()).hasSize(1);
        Repair repair = result.repair().orElseThrow();
        assertThat(repair.size().isLeast()).isTrue();
        assertThat(repair.size().norm())
                .isCloseTo(Math.sqrt(Vectors.dot(linear.shifts(), linear.shifts())), within(1e-6));
        assertThat(repair.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow())
                .isCloseTo(linear.objective(), within(1e-5 * (1 + Math.abs(linear.objective()))));
    }

    @Test
    void aNonconvexProgramCanStillBeInfeasible() {
        Result result = solve(Quadratics.with(Models.shortage().build(), of(1, 0), of(0, 1)));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.repair().orElseThrow().size().isLeast()).isTrue();
        assertThat(result.repair().orElseThrow().status()).isEqualTo(Status.LOCALLY_OPTIMAL);
    }

    /** Scaled by its rows alone, the last column would get a curvature of 1e36. */
    @Test
    void tinyEntriesDoNotDistortTheCurvature() {
        int n = 10;
        double[][] rows = new double[40][n + 2];
        double[][] q = new double[n][n];
        for (int i = 0; i < rows.length; i++) {
            double t = (i + 1) / 4000.0;
            Arrays.setAll(rows[i], j -> Math.pow(t, j - 1));
            rows[i][0] = 1;
            rows[i][n + 1] = INF;
        }
        IntStream.range(0, n).forEach(j -> q[j][j] = 2);
        double squares = IntStream.range(0, n)
                .mapToDouble(j -> Math.pow(1 / 4000.0, 2 * j))
                .sum();
        assertOptimal(solve(Quadratics.with(minimize(new double[n], rows).build(), q), "interior"), 1 / squares);
    }

    /**
     * The convex curve nearest to noisy concave data is their regression line. The second
     * differences nearly depend on each other, so their multipliers are far beyond the ordinary start.
     */
    @Test
    void hugeMultipliersAreReached() {
        int n = 10_000;
        SparseMatrix.Builder differences = SparseMatrix.builder();
        SparseMatrix.Builder identity = SparseMatrix.builder();
        double[] data = new double[n];
        double[] centred = new double[n];
        for (int i = 0; i < n; i++) {
            data[i] = Math.sin(Math.PI * i / n) + 0.1 * Math.cos(2 * i);
            centred[i] = i - (n - 1) / 2.0;
            identity.add(i, i, 1);
            if (i < n - 2) {
                differences.add(i, i, 1).add(i, i + 1, -2).add(i, i + 2, 1);
            }
        }
        double squares = Vectors.dot(data, data);
        double explained = Math.pow(Arrays.stream(data).sum(), 2) / n
                + Math.pow(Vectors.dot(data, centred), 2) / Vectors.dot(centred, centred);
        Vectors.scale(data, -1);
        Problem fit = Problem.builder(differences.build(n - 2, n))
                .objective(Sense.MINIMIZE, Values.of(data))
                .offset(squares / 2)
                .hessian(identity.build(n, n))
                .columnBounds(Values.filled(n, -INF), Values.filled(n, INF))
                .rowBounds(Values.filled(n - 2, 0), Values.filled(n - 2, INF))
                .build();
        assertOptimal(solve(fit, "interior"), (squares - explained) / 2);
    }

    @Test
    void whatDoesNotApplyIsRefused() {
        assertThatThrownBy(() -> solve(BOWL, "ranges=true")).hasMessageContaining("ranges are not found");
        assertThat(solve(BOWL, "vertex=true").message()).contains("no vertex was sought");
        assertThatThrownBy(() -> solve(BOWL, "interior:affine-primal")).hasMessageContaining("a quadratic objective");
        assertOptimal(solve(BOWL, "interior", "linear=cg"), 2);
        assertThat(solve(inBox(of(1, 0), of(2, 1), of(1, 2)), "interior", "linear=cg")
                        .message())
                .contains("product of two variables");
    }
}
