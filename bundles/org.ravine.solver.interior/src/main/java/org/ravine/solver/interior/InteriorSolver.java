package org.ravine.solver.interior;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.ravine.api.Feature;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.newton.Means;
import org.ravine.linalg.newton.NewtonSystem;
import org.ravine.linalg.quadratic.Curvature;
import org.ravine.path.PathFollower;
import org.ravine.path.Program;
import org.ravine.path.Runs;
import org.ravine.solver.interior.affine.AffineOptions;
import org.ravine.solver.interior.cone.ConeOptions;

/** The interior-point methods as a service. */
@Component(service = SolverService.class)
public final class InteriorSolver implements SolverService {
    private static final String DEFAULT = "predictor-corrector";
    private static final Option<Integer> ITERATIONS =
            Option.integer("iterations", 100_000, 0, 1_000_000, "the most iterations in one run");

    private final @Nullable DenseKernel kernel;

    /** The solver for plain Java, with the best kernel on the class path. */
    public InteriorSolver() {
        this(DenseKernel.load());
    }

    /** The solver on a given kernel, or on the portable one. */
    @Activate
    public InteriorSolver(
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    DenseKernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public String id() {
        return "interior";
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(
                new SolverMethod(
                        DEFAULT, "Mehrotra's method with centrality correctors", Set.of(Feature.QUADRATIC), 40),
                byName("affine-primal", "affine scaling of the plan"),
                byName("affine-dual", "affine scaling of the duals"),
                byName("central-primal", "primal Newton steps in the cone of the central path"),
                byName("central-dual", "dual Newton steps in the cone of the central path"),
                byName("skewed-primal", "primal Newton steps in the cone of a skewed path"),
                byName("skewed-dual", "dual Newton steps in the cone of a skewed path"),
                byName("combined", "the best blend of affine scaling and centring in each step"),
                byName("potential-reduction", "descent on the primal-dual potential"));
    }

    private static SolverMethod byName(String id, String description) {
        return new SolverMethod(id, description, Set.of(), 0);
    }

    @Override
    public List<Option<?>> options() {
        return Stream.of(List.of(ITERATIONS, Runs.LINEAR), AffineOptions.ALL, ConeOptions.ALL)
                .<Option<?>>flatMap(List::stream)
                .toList();
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        String method = options.method().orElse(DEFAULT);
        int iterations = options.get(ITERATIONS);
        return Runs.run(
                Runs.technique(options),
                kernel,
                options,
                monitor,
                means -> method.equals(DEFAULT)
                        ? predictAndCorrect(problem, means, iterations)
                        : new Lectures(problem, options, means, iterations).solve(method));
    }

    private static Solution predictAndCorrect(Problem problem, Means means, int iterations) {
        Program program = Program.of(problem);
        if (!Curvature.isConvex(problem, means.monitor())) {
            return Solution.of(Status.IMPRECISE).withMessage("the objective is not convex");
        } else if (means.technique().needsNormalEquations() && !program.blocks().isSeparable()) {
            return Solution.of(Status.FAILED)
                    .withMessage("linear=cg and linear=updating take no objective with a product of two variables");
        }
        NewtonSystem system = new NewtonSystem(program.blocks(), means);
        return new PathFollower(program, system, start -> new CentralPath(), means.monitor()).solve(iterations);
    }
}
