package org.ravine.solver.transport;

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

/** The method of potentials as a service. */
@Component
public final class TransportSolver implements SolverService {
    private static final Option<String> START =
            Option.choice("start", List.of("minimum-cost", "northwest-corner"), "the rule for the first plan");

    @Override
    public String id() {
        return "transport";
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(
                new SolverMethod("potentials", "the method of potentials, for transportation problems", Set.of(), 0)
                        .needingStructure());
    }

    @Override
    public List<Option<?>> options() {
        return List.of(START);
    }

    @Override
    public Prepared prepare(Problem problem, Options options) {
        Network network = new Network(problem);
        return monitor -> {
            FirstPlan start = new FirstPlan(network, options.get(START).equals("northwest-corner"), monitor);
            return new Potentials(network, start, monitor).solve();
        };
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        return prepare(problem, options).solve(monitor);
    }
}
