package org.ravine.engine.verify;

import org.ravine.api.Denominator;
import org.ravine.api.Problem;
import org.ravine.api.Values;

/**
 * Compares a ratio N / D with a value f, by the linear function N - f D. Since D is above its floor, no plan beats f by
 * more than the optimum of (N - f D) / floor. So that linear program is the one whose duals are checked, and an error
 * in them is weighed where D is least, not where the plan happens to be.
 */
final class Level {
    /** A sum that has cancelled to this share of its terms is 0. */
    private static final double CANCELLED = 1e-13;

    /** The least share of its terms by which N - f D must miss 0, to show that f is out of reach. */
    private static final double MARGIN = 1e-11;

    private final Problem linear;
    private final Units units;
    private final CheckedPlan plan;

    /** The plan's denominator, and its N - f D with the terms and the rounding of that, all over the floor. */
    private final double height;

    private final double excess;
    private final double terms;
    private final double rounding;

    /** The level of a plan's own value. If its numerator has cancelled to rounding, that is 0. */
    static Level of(PositiveRatio ratio, CheckedPlan at) {
        Problem problem = ratio.problem();
        double largest = Math.abs(problem.offset());
        for (int j = 0; j < problem.columns(); j++) {
            largest =
                    Math.max(largest, Math.abs(problem.cost().get(j) * at.plan().get(j)));
        }
        double numerator = at.objective() * problem.denominator().orElseThrow().at(at.plan());
        return new Level(ratio, at, Math.abs(numerator) <= CANCELLED * largest ? 0 : at.objective());
    }

    Level(PositiveRatio ratio, CheckedPlan at, double f) {
        Problem problem = ratio.problem();
        Denominator divisor = problem.denominator().orElseThrow();
        double[] cost = new double[problem.columns()];
        double sum = problem.offset() - f * divisor.offset();
        double size = Math.abs(problem.offset()) + Math.abs(f * divisor.offset());
        double dropped = 0;
        for (int j = 0; j < cost.length; j++) {
            double c = problem.cost().get(j);
            double x = at.plan().get(j);
            double net = c - f * divisor.cost().get(j);
            boolean cancels = Math.abs(net) <= CANCELLED * Math.abs(c);
            cost[j] = cancels ? 0 : net / ratio.floor();
            dropped += cancels ? Math.abs(net * x) : 0;
            sum += net * x;
            size += Math.abs(c * x) + Math.abs((c - net) * x);
        }
        linear = problem.withLinearObjective().toBuilder()
                .objective(problem.sense(), Values.of(cost))
                .build();
        units = new Units(linear);
        plan = at.withObjective(f);
        height = divisor.at(at.plan()) / ratio.floor();
        excess = sum / ratio.floor();
        terms = size / ratio.floor();
        rounding = (dropped + Math.ulp(size)) / ratio.floor();
    }

    /** Measures duals of the costs (c - f d) / D(plan), which at the plan's own value are the ratio's derivatives. */
    CheckedDuals check(Values duals) {
        return check(duals, rounding + Math.abs(excess));
    }

    private CheckedDuals check(Values duals, double slip) {
        CheckedDuals checked = CheckedDuals.of(linear, units, plan, Ratios.times(duals, height));
        return new CheckedDuals(
                Ratios.times(checked.duals(), 1 / height),
                Ratios.times(checked.reducedCosts(), 1 / height),
                checked.violation(),
                checked.gap() + Units.relative(slip, units.objective, plan.objective(), 0));
    }

    /** Whether the duals show that every plan is worse than f: the best N - f D is this plan's, and that misses 0. */
    boolean isOutOfReach(Values duals) {
        CheckedDuals checked = check(duals, rounding);
        double gap = checked.gap() * Math.max(units.objective, Math.abs(plan.objective()));
        return checked.violation() <= Verifier.TOLERANCE && linear.sense().sign() * excess > gap + MARGIN * terms;
    }
}
