package org.ravine.conformance.checks;

import static org.ravine.conformance.models.LinearCases.workshop;
import static org.ravine.conformance.models.Sketch.INF;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ravine.api.Basis;
import org.ravine.api.Problem;
import org.ravine.api.Ranges;
import org.ravine.api.SimplexService;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.models.Case;
import org.ravine.conformance.models.LinearCases;
import org.ravine.conformance.models.Sketch;

/** The sessions of a {@link SimplexService}. Most start at the optimum (2, 7) of the workshop. */
record SessionChecks(Subject subject, SimplexService service) {
    List<Trial> trials() {
        List<Trial> trials = new ArrayList<>(List.of(
                new Trial("session/verdicts", 1, this::verdicts),
                fromOptimum("session/bounds", SessionChecks::bounds),
                fromOptimum("session/limits", SessionChecks::limits),
                fromOptimum("session/costs", SessionChecks::costs),
                fromOptimum("session/added-rows", SessionChecks::addedRows),
                fromOptimum("session/any-basis", SessionChecks::anyBasis),
                fromOptimum("session/bad-numbers", SessionChecks::badNumbers),
                fromOptimum("session/stale-ranges", SessionChecks::staleRanges),
                new Trial("session/warm-start", 1, this::warmStart),
                new Trial("session/crossover", 1, this::crossover),
                new Trial("session/ranges", 1, this::ranges),
                new Trial("session/rates", 1, this::rates),
                new Trial("session/stop", 1, this::stop)));
        trials.addAll(new Isolation(this::calls).trials("session/"));
        return trials;
    }

    /** The problem changes under the monitor, so that accepts every claim, as the default one does. */
    private SimplexSession open(Problem problem, BooleanSupplier over) {
        return service.open(problem, subject.options(), new Watch(claim -> true, over));
    }

    private Trial fromOptimum(String id, Consumer<SimplexSession> steps) {
        return new Trial(id, 1, over -> {
            SimplexSession session = open(workshop().problem(), over);
            solves(session, workshop().optimal("at first", 29));
            steps.accept(session);
        });
    }

    private static Solution solves(SimplexSession session, Case model) {
        Solution claim = session.solve();
        Breach.within(model.id(), () -> {
            Expect.proof(model, claim);
            Breach.unless(claim.status() != Status.OPTIMAL || claim.basis().isPresent(), "the optimum has no basis");
        });
        return claim;
    }

    private void verdicts(BooleanSupplier over) {
        Stream.of(
                        LinearCases.optimal(),
                        LinearCases.duals(),
                        LinearCases.shapes(),
                        LinearCases.degenerate(),
                        LinearCases.infeasible(),
                        LinearCases.unbounded())
                .flatMap(List::stream)
                .flatMap(model -> model.inBothSenses().stream())
                .forEach(model -> solves(open(model.problem(), over), model));
    }

    private static void bounds(SimplexSession session) {
        session.setColumnBounds(1, 0, 4);
        solves(session, workshop().bound(1, 0, 4).optimal("with y at most 4", 28));
        session.setColumnBounds(0, 6, 9);
        solves(session, workshop().bound(1, 0, 4).bound(0, 6, 9).infeasible("with x at least 6"));
        session.setColumnBounds(0, 1, 1);
        solves(session, workshop().bound(1, 0, 4).bound(0, 1, 1).optimal("with x fixed at 1", 16));
    }

    private static void limits(SimplexSession session) {
        session.setRowLimits(2, 8, 8);
        solves(session, firstRows(4, 3).exactly(8, 3, 2).optimal("with an equality", 12));
        session.setRowLimits(2, -INF, INF);
        session.setRowLimits(0, 1, INF);
        Sketch loose = Sketch.maximize(4, 3).atLeast(1, 1, 0).atMost(14, 0, 2).between(-INF, INF, 3, 2);
        solves(session, loose.unbounded("with no limit on x"));
        session.setRowLimits(0, -INF, 5);
        solves(session, firstRows(4, 3).between(-INF, INF, 3, 2).optimal("with a free row", 41));
    }

    private static Sketch firstRows(double... cost) {
        return Sketch.maximize(cost).atMost(5, 1, 0).atMost(14, 0, 2);
    }

    private static void costs(SimplexSession session) {
        session.setCost(0, 6);
        solves(session, firstRows(6, 3).atMost(20, 3, 2).optimal("with x worth 6", 37.5));
        session.setCost(1, -1);
        solves(session, firstRows(6, -1).atMost(20, 3, 2).optimal("with y at a loss", 30));
    }

    private static void addedRows(SimplexSession session) {
        session.addRows(
                SparseMatrix.ofRows(new double[] {1, 1}, new double[] {1, -1}), Values.of(-INF, -9), Values.of(8, 9));
        Sketch cut = workshop().atMost(8, 1, 1).between(-9, 9, 1, -1);
        solves(session, cut.optimal("with two more rows", 28));
        session.addRows(SparseMatrix.ofRows(new double[] {1, 1}), Values.of(9), Values.of(INF));
        solves(session, cut.atLeast(9, 1, 1).infeasible("with a row that contradicts"));
    }

