package org.ravine.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;

/** Users' text, as cells hold it and as messages show it. */
final class Texts {
    private static final int LONGEST_SHOWN = 60;
    private static final int MOST_LISTED = 30;

    private Texts() {}

    /** Includes the no-break and zero-width spaces that come with text pasted from the web. */
    static boolean isBlank(char c) {
        return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** Keys that look the same must be the same: accents are composed, and a no-break space is a space. */
    static String canonical(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ');
    }

    /** In quotes, on one line, and cut short if need be. */
    static String shown(String text) {
        String start = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return "'" + start.replaceAll("\\p{Cc}", " ") + "'";
    }

    static String listed(List<String> texts) {
        return texts.stream().limit(MOST_LISTED).map(Texts::shown).collect(Collectors.joining(", "))
                + (texts.size() > MOST_LISTED ? " and " + (texts.size() - MOST_LISTED) + " more" : "");
    }
}
