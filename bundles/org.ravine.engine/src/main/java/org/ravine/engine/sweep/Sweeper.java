package org.ravine.engine.sweep;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SimplexService;
import org.ravine.api.Status;
import org.ravine.api.Sweep;
import org.ravine.api.Values;
import org.ravine.engine.run.AuxiliaryProblems;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Supervisor;
import org.ravine.engine.run.Vertex;
import org.ravine.engine.verify.Finding;

/**
 * Covers a range of t with pieces. Four linear programs give the intervals on which the problem and its dual have
 * plans. Where both do, the simplex method goes from basis to basis: it solves a little beyond the last piece, and
 * steps back if that has skipped one.
 */
public final class Sweeper {
    /** Two values of t that agree to this share are one. */
    private static final double SAME = 1e-9;

    private final Family family;
    private final Sweep sweep;
    private final Panel panel;
    private final List<Sweep.Piece> pieces = Collections.synchronizedList(new ArrayList<>());
    private volatile String fault = "";
    private volatile boolean complete;

    private record Interval(double from, double to) {}

    /** Says why the sweep cannot go on. */
    private static final class Doubt extends RuntimeException {
        private static final long serialVersionUID = 1;

        Doubt(String reason) {
            super(reason);
        }
    }

    /**
     * Prepares on the caller's thread.
     *
     * @throws InputException if the sweep does not fit the problem
     */
    public Sweeper(Problem problem, Sweep sweep, Panel panel) {
        if (!problem.features().isEmpty()) {
            throw new InputException("only a linear program can be solved for a parameter, and this model has "
                    + problem.features().iterator().next().description());
        } else if (sweep.costRates().size() != problem.columns()
                || sweep.limitRates().size() != problem.rows()) {
            throw new InputException("a sweep has a rate for each cost and each row");
        } else if (!Double.isFinite(
                sweep.costRates().largest() + sweep.limitRates().largest())) {
            throw new InputException("a rate must be finite");
        } else if (!(sweep.from() <= sweep.to()
                && sweep.from() < POSITIVE_INFINITY
                && sweep.to() > NEGATIVE_INFINITY)) {
            throw new InputException("no t lies between " + sweep.from() + " and " + sweep.to());
        }
        panel.firstChoice(problem);
        family = new Family(problem, sweep.costRates(), sweep.limitRates());
        this.sweep = sweep;
        this.panel = panel;
    }

    public Sweep.Analysis conclude() {
        Optional<Supervisor.Stop> stop = panel.supervisor().supervise(() -> {
            try {
                cover();
                complete = true;
            } catch (Doubt doubt) {
                fault = String.valueOf(doubt.getMessage());
            }
        });
        return complete
                ? new Sweep.Analysis(Status.OPTIMAL, "", pieces)
                : new Sweep.Analysis(
                        stop.map(Supervisor.Stop::status).orElse(Status.IMPRECISE),
                        stop.map(Supervisor.Stop::message).orElse(fault),
                        pieces);
    }

    private void cover() {
        Interval whole = new Interval(sweep.from(), sweep.to());
        Problem base = family.base();
        Values dualRates = Family.moved(
                Values.filled(base.columns(), 0),
                family.costRates(),
                base.sense().sign());
        surround(
                whole,
                reach(base, family.limitRates(), whole),
                Status.INFEASIBLE,
                feasible -> surround(
                        feasible,
                        reach(AuxiliaryProblems.dualSystem(base), dualRates, feasible),
                        Status.UNBOUNDED,
                        this::walk));
    }

    /** Fills an interval with one verdict, except for a part of it that is left to a closer look. */
    private void surround(Interval whole, Optional<Interval> part, Status outside, Consumer<Interval> look) {
        double end = part.map(Interval::from).orElse(whole.to());
        if (part.isEmpty() || isBefore(whole.from(), end)) {
            pieces.add(new Sweep.Piece(whole.from(), end, outside, Optional.empty()));
        }
        part.ifPresent(look);
        part.filter(inner -> isBefore(inner.to(), whole.to()))
                .ifPresent(inner -> pieces.add(new Sweep.Piece(inner.to(), whole.to(), outside, Optional.empty())));
    }

