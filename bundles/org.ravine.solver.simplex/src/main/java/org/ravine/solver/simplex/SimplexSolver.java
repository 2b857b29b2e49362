package org.ravine.solver.simplex;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.Feature;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.linalg.relaxation.RelaxationService;

/** The simplex methods as a service. */
@Component(service = {SolverService.class, SimplexService.class, RelaxationService.class})
public final class SimplexSolver implements RelaxationService {
    private static final Option<Integer> PIVOTS =
            Option.integer("pivots", 0, 0, Integer.MAX_VALUE, "the most iterations in one run; 0 sets it by the size");

    @Override
    public String id() {
        return "simplex";
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(
                new SolverMethod("dual", "the dual revised simplex method", Set.of(), 50),
                new SolverMethod("primal", "the primal revised simplex method", Set.of(), 0),
                new SolverMethod("big-m", "the textbook's artificial basis, with a symbolic M", Set.of(), 0),
                new SolverMethod(
                        "wolfe",
                        "a convex QP, by complementary pivots on its optimality conditions",
                        Set.of(Feature.QUADRATIC),
                        20),
                new SolverMethod(
                        "fractional-direct",
                        "a ratio, with costs that follow its value from vertex to vertex",
                        Set.of(Feature.FRACTIONAL),
                        40),
                new SolverMethod(
                        "fractional-substitution",
                        "a ratio, by Charnes and Cooper's change of variables",
                        Set.of(Feature.FRACTIONAL),
                        30));
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PIVOTS);
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        long limit = limit(problem, options);
        return switch (options.method().orElse(defaultMethod(problem))) {
            case "wolfe" -> new Wolfe(problem, limit, monitor).solve();
            case "big-m" -> new BigM(problem, limit, monitor).solve();
            case "fractional-direct" -> new FractionalDirect(problem, limit, monitor).solve(options.start());
            case "fractional-substitution" -> new FractionalSubstitution(problem, limit, monitor).solve();
            default -> {
                SimplexSession session = open(problem, options, monitor);
                options.start().ifPresent(session::startFrom);
                yield session.solve();
            }
        };
    }

    @Override
    public SimplexSession open(Problem problem, Options options, Monitor monitor) {
        if (!problem.features().isEmpty()) {
            throw new IllegalArgumentException("the simplex method takes only linear programs");
        }
        boolean isPrimal = options.method().orElse("").equals("primal");
        return new Session(
                problem, isPrimal ? Session.Opening.PRIMAL : Session.Opening.DUAL, limit(problem, options), monitor);
    }

    @Override
    public Relaxation relax(double[] cost, double[] lower, double[] upper, Monitor monitor) {
        return new SearchProgram(cost, lower, upper, monitor);
    }

    private static String defaultMethod(Problem problem) {
        if (problem.hessian().isPresent()) {
            return "wolfe";
        }
        return problem.denominator().isPresent() ? "fractional-direct" : "dual";
    }

    private static long limit(Problem problem, Options options) {
        return options.get(PIVOTS) > 0
                ? options.get(PIVOTS)
                : 100_000 + 200L * (problem.rows() + (long) problem.columns());
    }
}
