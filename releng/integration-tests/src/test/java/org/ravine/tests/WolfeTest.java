package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.assertOptimal;
import static org.ravine.tests.Solving.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.quadratic.Curvature;
import org.ravine.solver.simplex.SimplexSolver;

class WolfeTest {
    private static final String WOLFE = "simplex:wolfe";

    /** The point nearest to (4, 2) with x1 + x2 at most 3 and x1 + 2 x2 at most 4. */
    private static Problem example71() {
        return Quadratics.with(
                minimize(of(-8, -4), of(-INF, 1, 1, 3), of(-INF, 1, 2, 4))
                        .offset(20)
                        .build(),
                of(2, 0),
                of(0, 2));
    }

    private static Models.Planted planted(Random random) {
        return Quadratics.planted(random, 1 + random.nextInt(25), 1 + random.nextInt(25));
    }

    /** The solver's own claim, with no engine to supply what is missing. */
    private static Solution claim(Problem problem, Monitor monitor) {
        return new SimplexSolver().solve(problem, Solving.options(WOLFE), monitor);
    }

    private static void assertPlan(Result result, double objective, double... plan) {
        assertOptimal(result, objective);
        assertThat(result.plan().orElseThrow().toArray()).containsExactly(plan, within(1e-12));
    }

    @Test
    void solvesExample66() {
        Result result =
                solve(Quadratics.with(minimize(of(0, 0), of(4, 1, 1, INF)).build(), of(6, 4), of(4, 10)), WOLFE);
        assertPlan(result, 44, 3, 1);
        assertThat(result.duals().orElseThrow().get(0)).isCloseTo(22, within(1e-12));
    }

    @Test
    void solvesExample71() {
        Result result = solve(example71(), WOLFE);
        assertPlan(result, 4.5, 2.5, 0.5);
        assertThat(result.duals().orElseThrow().toArray()).containsExactly(of(-3, 0), within(1e-12));
    }

    @Test
    void solvesExample79() {
        Problem linear =
                minimize(of(-0.75, -0.75), of(-INF, 1, 1, 1)).offset(0.5625).build();
        assertPlan(solve(Quadratics.with(linear, of(1, 0), of(0, 1)), WOLFE), 0.0625, 0.5, 0.5);
    }

    @Test
    void isTheSimplexMethodForAQuadraticObjectiveOnly() {
        assertThat(solve(example71(), "simplex").solver()).isEqualTo(WOLFE);
        assertThat(solve(example71()).solver()).isEqualTo("interior:predictor-corrector");
        assertThat(solve(Models.bakery(), "simplex").solver()).isEqualTo("simplex:dual");
    }

    @Test
    void refusesAnObjectiveThatIsNotConvex() {
        Problem saddle = Quadratics.with(example71(), of(1, 2), of(2, 1));
        Problem upsideDown = example71().toBuilder()
                .objective(Sense.MAXIMIZE, Values.of(1, 1))
                .build();
        for (Problem problem : List.of(saddle, upsideDown)) {
            Result result = solve(problem, WOLFE);
            assertThat(result.status()).isEqualTo(Status.IMPRECISE);
            assertThat(result.message()).contains("not convex");
        }
    }

    /** The textbook's own rule, with an artificial variable for each equation, can stop short when Q is singular. */
    @Test
    void solvesWithASingularHessianAndFindsItsRay() {
        Problem linear = minimize(of(-1, -2), of(-INF, 1, 1, 4)).build();
        assertPlan(solve(Quadratics.with(linear, of(1, -1), of(-1, 1)), WOLFE), -6.125, 1.75, 2.25);
        Problem open = Quadratics.with(minimize(of(-1, -2), of(1, 1, 1, INF)).build(), of(1, -1), of(-1, 1));
        Values ray = claim(open, Monitor.NONE).ray().orElseThrow();
        assertThat(ray.get(0)).isPositive().isCloseTo(ray.get(1), within(1e-12));
    }

    @Test
    void survivesBealesCyclingExample() {
        Problem beale = minimize(
                        of(-0.75, 150, -0.02, 6),
                        of(-INF, 0.25, -60, -0.04, 9, 0),
                        of(-INF, 0.5, -90, -0.02, 3, 0),
                        of(-INF, 0, 0, 1, 0, 1))
                .build();
        Result result = solve(beale, WOLFE, "presolve=false", "scaling=false");
        assertPlan(result, -0.05, 0.04, 0, 1, 0);
        assertThat(result.basis()).isPresent();
    }

