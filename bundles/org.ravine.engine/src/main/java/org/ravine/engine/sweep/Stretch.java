package org.ravine.engine.sweep;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.stream.IntStream;
import org.ravine.api.Basis;
import org.ravine.api.Problem;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Sweep;
import org.ravine.api.Values;
import org.ravine.engine.verify.Finding;

/** The interval of t around a solved point on which its basis stays optimal, with the plan along it. */
final class Stretch {
    /** A rate below this share of the largest of its kind is rounding. */
    private static final double NOISE = 1e-11;

    /** A value crawls if t must change by this share of itself to move it by the tolerance. */
    private static final double CRAWL = 1e-4;

    private static final double TOLERANCE = 1e-8;

    private final Family family;
    private final double at;
    private final Values plan;
    private final Values duals;
    private final SimplexSession.Rates rates;

    double from = NEGATIVE_INFINITY;
    double to = POSITIVE_INFINITY;

    /** Takes the optimum at some t, with the rates at which its plan and its duals change. */
    Stretch(Family family, double at, Finding optimum, SimplexSession.Rates rates) {
        this.family = family;
        this.at = at;
        this.rates = rates;
        plan = optimum.plan().orElseThrow();
        duals = optimum.duals().orElseThrow();
        Problem problem = family.at(at);
        Basis basis = optimum.basis().orElseThrow();
        double[] rowRates = new double[problem.rows()];
        double[] priceRates = new double[problem.columns()];
        problem.matrix().multiply(rates.plan().toArray(), rowRates);
        problem.matrix().multiplyTransposed(rates.duals().toArray(), priceRates);
        double valueNoise =
                NOISE * Math.max(rates.plan().largest(), family.limitRates().largest());
        double priceNoise =
                NOISE * Math.max(rates.duals().largest(), family.costRates().largest());
        int sign = problem.sense().sign();
        for (int j = 0; j < priceRates.length; j++) {
            double lower = problem.columnLower().get(j);
            double upper = problem.columnUpper().get(j);
            if (basis.columns().get(j) == Basis.State.BASIC) {
                keep(plan.get(j), rates.plan().get(j), lower, upper, valueNoise);
            } else if (lower < upper) {
                double rate = family.costRates().get(j) - priceRates[j];
                keepSign(
                        basis.columns().get(j),
                        sign * optimum.reducedCosts().orElseThrow().get(j),
                        sign * rate,
                        priceNoise);
            }
        }
        for (int i = 0; i < rowRates.length; i++) {
            double lower = problem.rowLower().get(i);
            double upper = problem.rowUpper().get(i);
            if (basis.rows().get(i) == Basis.State.BASIC) {
                keep(
                        optimum.activities().orElseThrow().get(i),
                        rowRates[i] - family.limitRates().get(i),
                        lower,
                        upper,
                        valueNoise);
            } else if (lower < upper) {
                keepSign(
                        basis.rows().get(i),
                        sign * duals.get(i),
                        sign * rates.duals().get(i),
                        priceNoise);
            }
        }
    }

    private void keepSign(Basis.State state, double multiplier, double rate, double noise) {
        keep(
                multiplier,
                rate,
                state == Basis.State.AT_UPPER ? NEGATIVE_INFINITY : 0,
                state == Basis.State.AT_LOWER ? POSITIVE_INFINITY : 0,
                noise);
    }

    /**
     * Narrows the interval to where a value stays within its limits. One that crawls past a limit is given the
     * tolerance, for it says nothing about where a breakpoint is, and would cut the interval down to a point.
     */
    private void keep(double value, double rate, double low, double high, double noise) {
        if (Math.abs(rate) > noise) {
            double leeway = TOLERANCE / Math.abs(rate) > CRAWL * (1 + Math.abs(at)) ? TOLERANCE : 0;
            double toLow = Math.min(0, low - value) / rate;
            double toHigh = Math.max(0, high - value) / rate;
            from = Math.max(from, at + Math.min(toLow, toHigh) - leeway / Math.abs(rate));
            to = Math.min(to, at + Math.max(toLow, toHigh) + leeway / Math.abs(rate));
        }
    }

    /** The claim that this basis makes about another t. */
    Solution claimAt(double t) {
        return Solution.of(Status.OPTIMAL)
                .withPlan(Family.moved(plan, rates.plan(), t - at))
                .withDuals(Family.moved(duals, rates.duals(), t - at));
    }

    Sweep.Optimum optimum() {
        double[] start = new double[plan.size()];
        double[] slope = new double[plan.size()];
        double noise = NOISE * rates.plan().largest();
        for (int j = 0; j < start.length; j++) {
            slope[j] = Math.abs(rates.plan().get(j)) <= noise ? 0 : rates.plan().get(j);
            start[j] = sum(plan.get(j), -at * slope[j]);
        }
        Values cost = family.base().cost();
        return new Sweep.Optimum(
                Values.of(start),
                Values.of(slope),
                sum(family.base().offset(), dot(cost, start)),
                sum(dot(cost, slope), dot(family.costRates(), start)),
                dot(family.costRates(), slope));
    }

    /** A sum whose terms cancel is 0, and not what rounding left. */
    private static double sum(double a, double b) {
        return Math.abs(a + b) <= NOISE * Math.abs(a) ? 0 : a + b;
    }

    private static double dot(Values a, double[] b) {
        return IntStream.range(0, b.length).mapToDouble(k -> a.get(k) * b[k]).reduce(0, Stretch::sum);
    }
}
