package org.ravine.solver.interior.affine;

import java.util.List;
import org.ravine.api.Option;
import org.ravine.api.Options;

/** The parameters of affine scaling. They are in the units of the standard form. */
public final class AffineOptions {
    static final Option<String> STEP = Option.choice(
            "step", List.of("long", "dikin"), "affine: a share of the way to the boundary, or Dikin's ellipsoid");
    public static final Option<Double> GAMMA = Option.number(
            "gamma", 0, 0, 0.9999, "the share of the way to the boundary that a long step goes; 0 is the proven 2/3");
    static final Option<String> WEIGHTS = Option.choice(
            "weights", List.of("square", "linear", "power", "multipliers"), "affine: the rule for the weights");
    static final Option<Double> POWER = Option.number("weights.power", 2, 1, 8, "weights=power: p in min(v^p, N)");
    static final Option<Double> CAP = Option.number("weights.cap", 1, 1e-30, 1e100, "weights=power: N in min(v^p, N)");
    static final Option<Double> FLOOR =
            Option.number("weights.floor", 1e-7, 1e-30, 1e30, "weights=multipliers: epsilon in v / max(epsilon, e)");

    public static final List<Option<?>> ALL = List.of(STEP, GAMMA, WEIGHTS, POWER, CAP, FLOOR);

    private AffineOptions() {}

    /** Convergence without nondegeneracy is proven up to 2/3, and for a power p up to 2/(p + 1). */
    public static double gamma(Options options) {
        double power = options.get(WEIGHTS).equals("power") ? Math.max(2, options.get(POWER)) : 2;
        return options.get(GAMMA) > 0 ? options.get(GAMMA) : 2 / (power + 1);
    }
}
