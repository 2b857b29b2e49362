package org.ravine.editing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ravine.api.Options;

/**
 * What the editor knows and the disk does not.
 *
 * @param texts the text of each open file, saved or not; other files are read from the disk
 * @param data the data files that the user has chosen for a model
 * @param options for reading and for solving
 */
public record Workspace(Map<Path, String> texts, Map<Path, List<Path>> data, Options options) {
    public Workspace {
        texts = Map.copyOf(texts);
        data = Map.copyOf(data);
    }

    /** Open files, with no choices and the default options. */
    public static Workspace of(Map<Path, String> texts) {
        return new Workspace(texts, Map.of(), Options.defaults());
    }

    public Workspace withData(Path model, List<Path> files) {
        Map<Path, List<Path>> chosen = new HashMap<>(data);
        chosen.put(model, List.copyOf(files));
        return new Workspace(texts, chosen, options);
    }

    public Workspace withOptions(Options others) {
        return new Workspace(texts, data, others);
    }
}
