package org.ravine.solver.integer.search;

import java.util.List;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.solver.integer.cuts.Separator;
import org.ravine.solver.integer.model.Cut;
import org.ravine.solver.integer.model.Lp;

/** The root of the tree: rounds of cuts, the first plans, and the decision to branch or to presolve again. */
final class Root {
    /** With this share of the integer columns fixed, the model is presolved again. */
    private static final double RESTART = 0.15;

    private static final int MAX_ROUNDS = 100;
    private static final int NEIGHBOURHOOD_ROUNDS = 3;

    /** Cutting ends after so many rounds in a row that gain little. */
    private static final int PATIENCE = 3;

    /** A gain below this share of what the cuts have gained so far is little. */
    private static final double LITTLE = 0.005;

    private final Round round;
    private final Search search;
    private final Lp lp;
    private final Separator separator;
    private final ReducedCosts reducedCosts;
    private final Heuristics heuristics;
    private Relaxation.Outcome outcome = Relaxation.Outcome.FAILED;

    Root(Round round) {
        this.round = round;
        search = round.search;
        lp = round.lp;
        separator = new Separator(lp, search.depth == 0 ? 5 : 1, round.context.random, round.context.monitor);
        reducedCosts = new ReducedCosts(round);
        heuristics = new Heuristics(round);
    }

    Ending run() {
        heuristics.beforeRelaxation();
        boolean isOpen = evaluate();
        if (outcome == Relaxation.Outcome.UNBOUNDED) {
            return Ending.UNBOUNDED;
        }
        isOpen = isOpen && heuristics.beforeCuts(this::evaluate);
        if (isOpen && !isShrunk(2 * RESTART) && round.context.options.get(BranchAndCut.CUTS)) {
            isOpen = cut();
        }
        isOpen = isOpen && (isShrunk(2 * RESTART) || heuristics.afterCuts(this::evaluate));
        if (outcome == Relaxation.Outcome.CUT_OFF || outcome == Relaxation.Outcome.INFEASIBLE) {
            search.nodes = Math.max(1, search.nodes);
            return Ending.FINISHED;
        }
        return isOpen && isShrunk(RESTART)
                ? Ending.RESTART
                : new Tree(round, separator, reducedCosts, heuristics).run();
    }

    private boolean isShrunk(double share) {
        return search.mayRestart() && round.domain.fixedShare() >= share;
    }

    /** Solves the relaxation, and fixes what its optimum allows. Says whether it has one with work left to do. */
    private boolean evaluate() {
        do {
            round.context.poll();
            round.learning.analysis.tellRoot();
            outcome = round.domain.commit() ? lp.solve(round.cutoff()) : Relaxation.Outcome.INFEASIBLE;
            if (outcome != Relaxation.Outcome.OPTIMAL) {
                return false;
            }
            search.raise(round.lift(lp.bound()));
            heuristics.atOptimum();
            reducedCosts.remember();
            if (round.closes(lp.bound()) || !reducedCosts.fixAtRoot()) {
                outcome = Relaxation.Outcome.CUT_OFF;
                return false;
            }
        } while (!lp.isCurrent());
        search.report();
        return lp.fractionals > 0;
    }

    private boolean cut() {
        double first = lp.bound();
        double best = first;
        int fewest = lp.fractionals;
        int idle = 0;
        int most = search.depth == 0 ? MAX_ROUNDS : NEIGHBOURHOOD_ROUNDS;
        for (int count = 0; count < most && idle < PATIENCE && !search.isSpent() && !isShrunk(3 * RESTART); count++) {
            List<Cut> cuts = separator.separate(true);
            lp.exchange(cuts, 2);
            if (!evaluate()) {
                return false;
            }
            lp.ageCuts();
            double little = Math.max(LITTLE * (best - first), 1e-6 * Math.abs(best) + 1e-9);
            boolean gains = lp.bound() - best > little || lp.fractionals < 0.9 * fewest;
            idle = cuts.isEmpty() ? PATIENCE : gains ? 0 : idle + 1;
            best = gains ? lp.bound() : best;
            fewest = gains ? Math.min(fewest, lp.fractionals) : fewest;
        }
        return !lp.exchange(List.of(), 1) || evaluate();
    }
}
