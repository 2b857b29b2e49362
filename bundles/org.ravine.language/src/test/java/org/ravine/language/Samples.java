package org.ravine.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ravine.model.analysis.DeepStack;

/** Our own models: the examples, and one that has every construct. */
final class Samples {
    static final Path EXAMPLES = Path.of("../../examples");

    private static final Map<String, byte[]> TABLES = list(EXAMPLES.resolve("tables")).stream()
            .collect(Collectors.toUnmodifiableMap(table -> "tables/" + table.getFileName(), Samples::bytes));

    private Samples() {}

    /** Runs a case on one deep stack, where each of its steps would start a thread of its own. */
    static void onOneThread(Runnable work) {
        DeepStack.call(() -> {
            work.run();
            return true;
        });
    }

    /** A folder with the examples' tables. */
    static Folder folder() {
        Folder folder = new Folder();
        folder.files.putAll(TABLES);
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