    private static void anyBasis(SimplexSession session) {
        for (Basis.State state : Basis.State.values()) {
            for (int size : new int[] {0, 2, 5}) {
                session.startFrom(new Basis(Collections.nCopies(size, state), Collections.nCopies(size, state)));
                solves(session, workshop().optimal("from " + size + " columns and rows that are " + state, 29));
            }
        }
    }

    private static void badNumbers(SimplexSession session) {
        Class<IllegalArgumentException> refusal = IllegalArgumentException.class;
        Expect.thrown(refusal, "setColumnBounds(0, 2, 1)", () -> session.setColumnBounds(0, 2, 1));
        Expect.thrown(refusal, "setRowLimits(0, 2, 1)", () -> session.setRowLimits(0, 2, 1));
        Expect.thrown(refusal, "setRowLimits(0, NaN, 1)", () -> session.setRowLimits(0, Double.NaN, 1));
        Expect.thrown(refusal, "setCost(0, infinity)", () -> session.setCost(0, INF));
        Expect.thrown(
                refusal,
                "addRows with limits that cross",
                () -> session.addRows(SparseMatrix.ofRows(new double[] {1, 1}), Values.of(2), Values.of(1)));
        solves(session, workshop().optimal("after changes that were refused", 29));
    }

    private static void staleRanges(SimplexSession session) {
        session.setColumnBounds(0, 6, 9);
        for (String when : List.of("after a change", "after an infeasible solve")) {
            Expect.thrown(IllegalStateException.class, "ranges() " + when, session::ranges);
            Expect.thrown(
                    IllegalStateException.class,
                    "rates() " + when,
                    () -> session.rates(Values.of(1, 0), Values.of(0, 0, 1)));
            session.solve();
        }
    }

    private void warmStart(BooleanSupplier over) {
        Case model = workshop().optimal("the workshop", 29);
        SimplexSession first = open(model.problem(), over);
        Basis basis = solves(first, model).basis().orElseThrow();
        Breach.unless(solves(first, model).iterations() == 0, "a second solve with no change took iterations");
        SimplexSession second = open(model.problem(), over);
        second.startFrom(basis);
        Breach.unless(solves(second, model).iterations() == 0, "a solve from the optimal basis took iterations");
    }

    /** The start is the middle of an optimal edge, so it is no vertex. */
    private void crossover(BooleanSupplier over) {
        Case model = Sketch.minimize(1, 1).atLeast(4, 1, 1).optimal("from (2, 2)", 4);
        SimplexSession session = open(model.problem(), over);
        session.startNear(Values.of(2, 2 + 1e-8), Values.of(1 - 1e-8));
        solves(session, model);
    }

    /** The basis gives y = b₂ / 2 and x = (b₃ - b₂) / 3 within [0, 5], and the duals c₁ / 3 and c₂ / 2 - c₁ / 3. */
    private void ranges(BooleanSupplier over) {
        for (Case model : workshop().optimal("the workshop", 29).inBothSenses()) {
            SimplexSession session = open(model.problem(), over);
            solves(session, model);
            Ranges ranges = session.ranges();
            boolean isMirror = model.objective() < 0;
            near("the least costs", ranges.costLower(), isMirror ? Values.of(-4.5, -INF) : Values.of(0, 8.0 / 3));
            near("the greatest costs", ranges.costUpper(), isMirror ? Values.of(0, -8.0 / 3) : Values.of(4.5, INF));
            near("the least limits", ranges.limitLower(), Values.of(2, 5, 14));
            near("the greatest limits", ranges.limitUpper(), Values.of(INF, 20, 29));
        }
    }

    private void rates(BooleanSupplier over) {
        for (Case model : workshop().optimal("the workshop", 29).inBothSenses()) {
            SimplexSession session = open(model.problem(), over);
            solves(session, model);
            SimplexSession.Rates rates = session.rates(Values.of(3, 0), Values.of(1, 6, 0));
            near("the rates of the plan", rates.plan(), Values.of(-2, 3));
            near("the rates of the duals", rates.duals(), Values.of(0, -1, 1));
        }
    }

    private static void near(String what, Values found, Values wanted) {
        Expect.near(what, found, wanted, Expect.VECTOR);
    }

    private void stop(BooleanSupplier over) {
        Watch watch = new Watch(claim -> true, over);
        SimplexSession session = service.open(workshop().problem(), subject.options(), watch);
        solves(session, workshop().optimal("before the stop", 29));
        watch.stop();
        Expect.thrown(CancellationException.class, "ranges() after a stop", session::ranges);
        session.setCost(0, 6);
        Status status = Stopping.run(watch, Stopping.NEVER, session::solve).status();
        Breach.unless(status == Status.CANCELLED, "a solve after the stop returned " + status.id());
    }

    private List<Isolation.Call> calls() {
        return LinearCases.optimal().stream()
                .map(model -> new Isolation.Call(model.id(), claim -> true, watch -> {
                    SimplexSession session = service.open(model.problem(), subject.options(), watch);
                    Object first = Expect.bits(session.solve());
                    session.setCost(0, 0);
                    return List.of(first, Expect.bits(session.solve()));
                }))
                .toList();
    }
}
