package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.tests.Models.of;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ravine.api.Catalog;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.ClassPathEngine;
import org.ravine.engine.Engine;

class EngineTest {
    private static final Options SCRIPTED = Options.defaults().withSolver("scripted");

    private final Engine engine = new ClassPathEngine().create();
    private final CountDownLatch release = new CountDownLatch(1);

    @AfterEach
    void releaseStuckSolvers() {
        release.countDown();
    }

    private SolverService script(BiFunction<Problem, Monitor, Solution> script) {
        SolverService solver = new ScriptedSolver("scripted", 1000, script);
        engine.addSolver(solver);
        return solver;
    }

    private static Solution untilStopped(Problem problem, Monitor monitor) {
        monitor.progress(1, 0, 0, 1);
        while (!monitor.shouldStop()) {
            Thread.yield();
        }
        return Solution.of(Status.CANCELLED).withPlan(Values.filled(problem.columns(), 0));
    }

    /** A solver that wants a structure, and that is asked about every model. */
    private void addStructured(Runnable looking) {
        engine.addSolver(new SolverService() {
            private boolean hasDeclared;

            @Override
            public String id() {
                return "nosy";
            }

            @Override
            public List<SolverMethod> methods() {
                assertThat(hasDeclared).as("it is asked a second time").isFalse();
                hasDeclared = true;
                return List.of(new SolverMethod("default", "", Set.of(), 1000));
            }

            @Override
            public Prepared prepare(Problem problem, Options options) {
                looking.run();
                throw new InputException("it lacks the structure");
            }

            @Override
            public Solution solve(Problem problem, Options options, Monitor monitor) {
                throw new AssertionError();
            }
        });
    }

    private void hang() {
        while (release.getCount() > 0) {
            Thread.interrupted();
            LockSupport.parkNanos(10_000_000);
        }
    }

