package org.ravine.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;

/** The entry point, an OSGi service. */
@ProviderType
public interface Editing {
    /** The stretches of a text that have a colour, in order, none across lines. Reads no file, and takes any text. */
    List<Token> tokens(Language language, String text);

    /**
     * The model and the data that go with a file.
     *
     * <p>A choice in the workspace comes first. Otherwise the data files of a model are those in its folder that are
     * named after it, or after no model but give its sets and parameters. Taken are the file itself if it is one, or
     * else the one of the model's own name or the first, and then each other that gives nothing a second time.
     *
     * @return empty for data without a model, and for a file of no {@link Language}
     */
    Optional<Instance> instance(Path file, Workspace workspace);

    /** Every data file that goes with a MathProg model, alternatives included, by name. */
    List<Path> dataFiles(Path model, Workspace workspace);

    /**
     * Reads and parses a file with the rest of its {@link #instance}. Faults of the text never make this fail.
     *
     * @throws InputException if the file is of no {@link Language}, or it or one that goes with it cannot be read
     */
    Snapshot open(Path file, Workspace workspace, Monitor monitor);

    /**
     * Checks a built-in model a few times, with and without errors, so that the JVM has loaded and compiled the code
     * before the user types. It takes about a second, and is for an idle thread. A stop ends it quietly.
     */
    void warmUp(Monitor monitor);
}
