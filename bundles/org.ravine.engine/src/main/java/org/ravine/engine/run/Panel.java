package org.ravine.engine.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.engine.registry.Registry;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Ratios;
import org.ravine.linalg.quadratic.Curvature;

/** The solvers that one solve may turn to, for its own problem and for those that its diagnosis poses. */
public final class Panel {
    public static final Option<Boolean> PRESOLVE =
            Option.flag("presolve", true, "reduce a linear program before it is solved");
    public static final Option<Boolean> SCALING =
            Option.flag("scaling", true, "scale a linear program before it is solved");

    private static final double NEAR = 1e-2;
    private static final int EASY_PATH = 50;

    private final Registry registry;
    private final Options options;
    private final Supervisor supervisor;

    /** Each kind of problem keeps the versions that it first got. */
    private final Map<Kind, List<Choice>> choices = new HashMap<>();

    /** The methods that agreed to take the problem of {@link #firstChoice}, until it is solved. */
    private List<Attempt> waiting = List.of();

    private record Kind(
            Set<Feature> features, Optional<String> solver, Optional<String> method, Map<String, String> settings) {}

    /** What a solver found. */
    public record Answer(String solver, Finding finding) {}

    /** A solver that was asked for a service beyond its methods, with the options to give it. */
    public record Specialist<S>(S service, String name, Options options) {}

    public Panel(Registry registry, Options options, Supervisor supervisor) {
        this.registry = registry;
        this.options = options;
        this.supervisor = supervisor;
    }

    public Supervisor supervisor() {
        return supervisor;
    }

    public Options options() {
        return options;
    }

    /** The same solve, for problems that are better given to any solver than to the one that was named. */
    public Panel withoutSolver() {
        return new Panel(registry, options.withoutSolver(), supervisor);
    }

    /**
     * The first method that fits the problem's features. This runs no solver's code.
     *
     * @throws InputException if there is none
     */
    public String firstCandidate(Problem problem) {
        return candidates(problem, options).get(0).name();
    }

    private List<Choice> candidates(Problem problem, Options given) {
        return choices.computeIfAbsent(
                new Kind(problem.features(), given.solver(), given.method(), given.settings()),
                kind -> Choice.candidates(registry, problem, given));
    }

    /**
     * The method that is asked first.
     *
     * @throws InputException if there is none for such a problem
     */
    public String firstChoice(Problem problem) {
        waiting = attemptsAt(problem, options);
        Choice first = waiting.get(0).choice;
        supervisor.use(first);
        return first.name();
    }

    /** Each method is asked whether it takes the problem. */
    private List<Attempt> attemptsAt(Problem problem, Options given) {
        List<Attempt> fitting = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        for (Choice choice : candidates(problem, given)) {
            try {
                supervisor.turnTo(choice);
                fitting.add(new Attempt(choice, problem));
            } catch (InputException refusal) {
                refusals.add(
                        refusal.position().isPresent()
                                ? refusal
                                : new InputException(
                                        choice.name() + " does not take this model: " + refusal.getMessage()));
            }
        }
        if (fitting.isEmpty()) {
            throw refusals.get(0);
        }
        // Only a method for nonlinear problems can do anything with a quadratic objective that is not convex.
        List<Attempt> local = fitting.stream()
                .filter(attempt -> attempt.choice.method().features().contains(Feature.NONLINEAR))
                .toList();
        boolean isChoice = problem.hessian().isPresent() && !local.isEmpty() && local.size() < fitting.size();
        return isChoice && !Curvature.isConvex(problem, supervisor) ? local : fitting;
    }

    /** Asks the methods in turn. With no verdict from any, the first answer stands, unless a later one has a plan. */
    public Answer solve(Problem problem) {
        boolean isWaiting = !waiting.isEmpty() && waiting.get(0).problem == problem;
        List<Attempt> order = isWaiting ? waiting : attemptsAt(problem, options);
        waiting = List.of();
        return askInTurn(order, supervisor);
    }

    /** The same for a problem of the diagnosis. That is worth a second method but no third, and no warning. */
    public Answer solveDerived(Problem problem) {
        return solveDerived(problem, options, 2);
    }

    /** The same, with a limit on the search if the problem has integer variables. */
    public Answer solveDerived(Problem problem, Effort effort) {
        return solveDerived(problem, problem.integers().isEmpty() ? options : effort.limit(options), 2);
    }

    /**
     * Searches an integer problem of the diagnosis until no gap is left, or its nodes are used up. A solver that was
     * named is asked only if it can be limited, and then by its own choice of method. No second one is asked.
     */
    public Answer search(Problem problem, Effort effort) {
        Options general = options.solver()
                .filter(id -> registry.solvers().require(id).declared().options().stream()
                        .anyMatch(option -> option.key().equals(Effort.NODES)))
                .map(options::withSolver)
                .orElseGet(options::withoutSolver);
        return solveDerived(problem, effort.limit(general).with(Effort.GAP, "0"), 1);
    }

    /** Solves one of the many small problems of a diagnosis, linear or integer, whose progress would only mislead. */
    public Finding decide(Problem problem, Effort effort) {
        return supervisor
                .quietly(() -> problem.integers().isEmpty() ? solveDerived(problem) : search(problem, effort))
                .finding();
    }

