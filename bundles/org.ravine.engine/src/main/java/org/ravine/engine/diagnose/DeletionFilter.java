package org.ravine.engine.diagnose;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.presolve.Scaling;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Referee;
import org.ravine.engine.run.Supervisor;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Multipliers;
import org.ravine.engine.verify.Verifier;

/**
 * Chinneck's deletion and sensitivity filters. Each member of an infeasible system is left out in turn. If the rest is
 * still infeasible it stays out, and so does every member that the new certificate does not use; otherwise it is
 * needed. Each test is a few pivots from the one before, and its answer is checked.
 */
final class DeletionFilter {
    private final Panel panel;
    private final Supervisor supervisor;
    private final Scaling scaling;
    private final Referee<Finding> referee;
    private final SimplexSession session;

    /** What is left of the system. */
    private Problem system;

    private Verifier verifier;
    private Values certificate;
    private boolean conclusive = true;

    /** Starts on a system with its certificate. */
    DeletionFilter(Problem system, Values certificate, Panel.Specialist<SimplexService> simplex, Panel panel) {
        this.system = system;
        this.certificate = certificate;
        this.panel = panel;
        supervisor = panel.supervisor();
        verifier = new Verifier(system);
        scaling = new Scaling(system, supervisor);
        referee = new Referee<>(scaling, supervisor, claim -> verifier.check(claim), DeletionFilter::decides);
        session = simplex.service().open(scaling.problem(), simplex.options(), referee);
    }

    Values certificate() {
        return certificate;
    }

    /** Whether every member that was kept is known to be needed. */
    boolean isConclusive() {
        return conclusive;
    }

    /** Trades the certificate for one at a vertex, which uses few rows. */
    void sharpen() {
        referee.conclude(session.solve()).farkas().ifPresent(found -> certificate = found);
    }

    /**
     * Filters some rows, each with both its limits. Those that count least go first, so that a sturdy conflict is left.
     */
    void filterRows(int[] rows) {
        Values weight = scaling.scaleDuals(certificate);
        filter(Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(weight.get(i))))
                .map(i -> Problems.limitsOf(IntStream.of(i)))
                .toList());
    }

    /** Filters the bounds, and returns those that are left. */
    List<Limit> filterBounds() {
        filter(Problems.boundsOf(system).stream().map(List::of).toList());
        return Problems.boundsOf(system);
    }

    private void filter(List<List<Limit>> members) {
        Deque<List<Limit>> untested = new ArrayDeque<>(members);
        dropUnused(untested);
        while (!untested.isEmpty() && !supervisor.shouldStop()) {
            List<Limit> member = untested.removeFirst();
            Problem before = system;
            change(Problems.without(system, member), member);
            Finding finding = test();
            if (finding.farkas().isPresent()) {
                certificate = finding.farkas().get();
                dropUnused(untested);
            } else {
                conclusive &= finding.feasible();
                change(before, member);
            }
        }
        conclusive &= untested.isEmpty();
    }

    /** A basis that has gone bad is no reason to stay in doubt, so then the system is solved afresh. */
    private Finding test() {
        Finding finding = referee.conclude(session.solve());
        return decides(finding) || supervisor.shouldStop()
                ? finding
                : panel.solveDerived(system).finding();
    }

    private static boolean decides(Finding finding) {
        return finding.feasible() || finding.status() == Status.INFEASIBLE;
    }

    /** The certificate must pass without them, since a multiplier that looks like noise may not be. */
    private void dropUnused(Deque<List<Limit>> untested) {
        Multipliers multipliers = new Multipliers(system, certificate);
        Predicate<List<Limit>> isUnused = member -> member.stream().allMatch(limit -> multipliers.of(limit) == 0);
        List<Limit> unused =
                untested.stream().filter(isUnused).flatMap(List::stream).toList();
        Problem smaller = Problems.without(system, unused);
        Solution claim = Solution.of(Status.INFEASIBLE).withFarkas(certificate);
        if (verifier.withLimitsOf(smaller).check(claim).status() == Status.INFEASIBLE) {
            untested.removeIf(isUnused);
            change(smaller, unused);
        }
    }

    private void change(Problem changed, List<Limit> differing) {
        system = changed;
        verifier = verifier.withLimitsOf(changed);
        Problem scaled = scaling.problem();
        for (Limit limit : differing) {
            double lower = inForce(limit.on(Limit.Side.LOWER), scaled);
            double upper = inForce(limit.on(Limit.Side.UPPER), scaled);
            if (limit.owner() == Limit.Owner.CONSTRAINT) {
                session.setRowLimits(limit.index(), lower, upper);
            } else {
                session.setColumnBounds(limit.index(), lower, upper);
            }
        }
    }

    private double inForce(Limit limit, Problem scaled) {
        return limit.value(Double.isFinite(limit.value(system)) ? scaled : system);
    }
}
