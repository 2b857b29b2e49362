package org.ravine.engine.registry;

import java.util.List;
import org.ravine.api.ModelFormat;
import org.ravine.api.Option;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;

/**
 * What a service says of itself. It is asked once, when it arrives, so that one which later throws or hangs cannot harm
 * the solves that do not use it. Copying the lists also finds the nulls in them.
 */
public record Declaration(List<SolverMethod> methods, List<String> extensions, List<Option<?>> options) {
    static final Declaration NONE = new Declaration(List.of(), List.of(), List.of());

    public Declaration {
        methods = List.copyOf(methods);
        extensions = List.copyOf(extensions);
        options = List.copyOf(options);
    }

    static Declaration of(SolverService solver) {
        return new Declaration(solver.methods(), List.of(), solver.options());
    }

    static Declaration of(ModelFormat format) {
        return new Declaration(List.of(), format.extensions(), format.options());
    }
}
