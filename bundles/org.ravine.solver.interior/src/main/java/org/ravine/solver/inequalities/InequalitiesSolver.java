package org.ravine.solver.inequalities;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.api.ProjectionService;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.solver.inequalities.elimination.FourierChernikov;

/** The methods for systems of linear inequalities. */
@Component(service = SolverService.class)
public final class InequalitiesSolver implements ProjectionService {
    private static final String ELIMINATION = "fourier-chernikov";

    @Override
    public String id() {
        return "inequalities";
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(new SolverMethod(ELIMINATION, "eliminates the variables one by one", Set.of(), 0));
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FourierChernikov.ROWS);
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        String method = options.method().orElse(methods().get(0).id());
        return switch (method) {
            case ELIMINATION -> FourierChernikov.solve(problem, options, monitor);
            default -> throw new IllegalArgumentException("there is no method " + method);
        };
    }

    @Override
    public Projection project(Problem problem, BitSet columns, Sieve sieve, Options options, Monitor monitor) {
        return FourierChernikov.project(problem, columns, sieve, options, monitor);
    }
}
