package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.penalty.h1.H1;
import org.ravine.penalty.h2.H2;
import org.ravine.penalty.h3.H3;
import org.ravine.solver.penalty.PenaltySolver;

class PaperMethodsTest {
    /** Minimizes x over x ≥ 0 alone, which is a row, so the minimizers of the penalties are known in closed form. */
    private static final Problem HALF_LINE = minimize(of(1), of(0, 1, INF))
            .columnBounds(Values.of(-INF), Values.of(INF))
            .start(Values.of(3))
            .build();

    private static double minimizer(String... words) {
        String[] all = Stream.concat(Stream.of("presolve=false", "scaling=false"), Stream.of(words))
                .toArray(String[]::new);
        List<Values> iterates = iterates(HALF_LINE, Solving.options(all).withPenalty(penaltyIn(all)));
        return iterates.get(iterates.size() - 1).get(0);
    }

    private static PenaltyFunction penaltyIn(String... words) {
        return List.of(words).contains("penalty=h1")
                ? new H1()
                : List.of(words).contains("penalty=h3") ? new H3() : new H2();
    }

    /** Runs a method by itself, to its own end. */
    private static List<Values> iterates(Problem problem, Options options) {
        List<Values> iterates = new ArrayList<>();
        new PenaltySolver().solve(problem, options, new Monitor() {
            @Override
            public boolean wantsIterates() {
                return true;
            }

            @Override
            public void iterate(Values plan) {
                iterates.add(plan);
            }

            @Override
            public boolean accepts(Solution candidate) {
                return false;
            }
        });
        return iterates;
    }

    @ParameterizedTest
    @CsvSource({
        "composite-newton, penalty=h1",
        "composite-newton, penalty=h2",
        "composite-newton, penalty=h3",
        "composite-newton, linear=cg",
        "log-barrier, linear=cholesky",
        "exterior, linear=cholesky",
        "exterior, linear=cg",
        "exterior-reduced, linear=cholesky",
        "exterior-reduced, linear=cg"
    })
    void solvesSmallModels(String method, String setting) {
        Result result = solve(Models.bakery(), "penalty:" + method, setting, "presolve=false");

        Solving.assertOptimal(result, 24);
        assertThat(result.solver()).isEqualTo("penalty:" + method);
        assertThat(result.duals().orElseThrow().toArray()).containsExactly(of(1.4, 0.8), within(1e-6));
        Problem balanced = minimize(of(2, 3, 1), of(10, 1, 1, 1, 10), of(2, 1, -1, 0, 6), of(-INF, 0, 0, 1, 4))
                .build();
        Solving.assertOptimal(solve(balanced, "penalty:" + method, setting, "presolve=false"), 16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"composite-newton", "log-barrier", "exterior", "exterior-reduced"})
    void neverGivesAWrongVerdict(String method) {
        int solved = 0;
        for (int seed = 0; seed < 40; seed++) {
            Models.Planted planted = Models.planted(new Random(seed), 10, 10);
            Result result = solve(planted.problem(), "penalty:" + method);
            if (result.status().isVerdict()) {
                Solving.assertOptimal(result, planted.objective());
                solved++;
            }
            assertThat(solve(Models.infeasible(planted), "penalty:" + method, "repair=false")
                            .status())
                    .isIn(Status.INFEASIBLE, Status.IMPRECISE, Status.LIMIT);
        }
        assertThat(solved).isGreaterThanOrEqualTo(36);
    }

    /** Each solves 1 = ω h'(-x, λ), or its own counterpart of that. */
    @Test
    void fixedParametersLeadToTheMinimizerOfTheirOwnFunction() {
        String newton = "penalty:composite-newton";

        assertThat(minimizer(newton, "lambda=10", "omega=4", "penalty=h1")).isCloseTo(0.1, within(1e-12));
        assertThat(minimizer(newton, "lambda=10", "omega=4", "penalty=h2")).isCloseTo(0.7, within(1e-12));
        assertThat(minimizer(newton, "lambda=10", "omega=1", "penalty=h3")).isCloseTo(1.5, within(1e-12));
        assertThat(minimizer(newton, "lambda=10", "omega=0.25", "penalty=h2")).isCloseTo(-0.1, within(1e-12));
        assertThat(minimizer("penalty:log-barrier", "lambda=8")).isCloseTo(0.125, within(1e-12));
    }

    /** The multiplier is the cost c, so the slack is ε/c and the shift εc. */
    @ParameterizedTest
    @ValueSource(strings = {"exterior", "exterior-reduced"})
    void theExteriorPenaltyBalancesSlackAndShift(String method) {
        Problem problem =
                HALF_LINE.toBuilder().objective(Sense.MINIMIZE, Values.of(2)).build();

        List<Values> iterates =
                iterates(problem, Solving.options("penalty:" + method, "epsilon=0.5", "epsilon.least=0.5"));

        assertThat(iterates.get(iterates.size() - 1).get(0)).isCloseTo(0.5 / 2 - 0.5 * 2, within(1e-9));
    }

    /** The papers treat a bound as one more constraint, so these variables have none. */
    @ParameterizedTest
    @ValueSource(strings = {"composite-newton", "exterior", "exterior-reduced"})
    void theUnchangedIterationReachesTheLeastSquaresRepair(String method) {
        Problem problem = minimize(
                        of(-1, 1, 1),
                        of(12, 1, 1, 0, INF),
                        of(-INF, 1, 0, 0, 4),
                        of(-INF, 0, 2, 0, 8),
                        of(1, 0, 0, 1, INF))
                .columnBounds(Values.filled(3, -INF), Values.filled(3, INF))
                .build();

        List<Values> iterates =
                iterates(problem, Solving.options("penalty:" + method).withPenalty(new H2()));

        // The shifts are proportional to the certificate (1, 1, 1/2), and make up the shortage of 4.
        double unit = 4 / 2.25;
        assertThat(iterates.get(iterates.size() - 1).toArray())
                .containsExactly(of(4 + unit, 4 + unit / 4, 1), within(1e-5));
        assertThat(solve(problem).plan().orElseThrow().toArray())
                .containsExactly(of(4 + unit, 4 + unit / 4, 1), within(1e-8));
    }

    @Test
    void iteratesReachTheCallerInTheUsersUnits() {
        Problem problem = Models.rescaled(new Random(1), Models.bakery());
        Solving.Recording watcher = new Solving.Recording();

        Result result = Solving.OPTIMIZER.solve(problem, Solving.options("penalty:exterior"), watcher);

        assertThat(watcher.plans)
                .hasSize((int) result.iterations() + 1)
                .last()
                .isEqualTo(result.plan().orElseThrow());
    }
}
