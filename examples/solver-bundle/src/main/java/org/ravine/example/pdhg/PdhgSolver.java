package org.ravine.example.pdhg;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** The service that Ravine sees. It has no state, so any number of solves may run at once. */
@Component
public final class PdhgSolver implements SolverService {
    private static final Option<Integer> ITERATIONS =
            Option.integer("iterations", 1_000_000, 0, Integer.MAX_VALUE, "the most iterations in one run");

    @Override
    public String id() {
        return "pdhg";
    }

    /** No features means linear programs alone, and with priority 0 the engine uses it only when it is named. */
    @Override
    public List<SolverMethod> methods() {
        return List.of(new SolverMethod("restarted", "the restarted primal-dual hybrid gradient method", Set.of(), 0));
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ITERATIONS);
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        int limit = options.get(ITERATIONS);
        Solution claim = new Pdhg(problem, monitor).solve(limit);
        if (claim.status() != Status.UNBOUNDED) {
            return claim;
        }
        // A ray proves nothing without a plan. With no costs, the same method finds one or shows that there is none.
        Problem bare = problem.toBuilder()
                .objective(problem.sense(), Values.filled(problem.columns(), 0))
                .build();
        Solution found = new Pdhg(bare, new Monitor() {
                    @Override
                    public boolean shouldStop() {
                        return monitor.shouldStop();
                    }

                    @Override
                    public boolean accepts(Solution candidate) {
                        return candidate.status() == Status.OPTIMAL || monitor.accepts(candidate);
                    }
                })
                .solve(limit - claim.iterations());
        return (found.status() == Status.OPTIMAL ? claim.withPlan(found.plan().orElseThrow()) : found)
                .withIterations(claim.iterations() + found.iterations());
    }
}
