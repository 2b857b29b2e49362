package org.ravine.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Markup under construction. Text can get in only through methods that escape it. */
final class Html {
    private final StringBuilder out = new StringBuilder();

    /** Opens an element. The attributes come as names and values in turn. */
    Html open(String tag, String... attributes) {
        out.append('<').append(tag);
        for (int k = 0; k < attributes.length; k += 2) {
            out.append(' ').append(attributes[k]).append("=\"");
            text(attributes[k + 1]);
            out.append('"');
        }
        out.append('>');
        return this;
    }

    Html close(String tag) {
        out.append("</").append(tag).append('>');
        return this;
    }

    Html element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    Html text(String text) {
        for (char c : Text.printable(text).toCharArray()) {
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.append(c);
            }
        }
        return this;
    }

    /** Puts in one of this bundle's own files, as the content of a style or a script. */
    Html embed(String tag, String resource) {
        open(tag).out.append(read(resource));
        return close(tag);
    }

    static String read(String resource) {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(resource), resource)) {
            // A browser hashes a script after it has done the same to its line ends.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return "<!DOCTYPE html>\n" + out + "\n";
    }
}
