package org.ravine.solver.block;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.linalg.relaxation.RelaxationService;
import org.ravine.solver.block.master.Region;
import org.ravine.solver.block.search.LevelMethod;
import org.ravine.solver.block.search.Method;
import org.ravine.solver.block.search.Oracle;
import org.ravine.solver.block.search.PenaltyDirections;
import org.ravine.solver.block.search.PenaltyMethod;
import org.ravine.solver.block.search.RavineDescent;
import org.ravine.solver.block.search.Search;
import org.ravine.solver.block.search.Subgradients;
import org.ravine.solver.block.shard.Job;
import org.ravine.solver.block.shard.Threads;
import org.ravine.solver.block.shard.Workers;
import org.ravine.solver.block.split.Split;

/** The methods for linear programs whose blocks are linked by a few variables, as a service. */
@Component(service = SolverService.class)
public final class BlockSolver implements SolverService {
    private static final Option<Integer> GROUPS = Option.integer(
            "groups",
            0,
            0,
            1_000_000,
            "the groups of blocks, each of which gives one cut in a pass; 0 sets it by the size");
    private static final Option<Integer> SHARDS = Option.integer(
            "shards", 0, 0, 1_000_000, "the pieces of work that the blocks are dealt into; 0 sets it by the threads");
    private static final Option<Double> LEVEL = Option.number(
            "level", 0.3, 0, 0.99, "l-shaped: the share of the gap that a step leaves; 0 is the plain method");
    private static final Option<Integer> COPIES =
            Option.integer("copies", 2, 2, 1000, "ravine-penalty: the copies of the linking variables");
    private static final Option<Boolean> ALONE =
            Option.flag("alone", false, "ravine-penalty: only alternate between the copies, with no ravine descent");
    private static final Option<Integer> PASSES =
            Option.integer("passes", 100_000, 1, Integer.MAX_VALUE, "the most passes over the blocks");

    private final RelaxationService simplex;
    private final Workers.Pool pool;

    /** For plain Java. */
    public BlockSolver() {
        this(ServiceLoader.load(RelaxationService.class, BlockSolver.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("org.ravine.solver.simplex is not on the class path")));
    }

    @Activate
    public BlockSolver(@Reference RelaxationService simplex) {
        this(simplex, new Threads(simplex));
    }

    /** For blocks that are solved elsewhere. */
    public BlockSolver(RelaxationService simplex, Workers.Pool pool) {
        this.simplex = simplex;
        this.pool = pool;
    }

    @Override
    public String id() {
        return "block";
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(
                method("auto", "the fastest as measured: l-shaped, with levels unless the first stage is huge", 12),
                method("ravine", "descent to a kink, and along the floor that the degenerate blocks define", 11),
                method("ravine-penalty", "ravine descent, with directions from penalized copies of the variables", 0),
                method("l-shaped", "Benders decomposition with aggregated cuts, regularized by levels", 0));
    }

    private static SolverMethod method(String id, String description, int priority) {
        return new SolverMethod(id, description, Set.of(Feature.SCENARIOS), priority).needingStructure();
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Split.LINKING, GROUPS, SHARDS, LEVEL, COPIES, ALONE, PASSES);
    }

    @Override
    public Prepared prepare(Problem problem, Options options) {
        if (problem.scenarios().isPresent()) {
            return search(problem, options, methodFor(problem, options));
        }
        Split split = Split.of(problem, options, Monitor.NONE);
        Prepared stages = search(split.twoStage(), options, methodFor(split.twoStage(), options));
        return monitor -> split.restore(stages.solve(new Restoring(split, monitor)));
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        return prepare(problem, options).solve(monitor);
    }

    /** Runs a method on a problem with scenarios. */
    public Prepared search(Problem problem, Options options, Function<Oracle, Method> method) {
        Job job = deal(problem, options);
        return monitor -> {
            Duration limit = options.timeLimit().orElse(ChronoUnit.FOREVER.getDuration());
            Deadline deadline = new Deadline(monitor, limit, pool.width(options));
            try (Workers workers = pool.open(job, options, deadline)) {
                Search search = new Search(problem, job, workers, simplex, options.get(PASSES), deadline);
                return deadline.explain(search.run(method));
            }
        };
    }

    private Job deal(Problem problem, Options options) {
        Scenarios scenarios = problem.scenarios().orElseThrow();
        if (scenarios.count().signum() <= 0 || scenarios.count().bitLength() >= Integer.SIZE) {
            throw new InputException("it has " + scenarios.count() + " scenarios");
        }
        int blocks = scenarios.count().intValue();
        int shards = options.get(SHARDS) > 0 ? options.get(SHARDS) : Math.max(8, 2 * pool.width(options));
        int groups = Math.min(
                blocks, options.get(GROUPS) > 0 ? options.get(GROUPS) : Math.max(groups(problem, blocks), shards));
        return new Job(scenarios, problem.sense().sign(), blocks, groups, Math.min(shards, groups));
    }

    /** More cuts save passes over the blocks, and cost the master problem about (groups × variables)² a pass. */
    private static int groups(Problem problem, int blocks) {
        Problem block = problem.scenarios().orElseThrow().get(0).block();
        double pass = (double) blocks * (block.matrix().nonzeros() + block.rows() + block.columns());
        return (int) Math.max(32, Math.min(256, 10 * Math.sqrt(pass) / (1 + problem.columns())));
    }

    /** Levels lose little on easy models and gain much on hard ones, so auto takes them. See docs/blocks.md. */
    private static Function<Oracle, Method> methodFor(Problem problem, Options options) {
        String id = options.method().orElse("auto");
        boolean canProject = problem.columns() <= Region.MOST_VARIABLES;
        double level = id.equals("auto") && !canProject ? 0 : options.get(LEVEL);
        if (!canProject && (id.startsWith("ravine") || level > 0)) {
            throw new InputException("it has " + problem.columns() + " linking variables, and this method takes "
                    + Region.MOST_VARIABLES + "; block:auto takes any number");
        }
        int copies = options.get(COPIES);
        return switch (id) {
            case "ravine" -> oracle -> new RavineDescent(oracle, new Subgradients(oracle));
            case "ravine-penalty" ->
                options.get(ALONE)
                        ? oracle -> new PenaltyMethod(oracle, copies)
                        : oracle -> new RavineDescent(oracle, new PenaltyDirections(oracle, copies));
            default -> oracle -> new LevelMethod(oracle, level);
        };
    }

    /** Shows the claims about the stages to a monitor that knows only the one program. */
    private record Restoring(Split split, Monitor outer) implements Monitor {
        @Override
        public boolean shouldStop() {
            return outer.shouldStop();
        }

        @Override
        public void progress(long iteration, double objective, double infeasibility, double gap) {
            outer.progress(iteration, objective, infeasibility, gap);
        }

        @Override
        public boolean accepts(Solution candidate) {
            return outer.accepts(split.restore(candidate));
        }
    }
}
