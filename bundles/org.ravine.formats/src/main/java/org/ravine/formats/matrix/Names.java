package org.ravine.formats.matrix;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ravine.formats.text.Lines;

/** What a name in a file may be, and how a message shows it. */
public final class Names {
    /** The longest name that is read. */
    public static final int LONGEST = 4096;

    private static final int SHOWN_LENGTH = 60;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Names() {}

    /** Editors and web pages put no-break spaces where plain ones were, and DOS ended a file with Ctrl-Z. */
    public static boolean isBlank(char c) {
        return c <= ' ' ? c == ' ' || c == '\t' || c == '\f' || c == 0x1A : c >= 0xA0 && Character.isSpaceChar(c);
    }

    /** Says why some characters are no name in the format with the given id, or returns null. */
    public static @Nullable String fault(char[] text, int from, int to, String format) {
        if (to - from > LONGEST) {
            return named(text, from, to) + " is longer than " + LONGEST + " characters";
        }
        for (int at = from; at < to; at++) {
            if (text[at] == Lines.UNDECODABLE) {
                return named(text, from, to) + " is not valid text in this encoding; save the file as UTF-8,"
                        + " or name its encoding, as in --set " + format + ".encoding=windows-1252";
            } else if (Character.isISOControl(text[at])) {
                return named(text, from, to) + " holds a control character";
            }
        }
        return null;
    }

    private static String named(char[] text, int from, int to) {
        return "the name " + quoted(new String(text, from, to - from));
    }

    /** A text for a message: short, and with nothing in it that a terminal would obey. */
    public static String quoted(String text) {
        String shown = text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text;
        return "'" + CONTROL.matcher(shown).replaceAll("?") + "'";
    }

    /** The name of a model, fit to stand on one line. */
    public static String title(String text) {
        return CONTROL.matcher(text.substring(0, Math.min(text.length(), LONGEST)))
                .replaceAll(" ")
                .strip();
    }
}
