package org.ravine.solver.integer.search;

import static java.lang.Double.POSITIVE_INFINITY;

import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.solver.integer.model.Domain;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Numbers;

/** Follows one path down from a node: rounds a column by some rule, solves again, and turns back one step at most. */
final class Diving {
    /** Which column a dive rounds next, and in which direction. */
    enum Rule {
        /** The one nearest to a whole number. */
        FRACTIONAL,
        /** The one that can break the fewest rows. */
        LOCKS,
        /** The one whose pseudo-costs speak most clearly for one direction. */
        PSEUDO_COST,
        /** The one that costs least for each row that it is in, which suits partitioning and covering. */
        VECTOR_LENGTH,
        /** The one nearest to its value in the best plan. */
        GUIDED
    }

    private final Round round;
    private final Lp lp;
    private final Domain domain;
    private final Rounding rounding;
    private int turn;

    Diving(Round round, Rounding rounding) {
        this.round = round;
        this.rounding = rounding;
        lp = round.lp;
        domain = round.domain;
    }

    Rule nextRule() {
        Rule rule = Rule.values()[++turn % Rule.values().length];
        return rule == Rule.GUIDED && !round.context.incumbent.exists() ? nextRule() : rule;
    }

    /** Starts at the last optimum. It leaves the domain as it was, and the relaxation somewhere else. */
    void dive(Rule rule, long pivots) {
        int start = domain.mark();
        long end = lp.simplex.pivots() + pivots;
        boolean isAlive = true;
        while (isAlive && lp.fractionals > 0) {
            round.context.poll();
            int j = choose(rule);
            double value = lp.values()[j];
            boolean up = goesUp(rule, j, value);
            end -= 2;
            isAlive = step(j, value, up, end) || step(j, value, !up, end);
            if (isAlive && lp.fractionals > 0) {
                rounding.withinSlack();
            }
        }
        if (isAlive) {
            round.offer(lp.plan());
        }
        domain.undo(start);
    }

    private boolean step(int j, double value, boolean up, long end) {
        int mark = domain.mark();
        long left = end - lp.simplex.pivots();
        domain.tighten(j, !up, up ? Math.ceil(value) : Math.floor(value));
        boolean holds = left > 0 && domain.propagate() && lp.solve(round.cutoff(), left) == Relaxation.Outcome.OPTIMAL;
        if (!holds) {
            domain.undo(mark);
        }
        return holds;
    }

    private int choose(Rule rule) {
        int best = lp.fractional[0];
        double least = POSITIVE_INFINITY;
        for (int k = 0; k < lp.fractionals; k++) {
            int j = lp.fractional[k];
            double value = lp.values()[j];
            boolean up = goesUp(rule, j, value);
            double distance = up ? Math.ceil(value) - value : value - Math.floor(value);
            double penalty = penalty(rule, j, up, distance) * (1 + 0.01 * round.context.random.nextDouble());
            // Rounding a general integer decides little.
            penalty *= domain.isBinary(j) ? 1 : 100;
            if (penalty < least) {
                least = penalty;
                best = j;
            }
        }
        return best;
    }

    private boolean goesUp(Rule rule, int j, double value) {
        double f = Numbers.fraction(value);
        int surplus = rounding.locks(j, false) - rounding.locks(j, true);
        return switch (rule) {
            case FRACTIONAL -> f > 0.5;
            case LOCKS -> surplus == 0 ? f > 0.5 : surplus > 0;
            case PSEUDO_COST -> f > 0.7 || (f >= 0.3 && (1 - f) * rise(j, true) < f * rise(j, false));
            case VECTOR_LENGTH -> round.model.columns.cost[j] >= 0;
            case GUIDED -> round.context.incumbent.valueOf(round.model, j) > value;
        };
    }

    private double penalty(Rule rule, int j, boolean up, double distance) {
        double effective = distance < 0.01 ? distance + 1 : distance;
        return switch (rule) {
            case FRACTIONAL, GUIDED -> effective;
            case LOCKS -> (rounding.locks(j, up) == 0 ? 1e3 : rounding.locks(j, up)) + effective;
            case PSEUDO_COST -> effective * (1e-9 + rise(j, up)) / (1e-9 + (1 - distance) * rise(j, !up));
            case VECTOR_LENGTH ->
                distance * (Math.abs(round.model.columns.cost[j]) + 1e-9) / (round.model.byColumns.size(j) + 1);
        };
    }

    private double rise(int j, boolean up) {
        return round.search.pseudoCosts.rise.get(round.model.columns.origin[j], up);
    }
}
