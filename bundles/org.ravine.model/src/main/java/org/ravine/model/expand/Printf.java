package org.ravine.model.expand;

import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ravine.model.Print;
import org.ravine.model.analysis.Decimals;
import org.ravine.model.analysis.Finding;
import org.ravine.model.analysis.Type;
import org.ravine.model.analysis.Words;
import org.ravine.model.values.Atoms;

/** Compiles a printf statement, whose conversions d, i, f, F, e, E, g, G and s are those of C. */
final class Printf {
    private static final Pattern CONVERSION =
            Pattern.compile("%([-+ #0]*+)(\\d{0,4}+)(?:\\.(\\d{0,3}+))?([difFeEgGs])");

    private final Context context;
    private final Print print;
    private final Supplier<String> format;
    private final List<LongSupplier> values;
    private boolean hasWarned;

    Printf(Context context, Print print) {
        this.context = context;
        this.print = print;
        format = context.scalars.text(print.getArguments().get(0));
        values =
                print.getArguments().stream().skip(1).map(context.scalars::atom).toList();
    }

    /** The text for the dummy indices that are bound. As in GLPK, it ends where the values run out. */
    String text() {
        String pattern = format.get();
        Matcher conversion = CONVERSION.matcher(pattern);
        StringBuilder text = new StringBuilder();
        int used = 0;
        for (int at = 0; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            if (c == '\\' && at + 1 < pattern.length()) {
                char escaped = pattern.charAt(++at);
                text.append(escaped == 'n' ? '\n' : escaped == 't' ? '\t' : escaped);
            } else if (c != '%') {
                text.append(c);
            } else if (pattern.startsWith("%%", at)) {
                text.append(pattern.charAt(++at));
            } else if (used == values.size()) {
                warnOfMissingValues();
                break;
            } else if (conversion.region(at, pattern.length()).lookingAt()) {
                text.append(convert(conversion, used++));
                at = conversion.end() - 1;
            } else {
                throw new Fault(
                        print.getArguments().get(0),
                        "after % comes one of d, i, f, e, g and s, or another % for itself");
            }
        }
        return text.toString();
    }

    private void warnOfMissingValues() {
        if (!hasWarned) {
            hasWarned = true;
            context.monitor.warn(Finding.warning(print, "the format has more conversions than there are values")
                    .diagnostic()
                    .toString());
        }
    }

    private String convert(Matcher conversion, int argument) {
        String flags = conversion.group(1);
        int width = Integer.parseInt("0" + conversion.group(2));
        int precision = conversion.group(3) == null ? -1 : Integer.parseInt("0" + conversion.group(3));
        char letter = conversion.group(4).charAt(0);
        long atom = values.get(argument).getAsLong();
        if (letter == 's') {
            String text = symbol(atom, argument);
            boolean isCut = precision >= 0 && precision < text.codePointCount(0, text.length());
            return padded(isCut ? text.substring(0, text.offsetByCodePoints(0, precision)) : text, flags, width);
        }
        double value = context.scalars.toNumber(atom, print.getArguments().get(argument + 1));
        boolean isWhole = letter == 'd' || letter == 'i';
        value = isWhole ? Math.floor(value + 0.5) : value;
        String sign = value < 0 ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        if (Double.isInfinite(value)) {
            return padded(sign + Words.INFINITY, flags, width);
        }
        String digits = digits(Math.abs(value), letter, precision, flags.contains("#"));
        if (flags.contains("0") && !flags.contains("-") && !(isWhole && precision >= 0)) {
            digits = zeros(width - sign.length(), digits);
        }
        return padded(sign + digits, flags, width);
    }

    private String symbol(long atom, int argument) {
        if (context.typeOf(print.getArguments().get(argument + 1)).is(Type.Kind.LOGICAL)) {
            return Atoms.number(atom) == 0 ? "F" : "T";
        }
        return context.atoms.text(atom);
    }

    private static String digits(double value, char letter, int precision, boolean isAlternate) {
        int places = precision < 0 ? 6 : precision;
        String digits = switch (Character.toLowerCase(letter)) {
            case 'f' -> Decimals.fixed(value, places);
            case 'e' -> Decimals.scientific(value, places);
            case 'g' -> Decimals.general(value, Math.max(1, places), isAlternate);
            default -> zeros(precision, value == 0 && precision == 0 ? "" : Decimals.fixed(value, 0));
        };
        if (isAlternate && letter != 'd' && letter != 'i' && !digits.contains(".")) {
            digits = digits.contains("e") ? digits.replace("e", ".e") : digits + ".";
        }
        return Character.isUpperCase(letter) ? digits.toUpperCase(Locale.ROOT) : digits;
    }

    private static String zeros(int width, String digits) {
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    private static String padded(String text, String flags, int width) {
        String padding = " ".repeat(Math.max(0, width - text.codePointCount(0, text.length())));
        return flags.contains("-") ? text + padding : padding + text;
    }
}
