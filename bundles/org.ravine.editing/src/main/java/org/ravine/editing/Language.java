package org.ravine.editing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that can be edited. */
public enum Language {
    MODEL("mod", "gmpl"),
    DATA("dat"),
    LP("lp"),
    MPS("mps", "qps");

    /** What to tell a user who asks to solve a file of no language. */
    public static final String OTHER_FORMATS = "other formats, such as SMPS, are solved with 'ravine solve'";

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
    private final List<String> endings;

    Language(String... endings) {
        this.endings = List.of(endings);
    }

    /** The language that the ending of a file's name says. The Go language's go.mod has none. */
    public static Optional<Language> of(Path file) {
        String name = file.toString();
        int dot = name.lastIndexOf('.');
        String ending = dot < 0 || file.endsWith("go.mod")
                ? ""
                : name.substring(dot + 1).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(language -> language.endings.contains(ending))
                .findFirst();
    }

    public boolean isMathProg() {
        return this == MODEL || this == DATA;
    }
}
