package org.ravine.solver.penalty;

import java.util.List;
import org.ravine.api.Option;

/** The parameters of the papers' own methods. They are in the units of the presolved and scaled problem. */
final class PaperOptions {
    static final Option<Double> LAMBDA =
            Option.number("lambda", 0, 0, 1e30, "composite-newton, log-barrier: a fixed lambda; 0 raises it in stages");
    static final Option<Double> OMEGA =
            Option.number("omega", 0, 0, 1e30, "composite-newton: a fixed omega; 0 chooses it");
    static final Option<Double> EPSILON =
            Option.number("epsilon", 0, 0, 1e30, "exterior methods: the first epsilon; 0 chooses it");
    static final Option<Double> LEAST_EPSILON =
            Option.number("epsilon.least", 1e-20, 1e-100, 1e30, "exterior methods: the last epsilon");
    static final Option<Double> FEEDBACK = Option.number(
            "feedback", 0, 0, 1e30, "exterior-reduced: the residual below which epsilon falls; 0 chooses it");
    static final Option<Double> GRADIENT =
            Option.number("gradient", 0, 0, 1e30, "with fixed parameters: the norm at which to stop; 0 is at rounding");
    static final Option<Boolean> DAMPING =
            Option.flag("damping", true, "composite-newton, exterior-reduced: shorten steps by Armijo's rule");

    static final List<Option<?>> ALL = List.of(LAMBDA, OMEGA, EPSILON, LEAST_EPSILON, FEEDBACK, GRADIENT, DAMPING);

    private PaperOptions() {}
}
