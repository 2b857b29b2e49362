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
import org.ravine.api.Values;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Supervisor;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Multipliers;

/**
 * Chinneck's deletion and sensitivity filters. Each member of an infeasible system is left out in turn. If the rest is
 * still infeasible it stays out, and so does every member that the new certificate does not use; otherwise it is
 * needed.
 */
final class DeletionFilter {
    private final Supervisor supervisor;
    private final WarmSystem warm;
    private Values certificate;
    private boolean conclusive = true;

    /** Starts on a system with its certificate. */
    DeletionFilter(Problem system, Values certificate, Panel.Specialist<SimplexService> simplex, Panel panel) {
        this.certificate = certificate;
        supervisor = panel.supervisor();
        warm = new WarmSystem(system, simplex, panel);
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
        warm.pivot().farkas().ifPresent(found -> certificate = found);
    }

    /**
     * Filters some rows, each with both its limits. Those that count least go first, so that a sturdy conflict is left.
     */
    void filterRows(int[] rows) {
        Values weight = warm.scaled(certificate);
        filter(Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(weight.get(i))))
                .map(i -> Problems.limitsOf(IntStream.of(i)))
                .toList());
    }

    /** Filters the bounds, and returns those that are left. */
    List<Limit> filterBounds() {
        filter(Problems.boundsOf(warm.system()).stream().map(List::of).toList());
        return Problems.boundsOf(warm.system());
    }

    private void filter(List<List<Limit>> members) {
        Deque<List<Limit>> untested = new ArrayDeque<>(members);
        dropUnused(untested);
        while (!untested.isEmpty() && !supervisor.shouldStop()) {
            List<Limit> member = untested.removeFirst();
            Problem before = warm.system();
            warm.change(Problems.without(before, member), member);
            Finding finding = warm.test();
            if (finding.farkas().isPresent()) {
                certificate = finding.farkas().get();
                dropUnused(untested);
            } else {
                conclusive &= finding.feasible();
                warm.change(before, member);
            }
        }
        conclusive &= untested.isEmpty();
    }

    /** The certificate must pass without them, since a multiplier that looks like noise may not be. */
    private void dropUnused(Deque<List<Limit>> untested) {
        Multipliers multipliers = new Multipliers(warm.system(), certificate);
        Predicate<List<Limit>> isUnused = member -> member.stream().allMatch(limit -> multipliers.of(limit) == 0);
        List<Limit> unused =
                untested.stream().filter(isUnused).flatMap(List::stream).toList();
        Problem smaller = Problems.without(warm.system(), unused);
        if (warm.refutes(certificate, smaller)) {
            untested.removeIf(isUnused);
            warm.change(smaller, unused);
        }
    }
}
