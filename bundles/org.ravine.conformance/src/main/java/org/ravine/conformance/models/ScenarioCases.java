package org.ravine.conformance.models;

import static org.ravine.conformance.models.Sketch.minimize;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ravine.api.Scenarios.Scenario;
import org.ravine.api.SparseMatrix;

/** Two-stage problems in one variable x, most of them under a demand of 2, 5 or 8. */
final class ScenarioCases {
    private static final List<Double> CHANCES = List.of(0.3, 0.4, 0.3);

    private ScenarioCases() {}

    static List<Case> all() {
        return List.of(
                // One more unit costs 1, and brings 3 times the chance that it is sold: 0.7 below 5, and 0.3 above.
                with(minimize(1).atMost(9, 1), sales()).optimal("scenarios/stock", -7.3),
                with(minimize(1).atMost(4, 1), sales())
                        .optimal("scenarios/first-stage-row", -6.2)
                        .withDuals(-1.1),
                // Only the cost of a surplus keeps x from growing without end.
                with(minimize(-1), each(CHANCES, demand -> minimize(2).atLeast(-demand, 1), -1))
                        .optimal("scenarios/open-first-stage", -3.2),
                with(minimize(1), duties(CHANCES)).optimal("scenarios/feasibility-cuts", 13),
                with(minimize(1), duties(List.of(0.5, 0.5, 0.0))).optimal("scenarios/probability-zero", 11.5),
                // The cost is 3 + 1.75 x + 1.5 max(0, 6 - x) + 0.25 max(0, 6 - 2 x), which is least at x = 3.
                with(
                                minimize(1.75).plus(1),
                                scenario(0.5, minimize(3).atLeast(6, 1).plus(4), 1),
                                scenario(0.5, minimize(2).atLeast(6, 4), 2))
                        .optimal("scenarios/random-matrices-and-costs", 12.75),
                with(minimize(1).atMost(7, 1), duties(CHANCES)).infeasible("scenarios/infeasible-block"),
                with(
                                minimize(1),
                                scenario(0.5, minimize(1).atLeast(5, -1), 1),
                                scenario(0.5, minimize(1).atMost(3, 1), 1))
                        .infeasible("scenarios/infeasible-together"),
                with(
                                minimize(1).atMost(9, 1),
                                each(CHANCES, demand -> minimize(6 - demand).atLeast(demand, 1), 1))
                        .unbounded("scenarios/unbounded-block"),
                with(minimize(1), each(CHANCES, demand -> minimize(-3).atMost(demand, 1), -1))
                        .unbounded("scenarios/unbounded-together"));
    }

    /** Sells y at 3 a unit, up to the stock x and to the demand. */
    private static Scenario[] sales() {
        return each(CHANCES, demand -> minimize(-3).atMost(0, 1).bound(0, 0, demand), -1);
    }

    /** The demand must be met from the stock x, at 1 a unit. */
    private static Scenario[] duties(List<Double> chances) {
        return each(chances, demand -> minimize(1).atMost(0, 1).atLeast(demand, 1), -1, 0);
    }

    private static Scenario[] each(List<Double> chances, DoubleFunction<Sketch> block, double... linking) {
        return IntStream.range(0, chances.size())
                .mapToObj(k -> scenario(chances.get(k), block.apply(2 + 3.0 * k), linking))
                .toArray(Scenario[]::new);
    }

    /** Takes the entry of x in each row of the block. */
    private static Scenario scenario(double chance, Sketch block, double... linking) {
        return new Scenario(chance, SparseMatrix.ofRows(linking).transpose(), block.problem());
    }

    private static Sketch with(Sketch first, Scenario... scenarios) {
        return first.and(problem -> problem.scenarios(new Listed(Arrays.asList(scenarios))));
    }
}
