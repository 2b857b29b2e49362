package org.ravine.cli;

import java.util.Locale;
import java.util.function.Supplier;
import org.ravine.model.validation.Validation;

/** The commands that work on models, in the order of the help. They need a framework only to deploy bundles. */
enum ModelCommand {
    SOLVE,
    EXPLAIN,
    CHECK,
    BATCH,
    COMPARE,
    PARAMETRIC,
    PROJECT,
    CONVERT;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    HostedCommand create(Host host, Supplier<Validation> validation) {
        return switch (this) {
            case SOLVE -> new SolveCommand(host);
            case EXPLAIN -> new ExplainCommand(host);
            case CHECK -> new CheckCommand(host, validation);
            case BATCH -> new BatchCommand(host);
            case COMPARE -> new CompareCommand(host);
            case PARAMETRIC -> new ParametricCommand(host);
            case PROJECT -> new ProjectCommand(host);
            case CONVERT -> new ConvertCommand(host);
        };
    }
}
