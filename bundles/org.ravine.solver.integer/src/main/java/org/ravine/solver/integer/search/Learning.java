package org.ravine.solver.integer.search;

import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.SparseVector;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.solver.integer.model.ConflictAnalysis;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Row;

/** Gives closed nodes to conflict analysis, as often as the nogoods have been worth it. */
final class Learning {
    private static final boolean ON = 1 > 0;
    /** While nogoods go unused, only one closed node in so many is analysed. */
    private static final int SAMPLE = 10;

    final ConflictAnalysis analysis;

    private final Round round;
    private final Lp lp;
    private final SparseVector proof;
    private long closed;
    private long analysed;

    Learning(Round round) {
        this.round = round;
        lp = round.lp;
        proof = new SparseVector(round.model.width);
        int[] origin = round.model.columns.origin;
        analysis = new ConflictAnalysis(round.model, round.domain, j -> round.search.pseudoCosts.blame(origin[j]));
    }

    private boolean isWorthIt() {
        boolean goes = ON && (++closed % SAMPLE == 0 || analysed < 200 + analysis.uses());
        analysed += goes ? 1 : 0;
        round.search.pseudoCosts.fadeBlame();
        return goes;
    }

    /** Propagates, learns if that fails, and says whether a plan may be left. */
    boolean propagate() {
        boolean holds = round.domain.propagate();
        if (!holds && isWorthIt()) {
            analysis.afterPropagation();
        }
        return holds;
    }

    /** Learns from the multipliers y of the last solve: (c - A'y)'x ≤ cutoff - y'b, with c = 0 if it was infeasible. */
    void afterSolve(Relaxation.Outcome outcome) {
        boolean isCutOff = outcome == Relaxation.Outcome.CUT_OFF;
        if (!(isCutOff || outcome == Relaxation.Outcome.INFEASIBLE) || !isWorthIt()) {
            return;
        }
        Model model = round.model;
        double[] y = lp.simplex.multipliers();
        double limit = isCutOff ? round.cutoff() - model.offset : 1e-7 * Vectors.largest(y);
        proof.clear();
        for (int j = 0; isCutOff && j < model.width; j++) {
            proof.add(j, model.columns.cost[j]);
        }
        for (int i = 0; i < y.length; i++) {
            Row row = lp.rows.get(i);
            double side = y[i] > 0 ? row.lower : row.upper;
            if (y[i] != 0 && Double.isFinite(side)) {
                limit -= y[i] * side;
                for (int k = 0; k < row.size(); k++) {
                    proof.add(row.index[k], -y[i] * row.value[k]);
                }
            }
        }
        analysis.afterProof(proof, limit - dropNoise(1e-12 * Vectors.largest(y)));
    }

    /** What rounding has left of a 0 would make the least activity infinite. Returns its value at the present point. */
    private double dropNoise(double noise) {
        double dropped = 0;
        for (int k = 0; k < proof.count; k++) {
            int j = proof.index[k];
            if (Math.abs(proof.value[j]) <= noise) {
                dropped += proof.value[j] * lp.values()[j];
                proof.value[j] = 0;
            }
        }
        return dropped;
    }
}
