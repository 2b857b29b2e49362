package org.ravine.solver.integer.search;

import java.util.function.BooleanSupplier;
import org.ravine.solver.integer.model.PackedBasis;

/** Decides which heuristic runs when. In the tree they get a share of the pivots, which grows with their successes. */
final class Heuristics {
    private static final double SHARE = 0.08;

    private static final int LARGE = 100_000;

    /** The pivots that they have taken in the tree, or their equal in other work. */
    long spent;

    private final Round round;
    private final Incumbent incumbent;
    private final Rounding rounding;
    private final Diving diving;
    private final Neighbourhoods neighbourhoods;
    private final boolean isOn;
    private long spentDiving;
    private int calls;
    private int successes;

    Heuristics(Round round) {
        this.round = round;
        incumbent = round.context.incumbent;
        rounding = new Rounding(round);
        diving = new Diving(round, rounding);
        neighbourhoods = new Neighbourhoods(round);
        isOn = round.context.options.get(BranchAndCut.HEURISTICS);
    }

    /** The first relaxation of a large model may outlast the time limit, so such a model gets a plan before it. */
    void beforeRelaxation() {
        if (isOn && round.search.depth == 0 && round.model.entries > LARGE && round.domain.commit()) {
            rounding.greedily();
        }
    }

    /** Takes the last optimum as a plan if it is whole, or if it can be rounded as it stands. */
    void atOptimum() {
        if (round.lp.fractionals == 0) {
            round.offer(round.lp.plan());
        } else if (isOn) {
            rounding.withinSlack();
        }
    }

    /**
     * Looks for a first plan, so that reduced costs can fix columns while cuts are made.
     *
     * @param evaluate solves the root again, and says whether work is left, which is also what this returns
     */
    boolean beforeCuts(BooleanSupplier evaluate) {
        if (!isOn || (incumbent.exists() && round.search.depth + round.search.restarts > 0)) {
            return true;
        }
        return step(() -> rounding.andPropagate(round.lp.plan(), rootBudget()), evaluate)
                && step(() -> diving.dive(Diving.Rule.VECTOR_LENGTH, rootBudget()), evaluate);
    }

    /** Tries each heuristic at the root's last optimum. */
    boolean afterCuts(BooleanSupplier evaluate) {
        if (!isOn) {
            return true;
        }
        boolean isMain = round.search.depth == 0;
        boolean isOpen = step(() -> diving.dive(Diving.Rule.FRACTIONAL, rootBudget()), evaluate);
        if (isOpen && isMain && round.search.restarts < 2) {
            isOpen = step(() -> neighbourhoods.aroundRelaxation(3 * rootBudget()), evaluate);
        }
        if (isOpen && isMain && !incumbent.exists()) {
            isOpen = step(() -> new Pump(round, rounding).run(3 * rootBudget()), evaluate);
        }
        int version = 0;
        for (int tries = 0; isOpen && isMain && tries < 2 && incumbent.version > version; tries++) {
            version = incumbent.version;
            isOpen = step(() -> neighbourhoods.aroundIncumbent(3 * rootBudget()), evaluate);
        }
        return isOpen;
    }

    private long rootBudget() {
        return Math.min(round.search.pivotsLeft() / 4, 500 + Math.min(10_000, round.lp.simplex.pivots() / 4));
    }

    private boolean step(Runnable heuristic, BooleanSupplier evaluate) {
        PackedBasis basis = round.lp.basis();
        heuristic.run();
        round.lp.load(basis);
        return evaluate.getAsBoolean();
    }

    /**
     * Runs one at a node's optimum if the budget allows, and says whether the node must then be solved again.
     *
     * @param effort the pivots that the tree has taken
     */
    boolean inTree(long effort) {
        double share = SHARE * (incumbent.exists() ? 0.5 + 5.0 * (successes + 1) / (calls + 10) : 4);
        if (!isOn || (double) spent > share * (double) effort) {
            return false;
        }
        int version = incumbent.version;
        long budget = 1000 + (long) (share * (double) effort / 4);
        if (round.search.depth == 0 && 2 * spentDiving > (incumbent.exists() ? spent / 2 : spent)) {
            spent += incumbent.exists() && calls % 4 != 0
                    ? neighbourhoods.aroundIncumbent(2 * budget)
                    : neighbourhoods.aroundRelaxation(2 * budget);
        } else {
            PackedBasis basis = round.lp.basis();
            long before = round.lp.simplex.pivots();
            diving.dive(diving.nextRule(), budget);
            round.lp.load(basis);
            long pivots = round.lp.simplex.pivots() - before + 20;
            spentDiving += pivots;
            spent += pivots;
        }
        calls++;
        successes += incumbent.version > version ? 1 : 0;
        return true;
    }
}
