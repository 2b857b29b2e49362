package org.ravine.conformance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ravine.api.Options;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.Problem;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.conformance.checks.Group;
import org.ravine.conformance.checks.PenaltyChecks;
import org.ravine.conformance.checks.Setup;
import org.ravine.conformance.checks.SolverChecks;
import org.ravine.conformance.checks.Trial;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.guard.Guard;
import org.ravine.conformance.models.Case;

/**
 * The suite for one solver or penalty function. It calls the subject directly, so no presolve, scaling or other solver
 * can answer in its place. Immutable.
 */
public final class Conformance {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final String name;
    private final Function<Setup, List<Group>> groups;
    private final Setup setup;
    private final int level;
    private final Duration patience;

    private Conformance(String name, Function<Setup, List<Group>> groups, Setup setup, int level, Duration patience) {
        this.name = name;
        this.groups = groups;
        this.setup = setup;
        this.level = level;
        this.patience = patience;
    }

    /** The level of this version of the suite. A later level only adds checks. */
    public static int latestLevel() {
        return 1;
    }

    /** The suite for every method and service of a solver. */
    public static Conformance of(SolverService solver) {
        return of(solver, setup -> new SolverChecks(solver, setup).groups());
    }

    /** The suite for a penalty function. */
    public static Conformance of(PenaltyFunction function) {
        return of(function, setup -> List.of(new PenaltyChecks(function, setup).group()));
    }

    private static Conformance of(Object subject, Function<Setup, List<Group>> groups) {
        Setup setup = new Setup(
                Options.defaults().withThreads(1),
                List.of(),
                onClassPath(SolverService.class),
                onClassPath(PenaltyFunction.class));
        return new Conformance(subject.getClass().getName(), groups, setup, latestLevel(), PATIENCE);
    }

    private static <S> Supplier<List<S>> onClassPath(Class<S> service) {
        ServiceLoader<S> loader = ServiceLoader.load(service);
        return () -> {
            List<S> found = new ArrayList<>();
            synchronized (loader) {
                loader.forEach(found::add);
            }
            return found;
        };
    }

    /** Pins the level, so that checks which a later version adds are skipped, and listed as such. */
    public Conformance withLevel(int pinned) {
        if (pinned < 1 || pinned > latestLevel()) {
            throw new IllegalArgumentException("there is no level " + pinned + "; the latest is " + latestLevel());
        }
        return new Conformance(name, groups, setup, pinned, patience);
    }

    /** Sets how long one check may take; the default is 30 s. The time to end after a stop is not affected. */
    public Conformance withPatience(Duration time) {
        if (time.compareTo(Duration.ofMillis(1)) < 0 || time.compareTo(Duration.ofDays(1)) > 0) {
            throw new IllegalArgumentException("the patience must be between a millisecond and a day");
        }
        return new Conformance(name, groups, setup, level, time);
    }

    /** Sets the options that every solve starts from. The default is one thread, and no settings. */
    public Conformance withOptions(Options options) {
        return with(new Setup(options, setup.models(), setup.solvers(), setup.penalties()));
    }

    /**
     * Names the other services that are installed, in place of those on the class path. A solver gets its penalty
     * function from them, and a penalty function is tried in the first solver that takes one.
     */
    public Conformance withInstalled(List<SolverService> solvers, List<PenaltyFunction> penalties) {
        List<SolverService> ownSolvers = List.copyOf(solvers);
        List<PenaltyFunction> ownPenalties = List.copyOf(penalties);
        return with(new Setup(setup.options(), setup.models(), () -> ownSolvers, () -> ownPenalties));
    }

    /**
     * Adds the check {@code own/NAME}, on a small model with a known optimum. The checks of behaviour use it too, so
     * this is how a solver that needs an unusual structure is tested.
     */
    public Conformance withModel(String modelName, Problem problem, double optimum) {
        if (!Double.isFinite(optimum)) {
            throw new IllegalArgumentException("the optimum must be finite");
        }
        return with(Case.optimal("own/" + modelName, problem, optimum));
    }

    /** The same for a model that is infeasible or unbounded. */
    public Conformance withModel(String modelName, Problem problem, Status verdict) {
        if (verdict != Status.INFEASIBLE && verdict != Status.UNBOUNDED) {
            throw new IllegalArgumentException("a model with no optimum is infeasible or unbounded");
        }
        return with(Case.of("own/" + modelName, problem, verdict));
    }

    private Conformance with(Case model) {
        List<Case> models =
                Stream.concat(setup.models().stream(), Stream.of(model)).toList();
        return with(new Setup(setup.options(), models, setup.solvers(), setup.penalties()));
    }

    private Conformance with(Setup changed) {
        return new Conformance(name, groups, changed, level, patience);
    }

    /** The checks, subject by subject. If the subject cannot even say what it is, there is one, which fails. */
    public List<Check> checks() {
        List<Group> listed;
        try {
            listed = new Guard(patience).run(over -> groups.apply(setup));
        } catch (Breach e) {
            listed = List.of(new Group(name, List.of(new Trial("declaration/readable", 1, over -> {
                throw e;
            }))));
        }
        List<Check> checks = new ArrayList<>();
        for (Group group : listed) {
            Guard guard = new Guard(patience);
            group.trials().forEach(trial -> checks.add(new Check(group.subject(), trial, guard, level)));
        }
        return List.copyOf(checks);
    }
}
