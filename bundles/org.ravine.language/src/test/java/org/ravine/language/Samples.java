package org.ravine.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Our own models: the examples, and one that has every construct. */
final class Samples {
    static final Path EXAMPLES = Path.of("../../examples");

    private Samples() {}

    /** A folder with the examples' tables. */
    static Folder folder() {
        Folder folder = new Folder();
        for (Path table : list(EXAMPLES.resolve("tables"))) {
            folder.files.put("tables/" + table.getFileName(), bytes(table));
        }
        return folder;
    }

    /** The text of each model, with its data. */
    static List<String> models() {
        return Stream.concat(Stream.of(Path.of("src/test/resources/everything.mod")), list(EXAMPLES).stream())
                .filter(file -> file.toString().endsWith(".mod"))
                .map(Samples::withData)
                .toList();
    }

    private static String withData(Path model) {
        Path data = Path.of(model.toString().replaceFirst("mod$", "dat"));
        String text = new String(bytes(model), UTF_8);
        return Files.exists(data) ? text.replace("end;", "data;") + new String(bytes(data), UTF_8) : text;
    }

    static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
