package org.ravine.solver.nonlinear.textbook;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ravine.api.Feature;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.SolverMethod;
import org.ravine.solver.nonlinear.textbook.core.Run;

/**
 * One of the textbook's methods.
 *
 * @param options those that it reads beyond eps and the limit on iterations
 */
record Entry(SolverMethod method, List<Option<?>> options, Preparation preparation) {
    /** Refuses a model outside the method's class, or returns the method, bound to its parameters. */
    interface Preparation {
        Consumer<Run> prepare(Needs needs, Options options);
    }

    static Entry of(String id, String description, List<Option<?>> options, Preparation preparation) {
        Set<Feature> features = Set.of(Feature.QUADRATIC, Feature.NONLINEAR, Feature.FRACTIONAL);
        return new Entry(new SolverMethod(id, description, features, 0).needingStructure(), options, preparation);
    }
}
