package org.ravine.conformance.models;

import static org.ravine.conformance.models.Sketch.INF;
import static org.ravine.conformance.models.Sketch.maximize;
import static org.ravine.conformance.models.Sketch.minimize;

import java.util.List;
import org.ravine.api.Values;

/** Linear programs. Most are also networks, so that a solver which needs that structure meets every kind of check. */
public final class LinearCases {
    private LinearCases() {}

    /** The plan is (2, 7), where the second and third rows hold. */
    public static Sketch workshop() {
        return maximize(4, 3).atMost(5, 1, 0).atMost(14, 0, 2).atMost(20, 3, 2);
    }

    public static List<Case> optimal() {
        return List.of(
                workshop().optimal("optimal/workshop", 29).withDuals(0, 1.0 / 6, 4.0 / 3),
                minimize(5, 4)
                        .atLeast(8, 2, 1)
                        .atLeast(7, 1, 2)
                        .optimal("optimal/blend", 23)
                        .withDuals(2, 1),
                minimize(1, 2, 4)
                        .exactly(6, 1, 1, 1)
                        .exactly(2, 1, -1, 2)
                        .optimal("optimal/equalities", 8)
                        .withDuals(1.5, -0.5),
                // The plan is (3, 2, 0, 2).
                minimize(1, 2, 4, 3)
                        .atMost(5, 1, 1, 0, 0)
                        .atMost(6, 0, 0, 1, 1)
                        .atLeast(3, 1, 0, 1, 0)
                        .atLeast(4, 0, 1, 0, 1)
                        .optimal("optimal/shipping", 13)
                        .withDuals(-1, 0, 2, 3),
                Planted.general("optimal/planted-1", 3, 4, 1),
                Planted.general("optimal/planted-2", 4, 4, 2),
                Planted.general("optimal/planted-3", 4, 5, 3),
                Planted.network("optimal/planted-network", 2, 3, 4),
                Planted.general("optimal/sizable", 20, 30, 5).with(Case.Trait.SIZABLE),
                Planted.network("optimal/sizable-network", 3, 5, 6).with(Case.Trait.SIZABLE));
    }

    /** Minimizations in which x is at its bound 3, so that y = 1 prices the row. */
    public static List<Case> duals() {
        return List.of(
                gain().atMost(4, 1, 1).optimal("duals/at-most", -7).withDuals(-1),
                cost().atLeast(4, 1, 1).optimal("duals/at-least", 9).withDuals(3),
                cost().atMost(-4, -1, -1).optimal("duals/negated-row", 9).withDuals(-3),
                cost().exactly(4, 1, 1).optimal("duals/equality-from-below", 9).withDuals(3),
                gain().exactly(4, 1, 1).optimal("duals/equality-from-above", -7).withDuals(-1),
                cost().between(4, 6, 1, 1).optimal("duals/range-at-lower", 9).withDuals(3),
                gain().between(2, 4, 1, 1).optimal("duals/range-at-upper", -7).withDuals(-1),
                cost().atLeast(4, 1, 1)
                        .atMost(9, 0, 1)
                        .optimal("duals/slack-row", 9)
                        .withDuals(3, 0));
    }

    private static Sketch cost() {
        return minimize(2, 3).bound(0, 0, 3);
    }

    private static Sketch gain() {
        return minimize(-2, -1).bound(0, 0, 3);
    }

    public static List<Case> shapes() {
        return List.of(
                minimize().plus(7).optimal("edge/nothing", 7),
                minimize(2, -3, 0).boundAll(1, 4).optimal("edge/no-rows", -10),
                minimize().between(-1, 1).exactly(0).plus(2).optimal("edge/no-columns", 2),
                cost().atLeast(4, 1, 1).atMost(1, 0, 0).exactly(0, 0, 0).optimal("edge/empty-rows", 9),
                minimize(2, -1, 0).atLeast(4, 1, 0, 0).bound(1, 0, 5).optimal("edge/empty-columns", 3),
                cost().atLeast(4, 1, 1).between(-INF, INF, 1, 1).optimal("edge/free-row", 9),
                // The plan is (-2, -1).
                minimize(3, 1).atLeast(-3, 1, 1).atLeast(-1, 1, -1).free().optimal("edge/free-columns", -7),
                minimize(2, 0).atLeast(4, 1, 0).bound(1, -INF, INF).optimal("edge/unused-free-column", 8),
                minimize(2, 3).atLeast(4, 1, 1).bound(1, 3, 3).optimal("edge/fixed-column", 11),
                minimize(2, 3).atMost(5, 1, 1).boundAll(2, 2).optimal("edge/all-fixed", 10),
                // The plan is (-5, -2).
                minimize(2, 1).atLeast(-7, 1, 1).boundAll(-5, -1).optimal("edge/negative-bounds", -12),
                // The plan is (-1, 2).
                minimize(3, 1).atLeast(1, 1, 1).boundAll(-INF, 2).optimal("edge/upper-bounds-only", -1),
                // The plan is (1, 5).
                minimize(1, -2).between(2, 6, 1, 1).between(1, 3, 1, 0).optimal("edge/ranged-rows", -9),
                cost().atLeast(4, 1, 1).plus(-100).optimal("edge/offset", -91),
                minimize(0, 0).between(2, 3, 1, 1).optimal("edge/no-objective", 0),
                cost().atLeast(4, 1, 1).and(p -> p.start(Values.of(-9, 40))).optimal("edge/infeasible-start", 9),
                // The plan is (300, 1).
                minimize(0.02, 30)
                        .atLeast(13, 0.01, 10)
                        .bound(0, 0, 300)
                        .optimal("edge/uneven-numbers", 36)
                        .withDuals(3));
    }

