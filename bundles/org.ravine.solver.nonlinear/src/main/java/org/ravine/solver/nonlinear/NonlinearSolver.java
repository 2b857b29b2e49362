package org.ravine.solver.nonlinear;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.solver.nonlinear.barrier.PrimalDual;
import org.ravine.solver.nonlinear.common.SharedOptions;

/** The methods for nonlinear programs. */
@Component(service = SolverService.class)
public final class NonlinearSolver implements SolverService {
    @Override
    public String id() {
        return "nonlinear";
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(PrimalDual.METHOD);
    }

    @Override
    public List<Option<?>> options() {
        return Stream.of(SharedOptions.ALL, PrimalDual.OPTIONS)
                .<Option<?>>flatMap(List::stream)
                .toList();
    }

    @Override
    public Prepared prepare(Problem problem, Options options) {
        return PrimalDual.prepare(problem, options);
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        return prepare(problem, options).solve(monitor);
    }
}
