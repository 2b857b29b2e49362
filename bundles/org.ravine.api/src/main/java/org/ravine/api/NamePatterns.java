package org.ravine.api;

import java.util.ArrayList;
import java.util.List;

/**
 * A list of names as users give it in an option: entries between commas, with * and ? as wildcards. A comma inside
 * brackets belongs to the name, a backslash takes the next character as it is, and {@code cap} also names every
 * {@code cap[...]}.
 */
public final class NamePatterns {
    private NamePatterns() {}

    /** The patterns of a list, without the empty ones. */
    public static List<String> split(String list) {
        List<String> entries = new ArrayList<>();
        int from = 0;
        int depth = 0;
        for (int at = 0; at < list.length(); at++) {
            char c = list.charAt(at);
            if (c == '\\') {
                at++;
            } else if (c == '[' || c == '(') {
                depth++;
            } else if (c == ']' || c == ')') {
                depth = Math.max(0, depth - 1);
            } else if (c == ',' && depth == 0) {
                entries.add(list.substring(from, at).strip());
                from = at + 1;
            }
        }
        entries.add(list.substring(from).strip());
        entries.removeIf(String::isEmpty);
        return entries;
    }

    /** Whether one pattern names a row or a column. */
    public static boolean matches(String pattern, String name) {
        int bracket = name.indexOf('[');
        return pattern.equals(name)
                || fits(pattern, name)
                || (bracket > 0 && fits(pattern, name.substring(0, bracket)));
    }

    /** Only the last star is ever tried again, so no pattern takes more than quadratic time. */
    private static boolean fits(String pattern, String name) {
        int p = 0;
        int afterStar = -1;
        int starMatched = 0;
        for (int n = 0; n < name.length(); ) {
            char c = p < pattern.length() ? pattern.charAt(p) : 0;
            boolean escaped = c == '\\' && p + 1 < pattern.length();
            if (c == '*') {
                afterStar = ++p;
                starMatched = n;
            } else if (escaped ? pattern.charAt(p + 1) == name.charAt(n) : c == '?' || c == name.charAt(n)) {
                p += escaped ? 2 : 1;
                n++;
            } else if (afterStar >= 0) {
                p = afterStar;
                n = ++starMatched;
            } else {
                return false;
            }
        }
        return pattern.substring(Math.min(p, pattern.length())).chars().allMatch(c -> c == '*');
    }
}
