package org.ravine.engine.verify;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** What one look at every scenario tells about a problem, whatever is claimed about it. */
final class Survey {
    /** The units of the first stage. */
    final Units units;

    private final double share;
    private double largestCost;
    private Optional<Long> crossed = Optional.empty();
    private boolean isLinear = true;
    private @Nullable SparseMatrix lastLinking;
    private @Nullable Values lastCost;
    private double lastLargest;

    Survey(Problem problem, Monitor monitor) {
        Scenarios scenarios = problem.scenarios().orElseThrow();
        share = 1 / scenarios.count().doubleValue();
        largestCost = problem.cost().largest();
        Products linked = new Products(problem.columns());
        new Pass(scenarios, Optional.empty(), monitor)
                .forEach((s, scenario, part) -> add(problem, s, scenario, linked));
        units = new Units(problem, new Products(problem.rows()), linked, largestCost);
    }

    @SuppressWarnings("ReferenceEquality") // what is shared need not be looked at again
    private void add(Problem problem, long number, Scenarios.Scenario scenario, Products linked) {
        Problem block = scenario.block();
        if (crossed.isEmpty()
                && (Limits.ofRows(block).cross() || Limits.ofColumns(block).cross())) {
            crossed = Optional.of(number);
        }
        isLinear &= block.sense() == problem.sense()
                && block.hessian().isEmpty()
                && block.nonlinear().isEmpty()
                && block.denominator().isEmpty()
                && block.scenarios().isEmpty();
        if (scenario.linking() != lastLinking) {
            lastLinking = scenario.linking();
            linked.addColumns(lastLinking, Units.ones(block.rows()));
        }
        if (block.cost() != lastCost) {
            lastCost = block.cost();
            lastLargest = lastCost.largest();
        }
        largestCost = Math.max(largestCost, scenario.probability() / scale(scenario) * lastLargest);
    }

    /** The first scenario in which a lower limit exceeds its upper one. */
    Optional<Long> crossed() {
        return crossed;
    }

    /** Whether every block is linear, and has the sense of the whole. */
    boolean isLinear() {
        return isLinear;
    }

    /**
     * What a block's costs and duals are divided by before they are judged. These sum to at most 2, so the tolerances
     * of many blocks do not add up, while duals that do not shrink with a tiny probability are not blown up by it.
     */
    double scale(Scenarios.Scenario scenario) {
        return Math.max(scenario.probability(), share);
    }

    /** The units of a block, which depend only on its matrices. */
    Units unitsOf(Scenarios.Scenario scenario) {
        Problem block = scenario.block();
        return new Units(
                Problem.builder(block.matrix()).build(),
                Products.byRows(
                        scenario.linking(), Units.ones(scenario.linking().columns())),
                new Products(block.columns()),
                largestCost);
    }
}
