package org.ravine.api;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.osgi.annotation.versioning.ProviderType;

/** The one entry point for front ends and embedders: an OSGi service, or {@link #load()}. Thread-safe. */
@ProviderType
public interface Optimizer {
    /** An optimizer for plain Java, with the solvers, penalty functions and formats on the class path. */
    static Optimizer load() {
        return ServiceLoader.load(Factory.class, Optimizer.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("org.ravine.engine is not on the class path"))
                .create();
    }

    /**
     * Reads a model in the format that its name's ending says, gzipped or not.
     *
     * @throws InputException if a file is missing or wrong
     * @throws java.util.concurrent.CancellationException if the monitor stops it
     */
    Document open(Path model, List<Path> data, Options options, Monitor monitor);

    /**
     * Reads a model that need not be on a disk. It reaches only the files that {@link ModelFormat.Source#neighbour}
     * gives it, so this is the way to read a model that is not trusted.
     */
    Document open(ModelFormat.Source model, List<ModelFormat.Source> data, Options options, Monitor monitor);

    /** The problem of the model that {@link #open} reads. */
    default Problem read(Path model, List<Path> data, Options options, Monitor monitor) {
        return open(model, data, options, monitor).problem();
    }

    /** Reads a model of one file, with the default options and no warnings. */
    default Problem read(Path model) {
        return read(model, List.of(), Options.defaults(), Monitor.NONE);
    }

    /**
     * Writes a model in the format that the name's ending says, gzipped if it ends in {@code .gz}. The file is
     * replaced whole or not at all. Scenarios are {@link Problem#expanded() written out}: all of them, or the sample
     * that the option {@code scenarios} asks for.
     *
     * @throws InputException if it cannot be written
     * @throws java.util.concurrent.CancellationException if the monitor stops it
     */
    void save(Document document, Path file, Options options, Monitor monitor);

    /** The same for a file that need not be on a disk. */
    void save(Document document, ModelFormat.Source file, Options options, Monitor monitor);

    /** Writes a problem as {@link #save} does. */
    default void write(Problem problem, Path file, Options options, Monitor monitor) {
        save(() -> problem, file, options, monitor);
    }

    /**
     * Refuses options that are wrong whatever the model, before any time is spent on one.
     *
     * @throws InputException if a solver, a method or a setting is unknown, or a value is wrong
     */
    void check(Options options);

    /**
     * Solves a problem and checks the answer.
     *
     * @throws InputException if an option is wrong, or no solver that may be used accepts the problem
     */
    Result solve(Problem problem, Options options, Monitor monitor);

    /** Solves with the default options. */
    default Result solve(Problem problem) {
        return solve(problem, Options.defaults(), Monitor.NONE);
    }

    /**
     * Solves a linear program for every value of a parameter, and checks each piece of the answer.
     *
     * @throws InputException if an option is wrong, or the sweep does not fit the problem
     */
    Sweep.Analysis sweep(Problem problem, Sweep sweep, Options options, Monitor monitor);

    /**
     * Eliminates all but some variables from a problem's constraints. The objective plays no part.
     *
     * @param variables names between commas, with * and ? as wildcards. A comma inside brackets belongs to the name, a
     *     backslash takes the next character as it is, and {@code x} also names every {@code x[...]}.
     * @throws InputException if an option or a name is wrong, a variable is integer, or the model is nonlinear beyond a
     *     quadratic or fractional objective
     */
    Projection project(Problem problem, String variables, Options options, Monitor monitor);

    /** What is installed now. */
    Catalog catalog();

    /** How {@link #load()} finds the engine. */
    @ProviderType
    interface Factory {
        Optimizer create();
    }
}
