package org.ravine.solver.integer.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.solver.integer.model.Domain;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Model;

/**
 * The feasibility pump (Fischetti, Glover and Lodi), for a model with no plan yet. It rounds a point, moves to the
 * relaxation's nearest point to that, and repeats. The true costs have a say at first, which fades.
 */
final class Pump {
    private static final int ROUNDS = 40;
    private static final double FADING = 0.8;

    private final Round round;
    private final Model model;
    private final Lp lp;
    private final Rounding rounding;

    Pump(Round round, Rounding rounding) {
        this.round = round;
        this.rounding = rounding;
        model = round.model;
        lp = round.lp;
    }

    /** Starts at the last optimum, and leaves the relaxation somewhere else. */
    void run(long pivots) {
        long end = lp.simplex.pivots() + pivots;
        double norm = Math.sqrt(Vectors.dot(model.columns.cost, model.columns.cost));
        double weight = norm == 0 ? 0 : Math.sqrt(model.integers.length) / norm;
        Set<Integer> seen = new HashSet<>();
        for (int count = 0; count < ROUNDS && lp.simplex.pivots() < end; count++) {
            double[] point = lp.plan();
            double[] target = point.clone();
            lp.simplex.setCosts(model.columns.cost);
            rounding.andPropagate(target, end - lp.simplex.pivots());
            if (round.context.incumbent.exists()) {
                break;
            }
            int hash = 0;
            for (int j : model.integers) {
                hash = 31 * hash + (int) target[j];
            }
            weight *= FADING;
            lp.simplex.setCosts(pull(point, target, weight, !seen.add(hash)));
            if (lp.solve(POSITIVE_INFINITY, Math.max(1, end - lp.simplex.pivots())) != Relaxation.Outcome.OPTIMAL) {
                break;
            }
        }
        lp.simplex.setCosts(model.columns.cost);
    }

    /** Costs that draw a point towards its rounding. If that has been seen before, some draw away from it. */
    private double[] pull(double[] point, double[] target, double weight, boolean isCycling) {
        double[] cost = model.columns.cost.clone();
        Vectors.scale(cost, weight);
        SplittableRandom random = round.context.random;
        Domain domain = round.domain;
        for (int j : model.integers) {
            double direction = target[j] == domain.lower[j]
                    ? 1
                    : target[j] == domain.upper[j] ? -1 : Math.signum(point[j] - target[j]);
            boolean flips = isCycling && random.nextDouble() < Math.abs(point[j] - target[j]) + 0.002;
            double strength = (flips ? -direction : direction) * (1 + 0.01 * random.nextDouble());
            cost[j] += Double.isFinite(strength > 0 ? domain.lower[j] : domain.upper[j]) ? strength : 0;
        }
        return cost;
    }
}
