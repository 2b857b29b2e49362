package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.conformance.Check;
import org.ravine.conformance.Conformance;
import org.ravine.conformance.Outcome;
import org.ravine.solver.simplex.SimplexSolver;
import org.ravine.tests.faulty.Tampered;

/** The simplex method with one fault fails the check that is meant for that fault. */
class ConformanceFaultsTest {
    private static final SolverService HONEST = new SimplexSolver();

    static Outcome outcome(Conformance suite, String id) {
        return suite.checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow()
                .run();
    }

    static void assertFails(Conformance suite, String id, String reason) {
        Outcome outcome = outcome(suite, id);
        assertThat(outcome.kind()).as("%s: %s", id, outcome).isEqualTo(Outcome.Kind.FAILED);
        assertThat(outcome.reason()).contains(reason);
    }

    static void assertPasses(Conformance suite, String id) {
        assertThat(outcome(suite, id)).as(id).isEqualTo(new Outcome(Outcome.Kind.PASSED, ""));
    }

    static Values mapped(Values values, DoubleUnaryOperator change) {
        return Values.of(Arrays.stream(values.toArray()).map(change).toArray());
    }

    private static Conformance suite(Tampered.Body body, Feature... features) {
        return Conformance.of(new Tampered(body, features));
    }

    private static Conformance changing(Status status, BiFunction<Problem, Solution, Solution> change) {
        return suite((problem, options, monitor) -> {
            Solution claim = HONEST.solve(problem, options, monitor);
            return claim.status() == status ? change.apply(problem, claim) : claim;
        });
    }

    @Test
    void withNoFaultNothingFails() {
        assertThat(suite(HONEST::solve).checks())
                .allSatisfy(
                        check -> assertThat(check.run().kind()).as("%s", check).isNotEqualTo(Outcome.Kind.FAILED));
    }

    @Test
    void dualsOfTheMinimizationInAMaximization() {
        Conformance suite = changing(
                Status.OPTIMAL,
                (problem, claim) -> claim.withDuals(
                        mapped(claim.duals().orElseThrow(), y -> problem.sense().sign() * y)));
        assertFails(suite, "duals/at-most/maximize", "the duals have the wrong sign");
        assertPasses(suite, "duals/at-most/minimize");
    }

    @Test
    void aFeasiblePlanCalledOptimal() {
        Conformance suite = suite((problem, options, monitor) -> HONEST.solve(
                problem.toBuilder()
                        .objective(problem.sense(), Values.filled(problem.columns(), 0))
                        .build(),
                options,
                monitor));
        assertFails(suite, "optimal/workshop", "optimal, but the optimum is 29");
        assertFails(suite, "unbounded/along-a-row", "it said optimal, but the model is unbounded");
    }

    @Test
    void anOptimumWithoutItsProof() {
        assertFails(
                changing(
                        Status.OPTIMAL,
                        (problem, claim) -> Solution.of(Status.OPTIMAL)
                                .withPlan(claim.plan().orElseThrow())),
                "optimal/blend",
                "there are no duals");
        assertFails(
                changing(
                        Status.OPTIMAL,
                        (p, claim) -> claim.withPlan(mapped(claim.plan().orElseThrow(), x -> x - 1e-5))),
                "optimal/blend",
                "beyond its limit");
        assertFails(
                changing(Status.OPTIMAL, (p, claim) -> claim.withDuals(Values.filled(p.rows(), Double.NaN))),
                "edge/many-optima",
                "the duals do not prove");
        assertFails(
                changing(Status.OPTIMAL, (problem, claim) -> claim.withDuals(Values.of())),
                "optimal/blend",
                "has 0 entries, and needs 2");
    }

    @Test
    void aFalseInfeasibleWhereThereIsNoInterior() {
        Conformance suite = suite((problem, options, monitor) -> HONEST.solve(
                problem.toBuilder()
                        .rowBounds(mapped(problem.rowLower(), limit -> limit + 1e-3), problem.rowUpper())
                        .build(),
                options,
                Monitor.NONE));
        assertFails(suite, "edge/single-plan", "it said infeasible, but the model is optimal");
    }

    @Test
    void aCertificateOfTheWrongSign() {
        assertFails(
                changing(
                        Status.INFEASIBLE,
                        (p, claim) -> claim.withFarkas(mapped(claim.farkas().orElseThrow(), y -> -y))),
                "infeasible/two-rows",
                "proves nothing");
    }