    public static List<Case> degenerate() {
        return List.of(
                maximize(2, 1).atMost(1, 1, 0).atMost(1, 0, 1).atMost(2, 1, 1).optimal("edge/degenerate-vertex", 3),
                // Three rows meet the bounds in the origin, and chain x ≤ y ≤ z. The plan is (1, 1, 1).
                maximize(3, 1, -1)
                        .atMost(0, 1, -1, 0)
                        .atMost(0, 0, 1, -1)
                        .atMost(0, 1, 1, -2)
                        .atMost(1, 0, 0, 1)
                        .optimal("edge/degenerate-start", 3),
                minimize(1, 1).atLeast(4, 1, 1).optimal("edge/many-optima", 4),
                minimize(1, -1).atLeast(2, 1, -1).optimal("edge/endless-optima", 2),
                cost().atLeast(4, 1, 1).atLeast(8, 2, 2).optimal("edge/duplicate-rows", 9),
                // The last row follows from the others. The plan is (3, 2, 0, 2).
                minimize(1, 2, 4, 3)
                        .exactly(5, 1, 1, 0, 0)
                        .exactly(2, 0, 0, 1, 1)
                        .exactly(3, 1, 0, 1, 0)
                        .exactly(4, 0, 1, 0, 1)
                        .optimal("edge/dependent-equalities", 13),
                minimize(2, 3).atLeast(4, 1, 1).boundAll(0, 2).optimal("edge/single-plan", 10));
    }

    public static List<Case> infeasible() {
        return List.of(
                minimize(1, 2).atLeast(5, 1, 1).atMost(3, 1, 1).infeasible("infeasible/two-rows"),
                minimize(1, 2).atLeast(5, 1, 1).boundAll(0, 2).infeasible("infeasible/row-and-bounds"),
                minimize(1, 2).exactly(1, 1, 1).exactly(4, 2, 2).infeasible("infeasible/equalities"),
                minimize(0, 0)
                        .atLeast(3, 1, 2)
                        .atLeast(3, 2, 1)
                        .atMost(1, 1, 1)
                        .free()
                        .infeasible("infeasible/free-columns"),
                minimize(1, 2, 4, 3)
                        .atMost(2, 1, 1, 0, 0)
                        .atMost(3, 0, 0, 1, 1)
                        .atLeast(3, 1, 0, 1, 0)
                        .atLeast(4, 0, 1, 0, 1)
                        .infeasible("infeasible/short-supply"),
                minimize(1, 2).atLeast(1.01, 1, 1).atMost(1, 1, 1).infeasible("infeasible/narrowly"),
                minimize(1).atMost(4, 1).atLeast(1, 0).infeasible("infeasible/empty-row"),
                minimize().atMost(-1).infeasible("infeasible/no-columns"),
                minimize(-1, -1)
                        .atLeast(1, 1, -1)
                        .atMost(-1, 1, -1)
                        .infeasible("infeasible/with-a-ray")
                        .with(Case.Trait.ALSO_A_RAY));
    }

    public static List<Case> unbounded() {
        return List.of(
                minimize(-2, 1).atMost(3, 1, -1).unbounded("unbounded/along-a-row"),
                minimize(-1, -1).exactly(2, 1, -2).unbounded("unbounded/along-an-equality"),
                minimize(-1, 0).between(1, 2, 1, -1).atLeast(3, 0, 1).unbounded("unbounded/away-from-the-origin"),
                minimize(1, 1).atMost(3, 1, 1).bound(0, -INF, 2).unbounded("unbounded/downwards"),
                minimize(1, 2).exactly(1, 1, 1).free().unbounded("unbounded/free-columns"),
                minimize(1, -1).atLeast(2, 1, 0).unbounded("unbounded/empty-column"),
                minimize(1, -1).unbounded("unbounded/no-rows"));
    }
}
