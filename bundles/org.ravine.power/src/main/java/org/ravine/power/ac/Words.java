package org.ravine.power.ac;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers and lists for messages. */
public final class Words {
    private Words() {}

    /** A number to so many significant digits. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e-6 || Math.abs(value) > 1e15 ? rounded.toString() : rounded.toPlainString();
    }

    /** The first few items, and the count of the rest. */
    public static String list(List<String> items, int most) {
        String shown = String.join(", ", items.subList(0, Math.min(most, items.size())));
        return items.size() > most ? shown + " and " + (items.size() - most) + " more" : shown;
    }

    /** Such as "Vm[5] = 0.87 p.u. (0.03 below 0.9)". */
    public static String breach(String name, double value, double limit, String unit) {
        return name + " = " + number(value, 5) + " " + unit + " (" + number(Math.abs(value - limit), 3)
                + (value > limit ? " above " : " below ") + number(limit, 6) + ")";
    }
}