    @Test
    void aSolverThatThrowsWhileItLooksAtAModelFailsAlone() {
        addStructured(() -> {
            throw new IllegalStateException("no");
        });

        assertThat(engine.solve(Models.bakery()).status()).isEqualTo(Status.OPTIMAL);
        assertThat(engine.solve(Models.bakery(), Solving.options("nosy"), Monitor.NONE)
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void aSolverThatKeepsHangingIsSetAsideUntilItsThreadsEnd() throws InterruptedException {
        addStructured(this::hang);
        Options brief = Options.defaults().withTimeLimit(Duration.ZERO);
        for (int k = 0; k < 4; k++) {
            assertThat(engine.solve(Models.bakery(), brief, Monitor.NONE).status())
                    .isEqualTo(Status.LIMIT);
        }
        while (engine.catalog().refusals().isEmpty()) {
            Thread.sleep(20);
        }

        assertThat(engine.solve(Models.bakery()).status()).isEqualTo(Status.OPTIMAL);
        assertThatThrownBy(() -> engine.check(Solving.options("nosy")))
                .hasMessageContaining("4 of its solves still run");
        release.countDown();
        while (!engine.catalog().refusals().isEmpty()) {
            Thread.sleep(20);
        }
        assertThat(engine.catalog().solvers()).extracting(Catalog.Solver::id).contains("nosy");
    }

    @Test
    void aSolverThatCancelsItselfHasFailed() {
        script((problem, monitor) -> Solution.of(Status.CANCELLED));

        assertThat(engine.solve(Models.bakery(), SCRIPTED, Monitor.NONE).status())
                .isEqualTo(Status.FAILED);
        assertThat(engine.solve(Models.bakery()).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void optionsAreCheckedWithoutAModelAndTheSolverFirst() {
        assertThatThrownBy(() -> engine.check(Solving.options("nope", "ties=1")))
                .hasMessageStartingWith("there is no solver 'nope'");
        assertThatThrownBy(() -> engine.check(Solving.options("penalty=h9")))
                .hasMessageStartingWith("there is no penalty function 'h9'");
        assertThatThrownBy(() -> engine.check(Solving.options("simplex:nope")))
                .hasMessageContaining("has no method 'nope'");
        assertThatThrownBy(() -> engine.check(Solving.options("simplex", "penalty=h1")))
                .hasMessageStartingWith("there is no option 'penalty'");
    }

    static Stream<Solution> lies() {
        return Stream.of(
                Solution.of(Status.INFEASIBLE).withFarkas(Values.of(-1, -1)),
                Solution.of(Status.UNBOUNDED),
                Solution.of(Status.OPTIMAL).withPlan(Values.of(0, 0)).withDuals(Values.of(0, 0)));
    }

    @ParameterizedTest
    @MethodSource("lies")
    void aLieIsImpreciseIfItsSolverWasAskedForAndOtherwiseReplaced(Solution lie) {
        script((problem, monitor) -> lie);
        Result asked = engine.solve(Models.bakery(), SCRIPTED, Monitor.NONE);
        assertThat(asked.status()).isEqualTo(Status.IMPRECISE);
        assertThat(asked.solver()).isEqualTo("scripted:default");
        Result chosen = engine.solve(Models.bakery());
        assertThat(chosen.status()).isEqualTo(Status.OPTIMAL);
        assertThat(chosen.solver()).isEqualTo("penalty:composite");
    }

    @Test
    void aBreakdownIsAStatus() {
        Map<Status, BiFunction<Problem, Monitor, Solution>> faults = Map.of(
                Status.FAILED,
                        (problem, monitor) -> Solution.of(Status.OPTIMAL)
                                .withPlan(Values.of(problem.cost().get(99))),
                Status.LIMIT,
                        (problem, monitor) -> {
                            throw new OutOfMemoryError();
                        });
        faults.forEach((status, fault) -> {
            SolverService solver = script(fault);
            assertThat(engine.solve(Models.bakery(), SCRIPTED, Monitor.NONE).status())
                    .isEqualTo(status);
            engine.removeSolver(solver);
        });
    }

    @Test
    void aTimeLimitKeepsTheCheckedPlan() {
        script(EngineTest::untilStopped);
        Result result = engine.solve(Models.bakery(), SCRIPTED.withTimeLimit(Duration.ofSeconds(1)), Monitor.NONE);
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.feasible()).isTrue();
        assertThat(result.objective()).hasValue(0);
    }

    @Test
    void theCallerCancelsAfterSeeingProgress() {
        script(EngineTest::untilStopped);
        Monitor impatient = new Monitor() {
            private volatile boolean seen;

            @Override
            public void progress(long iteration, double objective, double infeasibility, double gap) {
                seen = true;
            }

            @Override
            public boolean shouldStop() {
                return seen;
            }
        };
        assertThat(engine.solve(Models.bakery(), SCRIPTED, impatient).status()).isEqualTo(Status.CANCELLED);
    }

    @Test
    void aSolverThatWillNotStopIsAbandoned() {
        script((problem, monitor) -> {
            while (release.getCount() > 0) {
                Thread.yield();
            }
            return Solution.of(Status.FAILED);
        });
        assertThat(engine.solve(Models.bakery(), SCRIPTED.withTimeLimit(Duration.ofMillis(100)), Monitor.NONE)
                        .status())
                .isEqualTo(Status.LIMIT);
    }

    @Test
    void crossedBoundsAreNamed() {
        Result result = engine.solve(
                Models.minimize(of(1)).columnBounds(Values.of(2), Values.of(1)).build());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.message()).contains("'x1'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "nope;presolve;true;no solver 'nope'", "penalty:nope;presolve;true;no method 'nope'",
                        "penalty;penalty;h9;installed: h1, h2, h3",
                "penalty;presolv;true;no option 'presolv'", "penalty;presolve;maybe;true or false",
                        "ojalgo;penalty;h1;with the solver ojalgo"
            })
    void wrongOptionsAreInputErrors(String solver, String key, String value, String message) {
        Options options = Options.defaults().withSolver(solver).with(key, value);
        assertThatThrownBy(() -> engine.solve(Models.bakery(), options, Monitor.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMethodGetsOnlyTheFeaturesThatItDeclares() {
        Problem integer = Models.bakery().toBuilder()
                .integers(BitSet.valueOf(new long[] {3}))
                .build();
        Result result = engine.solve(integer);
        assertThat(result.solver()).isEqualTo("integer:branch-and-cut");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.plan()).hasValue(Values.of(3, 3));
        assertThatThrownBy(() -> engine.solve(integer, Options.defaults().withSolver("penalty"), Monitor.NONE))
                .hasMessageContaining("integer variables");
    }

    @Test
    void aSecondServiceCannotTakeAnId() {
        engine.addSolver(new ScriptedSolver("penalty", 1000, (problem, monitor) -> Solution.of(Status.FAILED)));
        assertThat(engine.catalog().refusals()).singleElement().asString().contains("already has that id");
        assertThat(engine.solve(Models.bakery()).solver()).isEqualTo("penalty:composite");
    }
}
