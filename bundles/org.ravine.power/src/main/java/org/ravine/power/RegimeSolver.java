package org.ravine.power;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.power.ac.Roles;
import org.ravine.power.regime.Linearization;

/** The search for an admissible regime, as a service. Its linear systems go to another service. */
@Component(service = SolverService.class)
public final class RegimeSolver implements SolverService {
    static final String ID = "regime";

    /** Known by name, since making every solver on the class path to ask its id would make this one again. */
    private static final String INEQUALITIES = "org.ravine.solver.inequalities.InequalitiesSolver";

    private final Optional<SolverService> inequalities;

    /** For plain Java. Without the interval method on the class path, this solver refuses every model. */
    public RegimeSolver() {
        inequalities = ServiceLoader.load(SolverService.class, RegimeSolver.class.getClassLoader()).stream()
                .filter(provider -> provider.type().getName().equals(INEQUALITIES))
                .map(ServiceLoader.Provider::get)
                .findFirst();
    }

    @Activate
    public RegimeSolver(@Reference(target = "(component.name=" + INEQUALITIES + ")") SolverService inequalities) {
        this.inequalities = Optional.of(inequalities);
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(new SolverMethod(
                        "linearization",
                        "a regime of a power network within all its limits, by successive linearization",
                        Set.of(Feature.NONLINEAR),
                        0)
                .needingStructure());
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Linearization.ITERATIONS, Linearization.MARGIN);
    }

    @Override
    public Prepared prepare(Problem problem, Options options) {
        if (!(problem.nonlinear().orElse(null) instanceof Roles roles)) {
            throw new InputException("it takes only a power network from a MATPOWER case, without measurements");
        }
        SolverService interval = inequalities.orElseThrow(
                () -> new InputException("it needs org.ravine.solver.interior, which is not on the class path"));
        return Linearization.prepare(problem, roles, interval, options);
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        return prepare(problem, options).solve(monitor);
    }
}
