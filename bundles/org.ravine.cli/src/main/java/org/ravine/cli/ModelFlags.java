package org.ravine.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ravine.api.Document;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import picocli.CommandLine.Option;

/** The flags of the commands that read a model. */
final class ModelFlags {
    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Set an option; 'ravine solvers' lists them.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--relax", description = "Drop integrality.")
    boolean relax;

    Options options() {
        Options options = Options.defaults();
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            options = options.with(setting.getKey(), setting.getValue());
        }
        return options;
    }

    Document open(Host host, Path model, List<Path> data, Options options) {
        return host.optimizer().open(model, data, options, host.terminal());
    }

    Problem read(Host host, Path model, List<Path> data, Options options) {
        return applyTo(open(host, model, data, options).problem());
    }

    Problem applyTo(Problem problem) {
        return relax ? problem.relaxed() : problem;
    }
}
