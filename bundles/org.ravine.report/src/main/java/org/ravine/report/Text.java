package org.ravine.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import org.ravine.api.Stage;

/** Numbers and names as a person should see them. */
public final class Text {
    /** These are the digits that the engine's check vouches for. */
    static final int DIGITS = 7;

    private Text() {}

    /** A number to the digits that the check vouches for. */
    public static String number(double value) {
        return number(value, DIGITS);
    }

    /** A value of the objective. It keeps all of its whole part, since zeros in place of digits would read as exact. */
    static String objective(double value) {
        boolean isLong = Math.abs(value) >= 1e8 && Math.abs(value) < 1e12;
        return isLong ? Long.toString(Math.round(value)) : number(value, DIGITS + 1);
    }

    /** A change, with its sign. */
    public static String signed(double value) {
        return (value > 0 ? "+" : "") + number(value);
    }

    /** What a stage works on. */
    public static String stage(Stage stage) {
        return stage == Stage.SOLVE
                ? "verdict"
                : stage.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** A number to so many significant digits, without needless zeros, and the same in every locale. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "?" : value > 0 ? "inf" : "-inf";
        }
        return number(new BigDecimal(value), digits);
    }

    static String number(BigDecimal value, int digits) {
        BigDecimal rounded = value.round(new MathContext(digits)).stripTrailingZeros();
        int power = rounded.precision() - rounded.scale() - 1;
        return -5 < power && power < 12
                ? rounded.toPlainString()
                : rounded.movePointLeft(power).toPlainString() + "e" + power;
    }

    /** One iteration in a line. */
    public static String progress(long iteration, double objective, double infeasibility, double gap) {
        return "iteration " + iteration + "  objective " + objective(objective) + "  violation "
                + number(infeasibility, 2) + (Double.isNaN(gap) ? "" : "  gap " + number(gap, 2));
    }

    /** The state of a search in a line, without what is not yet known. */
    public static String search(long nodes, double incumbent, double bound, double gap) {
        return "nodes " + nodes + (Double.isNaN(incumbent) ? "  no plan yet" : "  incumbent " + objective(incumbent))
                + (Double.isFinite(bound) ? "  bound " + objective(bound) : "")
                + (Double.isFinite(gap) ? "  gap " + percent(gap) : "");
    }

    /** The gap of a search. One that is only rounding is shown as 0. */
    static String percent(double gap) {
        return number(100 * Rounding.cleaned(gap, 1e-9), 3) + "%";
    }

    /** A time in seconds. */
    public static String seconds(Duration time) {
        return number(time.toNanos() / 1e9, 3) + " s";
    }

    /** A count with its noun. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A user's text, with nothing in it that a terminal would obey. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> safe.appendCodePoint(Character.isISOControl(c) ? '?' : c));
        return safe.toString();
    }
}
