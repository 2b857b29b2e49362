package org.ravine.language.print;

import java.util.List;
import java.util.function.Consumer;

/** Text that breaks long lines where it is told that it may. */
final class Page {
    private static final int WIDTH = 88;

    private final StringBuilder text = new StringBuilder();
    private int lineStart;
    private String indent = "";

    Page add(String part) {
        text.append(part);
        return this;
    }

    /** A space, or a new line if this one is full. */
    Page gap() {
        return text.length() - lineStart < WIDTH ? add(" ") : line().add("    ");
    }

    /** Starts a line, unless nothing is written yet. */
    Page line() {
        if (text.length() > 0) {
            text.append('\n');
        }
        lineStart = text.length();
        return add(indent);
    }

    /** Leaves an empty line before the next. */
    void skip() {
        if (text.length() > 0) {
            text.append('\n');
        }
    }

    void indented(Runnable lines) {
        String outer = indent;
        indent += "    ";
        lines.run();
        indent = outer;
    }

    <T> Page list(List<T> items, Consumer<T> printer) {
        for (int k = 0; k < items.size(); k++) {
            if (k > 0) {
                add(",").gap();
            }
            printer.accept(items.get(k));
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
