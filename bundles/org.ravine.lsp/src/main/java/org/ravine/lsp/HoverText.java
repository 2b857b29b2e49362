package org.ravine.lsp;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.ravine.editing.Hover;

/** A hover as plain text, or as Markdown in which the user's text is never markup. */
final class HoverText {
    /** What Markdown acts on: anywhere, at the edge of a word, and at the start of a line. */
    private static final Pattern MARKUP =
            Pattern.compile("(?m)[\\\\`*\\[\\]<>&|~$]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})|^[-+#=]|(?<=^\\d{1,9})[.)]");

    private HoverText() {}

    static MarkupContent of(Hover hover, boolean isMarkdown) {
        String table = table(hover.values());
        Stream<String> parts = isMarkdown
                ? Stream.of(
                        fenced(hover.code(), "mathprog"),
                        escaped(hover.comment()),
                        fenced(table, "text"),
                        escaped(hover.remark()))
                : Stream.of(hover.code(), hover.comment(), table, hover.remark());
        return new MarkupContent(
                isMarkdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT,
                parts.filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n")));
    }

    private static String escaped(String text) {
        return MARKUP.matcher(text).replaceAll("\\\\$0");
    }

    private static String fenced(String code, String language) {
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        return code.isEmpty() ? "" : fence + language + "\n" + code + "\n" + fence;
    }

    /** Not all clients draw Markdown's tables, so the columns are aligned by spaces, the numbers to the right. */
    private static String table(List<List<String>> rows) {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> {
                            int width = rows.stream()
                                    .mapToInt(other -> other.get(column).length())
                                    .max()
                                    .orElse(0);
                            String padding = " ".repeat(width - row.get(column).length());
                            return column == 0 ? row.get(column) + padding : padding + row.get(column);
                        })
                        .collect(Collectors.joining("  ")))
                .collect(Collectors.joining("\n"));
    }
}
