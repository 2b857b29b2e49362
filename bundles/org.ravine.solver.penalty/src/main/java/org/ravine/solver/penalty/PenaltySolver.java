package org.ravine.solver.penalty;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.ravine.api.InputException;
import org.ravine.api.LeastSquaresService;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.Values;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.newton.NewtonSystem;
import org.ravine.linalg.newton.Technique;
import org.ravine.path.PathFollower;
import org.ravine.path.Program;
import org.ravine.path.Runs;

/** The penalty methods as a service. */
@Component(service = SolverService.class)
public final class PenaltySolver implements LeastSquaresService {
    private static final Option<String> PENALTY = Option.penalty("h2");
    private static final Option<Integer> ITERATIONS =
            Option.integer("iterations", 500, 0, 1_000_000, "the most iterations in one run");

    private final @Nullable DenseKernel kernel;

    /** The solver for plain Java, with the best kernel on the class path. */
    public PenaltySolver() {
        this(DenseKernel.load());
    }

    /** The solver on a given kernel, or on the portable one. */
    @Activate
    public PenaltySolver(
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    DenseKernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public String id() {
        return "penalty";
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(
                new SolverMethod("composite", "the composite penalty path, by primal-dual steps", Set.of(), 100),
                new SolverMethod("composite-newton", "Newton's method on the composite penalty itself", Set.of(), 0),
                new SolverMethod("log-barrier", "Newton's method on the logarithmic barrier", Set.of(), 0),
                new SolverMethod("exterior", "the smooth exterior penalty, in slacks, duals and plan", Set.of(), 0),
                new SolverMethod("exterior-reduced", "the smooth exterior penalty, in the plan alone", Set.of(), 0));
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(Stream.of(PENALTY, ITERATIONS, Runs.LINEAR), PaperOptions.ALL.stream())
                .toList();
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        String method = options.method().orElse("composite");
        int iterations = options.get(ITERATIONS);
        return Runs.run(Runs.technique(options), kernel, options, monitor, means -> {
            if (!method.equals("composite")) {
                return new PaperMethod(method, Program.split(problem), means, options).solve(iterations);
            }
            Program program = Program.of(problem);
            NewtonSystem system = new NewtonSystem(program.blocks(), means);
            return new PathFollower(program, system, start -> new PenaltyPath(penalty(options), start), monitor)
                    .solve(iterations);
        });
    }

    @Override
    public Solution leastSquares(Problem problem, Values weights, Options options, Monitor monitor) {
        Program program = Program.soft(
                problem.withLinearObjective().toBuilder()
                        .objective(Sense.MINIMIZE, Values.filled(problem.columns(), 0))
                        .build(),
                weights);
        return Runs.run(Technique.AUTO, kernel, options, monitor, means -> {
            NewtonSystem system = new NewtonSystem(program.blocks(), means);
            return new LeastSquaresMethod(program, system, penalty(options), monitor).solve(options.get(ITERATIONS));
        });
    }

    static PenaltyFunction penalty(Options options) {
        return options.penalty().orElseThrow(() -> new InputException("no penalty function was given"));
    }
}
