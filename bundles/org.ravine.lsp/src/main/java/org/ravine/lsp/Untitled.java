package org.ravine.lsp;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.lsp4j.TextDocumentItem;
import org.ravine.editing.Language;

/** Gives a path to a document that was never saved. Its folder does not exist, so no other file goes with it. */
final class Untitled {
    private static final String SCHEME = "untitled:";

    private Untitled() {}

    /** Empty for any other document. The ending of its name says the language, or else the client does. */
    static Optional<Path> file(TextDocumentItem item) {
        if (!item.getUri().toLowerCase(Locale.ROOT).startsWith(SCHEME)) {
            return Optional.empty();
        }
        String last = item.getUri().substring(SCHEME.length()).replaceAll("(?s).*/", "");
        String name = last.isEmpty() ? "untitled" : last.replaceAll("%\\p{XDigit}{2}|[^\\w.-]", "_");
        Path folder = Path.of(System.getProperty("java.io.tmpdir"), "ravine-untitled-" + UUID.randomUUID())
                .toAbsolutePath()
                .normalize();
        boolean hasEnding = Language.of(Path.of(name)).isPresent();
        return Optional.of(folder.resolve(hasEnding ? name : name + ending(item.getLanguageId())))
                .filter(file -> Language.of(file).isPresent());
    }

    /** The languages are named as in the TextMate bundle. */
    private static String ending(String language) {
        return switch (language) {
            case "mathprog-data" -> ".dat";
            case "lp", "mps" -> "." + language;
            default -> ".mod";
        };
    }
}
