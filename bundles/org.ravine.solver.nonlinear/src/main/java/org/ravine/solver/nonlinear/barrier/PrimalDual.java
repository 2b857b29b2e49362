package org.ravine.solver.nonlinear.barrier;

import java.util.List;
import java.util.Set;
import org.ravine.api.Feature;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.linalg.smooth.Box;
import org.ravine.linalg.smooth.Functions;
import org.ravine.solver.nonlinear.common.SharedOptions;

/** The entry to the method. */
public final class PrimalDual {
    public static final SolverMethod METHOD = new SolverMethod(
                    "primal-dual",
                    "a sparse barrier method with exact Hessians and a filter line search",
                    Set.of(Feature.QUADRATIC, Feature.NONLINEAR, Feature.FRACTIONAL),
                    15)
            .needingStructure();
    private static final Option<Integer> STARTS = Option.integer(
            "starts", 1, 1, 1_000_000, "primal-dual: the model's own start, and random ones up to this many in all");
    public static final List<Option<?>> OPTIONS = List.of(STARTS);

    private final Functions functions;
    private final Box box;
    private final Launch launch;
    private final double[] start;
    private final Options options;

    private PrimalDual(Problem problem, Options options) {
        this.options = options;
        functions = new Functions(problem);
        box = new Box(functions);
        launch = new Launch(functions, box, options.get(SharedOptions.SEED));
        start = launch.first(Run.Footing.COLD.push);
    }

    /** See {@link SolverService#prepare}. Other methods are likely to solve a model with no nonlinear terms first. */
    public static SolverService.Prepared prepare(Problem problem, Options options) {
        return problem.nonlinear().isPresent()
                ? new PrimalDual(problem, options)::solve
                : monitor -> new PrimalDual(problem, options).solve(monitor);
    }

    private Solution solve(Monitor monitor) {
        Logbook logbook = new Logbook(functions, start, options.get(SharedOptions.ITERATIONS), monitor);
        return new Campaign(functions, box, launch, logbook, monitor).solve(start, options.get(STARTS));
    }
}
