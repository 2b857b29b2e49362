package org.ravine.solver.integer.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.linalg.relaxation.RelaxationService;
import org.ravine.solver.integer.model.Allowance;
import org.ravine.solver.integer.model.Columns;
import org.ravine.solver.integer.model.Gap;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.presolve.Presolver;
import org.ravine.solver.integer.presolve.Reduced;

/** The method {@code integer:branch-and-cut}, from the user's problem to a claim about it. */
public final class BranchAndCut {
    public static final Option<Double> GAP =
            Option.number("gap", Gap.PROVEN, 0, 1, "the relative gap between plan and bound at which a search ends");
    public static final Option<Integer> NODES =
            Option.integer("nodes", 0, 0, Integer.MAX_VALUE, "the most nodes that a search examines; 0 for no limit");
    public static final Option<Integer> MEMORY = Option.integer(
            "memory", 0, 0, Integer.MAX_VALUE, "the megabytes for open nodes or tables; 0 for half of the heap");
    static final Option<Boolean> PRESOLVE = Option.flag("presolve", true, "reduce a model before it is solved");
    static final Option<Boolean> SYMMETRY =
            Option.flag("symmetry", true, "let the presolve of branch and cut rule out mirror images of plans");
    static final Option<Boolean> CUTS = Option.flag("cuts", true, "add cutting planes in branch and cut");
    static final Option<Boolean> HEURISTICS =
            Option.flag("heuristics", true, "look for plans by rounding, diving and neighbourhoods in branch and cut");
    static final Option<Integer> SEED =
            Option.integer("seed", 0, 0, Integer.MAX_VALUE, "the seed of the random choices in branch and cut");

    public static final List<Option<?>> OPTIONS =
            List.of(GAP, NODES, MEMORY, PRESOLVE, SYMMETRY, CUTS, HEURISTICS, SEED);

    private final Problem problem;
    private final Options options;
    private final RelaxationService simplex;
    private final Monitor monitor;

    public BranchAndCut(Problem problem, Options options, RelaxationService simplex, Monitor monitor) {
        this.problem = problem;
        this.options = options;
        this.simplex = simplex;
        this.monitor = monitor;
    }

    /** The limits that the options set, for this method and the textbook's. */
    public static Allowance allowance(Options options) {
        return Allowance.of(options.get(GAP), options.get(NODES), options.get(MEMORY));
    }

    public Solution solve() {
        Model model = Model.of(problem);
        Search search = new Search(new Context(problem, model, options, simplex, monitor));
        Ending ending = search.conclude(model);
        return ending == Ending.UNBOUNDED ? decideUnbounded(model, search.pivots()) : claim(search, ending);
    }

    private Solution claim(Search search, Ending ending) {
        Incumbent best = search.context.incumbent;
        double bound = search.bound();
        Solution verdict = switch (bound == POSITIVE_INFINITY ? Ending.FINISHED : ending) {
            case STOPPED -> Solution.of(Status.CANCELLED);
            case NODES -> Solution.of(Status.LIMIT).withMessage("the node limit was reached");
            case MEMORY ->
                Solution.of(Status.LIMIT)
                        .withMessage("the search ran out of memory; raise "
                                + (options.get(MEMORY) > 0 ? "the option 'memory'" : "the Java heap with -Xmx"));
            default -> best.gap.claim(best.value, bound, options.get(GAP));
        };
        Solution claim = verdict.withIterations(search.pivots())
                .withBound(problem.sense().sign() * bound + 0.0);
        return best.plan().map(claim::withPlan).orElse(claim);
    }

    /** With rational data, a model whose relaxation is unbounded is unbounded itself if it has any plan (Meyer). */
    private Solution decideUnbounded(Model model, long pivots) {
        Columns free = model.columns.copy();
        Arrays.fill(free.cost, 0);
        Model aimless = new Model(free, model.rows, 0);
        Monitor silent = new Monitor() {
            @Override
            public boolean shouldStop() {
                return monitor.shouldStop();
            }
        };
        Search search = new Search(new Context(problem, aimless, options, simplex, silent));
        Solution found = claim(search, search.conclude(aimless)).withIterations(pivots + search.pivots());
        if (found.status() == Status.INFEASIBLE) {
            return found;
        }
        Solution open = found.withBound(problem.sense().sign() * NEGATIVE_INFINITY);
        try {
            return found.status() != Status.OPTIMAL
                    ? open
                    : ray(model)
                            .map(ray -> open.withStatus(Status.UNBOUNDED).withRay(ray))
                            .orElse(open.withStatus(Status.IMPRECISE).withMessage("the relaxation's ray was lost"));
        } catch (CancellationException e) {
            return open.withStatus(Status.CANCELLED);
        }
    }

    private Optional<Values> ray(Model model) {
        return Presolver.scale(Reduced.whole(model)).flatMap(scaled -> {
            Lp lp = new Lp(scaled.model(), simplex, monitor);
            return lp.solve(POSITIVE_INFINITY) == Relaxation.Outcome.UNBOUNDED
                    ? Optional.of(Values.of(scaled.restore().apply(lp.simplex.ray())))
                    : Optional.empty();
        });
    }
}
