package org.ravine.conformance.models;

import static org.ravine.conformance.models.Sketch.maximize;
import static org.ravine.conformance.models.Sketch.minimize;

import java.util.List;
import org.ravine.api.Feature;

/** Problems beyond linear programs. In each with an optimum, ignoring the feature gives another answer. */
public final class FeatureCases {
    private FeatureCases() {}

    /** The first has an optimum. */
    public static List<Case> of(Feature feature) {
        return switch (feature) {
            case INTEGER -> integer();
            case QUADRATIC -> quadratic();
            case FRACTIONAL -> fractional();
            case NONLINEAR -> nonlinear();
            case SCENARIOS -> ScenarioCases.all();
        };
    }

    /** For a method that declares both features. The relaxed plan is x = 1.4, and the best is 1. */
    public static Case integerQuadratic() {
        return minimize(-2.8).hessian(2).atMost(5, 1).integer(0).optimal("integer/quadratic", -1.8);
    }

    private static List<Case> integer() {
        return List.of(
                // The greedy choice is the first item, and the best is the other two.
                maximize(10, 7, 6)
                        .atMost(8, 5, 4, 4)
                        .boundAll(0, 1)
                        .integer(0, 1, 2)
                        .optimal("integer/knapsack", 13),
                // The relaxed plan is (2.5, 2.5), and the best is (3, 1).
                maximize(2, 1).atMost(10, 3, 1).atMost(0, -1, 1).integer(0, 1).optimal("integer/general", 7),
                // The plan is (2, 1.5).
                minimize(3, 2).atLeast(5.5, 2, 1).bound(1, 0, 2).integer(0).optimal("integer/mixed", 9),
                minimize(1)
                        .atLeast(-7, 2)
                        .bound(0, -9.5, 9.5)
                        .integer(0)
                        .plus(1)
                        .optimal("integer/negative", -2),
                minimize(1, 1).exactly(3, 2, 2).boundAll(0, 5).integer(0, 1).infeasible("integer/no-whole-plan"),
                minimize(1, 1).atLeast(5, 1, 1).atMost(3, 1, 1).integer(0, 1).infeasible("integer/infeasible"),
                minimize(-1, 0).atMost(1, 2, -2).integer(0, 1).unbounded("integer/unbounded"));
    }

    private static List<Case> quadratic() {
        return List.of(
                // The plan is (2, 1), where the gradient is (4, 4).
                minimize(0, 0)
                        .hessian(2, 0, 4)
                        .atLeast(3, 1, 1)
                        .optimal("quadratic/on-a-row", 6)
                        .withDuals(4),
                // x² + xy + y² - 4x - 5y is least at (1, 2).
                minimize(-4, -5)
                        .hessian(2, 1, 2)
                        .atMost(9, 1, 1)
                        .optimal("quadratic/inside", -7)
                        .withDuals(0),
                // The plan is (0, 1), where the gradient is (-3, -3).
                minimize(-4, -5)
                        .hessian(2, 1, 2)
                        .exactly(1, 1, 1)
                        .free()
                        .plus(10)
                        .optimal("quadratic/free-columns", 6)
                        .withDuals(-3),
                // With y = 4, x² + 4x - 6x + 16 is least at 1.
                minimize(-6, 0).hessian(2, 1, 2).atMost(9, 1, 1).bound(1, 4, 4).optimal("quadratic/fixed-column", 15),
                // x² - 4x - y is least at (1.5, 3.5).
                minimize(-4, -1)
                        .hessian(2, 0, 0)
                        .atMost(5, 1, 1)
                        .optimal("quadratic/singular", -7.25)
                        .withDuals(-1),
                minimize(-6).hessian(2).optimal("quadratic/no-rows", -9),
                // x² - 0.7x is least at 0.35.
                minimize(-0.7).hessian(2).bound(0, -1, 2).optimal("quadratic/interval", -0.1225),
                // x² - 6x falls up to the end x = 2, with the slope -2.
                minimize(-6)
                        .hessian(2)
                        .atMost(4, 2)
                        .optimal("quadratic/end-of-an-interval", -8)
                        .withDuals(-1),
                // x² + xy + y² - 0.4x - 0.5y is least at (0.1, 0.2).
                minimize(-0.4, -0.5).hessian(2, 1, 2).free().optimal("quadratic/unconstrained", -0.07),
                minimize(0, 0).hessian(2, 0, 2).atLeast(5, 1, 1).atMost(3, 1, 1).infeasible("quadratic/infeasible"),
                minimize(-1, -1).hessian(2, -2, 2).atLeast(1, 1, 1).unbounded("quadratic/unbounded"));
    }

    private static List<Case> fractional() {
        return List.of(
                // The vertices (0, 0), (4, 0) and (0, 4) give 1 / 2, 13 / 18 and 9 / 6. The dual is (2 - 1.5) / 6.
                maximize(3, 2)
                        .plus(1)
                        .over(2, 4, 1)
                        .atMost(4, 1, 1)
                        .optimal("fractional/at-a-vertex", 1.5)
                        .withDuals(1.0 / 12),
                // The plans run from (1, 3) to (3, 1), which give 7 / 7 and 5 / 13.
                minimize(1, 2).over(0, 4, 1).exactly(4, 1, 1).boundAll(1, 3).optimal("fractional/bounds", 5.0 / 13),
                // (2x + y) / (x + y + 1) rises towards 2 with x.
                maximize(2, 1).over(1, 1, 1).atMost(3, 0, 1).optimal("fractional/not-attained", 2),
                minimize(1, 2).over(1, 1, 1).atLeast(5, 1, 1).atMost(3, 1, 1).infeasible("fractional/infeasible"),
                maximize(1, 1).over(1, 0, 1).atMost(3, 0, 1).unbounded("fractional/unbounded"));
    }

    private static List<Case> nonlinear() {
        return List.of(
                minimize(0, 0)
                        .atLeast(2, 1, 1)
                        .boundAll(-3, 3)
                        .and(problem -> problem.nonlinear(new Curves(1, 0)))
                        .optimal("nonlinear/objective", 2 * Math.E)
                        .withDuals(Math.E),
                // The plan is (1, 2), on the circle x² + y² = 5.
                maximize(1, 2)
                        .atMost(5, 0, 0)
                        .boundAll(-3, 3)
                        .and(problem -> problem.nonlinear(new Curves(0, 1)))
                        .optimal("nonlinear/row", 5)
                        .withDuals(0.5),
                // The plan is (0, 0), on the circle x² + y² + 2x + 2y = 0, where the gradient is (-2, -2).
                minimize(-3, -3)
                        .atMost(0, 2, 2)
                        .boundAll(-3, 3)
                        .and(problem -> problem.nonlinear(new Curves(1, 1)))
                        .optimal("nonlinear/both", 2)
                        .withDuals(-1));
    }
}
