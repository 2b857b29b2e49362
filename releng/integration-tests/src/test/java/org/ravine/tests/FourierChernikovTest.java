package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.assertOptimal;
import static org.ravine.tests.Solving.solve;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.solver.inequalities.InequalitiesSolver;

class FourierChernikovTest {
    private static final String METHOD = "inequalities:fourier-chernikov";

    /** Example 6 of the lectures. */
    static Problem example6(double... cost) {
        return minimize(
                        cost,
                        of(-INF, 2, 3, 2),
                        of(-INF, 3, 1, 2),
                        of(-INF, -1, -2, -1),
                        of(-INF, -1, 1, 0),
                        of(-INF, 0, -1, -0.3))
                .columnBounds(Values.filled(2, -INF), Values.filled(2, INF))
                .build();
    }

    /** Random half-spaces around the origin, in free variables. */
    static Problem dense(Random random, int rows, int columns) {
        double[][] a = new double[rows][];
        Arrays.setAll(a, i -> random.doubles(columns, -1, 1).toArray());
        return Problem.builder(SparseMatrix.ofRows(a))
                .objective(
                        Sense.MAXIMIZE, Values.of(random.doubles(columns, -1, 1).toArray()))
                .columnBounds(Values.filled(columns, -INF), Values.filled(columns, INF))
                .rowBounds(
                        Values.filled(rows, -INF),
                        Values.of(random.doubles(rows, -0.2, 1).toArray()))
                .build();
    }

    private static Solution claim(Problem problem) {
        return new InequalitiesSolver().solve(problem, Solving.options(METHOD), Monitor.NONE);
    }

    private static Result unaided(Problem problem) {
        return solve(problem, METHOD, "presolve=false", "repair=false");
    }

    @Test
    void findsAPlanAndTheRangeOfExample6() {
        assertOptimal(unaided(example6(0, 0)), 0);
        assertOptimal(unaided(example6(0, 1)), 0.3);
        assertOptimal(unaided(example6(0, -1)), -0.4);
    }

    @Test
    void givesTheDuals() {
        assertThat(claim(Models.bakery()).duals().orElseThrow().toArray()).containsExactly(of(1.4, 0.8), within(1e-12));
    }

    @Test
    void aContradictionCarriesItsMultipliers() {
        Values y = claim(Models.shortage().build()).farkas().orElseThrow();
        assertThat(y.get(0)).isPositive().isEqualTo(-y.get(1)).isEqualTo(-y.get(2));
    }

    /** In binary, 0.1 + 0.2 is not 0.3. Taken at its word, the rest would be a coefficient that lets y go anywhere. */
    @Test
    void takesASumThatCancelsForZero() {
        Problem problem = minimize(of(0, 0, 0), of(1, 1, 0, 0.1, INF), of(1, 0, 1, 0.2, INF), of(-INF, 1, 1, 0.3, 1))
                .columnBounds(Values.filled(3, -INF), Values.filled(3, INF))
                .build();
        assertThat(claim(problem).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void stopsAtItsCap() {
        Problem problem = dense(new Random(1), 20, 5);
        Result result = solve(problem, METHOD, "rows=50");
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.message()).contains("past 50 inequalities", "the option rows");
        assertThat(solve(problem, METHOD, "repair=false").status().isVerdict()).isTrue();
    }

    @Property(tries = 300, seed = "1")
    void reachesEveryVerdictOnDegenerateModels(@ForAll long seed) {
        Random random = new Random(seed);
        Models.Planted planted = Models.planted(random, 1 + random.nextInt(10), 1 + random.nextInt(9));
        assertOptimal(unaided(planted.problem()), planted.objective());
        assertOptimal(unaided(Models.rescaled(random, planted.problem())), planted.objective());
        assertOptimal(solve(Models.rescaled(random, planted.problem()), METHOD), planted.objective());
        Problem infeasible = Models.rescaled(random, Models.infeasible(planted));
        assertThat(claim(infeasible).farkas()).isPresent();
        assertThat(unaided(infeasible).status()).isEqualTo(Status.INFEASIBLE);
        Problem unbounded = Models.rescaled(random, Models.unbounded(random, planted.problem()));
        assertThat(claim(unbounded).ray()).isPresent();
        assertThat(unaided(unbounded).status()).isEqualTo(Status.UNBOUNDED);
    }

    @Property(tries = 200, seed = "2")
    void agreesWithTheSimplexMethod(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = dense(random, 2 + random.nextInt(14), 1 + random.nextInt(6));
        Result expected = solve(problem, "simplex", "repair=false");
        assertThat(claim(problem).status()).isEqualTo(expected.status());
        assertThat(unaided(problem).status()).isEqualTo(expected.status());
        if (expected.status() == Status.OPTIMAL) {
            assertOptimal(unaided(problem), expected.objective().orElseThrow());
        }
    }
}
