package org.ravine.solver.nonlinear.textbook;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ravine.api.Options;
import org.ravine.solver.nonlinear.textbook.core.Run;
import org.ravine.solver.nonlinear.textbook.descent.Descents;
import org.ravine.solver.nonlinear.textbook.feasible.FeasibleSet;

/** The entries of the methods for models with no constraints but bounds. */
final class Unconstrained {
    private Unconstrained() {}

    static List<Entry> entries() {
        return Stream.of(Descents.values())
                .map(method -> Entry.of(
                        method.id(),
                        "unconstrained: " + method.description(),
                        method.options(),
                        (needs, options) -> prepare(method, needs, options)))
                .toList();
    }

    static Consumer<Run> prepare(Descents method, Needs needs, Options options) {
        needs.noConstraints(method.id());
        if (method.isDense()) {
            needs.fewVariables();
        }
        if (method == Descents.NEWTON) {
            needs.curvature();
        }
        needs.definedUnlessMoved(method.derivatives() > 0, false);
        return run -> {
            double[] start = new FeasibleSet(run.program()).start(run);
            run.begin(start);
            if (start.length > 0) {
                method.with(options).minimize(run.program(), start, run);
            }
        };
    }
}
