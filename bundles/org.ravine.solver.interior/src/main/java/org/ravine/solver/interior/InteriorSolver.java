package org.ravine.solver.interior;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.ravine.api.Feature;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.newton.Means;
import org.ravine.linalg.newton.NewtonSystem;
import org.ravine.linalg.newton.Technique;
import org.ravine.linalg.quadratic.Curvature;
import org.ravine.path.PathFollower;
import org.ravine.path.Program;
import org.ravine.path.Runs;

/** The interior-point methods as a service. */
@Component(service = SolverService.class)
public final class InteriorSolver implements SolverService {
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
        return List.of(new SolverMethod(
                "predictor-corrector", "Mehrotra's method with centrality correctors", Set.of(Feature.QUADRATIC), 40));
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        return Runs.run(Technique.AUTO, kernel, options, monitor, means -> predictAndCorrect(problem, means, 500));
    }

    private static Solution predictAndCorrect(Problem problem, Means means, int iterations) {
        if (!Curvature.isConvex(problem, means.monitor())) {
            return Solution.of(Status.IMPRECISE).withMessage("the objective is not convex");
        }
        Program program = Program.of(problem);
        NewtonSystem system = new NewtonSystem(program.blocks(), means);
        return new PathFollower(program, system, start -> new CentralPath(), means.monitor()).solve(iterations);
    }
}
