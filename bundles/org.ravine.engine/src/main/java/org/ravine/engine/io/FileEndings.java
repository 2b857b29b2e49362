package org.ravine.engine.io;

import java.util.Collection;
import java.util.Locale;

/** What the end of a file's name says, in either case of letters. */
public final class FileEndings {
    private static final String GZIP = ".gz";

    private FileEndings() {}

    /** Whether a name has one of some endings, gzipped or not. They are in lower case, and without their dots. */
    public static boolean match(String file, Collection<String> endings) {
        String name = file.toLowerCase(Locale.ROOT);
        return endings.stream().anyMatch(ending -> name.endsWith("." + ending) || name.endsWith("." + ending + GZIP));
    }

    public static boolean isGzipped(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(GZIP);
    }
}
