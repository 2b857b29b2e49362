package org.ravine.editing.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.ravine.model.analysis.Words;

/** How a changed number is rounded. They are tried in this order, until the edited model solves. */
public enum Precision {
    /** Away from the old value, unless the excess over a round number is as small as a solver's noise. */
    ROUND(4, 0.01),
    /** Away from the old value, so that the limit moves at least as far as it must. */
    AMPLE(4, 0),
    FINE(8, 0),
    /** To the nearest, for equalities that leave no room on either side. */
    NEAREST(11, 0.5),
    FULL(17, 0.5);

    private static final int WHOLE_NOISE_DIGITS = 6;

    private final int digits;
    private final double forgiven;

    /** Takes the significant digits of the change, and the share of the last that may be dropped. */
    Precision(int digits, double forgiven) {
        this.digits = digits;
        this.forgiven = forgiven;
    }

    /** The text of a value after a change that is not 0. */
    public String text(double value, double change, boolean isWhole) {
        int decimals = isWhole ? 0 : digits - 1 - (int) Math.floor(Math.log10(Math.abs(change)));
        BigDecimal slack = isWhole
                ? BigDecimal.valueOf(forgiven).movePointLeft(WHOLE_NOISE_DIGITS - 2)
                : BigDecimal.valueOf(forgiven).movePointLeft(decimals);
        BigDecimal target = BigDecimal.valueOf(value).add(BigDecimal.valueOf(change));
        BigDecimal rounded = change > 0
                ? target.subtract(slack).setScale(decimals, RoundingMode.CEILING)
                : target.add(slack).setScale(decimals, RoundingMode.FLOOR);
        return Words.literal(rounded.doubleValue() + 0.0);
    }
}
