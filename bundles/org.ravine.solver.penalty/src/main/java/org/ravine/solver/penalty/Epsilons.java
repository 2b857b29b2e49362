package org.ravine.solver.penalty;

import org.ravine.api.Options;
import org.ravine.path.Sizes;

/** The two parameters of the smooth exterior penalty: ε₁ prices the shifts, and ε₂ the barrier. They fall together. */
final class Epsilons {
    private static final double FALL = 0.3;

    /** At first, an ordinary multiplier shifts its constraint by this share of an ordinary value. */
    private static final double SHIFT_UNIT = 1e-2;

    private final double firstUnit;
    private final double secondUnit;
    private final double least;
    private double common;

    /** The user's ε is both parameters, as in the paper. Otherwise each gets a unit from the problem's sizes. */
    Epsilons(Sizes sizes, Options options) {
        boolean given = options.get(PaperOptions.EPSILON) > 0;
        common = given ? options.get(PaperOptions.EPSILON) : 1;
        firstUnit = given ? 1 : SHIFT_UNIT * sizes.value() / sizes.multiplier();
        secondUnit = given ? 1 : sizes.value() * sizes.multiplier();
        least = Math.min(common, options.get(PaperOptions.LEAST_EPSILON));
    }

    double first() {
        return firstUnit * common;
    }

    double second() {
        return secondUnit * common;
    }

    /** Lowers both, and says whether there was room to. */
    boolean lower() {
        double before = common;
        common = Math.max(least, FALL * common);
        return common < before;
    }
}
