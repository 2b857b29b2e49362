package org.ravine.solver.nonlinear.textbook.core;

import java.util.List;
import org.ravine.api.Option;

/** The parameters of the textbook's methods. */
public final class Parameters {
    public static final Option<Double> EPS = Option.number(
            "eps",
            0,
            0,
            1e30,
            "textbook methods: the tolerance of the stopping rule; 0 goes on until the check accepts");
    public static final Option<Double> DELTA =
            Option.number("delta", 0, 0, 1e30, "dichotomy: the distance between the two trial points; 0 chooses it");
    public static final Option<Double> LIPSCHITZ = Option.number(
            "lipschitz", 0, 0, 1e30, "lipschitz-grid, broken-line: a bound on the objective's slope; 0 estimates it");
    public static final Option<Double> EDGE = Option.number(
            "edge",
            1,
            1e-12,
            1e12,
            "simplex searches, conjugate-directions: the first edge, or the shift along an axis");
    public static final Option<String> SHAPE =
            Option.choice("shape", List.of("axes", "regular"), "deformable-simplex: the shape of the first simplex");
    public static final Option<Double> CONTRACTION =
            Option.number("contraction", 0.5, 0.01, 0.99, "deformable-simplex: the factor alpha of the short trials");
    public static final Option<Double> REFLECTION =
            Option.number("reflection", 1, 0.1, 10, "deformable-simplex: the factor beta of the reflected trial");
    public static final Option<Double> EXPANSION =
            Option.number("expansion", 2, 1, 100, "deformable-simplex: the factor gamma of the long trial");
    public static final Option<Integer> RESTART = Option.integer(
            "restart",
            0,
            0,
            Integer.MAX_VALUE,
            "conjugate-gradient, dfp, deformable-simplex: the steps between restarts; 0 is the book's choice");
    public static final Option<String> STEP_RULE = Option.choice(
            "step-rule",
            List.of("exact", "halving"),
            "random-search, conditional-gradient: the best step, or one that is halved until the objective improves");
    public static final Option<Double> ALPHA =
            Option.number("alpha", 0, 0, 1e30, "gradient-projection: a constant step; 0 searches for one each time");
    public static final Option<Double> MARGIN = Option.number(
            "margin", 0.01, 0, 1e30, "feasible directions: the slack up to which a constraint first counts as active");
    public static final Option<Double> WEIGHT =
            Option.number("weight", 1, 1e-12, 1e12, "penalty, barrier: the first weight, A or B");
    public static final Option<Double> GROWTH = Option.number(
            "growth",
            10,
            1,
            1e6,
            "penalty, barrier: the factor by which A grows or B falls; 1 gives the book's k and 1/k");
    public static final Option<String> PENALTY = Option.penalty("");
    public static final Option<String> BARRIER =
            Option.choice("barrier", List.of("log", "inverse"), "barrier: -ln(slack), or 1 / slack^p");
    public static final Option<Double> POWER =
            Option.number("barrier.power", 1, 0.1, 8, "barrier=inverse: the power p");

    private Parameters() {}
}
