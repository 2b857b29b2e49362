package org.ravine.engine.diagnose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.run.Effort;
import org.ravine.engine.run.Panel;
import org.ravine.engine.verify.CheckedShift;
import org.ravine.engine.verify.Finding;

/** Tests whether a system has a plan once some of its rows are dropped. */
final class Trials {
    private final Panel panel;
    private final Problem system;
    private final Problem relaxation;
    private final Values weights;
    private final Consumer<CheckedShift> plans;
    private final Optional<WarmSystem> warm;

    /** For each plan so far, the rows that it misses. Any set that includes one of these needs no test. */
    private final List<BitSet> missed = new ArrayList<>();

    private BitSet lastDropped = new BitSet();
    private long count;

    /**
     * The outcome of one test.
     *
     * @param rows if the rest holds, the dropped rows that its plan misses; if not, rows that may move and were kept
     * @param certificate the multipliers that single out those rows; without them, they are all that were kept
     */
    record Trial(Feasibility answer, BitSet rows, Optional<Values> certificate) {}

    /** Hands each new plan on, as the shifts that it needs. A row of infinite weight is never dropped. */
    Trials(Panel panel, Problem system, Values weights, Consumer<CheckedShift> plans) {
        this.panel = panel;
        this.system = system;
        this.weights = weights;
        this.plans = plans;
        relaxation = system.relaxed();
        warm = panel.specialist(SimplexService.class).map(simplex -> new WarmSystem(relaxation, simplex, panel));
    }

    /** The tests that took a solve. */
    long count() {
        return count;
    }

    /** The relaxation comes first, since it is quick and its certificate names few rows. */
    Trial test(BitSet dropped, Effort effort) {
        for (BitSet known : missed) {
            if (known.stream().allMatch(dropped::get)) {
                return new Trial(Feasibility.HOLDS, known, Optional.empty());
            }
        }
        count++;
        List<Limit> limits = Problems.limitsOf(dropped.stream());
        Finding finding = relax(Problems.without(relaxation, limits), dropped);
        if (!system.features().isEmpty() && finding.status() != Status.INFEASIBLE) {
            finding = panel.decide(Problems.without(system, limits), effort);
        }
        BitSet kept = Rows.movable(weights);
        kept.andNot(dropped);
        if (finding.status() == Status.INFEASIBLE) {
            Optional<Values> certificate = finding.farkas();
            return new Trial(
                    Feasibility.FAILS,
                    certificate.map(y -> Rows.where(kept, i -> y.get(i) != 0)).orElse(kept),
                    certificate.map(y -> warm.map(simplex -> simplex.scaled(y)).orElse(y)));
        }
        Optional<CheckedShift> shift = finding.plan()
                .map(Solution.of(Status.OPTIMAL)::withPlan)
                .flatMap(claim -> CheckedShift.of(system, Rows.only(dropped, weights), false, claim));
        if (shift.isEmpty()) {
            return new Trial(Feasibility.UNKNOWN, kept, Optional.empty());
        }
        BitSet moved = Rows.moved(shift.get());
        missed.add(moved);
        plans.accept(shift.get());
        return new Trial(Feasibility.HOLDS, moved, Optional.empty());
    }

    private Finding relax(Problem rest, BitSet dropped) {
        if (warm.isEmpty()) {
            return panel.decide(rest, Effort.BRIEF);
        }
        lastDropped.xor(dropped);
        warm.get().change(rest, Problems.limitsOf(lastDropped.stream()));
        lastDropped = (BitSet) dropped.clone();
        return panel.supervisor().quietly(warm.get()::test);
    }
}