    /** Whether some solver takes integer problems unasked. */
    public boolean canSearch() {
        return registry.solvers().serving().values().stream()
                .flatMap(solver -> solver.declared().methods().stream())
                .anyMatch(method -> method.priority() > 0 && method.features().contains(Feature.INTEGER));
    }

    private Answer solveDerived(Problem problem, Options given, int methods) {
        return askInTurn(
                attemptsAtDerived(problem, given).stream().limit(methods).toList(), Monitor.NONE);
    }

    private List<Attempt> attemptsAtDerived(Problem problem, Options given) {
        try {
            // A method that decomposes would have to find its blocks again in each plain program, if that has any.
            boolean decomposes =
                    candidates(problem, given).stream().map(Choice::method).allMatch(Choice::livesOnBlocks);
            return attemptsAt(problem, decomposes && problem.scenarios().isEmpty() ? given.withoutSolver() : given);
        } catch (InputException lacksTheStructure) {
            return attemptsAt(problem, given.withoutSolver());
        }
    }

    /**
     * The verdict of the first method on a linear program, if it comes within the iterations that an easy path takes.
     * A simplex method is not asked: it gains nothing from an interior.
     */
    public Optional<Finding> tryPath(Problem problem) {
        return Optional.of(attemptsAtDerived(problem, options).get(0))
                .filter(first -> !(first.choice.solver() instanceof SimplexService))
                .map(first -> supervisor.briefly(
                        EASY_PATH, () -> ask(first, DenominatorSign.NONE).finding()))
                .filter(finding -> finding.status().isVerdict());
    }

    private Answer askInTurn(List<Attempt> order, Monitor user) {
        Problem problem = order.get(0).problem;
        DenominatorSign sign =
                Ratios.isRatio(problem) ? DenominatorSign.search(problem, this::solveAside) : DenominatorSign.NONE;
        // With no plans there is no sign to keep, and a method that was named gives its own proof of that.
        Optional<Answer> early = sign.obstacle()
                .filter(answer -> answer.finding().status() != Status.INFEASIBLE
                        || options.solver().isEmpty());
        if (early.isPresent()) {
            return early.get();
        }
        Answer best = ask(order.get(0), sign);
        for (int k = 1; k < order.size() && isWorthAnotherTry(best.finding()); k++) {
            user.warn(order.get(k - 1).choice.name() + " reached no verdict, so "
                    + order.get(k).choice.name() + " is tried");
            Answer next = ask(order.get(k), sign);
            if (next.finding().status().isVerdict()
                    || next.finding().isUnattained()
                    || (next.finding().feasible() && !best.finding().feasible())) {
                best = next;
            }
        }
        return best;
    }

    /** A linear program that a check needs. It is best solved at a vertex, and its progress would only mislead. */
    public Answer solveAside(Problem problem) {
        return supervisor.quietly(() -> Choice.specialist(registry, SimplexService.class, options)
                .map(simplex -> ask(new Attempt(simplex, problem), DenominatorSign.NONE))
                .filter(answer -> !isWorthAnotherTry(answer.finding()))
                .orElseGet(() -> solveDerived(problem)));
    }

    /** A path that stalls near its end is finished by a crossover, unless the user wants one solver's answer. */
    public Optional<Vertex> crossOver(Problem problem, Finding point) {
        boolean isNear =
                point.residuals().filter(r -> r.primal() + r.dual() < NEAR).isPresent();
        return isNear && options.solver().isEmpty() ? Vertex.near(problem, point, this) : Optional.empty();
    }

    private Answer ask(Attempt attempt, DenominatorSign sign) {
        Choice choice = attempt.choice;
        supervisor.use(choice);
        AtomicReference<String> solver = new AtomicReference<>(choice.name());
        UnaryOperator<Finding> crossOver = point -> {
            Optional<Vertex> vertex =
                    choice.solver() instanceof SimplexService ? Optional.empty() : crossOver(attempt.problem, point);
            vertex.map(Vertex::solver).ifPresent(solver::set);
            return vertex.map(Vertex::finding).orElse(point);
        };
        Finding finding = new Inquiry(attempt, sign.proof(), supervisor, crossOver).conclude();
        if (finding.status() == Status.CANCELLED && !supervisor.shouldStop()) {
            finding = Finding.of(Status.FAILED, "the solver stopped, though it was not told to");
        }
        return new Answer(Objects.requireNonNull(solver.get()), finding);
    }

    private boolean isWorthAnotherTry(Finding finding) {
        return (finding.status() == Status.FAILED || finding.status() == Status.IMPRECISE)
                && !finding.isUnattained()
                && !supervisor.shouldStop();
    }

    /** The solver that gives a service: the one that the user named if it does, or else the one of highest priority. */
    public <S extends SolverService> Optional<Specialist<S>> specialist(Class<S> service) {
        Optional<Choice> choice = Choice.specialist(registry, service, options);
        choice.ifPresent(supervisor::use);
        return choice.map(c -> new Specialist<>(service.cast(c.solver()), c.name(), c.options()));
    }
}
