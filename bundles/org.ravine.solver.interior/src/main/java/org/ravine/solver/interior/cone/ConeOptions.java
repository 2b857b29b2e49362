package org.ravine.solver.interior.cone;

import java.util.List;
import org.ravine.api.Option;

/** The parameters of the polynomial methods. */
public final class ConeOptions {
    static final Option<String> RULE =
            Option.choice("mu", List.of("parametric", "best", "fixed"), "central, skewed: the rule that lowers mu");
    static final Option<String> NORM = Option.choice(
            "norm", List.of("4", "2", "8", "16", "32", "64", "inf"), "mu=parametric: the power p of the deviations");
    static final Option<String> CONE = Option.choice(
            "cone", List.of("strict", "wide"), "norm above 4: the cone whose loss makes a step fall back to p = 4");
    static final Option<Double> THETA =
            Option.number("theta", 0.5, 0.01, 0.99, "central, skewed: the square of the cone's radius");
    static final Option<Boolean> UNSKEW = Option.flag("unskew", true, "skewed: reduce the skew after each step");
    public static final Option<String> EMBEDDING = Option.choice(
            "embedding",
            List.of("monteiro-adler", "self-dual"),
            "central, potential-reduction: the extended program that has a known central point");
    static final Option<Double> POTENTIAL =
            Option.number("potential", 3, 0, 1e3, "potential-reduction: (q - n) / n; q is never less than n + sqrt(n)");

    public static final List<Option<?>> ALL = List.of(RULE, NORM, CONE, THETA, UNSKEW, EMBEDDING, POTENTIAL);

    private ConeOptions() {}
}