    @Test
    void aBadRay() {
        assertFails(
                changing(Status.UNBOUNDED, (problem, claim) -> claim.withRay(Values.of(1, 0))),
                "unbounded/along-a-row",
                "the ray [1.0, 0.0] leaves the feasible set");
    }

    @Test
    void evidenceMayBeMissingOnlyIfTheAuxiliaryProblemYieldsIt() {
        assertPasses(changing(Status.INFEASIBLE, (p, claim) -> Solution.of(claim.status())), "infeasible/two-rows");
        assertPasses(changing(Status.UNBOUNDED, (p, claim) -> Solution.of(claim.status())), "unbounded/along-a-row");
        assertFails(suite((p, o, m) -> Solution.of(Status.INFEASIBLE)), "infeasible/two-rows", "no certificate");
        assertFails(suite((p, o, m) -> Solution.of(Status.UNBOUNDED)), "unbounded/along-a-row", "no plan");
        assertFails(suite((p, o, m) -> Solution.of(Status.IMPRECISE)), "optimal/blend", "no verdict");
    }

    @Test
    void ignoringTheStop() {
        Conformance deaf = suite((problem, options, monitor) -> HONEST.solve(problem, options, Monitor.NONE));
        assertFails(deaf, "stop/before-the-start", "returned optimal in place of cancelled");
        assertPasses(deaf, "optimal/workshop");
        Conformance heedless = suite((problem, options, monitor) -> HONEST.solve(problem, options, new Monitor() {
            private final boolean atFirst = monitor.shouldStop();

            @Override
            public boolean shouldStop() {
                return monitor.shouldStop() && atFirst;
            }
        }));
        assertPasses(heedless, "stop/before-the-start");
        assertFails(heedless, "stop/midway", "in place of cancelled");
    }

    @Test
    void aLongSetUpThatDoesNotPoll() {
        Conformance suite = suite((problem, options, monitor) -> {
            ThreadMXBean threads = ManagementFactory.getThreadMXBean();
            while (problem.rows() > 100 && threads.getCurrentThreadCpuTime() < 700_000_000) {
                Thread.onSpinWait();
            }
            return HONEST.solve(problem, options, monitor);
        });
        assertFails(suite, "stop/time-limit", "after it was told to stop");
    }

    @Test
    void aVerdictAfterTheStop() {
        assertFails(
                changing(Status.CANCELLED, (problem, claim) -> Solution.of(Status.INFEASIBLE)),
                "stop/no-time",
                "it said infeasible");
    }

    @Test
    void aProblemKeptInAField() {
        AtomicReference<Problem> field = new AtomicReference<>();
        Conformance suite = suite((problem, options, monitor) -> {
            field.set(problem);
            return monitor.shouldStop() ? Solution.of(Status.CANCELLED) : HONEST.solve(field.get(), options, monitor);
        });
        assertPasses(suite, "repeatable/same-bits");
        assertFails(suite, "concurrent/overlapping", "calls share state");
    }

    @Test
    void aCounterThatAllSolvesShare() {
        AtomicLong polls = new AtomicLong();
        Conformance suite = suite((problem, options, monitor) -> {
            long before = polls.getAndIncrement();
            return HONEST.solve(problem, options, monitor).withIterations(polls.get() - before);
        });
        assertPasses(suite, "repeatable/same-bits");
        assertFails(suite, "concurrent/overlapping", "calls share state");
    }

    @Test
    void takingCallsInTurnIsNoFault() {
        Object lock = new Object();
        assertPasses(
                suite((problem, options, monitor) -> {
                    synchronized (lock) {
                        return HONEST.solve(problem, options, monitor);
                    }
                }),
                "concurrent/overlapping");
    }

    @Test
    void lastBitsThatVary() {
        AtomicLong calls = new AtomicLong();
        Conformance suite = changing(Status.OPTIMAL, (problem, claim) -> {
            long noise = calls.incrementAndGet();
            return claim.withPlan(mapped(claim.plan().orElseThrow(), x -> x + noise * Math.ulp(x)));
        });
        assertPasses(suite, "optimal/workshop");
        assertFails(suite, "repeatable/same-bits", "other bits");
    }

