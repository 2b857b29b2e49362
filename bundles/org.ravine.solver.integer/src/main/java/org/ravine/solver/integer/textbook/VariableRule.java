package org.ravine.solver.integer.textbook;

import java.util.Arrays;
import java.util.List;
import org.ravine.api.InputException;
import org.ravine.api.NamePatterns;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Values;

/** Chooses the variable to branch on: first by the user's priorities, then by a rule, and then by the lowest index. */
final class VariableRule {
    static final int NONE = -1;

    static final Option<String> RULE = Option.choice(
            "variable-rule",
            List.of("largest-fraction", "lowest-index", "largest-cost"),
            "the fractional variable on which branch-and-bound branches");

    static final Option<String> PRIORITIES = Option.text(
            "priorities", "", "the variables on which branch-and-bound branches first, in order, with commas between");

    /** A value this near to a whole number is tried as that. */
    private static final double WHOLE = 1e-6;

    private final Problem problem;
    private final String rule;
    private final int[] integers;

    /** For each column, its place among the priorities, or their number. */
    private final int[] ranks;

    /**
     * Reads the options.
     *
     * @throws InputException if a priority names no integer variable
     */
    VariableRule(Problem problem, Options options) {
        this.problem = problem;
        rule = options.get(RULE);
        integers = problem.integers().stream().toArray();
        List<String> names = NamePatterns.split(options.get(PRIORITIES));
        ranks = new int[problem.columns()];
        Arrays.fill(ranks, names.size());
        for (int rank = 0; rank < names.size(); rank++) {
            rank(names.get(rank), rank);
        }
    }

    private void rank(String name, int rank) {
        boolean isKnown = false;
        for (int j : integers) {
            if (NamePatterns.matches(name, problem.columnLabels().name(j))) {
                ranks[j] = Math.min(ranks[j], rank);
                isKnown = true;
            }
        }
        if (!isKnown) {
            throw new InputException("it has no integer variable '" + name + "', which is among the priorities");
        }
    }

    boolean isFractional(int column, Values plan) {
        return problem.isInteger(column) && distance(plan.get(column)) > WHOLE;
    }

    int fractional(Values plan) {
        int best = NONE;
        for (int j : integers) {
            if (isFractional(j, plan)
                    && (best == NONE
                            || ranks[j] < ranks[best]
                            || (ranks[j] == ranks[best] && score(j, plan) > score(best, plan)))) {
                best = j;
            }
        }
        return best;
    }

    /** Fractions are rounded, so that noise does not decide between equal ones. */
    private double score(int j, Values plan) {
        return switch (rule) {
            case "largest-fraction" -> Math.rint((plan.get(j) - Math.floor(plan.get(j))) / WHOLE);
            case "largest-cost" -> Math.abs(problem.cost().get(j));
            default -> 0;
        };
    }

    /** For a plan that only seemed whole: of the variables that are not fixed, the least whole one. */
    int leastWhole(Values plan, double[] lower, double[] upper) {
        int best = NONE;
        for (int j : integers) {
            boolean canBeSplit = lower[j] < upper[j] || distance(lower[j]) > 0;
            if (canBeSplit && (best == NONE || distance(plan.get(j)) > distance(plan.get(best)))) {
                best = j;
            }
        }
        return best;
    }

    private static double distance(double value) {
        return Math.abs(value - Math.rint(value));
    }
}
