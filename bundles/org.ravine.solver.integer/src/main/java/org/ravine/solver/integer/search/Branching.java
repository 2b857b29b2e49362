package org.ravine.solver.integer.search;

import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.solver.integer.model.Domain;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Numbers;

/**
 * Reliability branching (Achterberg, Koch and Martin). Columns are ranked by pseudo-costs. Where those rest on too few
 * samples, a few pivots on each child give better ones, and may close a child outright.
 */
final class Branching {
    /** Stands for a column when a probe has narrowed the node instead, so that it must be solved again. */
    static final int NARROWED = -1;

    private static final int RELIABLE = 4;

    /** Probing ends after so many columns in a row that are no better than the best. */
    private static final int LOOKAHEAD = 8;

    long nodePivots;
    long probePivots;

    private final Round round;
    private final Lp lp;
    private final PseudoCosts history;
    private final int[] origin;
    private final double[] rootValue;
    private final double[] score;
    private final long allowance;
    private long solves;

    /** A smaller rise of the bound is rounding, or comes from perturbed costs. */
    private final double noise;

    /** The probes so far, and those that raised the bound or closed a child. */
    private long probes;

    private long tellingProbes;

    Branching(Round round) {
        this.round = round;
        lp = round.lp;
        history = round.search.pseudoCosts;
        origin = round.model.columns.origin;
        rootValue = lp.plan();
        score = new double[round.model.integers.length];
        noise = 1e-9 * Math.abs(lp.simplex.bound()) + 1e-7 * Vectors.largest(round.model.columns.cost);
        allowance = round.search.depth == 0 ? 3000 : 300;
    }

    void learnPropagation(Node node, int changes, boolean holds) {
        history.addInferences(origin[node.column], !node.isUpper, changes);
        if (!holds) {
            history.addClosure(origin[node.column], !node.isUpper, true);
        }
    }

    /** Solves a node's relaxation. The first time, its bound is still its parent's, so the rise is a sample. */
    Relaxation.Outcome solve(Node node, boolean isFirst) {
        long before = lp.simplex.pivots();
        Relaxation.Outcome outcome = lp.solve(round.cutoff());
        nodePivots += lp.simplex.pivots() - before;
        solves += isFirst ? 1 : 0;
        if (isFirst && node.distance > 0) {
            history.addClosure(origin[node.column], !node.isUpper, outcome != Relaxation.Outcome.OPTIMAL);
            if (outcome == Relaxation.Outcome.OPTIMAL || outcome == Relaxation.Outcome.CUT_OFF) {
                learn(node.column, !node.isUpper, lp.bound() - node.bound, node.distance);
            }
        }
        return outcome;
    }

    private void learn(int column, boolean up, double rise, double distance) {
        if (Double.isFinite(rise)) {
            history.rise.add(origin[column], up, rise > noise ? rise / Math.max(1e-3, distance) : 0);
        }
    }

    /** The fractional column to split the last optimum by, or NARROWED. */
    int choose(Deductions deductions, int depth) {
        int best = 0;
        double bestScore = -1;
        double worth = Math.min(1, (3.0 * tellingProbes + 5) / (probes + 5.0));
        boolean mayProbe = lp.fractionals > 1 && (double) probePivots < worth * (double) (allowance + nodePivots / 2);
        for (int k = 0; k < lp.fractionals; k++) {
            int j = lp.fractional[k];
            double f = Numbers.fraction(lp.values()[j]);
            double down = f * history.rise.get(origin[j], false);
            double up = (1 - f) * history.rise.get(origin[j], true);
            score[k] = history.score(origin[j], down, up) + 1e-9 * f * (1 - f);
            if (!mayProbe || history.rise.samples(origin[j]) >= RELIABLE) {
                best = score[k] > bestScore ? k : best;
                bestScore = Math.max(bestScore, score[k]);
                score[k] = -1;
            }
        }
        return probeUnreliable(best, bestScore, deductions, depth == 0 ? 3 * LOOKAHEAD : LOOKAHEAD);
    }

    private int probeUnreliable(int reliable, double reliableScore, Deductions deductions, int lookahead) {
        int best = reliable;
        double bestScore = reliableScore;
        int mark = round.domain.mark();
        boolean isMarked = false;
        for (int idle = 0; idle < lookahead && round.domain.mark() == mark; idle++) {
            int next = 0;
            for (int k = 1; k < lp.fractionals; k++) {
                next = score[k] > score[next] ? k : next;
            }
            if (score[next] < 0) {
                break;
            } else if (!isMarked) {
                lp.simplex.mark();
                isMarked = true;
            }
            score[next] = -1;
            int j = lp.fractional[next];
            double down = probe(j, false, deductions);
            double probed =
                    history.score(origin[j], down, round.domain.mark() == mark ? probe(j, true, deductions) : 0);
            if (probed > bestScore) {
                best = next;
                bestScore = probed;
                idle = -1;
            }
        }
        return round.domain.mark() == mark ? lp.fractional[best] : NARROWED;
    }

    /** The rise of the bound in one child. If the child is closed, the node is narrowed to the other. */
    private double probe(int j, boolean up, Deductions deductions) {
        Domain domain = round.domain;
        double value = lp.values()[j];
        double below = Math.floor(value);
        double parent = lp.simplex.bound();
        long before = lp.simplex.pivots();
        int pivots = (int) Math.max(25, Math.min(200, 2 * nodePivots / Math.max(1, solves) + (solves < 5 ? 50 : 0)));
        Relaxation.Outcome outcome = lp.simplex.probe(
                j,
                up ? below + 1 : domain.lower[j],
                up ? domain.upper[j] : below,
                round.cutoff() - round.model.offset,
                pivots);
        probePivots += lp.simplex.pivots() - before + 1;
        double rise = outcome == Relaxation.Outcome.FAILED ? 0 : lp.simplex.estimate() - parent;
        if (outcome == Relaxation.Outcome.OPTIMAL && isWhole(lp.values())) {
            round.offer(lp.plan());
        }
        lp.simplex.rollBack();
        boolean closed = outcome == Relaxation.Outcome.INFEASIBLE || outcome == Relaxation.Outcome.CUT_OFF;
        history.addClosure(origin[j], up, closed);
        probes++;
        tellingProbes += closed || rise > noise ? 1 : 0;
        if (outcome != Relaxation.Outcome.INFEASIBLE) {
            learn(j, up, rise, up ? below + 1 - value : value - below);
        }
        if (closed) {
            deductions.add(domain, j, up, up ? below : below + 1);
        }
        return rise > noise ? rise : 0;
    }

    private boolean isWhole(double[] x) {
        for (int j : round.model.integers) {
            if (Numbers.isFractional(x[j])) {
                return false;
            }
        }
        return true;
    }

    /** A column is pushed on in the direction that it has moved since the root, or else in the one that fixes more. */
    boolean prefersUp(int column, double value) {
        double drift = value - rootValue[column];
        return Math.abs(drift) > 0.4 ? drift > 0 : history.infersMoreUp(origin[column]);
    }
}
