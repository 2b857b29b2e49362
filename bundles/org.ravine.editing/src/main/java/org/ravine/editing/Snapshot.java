package org.ravine.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;

/** A file at one moment, with those that go with it. Offsets that are passed in are into that file. */
@ProviderType
public interface Snapshot {
    Path file();

    /** Empty for data without a model. */
    Optional<Instance> instance();

    /** The text that offsets count in, for any file that a place from this snapshot or from its runs names. */
    String text(Path file);

    /**
     * What {@code ravine check} finds, in all files of the instance. Nothing is written or printed. The model is
     * expanded within tight limits, and a note says so if they are too tight for it.
     */
    List<Issue> issues(Monitor monitor);

    /** What may be written at an offset, the likeliest first. All start with what is typed so far, in any case. */
    List<Completion> completions(int offset);

    /** What the word at an offset means, with its values in a run if one is given. */
    Optional<Hover> hover(int offset, Optional<Run> run);

    /** The name in the declaration of the word at an offset. */
    Optional<Place> definition(int offset);

    /** Every mention of the name at an offset, with its declaration, in the model and in all its data files. */
    List<Place> references(int offset, Monitor monitor);

    /** The name at an offset, if it can be renamed. */
    Optional<Place> renamable(int offset);

    /**
     * Renames in the model and in all its data files.
     *
     * @throws InputException if there is no name, the new one is illegal or taken, or a file has syntax errors
     */
    List<Edit> rename(int offset, String name, Monitor monitor);

    /** The declarations, data blocks or sections of this file. */
    List<Symbol> outline();

    /** Lays out this file by changing white space alone. There are no edits with syntax errors, or in LP and MPS. */
    List<Edit> format();

    /**
     * Solves with the workspace's options, and seeks conflicts unless they say otherwise. As {@code ravine solve} does,
     * this runs the statements below the solve, and writes the model's own files. The monitor gets the progress, the
     * warnings and what the model prints. A solve that is stopped once the model is expanded still gives a run.
     *
     * @throws InputException if there is no model, it has errors, an option is wrong, or no solver takes it
     */
    Run solve(Monitor monitor);
}
