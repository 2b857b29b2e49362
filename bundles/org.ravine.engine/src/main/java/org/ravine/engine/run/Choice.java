package org.ravine.engine.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.engine.registry.Installed;
import org.ravine.engine.registry.PenaltyAxioms;
import org.ravine.engine.registry.Registry;

/**
 * A method, bound to one version of its solver and of its penalty function for the whole of a solve.
 *
 * @param options the user's, with the method and the penalty function filled in
 * @param uses the services whose withdrawal stops the solve
 */
record Choice(
        Installed<SolverService> installed,
        String name,
        SolverMethod method,
        Options options,
        List<Installed<?>> uses) {
    private record Offer(Installed<SolverService> solver, SolverMethod method) {}

    /**
     * The methods to try, in order: the one that was asked for, or else those that fit. For a linear program, which
     * every method takes, only the best of each solver is tried.
     */
    static List<Choice> candidates(Registry registry, Problem problem, Options options) {
        if (options.solver().isPresent()) {
            return List.of(bind(
                    asked(registry.solvers().require(options.solver().get()), problem, options), registry, options));
        }
        List<Offer> offers = new ArrayList<>();
        for (Installed<SolverService> solver : registry.solvers().serving().values()) {
            solver.declared().methods().stream()
                    .filter(method -> method.priority() > 0 && method.features().containsAll(problem.features()))
                    .filter(method -> problem.scenarios().isPresent() || !livesOnBlocks(method))
                    .sorted(Comparator.comparingInt(method -> -method.priority()))
                    .limit(problem.features().isEmpty() ? 1 : Long.MAX_VALUE)
                    .forEach(method -> offers.add(new Offer(solver, method)));
        }
        if (offers.isEmpty()) {
            throw new InputException("no installed solver takes " + describe(problem.features()));
        }
        offers.sort(Comparator.<Offer, Boolean>comparing(
                        offer -> options.start().isPresent() && !(offer.solver().service() instanceof SimplexService))
                .thenComparingInt(offer -> -offer.method().priority()));
        return offers.stream().map(offer -> bind(offer, registry, options)).toList();
    }

    /** Such a method would have to search every other problem for blocks before it could say whether it takes it. */
    static boolean livesOnBlocks(SolverMethod method) {
        return method.needsStructure() && method.features().contains(Feature.SCENARIOS);
    }

    /**
     * The first method of the solver that gives a service: the one that was asked for, or else the highest in priority.
     */
    static Optional<Choice> specialist(Registry registry, Class<?> service, Options options) {
        return registry.solvers().serving().values().stream()
                .filter(solver -> service.isInstance(solver.service()))
                .map(solver -> new Offer(solver, solver.declared().methods().get(0)))
                .max(Comparator.<Offer, Boolean>comparing(offer -> options.solver()
                                .equals(Optional.of(offer.solver().id())))
                        .thenComparingInt(offer -> offer.method().priority()))
                .map(offer -> bind(offer, registry, options));
    }

    private static Offer asked(Installed<SolverService> solver, Problem problem, Options options) {
        SolverMethod method = options.method()
                .map(solver::method)
                .orElseGet(() -> defaultMethod(solver.declared().methods(), problem));
        Set<Feature> refused = problem.features();
        refused.removeAll(method.features());
        if (!refused.isEmpty()) {
            throw new InputException(solver.id() + ":" + method.id() + " does not take " + describe(refused));
        }
        return new Offer(solver, method);
    }

    /** The first method that takes the problem, or if none does, the first. */
    private static SolverMethod defaultMethod(List<SolverMethod> methods, Problem problem) {
        return methods.stream()
                .filter(method -> method.features().containsAll(problem.features()))
                .findFirst()
                .orElse(methods.get(0));
    }

    private static String describe(Set<Feature> features) {
        String list = features.stream().map(Feature::description).collect(Collectors.joining(" and "));
        return features.isEmpty()
                ? "a linear program"
                : "a model with " + list + (features.contains(Feature.INTEGER) ? "; --relax drops integrality" : "")
                        + (features.contains(Feature.SCENARIOS) ? "; 'ravine convert' writes it as one program" : "");
    }

    private static Choice bind(Offer offer, Registry registry, Options given) {
        String name = offer.solver().id() + ":" + offer.method().id();
        Options options = given.withSolver(name);
        List<Installed<?>> uses = new ArrayList<>(List.of(offer.solver()));
        given.penalty().flatMap(PenaltyAxioms::fault).ifPresent(fault -> {
            throw new InputException("the penalty function is refused: " + fault);
        });
        for (Option<?> option : offer.solver().declared().options()) {
            String id = option.kind() == Option.Kind.PENALTY ? String.valueOf(given.get(option)) : "";
            if (!id.isEmpty() && given.penalty().isEmpty()) {
                Installed<PenaltyFunction> penalty = registry.penalties().require(id);
                options = options.withPenalty(penalty.service());
                uses.add(penalty);
            }
        }
        return new Choice(offer.solver(), name, offer.method(), options, List.copyOf(uses));
    }

    boolean needsStructure() {
        return method.needsStructure();
    }

    SolverService solver() {
        return installed.service();
    }

    /** The bundle of a service that has been withdrawn since this choice was made. */
    Optional<String> withdrawnBundle() {
        return uses.stream()
                .filter(Installed::isWithdrawn)
                .map(Installed::bundle)
                .findFirst();
    }
}