    @Test
    void stopsAtItsLimitAndOnRequest() {
        assertThat(solve(example71(), WOLFE, "pivots=1").status()).isEqualTo(Status.LIMIT);
        Monitor stop = new Monitor() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        };
        assertThat(claim(example71(), stop).status()).isEqualTo(Status.CANCELLED);
    }

    @Test
    void neverHasAVariableAndItsMultiplierInOneBasis() {
        Random random = new Random(1);
        List<Worksheet> sheets = new ArrayList<>();
        for (int k = 0; k < 30; k++) {
            sheets.addAll(Solving.record(Quadratics.planted(random, 6, 8).problem(), WOLFE).sheets);
        }
        assertThat(sheets.stream().filter(sheet -> sheet.rows().contains("artificial")))
                .hasSizeGreaterThan(50)
                .allSatisfy(sheet ->
                        assertThat(sheet.rows()).noneMatch(name -> sheet.rows().contains("dual(" + name + ")")));
    }

    @Property(tries = 300, seed = "1")
    void findsPlantedOptimaInAnyUnits(@ForAll long seed) {
        Random random = new Random(seed);
        Models.Planted planted = planted(random);
        Problem problem = planted.problem();
        assertOptimal(solve(problem, WOLFE), planted.objective());
        assertOptimal(solve(Models.rescaled(random, problem), WOLFE), planted.objective());
    }

    @Property(tries = 300, seed = "5")
    void reachesThePlantedValueWithoutTheEngine(@ForAll long seed) {
        Models.Planted planted = planted(new Random(seed));
        Problem problem = planted.problem();
        Solution claim = claim(problem, Monitor.NONE);
        assertThat(claim.status()).isEqualTo(Status.OPTIMAL);
        double[] x = claim.plan().orElseThrow().toArray();
        double[] slope = new double[x.length];
        Curvature.of(problem).multiply(x, slope);
        assertThat(problem.offset()
                        + Vectors.dot(problem.cost().toArray(), x)
                        + problem.sense().sign() * Vectors.dot(slope, x) / 2)
                .isCloseTo(planted.objective(), within(1e-6));
    }

    @Property(tries = 200, seed = "2")
    void solvesLinearPrograms(@ForAll long seed) {
        Random random = new Random(seed);
        Models.Planted planted = Models.planted(random, 1 + random.nextInt(30), 1 + random.nextInt(30));
        assertOptimal(solve(planted.problem(), WOLFE, "presolve=false"), planted.objective());
        assertOptimal(solve(Models.rescaled(random, planted.problem()), WOLFE), planted.objective());
        assertThat(solve(Models.unbounded(random, planted.problem()), WOLFE, "presolve=false", "repair=false")
                        .status())
                .isEqualTo(Status.UNBOUNDED);
    }

    @Property(tries = 200, seed = "3")
    void provesThatThereIsNoPlan(@ForAll long seed) {
        Random random = new Random(seed);
        Models.Planted linear = Models.planted(random, 1 + random.nextInt(25), 1 + random.nextInt(25));
        Problem problem = Quadratics.bent(random, Models.infeasible(linear), linear.plan());
        assertThat(claim(problem, Monitor.NONE).farkas()).isPresent();
        assertThat(solve(Models.rescaled(random, problem), WOLFE, "repair=false")
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Property(tries = 200, seed = "4")
    void provesThatThereIsNoBestPlan(@ForAll long seed) {
        Random random = new Random(seed);
        Problem linear = Models.unbounded(
                random,
                Models.planted(random, 1 + random.nextInt(25), 2 + random.nextInt(25))
                        .problem());
        Problem problem =
                flatAlong(random, linear, claim(linear, Monitor.NONE).ray().orElseThrow());
        assertThat(claim(problem, Monitor.NONE).ray()).isPresent();
        Result result = solve(problem, WOLFE, "repair=false");
        assertThat(result.status()).as(result.message()).isEqualTo(Status.UNBOUNDED);
    }

    /** Adds squares of sums of two variables, none of which changes along a ray. */
    private static Problem flatAlong(Random random, Problem linear, Values ray) {
        int columns = linear.columns();
        double[][] q = new double[columns][columns];
        for (int rank = 1 + random.nextInt(columns); rank > 0; rank--) {
            int i = random.nextInt(columns);
            int j = (i + 1 + random.nextInt(columns - 1)) % columns;
            double size = Math.max(Math.abs(ray.get(i)), Math.abs(ray.get(j)));
            boolean isStill = size < 1e-9 * ray.largest();
            double a = isStill ? 1 : ray.get(j) / size;
            double b = isStill ? 2 : -ray.get(i) / size;
            int sign = linear.sense().sign();
            q[i][i] += Math.abs(a) < 1e-9 ? 0 : sign * a * a;
            q[j][j] += Math.abs(b) < 1e-9 ? 0 : sign * b * b;
            q[Math.max(i, j)][Math.min(i, j)] += Math.abs(a * b) < 1e-9 ? 0 : sign * a * b;
        }
        return Quadratics.with(linear, q);
    }
}
