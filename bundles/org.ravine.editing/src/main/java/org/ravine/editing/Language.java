package org.ravine.editing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of file that can be edited. */
public enum Language {
    MODEL("mod", "gmpl"),
    DATA("dat"),
    LP("lp"),
    MPS("mps", "qps");

    private final Pattern names;

    Language(String... endings) {
        names = Pattern.compile("(?is).*\\.(" + String.join("|", endings) + ")");
    }

    /** The language that the ending of a file's name says. The Go language's go.mod has none. */
    public static Optional<Language> of(Path file) {
        return Arrays.stream(values())
                .filter(language -> !file.endsWith("go.mod"))
                .filter(language -> language.names.matcher(file.toString()).matches())
                .findFirst();
    }

    public boolean isMathProg() {
        return this == MODEL || this == DATA;
    }
}
