package org.ravine.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What was installed at one moment. Immutable. */
@ProviderType
public interface Catalog {
    /** The solvers, by id. */
    List<Solver> solvers();

    /** The ids of the penalty functions, sorted. */
    List<String> penalties();

    /** The endings of the files that can be read, in lower case and without the dot. Any may be followed by .gz. */
    List<String> extensions();

    /** The settings of the engine and of the file formats. */
    List<Option<?>> options();

    /** For each service that was refused, a sentence that names it and gives the reason. */
    List<String> refusals();

    /**
     * An installed solver.
     *
     * @param bundle the symbolic name of its bundle; outside OSGi, its package
     */
    record Solver(String id, String bundle, List<SolverMethod> methods, List<Option<?>> options) {
        public Solver {
            methods = List.copyOf(methods);
            options = List.copyOf(options);
        }
    }
}
