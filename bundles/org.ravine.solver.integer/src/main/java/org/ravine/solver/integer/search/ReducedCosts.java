package org.ravine.solver.integer.search;

import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.solver.integer.model.Activity;
import org.ravine.solver.integer.model.Domain;
import org.ravine.solver.integer.model.Numbers;

/**
 * Reduced-cost fixing. Moving a column by t from the bound where an optimum has it raises the bound z by at least |d|
 * t, so a better plan has t ≤ (cutoff - z) / |d|. The root's optimum is kept, and says more as the cutoff falls.
 */
final class ReducedCosts {
    private static final double LEAST = 1e-7;

    private final Round round;
    private final Domain domain;
    private final double[] rootCost;
    private final double[] rootValue;
    private final double leastCost;
    private double rootBound;

    ReducedCosts(Round round) {
        this.round = round;
        domain = round.domain;
        rootCost = new double[round.model.width];
        rootValue = new double[round.model.width];
        leastCost = LEAST * Math.min(1, Vectors.largest(round.model.columns.cost));
    }

    /** Keeps the last optimum, which is the root's. */
    void remember() {
        rootBound = round.lp.bound();
        for (int j = 0; j < rootCost.length; j++) {
            rootCost[j] = costOf(j);
            rootValue[j] = round.lp.values()[j];
        }
    }

    /** The reduced cost, if it presses the column against the bound where it stands, and else 0. */
    private double costOf(int j) {
        double d = domain.isFixed(j) ? 0 : round.lp.simplex.reducedCost(j);
        boolean presses = d > 0 != (round.lp.simplex.basis()[j] == Relaxation.AT_UPPER);
        return presses && Math.abs(d) > leastCost && Double.isFinite(d > 0 ? domain.lower[j] : domain.upper[j]) ? d : 0;
    }

    /** Narrows the domain, which is the root's, and says whether a better plan may be left. */
    boolean fixAtRoot() {
        double room = round.cutoff() - rootBound;
        for (int j = 0; j < rootCost.length && Double.isFinite(room); j++) {
            if (rootCost[j] != 0) {
                domain.tighten(j, rootCost[j] > 0, limit(j, rootValue[j], rootCost[j], room));
            }
        }
        domain.lowerCutoff(round.cutoff());
        return domain.commit();
    }

    /** Narrows the integer columns by the last optimum. */
    void fixAtNode(Deductions deductions) {
        double room = round.cutoff() - round.lp.bound();
        double[] x = round.lp.values();
        for (int k = 0; k < round.model.integers.length && Double.isFinite(room); k++) {
            int j = round.model.integers[k];
            double range = domain.upper[j] - domain.lower[j];
            if (range > 0 && Math.abs(round.lp.simplex.reducedCost(j)) * range > room && costOf(j) != 0) {
                double d = costOf(j);
                double limit = limit(j, x[j], d, room);
                if (limit != (d > 0 ? domain.upper[j] : domain.lower[j])) {
                    deductions.add(domain, j, d > 0, limit);
                }
            }
        }
    }

    private double limit(int j, double value, double d, double room) {
        double reach = Math.max(0, room) / Math.abs(d) * (1 + 1e-6) + Numbers.WHOLE;
        return Activity.improve(
                d > 0, value + Math.copySign(reach, d), 0, domain.lower[j], domain.upper[j], round.model.isWhole(j));
    }
}
