package org.ravine.conformance.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.ravine.api.LeastSquaresService;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.ProjectionService;
import org.ravine.api.SimplexService;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.guard.Skip;
import org.ravine.conformance.judge.Judge;

/** Lists the checks for a solver, by what it declares. */
public final class SolverChecks {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]*");
    private static final Pattern KEY = Pattern.compile("[^=\\s]+");

    private final SolverService solver;
    private final Setup setup;
    private final String id;
    private final List<SolverMethod> methods;
    private final List<Option<?>> options;

    /** Calls the solver, so it must be guarded. */
    public SolverChecks(SolverService solver, Setup setup) {
        this.solver = solver;
        this.setup = setup;
        id = solver.id();
        Breach.unless(id != null, "its id is null");
        methods = List.copyOf(solver.methods());
        options = List.copyOf(solver.options());
        Breach.unless(!methods.isEmpty(), "it has no method");
    }

    /** The solver itself comes first, with the services that the engine calls under its first method. */
    public List<Group> groups() {
        List<Group> groups = new ArrayList<>(List.of(new Group(id, ofSolver())));
        methods.forEach(method -> groups.add(new Group(id + ":" + method.id(), ofMethod(method))));
        return groups;
    }

    private List<Trial> ofSolver() {
        Subject first = new Subject(solver, methods.get(0), setup);
        List<Trial> trials = new ArrayList<>(List.of(
                new Trial("declaration/id", 1, over -> requireId(id)),
                new Trial("declaration/methods", 1, over -> declaredMethods()),
                new Trial("declaration/options", 1, over -> declaredOptions())));
        String absent = "the service is not implemented";
        trials.addAll(
                solver instanceof SimplexService simplex
                        ? new SessionChecks(first, simplex).trials()
                        : List.of(Trial.skipped("session", 1, absent)));
        trials.addAll(
                solver instanceof LeastSquaresService squares
                        ? new LeastSquaresChecks(first, squares).trials()
                        : List.of(Trial.skipped("least-squares", 1, absent)));
        trials.addAll(
                solver instanceof ProjectionService projection
                        ? new ProjectionChecks(first, projection).trials()
                        : List.of(Trial.skipped("projection", 1, absent)));
        return trials;
    }

    private List<Trial> ofMethod(SolverMethod method) {
        Subject subject = new Subject(solver, method, setup);
        List<Trial> trials = new ArrayList<>();
        trials.add(new Trial("declaration/takes-a-model", 1, over -> takesAModel(subject)));
        trials.addAll(new VerdictChecks(subject).trials());
        trials.addAll(new UsageChecks(subject, options).trials());
        trials.addAll(new Isolation(() -> calls(subject, subject.options().withThreads(1))).trials(""));
        trials.add(new Trial("repeatable/on-threads", 1, over -> onThreads(subject, over)));
        trials.addAll(new StopChecks(subject).trials());
        return trials;
    }

    private static void onThreads(Subject subject, BooleanSupplier over) {
        new Isolation(() -> calls(subject, subject.options().withThreads(3))).sameBits(over);
    }

    private static List<Isolation.Call> calls(Subject subject, Options options) {
        return subject.samples().stream()
                .map(model -> new Isolation.Call(
                        model.id(),
                        new Judge(model.problem())::accepts,
                        watch -> Expect.bits(subject.ask(model.problem(), options, watch))))
                .toList();
    }

    /** Without this, a solver that refuses every model would pass with nothing but skips. */
    private static void takesAModel(Subject subject) {
        String reason = "it takes none of the suite's models with an optimum, so nothing shows that it works;"
                + " give it some of its own, with Conformance.withModel";
        try {
            Breach.unless(subject.samples().stream().anyMatch(model -> model.status() == Status.OPTIMAL), reason);
        } catch (Skip none) {
            throw new Breach(reason);
        }
    }

    static void requireId(String id) {
        Breach.unless(
                id != null && ID.matcher(id).matches(),
                "'" + id + "' is no id, which has lower-case letters, digits and hyphens only");
    }

    private void declaredMethods() {
        Set<String> seen = new HashSet<>();
        for (SolverMethod method : methods) {
            requireId(method.id());
            Breach.unless(seen.add(method.id()), "two methods are called " + method.id());
            requireLine(method.id(), method.description());
        }
        Breach.unless(id.equals(solver.id()) && methods.equals(solver.methods()), "they change from call to call");
    }

    private void declaredOptions() {
        Set<String> seen = new HashSet<>();
        for (Option<?> option : options) {
            Breach.unless(KEY.matcher(option.key()).matches(), "'" + option.key() + "' cannot be given as KEY=VALUE");
            Breach.unless(seen.add(option.key()), "two options are called " + option.key());
            requireLine(option.key(), option.description());
            Breach.within("the default of " + option.key(), () -> option.parse(String.valueOf(option.defaultValue())));
        }
    }

    private static void requireLine(String owner, String description) {
        Breach.unless(
                description != null
                        && !description.isBlank()
                        && description.lines().count() == 1,
                owner + " needs a description of one line");
    }
}
