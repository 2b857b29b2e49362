package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.tests.Smooth.model;
import static org.ravine.tests.Smooth.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.solver.nonlinear.NonlinearSolver;

/** What all the textbook's nonlinear methods have in common. */
class TextbookNonlinearRunsTest {
    private static final Problem ANY = model("var x >= 0, <= 3, := 2.9; maximize f: 2 * x - exp(x);");

    static List<String> all() {
        return Stream.of(Smooth.ONE_VARIABLE, Smooth.UNCONSTRAINED, Smooth.CONSTRAINED)
                .flatMap(List::stream)
                .toList();
    }

    @Test
    void theyFollowTheDefaultMethodAndAreNeverChosenUnasked() {
        List<SolverMethod> methods = new NonlinearSolver().methods();
        assertThat(methods.subList(1, methods.size()))
                .allMatch(method -> method.priority() == 0 && method.needsStructure())
                .extracting(SolverMethod::id)
                .isEqualTo(all());
    }

    @ParameterizedTest
    @MethodSource("all")
    void everyIterationIsReportedInTheModelsOwnSense(String method) {
        List<Double> values = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(long iteration, double objective, double infeasibility, double gap) {
                assertThat(iteration).isEqualTo(values.size());
                values.add(objective);
            }
        };
        Result result = Solving.OPTIMIZER.solve(ANY, Smooth.options(method), monitor);
        assertThat(values)
                .hasSize((int) result.iterations() + 1)
                .last()
                .isEqualTo(result.objective().orElseThrow());
        assertThat(run(ANY, method).ends(2 * Math.log(2) - 2, Math.log(2)).points)
                .hasSameSizeAs(values);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aStopOrALimitKeepsTheLastPoint(String method) {
        List<Long> seen = new ArrayList<>();
        Monitor impatient = new Monitor() {
            @Override
            public void progress(long iteration, double objective, double infeasibility, double gap) {
                seen.add(iteration);
            }

            @Override
            public boolean shouldStop() {
                return !seen.isEmpty();
            }
        };
        Solution stopped = new NonlinearSolver().solve(ANY, Smooth.options(method), impatient);
        assertThat(stopped.status()).isEqualTo(Status.CANCELLED);
        assertThat(stopped.plan()).contains(Values.of(2.9));
        assertThat(run(ANY, method, "iterations=0")
                        .endsWith(Status.LIMIT, "0 iterations")
                        .result
                        .feasible())
                .isTrue();
    }

    @Test
    void anOptionThatIsNotReadGetsAWarning() {
        assertThat(run(ANY, "golden-section", "delta=0.1", "starts=2", "iterations=99").warnings)
                .containsExactlyInAnyOrder(
                        "nonlinear:golden-section does not read the option 'delta'",
                        "nonlinear:golden-section does not read the option 'starts'");
        assertThat(run(ANY, "primal-dual", "eps=0.1").warnings).hasSize(1);
        assertThat(run(ANY, "barrier", "barrier.power=2", "restart=2").warnings).hasSize(2);
        assertThat(run(ANY, "penalty", "inner=dfp", "restart=2").warnings).isEmpty();
    }

    @Test
    void onlyTheLinearProgramsNeedTheSimplexSolver() {
        SolverService alone = new NonlinearSolver(Map.of());
        Problem wedge = model("var x >= 0; var y >= 0; minimize f: (x - 2)^2 + (y - 2)^2; s.t. a: x + y <= 2;");
        for (String method : List.of("feasible-directions-linear", "conditional-gradient")) {
            assertThatThrownBy(() -> alone.prepare(wedge, Smooth.options(method)))
                    .hasMessageContaining("it needs the simplex solver");
        }
        for (String method : List.of("gradient-projection", "penalty", "barrier")) {
            Smooth.assertNear(
                    alone.solve(wedge, Smooth.options(method), Monitor.NONE)
                            .plan()
                            .orElseThrow(),
                    1e-6,
                    1,
                    1);
        }
    }

    /** The engine looks for a ray after an answer that proves nothing, which is no part of the method's own course. */
    @Test
    void countsOnlyItsOwnIterationsWhenItStopsByEps() {
        Problem valley = Smooth.model("var x := -2; var y := 5; minimize f: 5 * x^2 + 5 * y^2 + 8 * x * y;");
        Solving.Recording run = new Solving.Recording();
        Result result = Solving.OPTIMIZER.solve(valley, Smooth.options("coordinate-descent", "eps=0.1"), run);
        assertThat(result.status()).isEqualTo(Status.IMPRECISE);
        assertThat(result.iterations()).isEqualTo(run.plans.size() - 1);
    }

    @Test
    void thePenaltyMethodLeavesBoundsOnWhichAModelWithNoStartIsUndefined() {
        Problem entropy =
                Smooth.model("var p >= 0; var q >= 0; minimize f: p * log(p) + q * log(q); s.t. c: p + q = 1;");
        Smooth.run(entropy, "penalty").ends(-Math.log(2), 0.5, 0.5);
    }
}
