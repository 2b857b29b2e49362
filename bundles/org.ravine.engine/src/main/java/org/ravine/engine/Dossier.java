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
    private String solver;
    private Finding verdict = Finding.of(Status.CANCELLED, "");

    /** The plan and the duals for the user: those of the repaired problem, if there is one. */
    private Finding shown = verdict;

    private Optional<Repair> repair = Optional.empty();
    private Optional<Values> ray = Optional.empty();
    private Optional<Sensitivity> sensitivity = Optional.empty();
    private boolean impossible;
    private boolean closed;

    Dossier(Problem problem, String firstSolver) {
        this.problem = problem;
        solver = firstSolver;
    }

    synchronized void asking(String method) {
        solver = method;
    }

    synchronized void decided(Panel.Answer answer) {
        solver = answer.solver();
        verdict = answer.finding();
        shown = verdict;
        ray = verdict.ray().filter(direction -> verdict.status() == Status.UNBOUNDED);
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
        remarks.add(text);
    }

    synchronized Result toResult(Optional<Supervisor.Stop> stop, long iterations, Duration time) {
        Status status = verdict.status();
        List<String> message = new ArrayList<>(List.of(verdict.message()));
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
                status,
                String.join("; ", message),
                solver,
                iterations,
                time,
                verdict.feasible(),
                shown.objective(),
                shown.bound(),
                shown.plan(),
                shown.activities(),
                shown.duals(),
                shown.reducedCosts(),
                shown.basis(),
                sensitivity,
                verdict.farkas(),
                ray,
                shown.residuals(),
                repair,
                List.copyOf(conflicts));
    }

    private String culprits() {
        Optional<Conflict> first = conflicts.stream().findFirst();
        List<String> names = first.stream()
                .flatMap(conflict -> conflict.members().stream())
                .map(member -> member.limit().owner() == Limit.Owner.VARIABLE
                        ? "the " + member.limit().side().name().toLowerCase(Locale.ROOT) + " bound of "
                                + member.limit().name(problem)
                        : member.limit().name(problem))
                .distinct()
                .toList();
        int shownNames = Math.min(names.size(), NAMES_SHOWN);
        return (names.isEmpty() ? "" : ": ")
                + String.join(", ", names.subList(0, shownNames))
                + (names.size() > shownNames ? " and " + (names.size() - shownNames) + " more" : "")
                + (first.filter(conflict -> !conflict.integers().isEmpty()).isPresent() ? ", in whole numbers" : "");
    }

    private record CheckedResult(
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
            Optional<Residuals> residuals,
            Optional<Repair> repair,
            List<Conflict> conflicts)
            implements Result {}
}
