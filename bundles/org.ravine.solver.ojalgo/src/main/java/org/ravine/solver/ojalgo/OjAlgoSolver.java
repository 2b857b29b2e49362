package org.ravine.solver.ojalgo;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.ravine.api.Feature;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** Solves linear and integer programs with ojAlgo. ojAlgo stops when the engine interrupts its thread. */
@Component
public final class OjAlgoSolver implements SolverService {
    @Deactivate
    void deactivate() {
        Library.releaseThreads();
    }

    @Override
    public String id() {
        return "ojalgo";
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(new SolverMethod(
                "default",
                "the ojAlgo library's simplex; for integer models, a plan without proof",
                Set.of(Feature.INTEGER),
                10));
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        // A search must end a little before the engine's limit, to hand in its best plan.
        Optional<Duration> searchLimit = options.timeLimit()
                .filter(limit -> !problem.features().isEmpty())
                .map(limit -> limit.minus(limit.dividedBy(10)));
        Solution claim = new OjAlgoModel(problem, monitor).solve(searchLimit);
        if (claim.status() != Status.OPTIMAL || !problem.features().isEmpty() || monitor.accepts(claim)) {
            return claim;
        }
        // ojAlgo's own presolve turns some rows into bounds, and then reports no multiplier for them.
        return new OjAlgoModel(problem.dual(), monitor)
                .solve(Optional.empty())
                .plan()
                .map(plan -> Values.of(Arrays.copyOf(plan.toArray(), problem.rows())))
                .map(claim::withDuals)
                .orElse(claim);
    }
}
