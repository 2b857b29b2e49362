package org.ravine.conformance.certify;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;
import org.ravine.api.InputException;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.SimplexService;
import org.ravine.api.SolverService;
import org.ravine.conformance.Check;
import org.ravine.conformance.Conformance;
import org.ravine.conformance.Outcome;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.guard.Guard;
import org.ravine.conformance.guard.Skip;

/** The life of one candidate: it is deployed, its services are checked, and it is removed again. */
final class Examination {
    private final Request request;
    private final Candidate candidate;
    private final Remains remains;
    private final Consumer<List<Entry>> report;
    private final Guard guard;

    /** The checks on the bundle itself. */
    private final List<Entry> entries = new ArrayList<>();

    /** The report gets the entries of one subject at a time. */
    Examination(Request request, Candidate candidate, Remains remains, Consumer<List<Entry>> report) {
        this.request = request;
        this.candidate = candidate;
        this.remains = remains;
        this.report = report;
        guard = new Guard(request.patience());
    }

    /**
     * Runs every check.
     *
     * @throws InputException if the jar cannot be deployed, or has nothing to check
     */
    void run() {
        AtomicReference<Optional<String>> refusal = new AtomicReference<>(Optional.empty());
        if (passes("bundle/starts", () -> refusal.set(candidate.deploy()))) {
            Optional<String> reason = refusal.get();
            if (reason != null && reason.isPresent()) {
                throw new InputException(reason.get());
            }
            Reference<ClassLoader> loader = new WeakReference<>(
                    candidate.bundle().adapt(BundleWiring.class).getClassLoader());
            boolean hasServices = checkServices();
            passes("bundle/lazy-activation", this::lazyActivation);
            passes("bundle/interfaces", this::interfaces);
            unload(loader);
            if (!hasServices) {
                throw new InputException(request.jar() + " registers no solver and no penalty function;"
                        + " if it waits for the service of another bundle, name that one's folder with --deploy");
            }
        }
        report.accept(entries);
    }

    /** Whatever refers to the bundle's objects ends with this method. */
    private boolean checkServices() {
        List<SolverService> solvers = candidate.installed(SolverService.class);
        List<PenaltyFunction> penalties = candidate.installed(PenaltyFunction.class);
        List<Conformance> suites = Stream.concat(
                        candidate.services(SolverService.class).stream().map(Conformance::of),
                        candidate.services(PenaltyFunction.class).stream().map(Conformance::of))
                .toList();
        for (Conformance suite : suites) {
            List<Check> checks = suite.withLevel(request.level())
                    .withPatience(request.patience())
                    .withInstalled(solvers, penalties)
                    .checks();
            checks.stream()
                    .collect(groupingBy(Check::subject, LinkedHashMap::new, toList()))
                    .forEach((subject, own) -> report.accept(own.stream()
                            .map(check -> new Entry(subject, check.id(), check.since(), check.run()))
                            .toList()));
        }
        return !suites.isEmpty();
    }

    private void lazyActivation() {
        String policy = candidate.bundle().getHeaders().get(Constants.BUNDLE_ACTIVATIONPOLICY);
        Breach.unless(
                policy != null && policy.strip().startsWith(Constants.ACTIVATION_LAZY),
                "without 'Bundle-ActivationPolicy: lazy' in its manifest, it will not start in Eclipse");
    }

    private void interfaces() {
        List<SolverService> solvers = candidate.services(SolverService.class);
        List<SimplexService> withSessions = candidate.services(SimplexService.class);
        Breach.unless(
                solvers.containsAll(withSessions)
                        && withSessions.containsAll(solvers.stream()
                                .filter(SimplexService.class::isInstance)
                                .toList()),
                "a SimplexService must be registered under that interface, and under SolverService too");
    }

    private void unload(Reference<ClassLoader> loader) {
        boolean isGone = passes(
                "bundle/stops",
                () -> candidate.remove().ifPresent(reason -> {
                    throw new Breach(reason);
                }));
        record("bundle/threads-end", () -> {
            requireQuiet(isGone);
            remains.requireNoThreads();
        });
        record("bundle/class-loader-is-freed", () -> {
            requireQuiet(isGone);
            Remains.requireCollected(loader);
        });
    }

    private void requireQuiet(boolean isGone) {
        if (!isGone || remains.hasHungCheck()) {
            throw new Skip(isGone ? "an earlier check hung" : "the bundle did not stop");
        }
    }

    /** Runs a check that calls into the bundle. */
    private boolean passes(String id, Runnable check) {
        return record(
                id,
                () -> guard.run(over -> {
                    check.run();
                    return true;
                }));
    }

    private boolean record(String id, Runnable check) {
        Outcome outcome = new Outcome(Outcome.Kind.PASSED, "");
        try {
            check.run();
        } catch (Breach e) {
            outcome = new Outcome(Outcome.Kind.FAILED, e.reason());
        } catch (Skip e) {
            outcome = new Outcome(Outcome.Kind.SKIPPED, e.reason());
        }
        entries.add(new Entry(String.valueOf(request.jar().getFileName()), id, 1, outcome));
        return outcome.kind() == Outcome.Kind.PASSED;
    }
}