    /** The values of t in an interval at which a system has a plan. */
    private Optional<Interval> reach(Problem system, Values rates, Interval range) {
        double[] ends = new double[2];
        for (Sense way : Sense.values()) {
            Problem furthest = Family.furthest(system, rates, way, range.from(), range.to());
            Finding found = panel.solveDerived(furthest).finding();
            if (found.status() == Status.INFEASIBLE) {
                return Optional.empty();
            } else if (!found.status().isVerdict()) {
                throw new Doubt("the range of t with an optimum was not found: " + found.message());
            }
            Finding exact =
                    Vertex.near(furthest, found, panel).map(Vertex::finding).orElse(found);
            ends[way == Sense.MINIMIZE ? 0 : 1] = exact.objective().orElse(way.sign() * NEGATIVE_INFINITY);
        }
        return Optional.of(new Interval(ends[0], Math.max(ends[0], ends[1])));
    }

    private void walk(Interval range) {
        Walker walker = new Walker(
                family,
                panel.specialist(SimplexService.class).orElseThrow(() -> new Doubt("no simplex solver is installed")),
                panel.supervisor());
        Deque<Stretch> ahead = new ArrayDeque<>();
        double reached = range.from();
        double step = 1;
        boolean isCovered = false;
        while (!isCovered) {
            double limit = ahead.isEmpty() ? range.to() : ahead.getFirst().from;
            if (ahead.isEmpty() || isBefore(reached, limit)) {
                double t = probe(reached, limit, step);
                ahead.addFirst(
                        walker.solveAt(t).orElseThrow(() -> new Doubt("no optimum passed the check at t = " + t)));
                continue;
            }
            Stretch next = ahead.removeFirst();
            isCovered = !isBefore(next.to, range.to());
            double end = isCovered ? range.to() : next.to;
            if (isCovered || isBefore(reached, end)) {
                check(walker, next, reached, end);
                add(pieces.isEmpty() ? reached : pieces.get(pieces.size() - 1).to(), end, next.optimum());
                step = Double.isFinite(end - reached) ? end - reached : step;
            }
            reached = Math.max(reached, end);
        }
    }

    /** A point in a gap: near its start, so that the last basis is a good one to go on from. */
    private static double probe(double from, double to, double step) {
        if (from == NEGATIVE_INFINITY) {
            return to == POSITIVE_INFINITY ? 0 : to - 1 - Math.abs(to);
        }
        // An uneven share, so that round breakpoints are not hit.
        return from + 0.46875 * Math.min(to - from, Math.max(step, 1e-3 * (1 + Math.abs(from))));
    }

    /** Plan and duals are linear in t, so if they are optimal at both ends and between, they are throughout. */
    private static void check(Walker walker, Stretch stretch, double from, double to) {
        for (double t : new double[] {Math.max(from, stretch.from), Math.min(to, stretch.to)}) {
            if (Double.isFinite(t) && !walker.confirms(stretch, t)) {
                throw new Doubt("the optimum at t = " + t + " did not pass the check");
            }
        }
    }

    /** A change of basis that leaves the plan as it is makes no breakpoint. */
    private void add(double from, double to, Sweep.Optimum optimum) {
        int last = pieces.size() - 1;
        if (last >= 0
                && pieces.get(last)
                        .optimum()
                        .filter(before -> isSame(before, optimum))
                        .isPresent()) {
            pieces.set(last, new Sweep.Piece(pieces.get(last).from(), to, Status.OPTIMAL, Optional.of(optimum)));
        } else {
            pieces.add(new Sweep.Piece(from, to, Status.OPTIMAL, Optional.of(optimum)));
        }
    }

    private static boolean isSame(Sweep.Optimum a, Sweep.Optimum b) {
        return Family.moved(a.plan(), b.plan(), -1).largest() <= SAME * a.plan().largest()
                && Family.moved(a.planRates(), b.planRates(), -1).largest()
                        <= SAME * a.planRates().largest();
    }

    private static boolean isBefore(double a, double b) {
        return a < b && !(b - a <= SAME * Math.max(1e-3, Math.min(Math.abs(a), Math.abs(b))));
    }
}
