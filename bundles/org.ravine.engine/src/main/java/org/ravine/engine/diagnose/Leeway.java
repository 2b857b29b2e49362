package org.ravine.engine.diagnose;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Limit;
import org.ravine.api.NamePatterns;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Values;

/** What a repair may move, and at what weight. What may not move has an infinite weight. */
public final class Leeway {
    private static final Option<String> METRIC = Option.choice(
            "repair.metric",
            List.of("l2", "l1", "count"),
            "l2 spreads a repair, l1 puts it on few limits and count on the fewest; integer models get l1 by default");
    private static final Option<String> PROTECT =
            Option.text("repair.protect", "", "names or patterns that must not move, as in 'law,balance*'");
    private static final Option<String> WEIGHTS =
            Option.text("repair.weights", "", "how unwelcome a move is, if not 1, as in 'land=10,shift*=0.5'");
    private static final Option<Boolean> RELATIVE =
            Option.flag("repair.relative", false, "measure each shift as a share of what it moves");
    private static final Option<Boolean> BOUNDS =
            Option.flag("repair.bounds", false, "let the bounds of variables move too");

    public static final List<Option<?>> OPTIONS = List.of(METRIC, PROTECT, WEIGHTS, RELATIVE, BOUNDS);

    /** Squares of weights further apart than this could not be added. */
    private static final double WEIGHT_RANGE = 1e12;

    private final Problem problem;
    private final String metric;
    private final boolean relative;
    private final boolean boundsMove;

    private final List<NameRule> rules;
    /** For each row and then each column. */
    private final double[] weights;

    /**
     * Reads the options.
     *
     * @throws InputException if a weight is wrong, or a pattern names nothing
     */
    public Leeway(Problem problem, Options options) {
        this.problem = problem;
        boolean isGiven = options.settings().containsKey(METRIC.key());
        metric = isGiven || !problem.features().contains(Feature.INTEGER) ? options.get(METRIC) : "l1";
        relative = options.get(RELATIVE);
        boundsMove = options.get(BOUNDS);
        rules = new ArrayList<>();
        weights = Values.filled(problem.rows() + problem.columns(), 1).toArray();
        for (String entry : NamePatterns.split(options.get(WEIGHTS))) {
            int sign = Math.max(entry.lastIndexOf('='), entry.lastIndexOf(':'));
            if (sign <= 0) {
                throw new InputException(WEIGHTS.key() + ": '" + entry + "' is not of the form NAME=WEIGHT");
            }
            String pattern = entry.substring(0, sign).strip();
            Option<Double> weight =
                    Option.number(WEIGHTS.key() + ": the weight of " + pattern, 1, 1 / WEIGHT_RANGE, WEIGHT_RANGE, "");
            add(WEIGHTS, pattern, weight.parse(entry.substring(sign + 1).strip()));
        }
        for (String pattern : NamePatterns.split(options.get(PROTECT))) {
            add(PROTECT, pattern, POSITIVE_INFINITY);
        }
        assign(problem, 0, 0, NameRule::matches);
    }

    private Leeway(Leeway whole, Part part) {
        problem = part.written;
        metric = whole.metric;
        relative = whole.relative;
        boundsMove = whole.boundsMove;
        rules = whole.rules;
        weights = Values.filled(problem.rows() + problem.columns(), 1).toArray();
        assign(part.whole, 0, 0, NameRule::matches);
        int row = part.whole.rows();
        int column = part.whole.columns();
        for (long number : rules.isEmpty() ? List.<Long>of() : part.numbers) {
            Problem block = part.scenarios.get(number).block();
            String scenario = part.scenarios.name(number);
            assign(block, row, column, (rule, name) -> rule.matches(name, scenario));
            row += block.rows();
            column += block.columns();
        }
    }

    /** The same options, for a part of this problem that is written out. */
    Leeway of(Part part) {
        return new Leeway(this, part);
    }

    /** A name that matches nothing is a slip, and ignoring it would move what the user meant to keep. */
    private void add(Option<String> option, String pattern, double weight) {
        NameRule rule = new NameRule(pattern, weight);
        if (!rule.occursIn(problem)) {
            throw new InputException(option.key() + ": no constraint or variable is called '" + pattern + "'");
        }
        rules.add(rule);
    }

    /** Weighs a stage whose rows and columns begin at the given places. */
    private void assign(Problem stage, int row, int column, BiPredicate<NameRule, String> matches) {
        for (NameRule rule : rules) {
            for (int i = 0; i < stage.rows(); i++) {
                if (matches.test(rule, stage.rowLabels().name(i))) {
                    weights[row + i] = rule.weight();
                }
            }
            for (int j = 0; j < stage.columns(); j++) {
                if (matches.test(rule, stage.columnLabels().name(j))) {
                    weights[problem.rows() + column + j] = rule.weight();
                }
            }
        }
    }

    String metric() {
        return metric;
    }

    boolean isProtected(Limit limit) {
        return given(limit) == POSITIVE_INFINITY;
    }

    boolean isProtected(int row) {
        return weights[row] == POSITIVE_INFINITY;
    }

    double weight(Limit limit) {
        boolean kept = limit.owner() == Limit.Owner.VARIABLE && !boundsMove;
        return kept || Double.isInfinite(limit.value(problem))
                ? POSITIVE_INFINITY
                : given(limit) / unit(limit.value(problem));
    }

    /** What a move of a limit adds to a count, however far it goes. */
    double price(Limit limit) {
        return weight(limit) == POSITIVE_INFINITY ? POSITIVE_INFINITY : given(limit);
    }

    double costPrice(int column) {
        return weights[problem.rows() + column];
    }

    double costWeight(int column) {
        return costPrice(column) / unit(problem.cost().get(column));
    }

    private double given(Limit limit) {
        return weights[limit.index() + (limit.owner() == Limit.Owner.VARIABLE ? problem.rows() : 0)];
    }

    /** There is no share of 0, so its shift stays absolute. */
    private double unit(double datum) {
        return relative && datum != 0 ? Math.abs(datum) : 1;
    }
}
