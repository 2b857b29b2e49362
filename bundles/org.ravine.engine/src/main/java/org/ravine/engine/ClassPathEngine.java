package org.ravine.engine;

import java.util.ServiceLoader;
import org.ravine.api.ModelFormat;
import org.ravine.api.Optimizer;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.SolverService;

/** Makes an engine for plain Java, with the services that {@link ServiceLoader} finds. */
public final class ClassPathEngine implements Optimizer.Factory {
    @Override
    public Engine create() {
        Engine engine = new Engine();
        ServiceLoader.load(SolverService.class).forEach(engine::addSolver);
        ServiceLoader.load(PenaltyFunction.class).forEach(engine::addPenalty);
        ServiceLoader.load(ModelFormat.class).forEach(engine::addFormat);
        return engine;
    }
}
