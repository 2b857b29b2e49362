package org.ravine.solver.inequalities;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.api.ProjectionService;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.path.Runs;
import org.ravine.solver.inequalities.elimination.FourierChernikov;
import org.ravine.solver.inequalities.search.Feasibility;
import org.ravine.solver.interior.affine.AffineOptions;

/** The methods for systems of linear inequalities. */
@Component(service = SolverService.class)
public final class InequalitiesSolver implements ProjectionService {
    private static final String ELIMINATION = "fourier-chernikov";
    private static final String INTERVAL = "interval";
    private static final String ONE_VARIABLE = "one-variable";

    private final @Nullable DenseKernel kernel;

    /** The solver for plain Java, with the best kernel on the class path. */
    public InequalitiesSolver() {
        this(DenseKernel.load());
    }

    /** The solver on a given kernel, or on the portable one. */
    @Activate
    public InequalitiesSolver(
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    DenseKernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public String id() {
        return "inequalities";
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(
                new SolverMethod(
                        INTERVAL, "any plan, from the middle of the limits, with an early Farkas test", Set.of(), 0),
                new SolverMethod(ONE_VARIABLE, "any plan, by minimizing one extra variable", Set.of(), 0),
                new SolverMethod(ELIMINATION, "eliminates the variables one by one", Set.of(), 0));
    }

    @Override
    public List<Option<?>> options() {
        return List.of(AffineOptions.GAMMA, Runs.LINEAR, FourierChernikov.ROWS);
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        String method = options.method().orElse(methods().get(0).id());
        return switch (method) {
            case INTERVAL -> search(problem, options, monitor, Feasibility::byIntervals);
            case ONE_VARIABLE -> search(problem, options, monitor, Feasibility::byOneVariable);
            case ELIMINATION -> FourierChernikov.solve(problem, options, monitor);
            default -> throw new IllegalArgumentException("there is no method " + method);
        };
    }

    private Solution search(Problem problem, Options options, Monitor monitor, Function<Feasibility, Solution> method) {
        return Runs.run(
                Runs.technique(options),
                kernel,
                options,
                monitor,
                means -> method.apply(new Feasibility(problem, AffineOptions.gamma(options), means)));
    }

    @Override
    public Projection project(Problem problem, BitSet columns, Sieve sieve, Options options, Monitor monitor) {
        return FourierChernikov.project(problem, columns, sieve, options, monitor);
    }
}
