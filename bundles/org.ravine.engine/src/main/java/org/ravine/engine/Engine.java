package org.ravine.engine;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.ravine.api.Catalog;
import org.ravine.api.Document;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.api.Result;
import org.ravine.api.SolverService;
import org.ravine.api.Sweep;
import org.ravine.engine.files.ModelFiles;
import org.ravine.engine.project.Projector;
import org.ravine.engine.registry.Registry;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Supervisor;
import org.ravine.engine.scenario.Sampling;
import org.ravine.engine.sweep.Sweeper;

/** The optimizer. In OSGi, services are bound and unbound as their bundles come and go. */
@Component
public final class Engine implements Optimizer {
    private final Registry registry = new Registry();
    private final ModelFiles files = new ModelFiles(registry.formats());

    /** Offers a solver. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addSolver(SolverService solver) {
        registry.solvers().add(solver, Origin.of(solver));
    }

    /** Withdraws a solver, and cancels the solves that use it. */
    public void removeSolver(SolverService solver) {
        registry.solvers().remove(solver);
    }

    /** Offers a penalty function. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addPenalty(PenaltyFunction penalty) {
        registry.penalties().add(penalty, Origin.of(penalty));
    }

    /** Withdraws a penalty function, and cancels the solves that use it. */
    public void removePenalty(PenaltyFunction penalty) {
        registry.penalties().remove(penalty);
    }

    /** Offers a file format. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addFormat(ModelFormat format) {
        registry.formats().add(format, Origin.of(format));
    }

    /** Withdraws a file format. */
    public void removeFormat(ModelFormat format) {
        registry.formats().remove(format);
    }

    @Override
    public Document open(Path model, List<Path> data, Options options, Monitor monitor) {
        Settings.check(options, catalog());
        return files.open(model, data, options, monitor);
    }

    @Override
    public Document open(ModelFormat.Source model, List<ModelFormat.Source> data, Options options, Monitor monitor) {
        Settings.check(options, catalog());
        return files.open(model, data, options, monitor);
    }

    @Override
    public void save(Document document, ModelFormat.Source file, Options options, Monitor monitor) {
        Settings.check(options, catalog());
        files.save(document, file, options, monitor);
    }

    @Override
    public void check(Options options) {
        options.solver()
                .map(registry.solvers()::require)
                .ifPresent(solver -> options.method().ifPresent(solver::method));
        Settings.check(options, catalog()).stream()
                .filter(option -> option.kind() == Option.Kind.PENALTY
                        && options.penalty().isEmpty())
                .map(option -> String.valueOf(options.get(option)))
                .filter(id -> !id.isEmpty())
                .forEach(registry.penalties()::require);
    }

    @Override
    public void save(Document document, Path file, Options options, Monitor monitor) {
        Settings.check(options, catalog());
        files.save(document, file, options, monitor);
    }

    @Override
    public Result solve(Problem problem, Options options, Monitor monitor) {
        Problem posed = Sampling.apply(problem, options);
        Supervisor supervisor = new Supervisor(posed, options, monitor);
        Settings.check(options, catalog());
        if (Sampling.isAsked(options) && problem.scenarios().isEmpty()) {
            monitor.warn("the model has no scenarios, so no sample is drawn");
        }
        return new Investigation(posed, Sampling.of(problem, options), new Panel(registry, options, supervisor))
                .conclude();
    }

    @Override
    public Sweep.Analysis sweep(Problem problem, Sweep sweep, Options options, Monitor monitor) {
        Supervisor supervisor = new Supervisor(problem, options, monitor);
        Settings.check(options, catalog());
        return new Sweeper(problem, sweep, new Panel(registry, options, supervisor)).conclude();
    }

    @Override
    public Projection project(Problem problem, String variables, Options options, Monitor monitor) {
        Supervisor supervisor = new Supervisor(problem, options, monitor);
        Settings.check(options, catalog());
        return new Projector(problem, variables, registry, options, supervisor).conclude();
    }

    @Override
    public Catalog catalog() {
        return registry.catalog(Investigation.OPTIONS);
    }
}
