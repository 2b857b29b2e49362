package org.ravine.solver.nonlinear;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.solver.nonlinear.barrier.PrimalDual;
import org.ravine.solver.nonlinear.common.SharedOptions;
import org.ravine.solver.nonlinear.textbook.TextbookMethods;

/** The methods for nonlinear programs. A few need a simplex solver, and only those refuse to work without one. */
@Component(service = SolverService.class)
public final class NonlinearSolver implements SolverService {
    private final TextbookMethods textbook;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    private volatile @Nullable SimplexService simplex;

    /** For plain Java. */
    public NonlinearSolver() {
        this(Map.of());
        simplex = ServiceLoader.load(SolverService.class, NonlinearSolver.class.getClassLoader()).stream()
                .filter(provider -> SimplexService.class.isAssignableFrom(provider.type()))
                .map(provider -> (SimplexService) provider.get())
                .findFirst()
                .orElse(null);
    }

    /** For OSGi, which binds the simplex solver whenever there is one. No property is read. */
    @Activate
    public NonlinearSolver(Map<String, Object> properties) {
        textbook = new TextbookMethods(() -> Optional.ofNullable(simplex));
    }

    @Override
    public String id() {
        return "nonlinear";
    }

    @Override
    public List<SolverMethod> methods() {
        return Stream.concat(Stream.of(PrimalDual.METHOD), textbook.methods().stream())
                .toList();
    }

    @Override
    public List<Option<?>> options() {
        return Stream.of(SharedOptions.ALL, PrimalDual.OPTIONS, textbook.options())
                .<Option<?>>flatMap(List::stream)
                .distinct()
                .toList();
    }

    @Override
    public Prepared prepare(Problem problem, Options options) {
        String method = options.method().orElse(PrimalDual.METHOD.id());
        if (method.equals(PrimalDual.METHOD.id())) {
            List<Option<?>> read = Stream.concat(SharedOptions.ALL.stream(), PrimalDual.OPTIONS.stream())
                    .toList();
            return warning(PrimalDual.prepare(problem, options), method, options, read);
        }
        return warning(
                textbook.prepare(method, problem, options), method, options, textbook.optionsOf(method, options));
    }

    /** The same solve, after a warning of each setting that the method will not read. */
    private Prepared warning(Prepared solve, String method, Options options, List<Option<?>> read) {
        return monitor -> {
            options().stream()
                    .filter(option -> options.settings().containsKey(option.key()) && !read.contains(option))
                    .forEach(option ->
                            monitor.warn(id() + ":" + method + " does not read the option '" + option.key() + "'"));
            return solve.solve(monitor);
        };
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        return prepare(problem, options).solve(monitor);
    }
}