    @Test
    void throwing() {
        Conformance suite = changing(Status.OPTIMAL, (problem, claim) -> claim.withIterations(1 / problem.rows()));
        assertFails(suite, "edge/no-rows", "it threw java.lang.ArithmeticException");
        assertThat(outcome(suite, "edge/no-rows").reason()).contains("(ConformanceFaultsTest.java:");
        assertPasses(suite, "optimal/workshop");
        assertFails(suite((problem, options, monitor) -> null), "optimal/workshop", "it returned null");
        assertFails(
                suite((problem, options, monitor) -> {
                    throw new OutOfMemoryError("too much");
                }),
                "optimal/workshop",
                "OutOfMemoryError: too much");
    }

    @Test
    void aHangFailsOneCheckAndSkipsTheRest() {
        Semaphore never = new Semaphore(0);
        Conformance suite = suite((problem, options, monitor) -> {
            never.acquireUninterruptibly();
            return Solution.of(Status.FAILED);
        });
        List<Outcome> outcomes = suite.withPatience(Duration.ofSeconds(1)).checks().stream()
                .filter(check -> check.id().startsWith("optimal/"))
                .map(Check::run)
                .toList();
        never.release();
        assertThat(outcomes.get(0))
                .isEqualTo(new Outcome(Outcome.Kind.FAILED, "it did not end within 1 s, nor when told to stop"));
        assertThat(outcomes.subList(1, outcomes.size()))
                .containsOnly(new Outcome(Outcome.Kind.SKIPPED, "an earlier check hung"));
    }

    @Test
    void aFeatureThatIsDeclaredAndIgnored() {
        Conformance suite = suite(
                (problem, options, monitor) -> HONEST.solve(
                        Problem.builder(problem.matrix())
                                .objective(problem.sense(), problem.cost())
                                .rowBounds(problem.rowLower(), problem.rowUpper())
                                .columnBounds(problem.columnLower(), problem.columnUpper())
                                .build(),
                        options,
                        Monitor.NONE),
                Feature.values());
        assertFails(suite, "integer/knapsack", "the integer column");
        assertFails(suite, "quadratic/on-a-row", "the optimum is 6");
        assertFails(suite, "fractional/at-a-vertex", "the optimum is 1.5");
        assertFails(suite, "nonlinear/row", "beyond its limit");
        assertFails(suite, "scenarios/stock", "it said optimal, with no plan");
    }

    @Test
    void aSolverThatCannotSayWhatItIs() {
        Conformance suite = Conformance.of(new Tampered(HONEST::solve) {
            @Override
            public List<SolverMethod> methods() {
                throw new NoClassDefFoundError("org/missing/Library");
            }
        });
        assertThat(suite.checks()).hasSize(1);
        assertFails(suite, "declaration/readable", "org/missing/Library");
    }

    @Test
    void badOptions() {
        Option<Boolean> fast = Option.flag("fast", false, "skips the work");
        Tampered.Body body = (problem, options, monitor) ->
                options.get(fast) ? Solution.of(Status.INFEASIBLE) : HONEST.solve(problem, options, monitor);
        Conformance suite = Conformance.of(new Tampered(body) {
            @Override
            public List<Option<?>> options() {
                return List.of(fast, Option.integer("depth", 0, 1, 9, "out of its own range"));
            }
        });
        assertFails(suite, "options/set/fast", "fast=true: it said infeasible");
        assertFails(suite, "declaration/options", "the default of depth");
    }

    @Test
    void aStructureThatNoModelHasNeedsTheAuthorsOwn() {
        Conformance suite = Conformance.of(new Tampered(HONEST::solve) {
            @Override
            public Prepared prepare(Problem problem, Options options) {
                if (problem.matrix().nonzeros() != 1 || problem.matrix().value(0) != 17) {
                    throw new InputException("it is not of the rare kind");
                }
                return monitor -> solve(problem, options, monitor);
            }
        });
        assertFails(suite, "declaration/takes-a-model", "withModel");
        Problem rare = Problem.builder(SparseMatrix.ofRows(new double[] {17}))
                .objective(Sense.MAXIMIZE, Values.of(3))
                .rowBounds(Values.of(0), Values.of(34))
                .build();
        for (String id : List.of("declaration/takes-a-model", "own/rare", "stop/midway", "concurrent/in-parallel")) {
            assertPasses(suite.withModel("rare", rare, 6), id);
        }
        assertFails(suite.withModel("rare", rare, 7), "own/rare", "the optimum is 7");
    }
}
