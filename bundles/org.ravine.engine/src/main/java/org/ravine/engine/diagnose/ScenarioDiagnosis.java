package org.ravine.engine.diagnose;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ravine.api.Conflict;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Stage;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.run.Effort;
import org.ravine.engine.run.Panel;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;

/**
 * The repair and the conflicts of a problem with scenarios, from those of a {@link Part} that holds the scenarios at
 * fault. Every repair of the whole mends the part. So the least repair of the part is that of the whole, as soon as it
 * gives the whole a plan; until then, the part grows.
 */
public final class ScenarioDiagnosis {
    /** A part grows by at most so many suspects, or by so many times its size. */
    private static final int BATCH = 32;

    private static final int GROWTH = 3;

    private final Finding verdict;
    private final Leeway leeway;
    private final Panel panel;
    /** For the plain programs that parts are. */
    private final Panel general;

    private final Repairer.Listener listener;
    private final Consumer<Problem> frame;
    private Part part;

    /**
     * Takes a problem that is proven infeasible or unbounded.
     *
     * @param frame is told which problem the evidence refers to, now and whenever the part grows
     */
    public ScenarioDiagnosis(
            Problem problem,
            Finding verdict,
            Leeway leeway,
            Panel panel,
            Repairer.Listener listener,
            Consumer<Problem> frame) {
        this.verdict = verdict;
        this.leeway = leeway;
        this.panel = panel;
        this.listener = listener;
        this.frame = frame;
        general = panel.withoutSolver();
        part = new Part(problem, blamed(verdict));
        frame.accept(part.joined(part.written));
    }

    private static List<Long> blamed(Finding finding) {
        return finding.fault().map(Finding.Fault::scenarios).orElse(List.of());
    }

    /** Whether the verdict holds for the part. A search among whole numbers does not say which scenarios it needed. */
    private boolean isLocated() {
        return verdict.fault().isPresent() || !Verifier.crossings(part.whole).isEmpty();
    }

    /** The costs of one block can make up for those of any other, so only limits are repaired in a part. */
    public void repair() {
        boolean isSettled = verdict.status() == Status.INFEASIBLE && isLocated() && repairInParts();
        if (!isSettled && !panel.supervisor().shouldStop() && grow(part.withAll())) {
            new Repairer(part.written, leeway.of(part), general, listener).repair(Finding.of(verdict.status(), ""));
        }
    }

    /** Returns false if only the whole, written out, can tell more. */
    private boolean repairInParts() {
        while (!part.isWhole() && !panel.supervisor().shouldStop()) {
            Optional<Repairer.Draft> found = new Repairer(part.written, leeway.of(part), general, listener).draft();
            if (found.isEmpty()) {
                return true;
            }
            Repairer.Draft draft = found.get();
            Change change = draft.tight();
            Finding finding = findBestPlan(change, draft.plan());
            if (isRounding(finding)) {
                change = draft.roomy();
                finding = findBestPlan(change, draft.plan());
            }
            if (finding.feasible() && finding.status() != Status.UNBOUNDED) {
                listener.repaired(change.withProblem(part.joined(change.problem()), finding.status()), finding);
                return finding.status() != Status.IMPRECISE;
            } else if (!blamesOthers(finding)) {
                return false;
            } else if (!grow(part.with(withSuspects(finding, draft.plan())))) {
                return true;
            }
        }
        return false;
    }

    private Finding findBestPlan(Change change, Values plan) {
        panel.supervisor().stage(Stage.BEST_PLAN);
        Problem repaired = part.putBack(change.problem()).toBuilder()
                .start(plan.first(part.whole.columns()))
                .build();
        return panel.solveDerived(repaired, Effort.FULL).finding();
    }

    /** The least repair leaves no interior, so rounding can hide the plans that it admits. */
    private boolean isRounding(Finding finding) {
        return (finding.status() == Status.IMPRECISE
                        || (finding.status() == Status.INFEASIBLE && !blamesOthers(finding)))
                && !panel.supervisor().shouldStop();
    }

    private boolean blamesOthers(Finding finding) {
        return finding.status() == Status.INFEASIBLE && !new HashSet<>(part.numbers).containsAll(blamed(finding));
    }

    private List<Long> withSuspects(Finding finding, Values plan) {
        List<Long> more = new ArrayList<>(blamed(finding));
        int most = Math.max(BATCH, GROWTH * part.numbers.size());
        more.addAll(panel.supervisor().quietly(() -> Suspects.of(part, plan, most, general)));
        return more;
    }

    private boolean grow(Optional<Part> larger) {
        if (larger.isEmpty()) {
            listener.remark("the diagnosis ends here, since it needs more scenarios than can be written out");
            return false;
        }
        part = larger.get();
        frame.accept(part.joined(part.written));
        return true;
    }

    /** As {@link ConflictFinder#find}. When the part has no more, the whole is asked which scenarios have. */
    public void findConflicts(int most, boolean isBeyondRepair, Consumer<Conflict> found) {
        if (!isLocated() && !grow(part.withAll())) {
            return;
        }
        List<Limit> dropped = new ArrayList<>();
        List<Conflict> known = new ArrayList<>();
        Optional<Values> farkas =
                verdict.fault().flatMap(fault -> fault.proof().farkas()).map(y -> y.extended(part.written.rows(), 0));
        do {
            ConflictFinder finder =
                    new ConflictFinder(Problems.without(part.written, dropped), leeway.of(part), general);
            finder.find(most - known.size(), farkas, isBeyondRepair && known.isEmpty(), conflict -> {
                known.add(conflict);
                dropped.addAll(finder.usedUp(conflict));
                found.accept(conflict);
            });
            farkas = Optional.empty();
        } while (known.size() < most && growsWithout(dropped));
    }

    private boolean growsWithout(List<Limit> dropped) {
        if (part.isWhole() || panel.supervisor().shouldStop()) {
            return false;
        }
        Finding rest = panel.decide(part.putBack(Problems.without(part.written, dropped)), Effort.FAIR);
        return blamesOthers(rest) && grow(part.with(blamed(rest)));
    }
}
