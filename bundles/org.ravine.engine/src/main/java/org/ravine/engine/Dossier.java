package org.ravine.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ravine.api.Basis;
import org.ravine.api.Conflict;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Sensitivity;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.diagnose.Repairer;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Supervisor;
import org.ravine.engine.verify.Finding;

/** What is known of a problem so far. The solve adds to it, and the caller may take a result from it at any moment. */
final class Dossier implements Repairer.Listener {
    private static final int NAMES_SHOWN = 8;

    private final Problem problem;
    private final List<Conflict> conflicts = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    /** See {@link Result#problem()}. */
    private Problem frame;

    private String solver;
    private Finding verdict = Finding.of(Status.CANCELLED, "");

    /** The plan and the duals for the user: those of the repaired problem, if there is one. */
    private Finding shown = verdict;

    private Optional<Repair> repair = Optional.empty();
    private Optional<Values> farkas = Optional.empty();
    private Optional<Values> ray = Optional.empty();
    private Optional<Sensitivity> sensitivity = Optional.empty();
    private Optional<Result.Estimate> estimate = Optional.empty();
    private boolean impossible;
    private boolean closed;

    Dossier(Problem problem, String firstSolver) {
        this.problem = problem;
        frame = problem;
        solver = firstSolver;
    }

    synchronized void asking(String method) {
        solver = method;
    }

    synchronized void decided(Panel.Answer answer) {
        solver = answer.solver();
        verdict = answer.finding();
        shown = verdict;
        farkas = verdict.farkas();
        ray = verdict.ray().filter(direction -> verdict.status() == Status.UNBOUNDED && estimate.isEmpty());
    }

    /** Takes a problem that begins with the scenarios which the verdict blames, written out. */
    synchronized void frame(Problem larger) {
        frame = larger;
        verdict.fault().map(Finding.Fault::proof).ifPresent(proof -> {
            farkas = proof.farkas();
            ray = proof.ray().or(() -> ray);
        });
    }

    synchronized void add(Result.Estimate found) {
        estimate = Optional.of(found);
    }

    synchronized void show(Finding finding) {
        shown = finding;
    }

    synchronized Finding shown() {
        return shown;
    }

    synchronized Problem shownProblem() {
        return repair.map(Repair::problem).orElse(problem);
    }

    synchronized boolean isRepaired() {
        return repair.isPresent();
    }

    synchronized boolean isImpossible() {
        return impossible;
    }

    synchronized void add(Conflict conflict) {
        conflicts.add(conflict);
    }

    synchronized void add(Sensitivity found) {
        sensitivity = Optional.of(found);
    }

    /** Says that nothing was cut short. */
    synchronized void close() {
        closed = true;
    }

    @Override
    public synchronized void repaired(Repair change, Finding finding) {
        repair = Optional.of(change);
        shown = finding;
    }

    @Override
    public synchronized void unbounded(Values direction) {
        ray = Optional.of(direction);
    }

    @Override
    public synchronized void impossible() {
        impossible = true;
    }

    @Override
    public synchronized void remark(String text) {
        if (!remarks.contains(text)) {
            remarks.add(text);
        }
    }

    synchronized Result toResult(Optional<Supervisor.Stop> stop, long iterations, Duration time) {
        Status status = verdict.status();
        List<String> message = new ArrayList<>(List.of(verdict.message()));
        if (estimate.isPresent() && status.isVerdict()) {
            message = new ArrayList<>(aboutSample());
            status = status == Status.INFEASIBLE ? status : Status.IMPRECISE;
        }
        if (stop.isPresent() && !status.isVerdict()) {
            status = stop.get().status();
            message.set(0, stop.get().message());
        } else if (stop.isPresent() && !closed) {
            message.add("after the verdict, " + stop.get().message());
        }
        if (impossible) {
            message.add("there is no repair, because what may not move contradicts itself" + culprits());
        }
        message.addAll(remarks);
        message.removeIf(String::isEmpty);
        return new CheckedResult(
                frame,
                status,
                String.join("; ", message),
                solver,
                iterations,
                time,
                verdict.feasible() && estimate.isEmpty(),
                shown.objective(),
                estimate.isEmpty() ? shown.bound() : OptionalDouble.empty(),
                shown.plan().map(x -> x.first(problem.columns())),
                shown.activities().map(y -> y.first(problem.rows())),
                shown.duals().map(y -> y.first(problem.rows())),
                shown.reducedCosts().map(z -> z.first(problem.columns())),
                shown.basis().filter(basis -> problem.scenarios().isEmpty()),
                sensitivity,
                farkas.map(y -> y.extended(frame.rows(), 0)),
                ray.map(d -> d.extended(frame.columns(), 0)),
                estimate,
                shown.residuals(),
                repair,
                List.copyOf(conflicts));
    }

    /** Every plan of the model is one of the sample, so only infeasibility carries over. */
    private List<String> aboutSample() {
        return switch (verdict.status()) {
            case INFEASIBLE ->
                List.of(
                        verdict.message(),
                        "scenarios are numbered as they were drawn"
                                + (repair.isPresent() ? ", and those outside the sample may need more repair" : ""));
            case UNBOUNDED -> List.of("the sample is unbounded, which proves nothing of the model; try a larger one");
            default -> List.of("only a sample of the scenarios was solved");
        };
    }

    private String culprits() {
        Optional<Conflict> first = conflicts.stream().findFirst();
        List<String> names = first.stream()
                .flatMap(conflict -> conflict.members().stream())
                .map(member -> member.limit().owner() == Limit.Owner.VARIABLE
                        ? "the " + member.limit().side().name().toLowerCase(Locale.ROOT) + " bound of "
                                + member.limit().name(frame)
                        : member.limit().name(frame))
                .distinct()
                .toList();
        int shownNames = Math.min(names.size(), NAMES_SHOWN);
        return (names.isEmpty() ? "" : ": ")
                + String.join(", ", names.subList(0, shownNames))
                + (names.size() > shownNames ? " and " + (names.size() - shownNames) + " more" : "")
                + (first.filter(conflict -> !conflict.integers().isEmpty()).isPresent() ? ", in whole numbers" : "");
    }

    private record CheckedResult(
            Problem problem,
            Status status,
            String message,
            String solver,
            long iterations,
            Duration time,
            boolean feasible,
            OptionalDouble objective,
            OptionalDouble bound,
            Optional<Values> plan,
            Optional<Values> activities,
            Optional<Values> duals,
            Optional<Values> reducedCosts,
            Optional<Basis> basis,
            Optional<Sensitivity> sensitivity,
            Optional<Values> farkas,
            Optional<Values> ray,
            Optional<Estimate> estimate,
            Optional<Residuals> residuals,
            Optional<Repair> repair,
            List<Conflict> conflicts)
            implements Result {}
}
