package org.ravine.formats.lp;

import java.util.regex.Pattern;
import org.ravine.formats.matrix.WrittenNames;

/**
 * The names that CPLEX, HiGHS and GLPK all read as written. Brackets, hyphens and spaces change as they do in GLPK.
 *
 * @param unicode whether letters beyond ASCII stay, which GLPK cannot read
 */
record LpSpelling(boolean unicode) implements WrittenNames.Spelling {
    private static final String SYMBOLS = "!\"#$%&(),.?@_`'{}|~";

    /** What could pass for a number, an exponent, a parenthesis or a part of a keyword. HiGHS splits inflow. */
    private static final Pattern MISREAD_START =
            Pattern.compile("[0-9.,(]|e[0-9]|inf|nan|(?:e|free|subject|such|)$", Pattern.CASE_INSENSITIVE);

    @Override
    public String format() {
        return "LP";
    }

    @Override
    public String cleaned(String name) {
        char[] chars = name.toCharArray();
        for (int at = 0; at < chars.length; at++) {
            char c = chars[at];
            chars[at] = switch (c) {
                case '[' -> '(';
                case ']' -> ')';
                case '-' -> '~';
                default -> (Character.isLetterOrDigit(c) && (unicode || c < 0x80)) || SYMBOLS.indexOf(c) >= 0 ? c : '_';
            };
        }
        String clean = new String(chars);
        return MISREAD_START.matcher(clean).lookingAt() || Keyword.isSpelled(clean) ? "_" + clean : clean;
    }
}
