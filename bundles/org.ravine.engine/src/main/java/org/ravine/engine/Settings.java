package org.ravine.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ravine.api.Catalog;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.api.Options;

/** Refuses a setting that nothing would read, since a misspelt key would otherwise be ignored in silence. */
final class Settings {
    private Settings() {}

    /** Returns the options that are set. */
    static List<Option<?>> check(Options options, Catalog catalog) {
        List<Option<?>> declared = new ArrayList<>(catalog.options());
        boolean asked = catalog.solvers().stream()
                .anyMatch(solver -> solver.id().equals(options.solver().orElse("")));
        for (Catalog.Solver solver : catalog.solvers()) {
            if (!asked || solver.id().equals(options.solver().orElse(""))) {
                declared.addAll(solver.options());
            }
        }
        options.settings().forEach((key, value) -> {
            List<Option<?>> readers =
                    declared.stream().filter(option -> option.key().equals(key)).toList();
            if (readers.isEmpty()) {
                throw new InputException("there is no option '" + key + "'"
                        + options.solver()
                                .map(id -> " with the solver " + id + (asked ? "" : ", which is not installed"))
                                .orElse("")
                        + "; the options are "
                        + declared.stream().map(Option::key).distinct().sorted().collect(Collectors.joining(", ")));
            }
            readers.forEach(option -> option.parse(value));
        });
        return declared.stream()
                .filter(option -> options.settings().containsKey(option.key()))
                .toList();
    }
}
