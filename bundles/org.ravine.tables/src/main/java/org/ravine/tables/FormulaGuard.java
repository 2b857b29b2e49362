package org.ravine.tables;

/**
 * Keeps a spreadsheet from running a CSV file's text as a formula, by an apostrophe before it. Text that already
 * looks guarded gets one more, so that reading can always take one away.
 */
final class FormulaGuard {
    private FormulaGuard() {}

    static String add(String text) {
        return isRisky(text) ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && isRisky(text) ? text.substring(1) : text;
    }

    private static boolean isRisky(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || Texts.isBlank(text.charAt(at)))) {
            at++;
        }
        return at < text.length() && "=+-@".indexOf(text.charAt(at)) >= 0;
    }
}
