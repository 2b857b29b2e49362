package org.ravine.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A model with its data files, as {@code ravine solve} takes them. */
public record Instance(Path model, List<Path> data) {
    public Instance {
        data = List.copyOf(data);
    }

    /** The model, and then its data. */
    public List<Path> files() {
        return Stream.concat(Stream.of(model), data.stream()).toList();
    }
}
