package org.ravine.tables;

import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from running a CSV file's text as a formula, by an apostrophe before it. Text that already
 * looks guarded gets one more, so that reading can always take one away.
 */
final class FormulaGuard {
    /** A spreadsheet that expects another separator ignores our quotes, and starts a cell after any of these. */
    private static final String START = "(?:^|(?<=[;\\t\\r\\n]))";

    private static final String FORMULA = "(?=['\"\\p{Zs}]*+[-=+@])";
    private static final Pattern UNGUARDED = Pattern.compile(START + FORMULA);
    private static final Pattern GUARD = Pattern.compile(START + "'" + FORMULA);

    private FormulaGuard() {}

    static String add(String text) {
        return UNGUARDED.matcher(text).replaceAll("'");
    }

    static String remove(String text) {
        return text.indexOf('\'') < 0 ? text : GUARD.matcher(text).replaceAll("");
    }
}
