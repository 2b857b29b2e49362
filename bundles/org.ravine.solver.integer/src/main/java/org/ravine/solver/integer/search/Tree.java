package org.ravine.solver.integer.search;

import org.jspecify.annotations.Nullable;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.solver.integer.cuts.Separator;
import org.ravine.solver.integer.model.Domain;
import org.ravine.solver.integer.model.Lp;

/** Branch and bound below the root. */
final class Tree {
    /** After so many relaxations without an answer, such nodes are given up rather than split. */
    private static final int MAX_FAILURES = 1000;

    /** With this share of the integer columns fixed in a tree that is still small, the model is presolved again. */
    private static final double RESTART = 0.25;

    private static final int SMALL = 2000;

    /** The relaxation is looked over for unused cuts at every so many nodes. */
    private static final int SWEEP = 50;

    private final Round round;
    private final Search search;
    private final Lp lp;
    private final Domain domain;
    private final ReducedCosts reducedCosts;
    private final Heuristics heuristics;
    private final NodeCuts cuts;
    private final Branching branching;
    private final OpenNodes open = new OpenNodes();
    private final Lineage lineage;
    private final Deductions deductions = new Deductions(16);

    /** The node whose optimum the relaxation still holds. */
    private @Nullable Node warm;

    private int knownVersion;
    private int failures;
    private long nodes;

    Tree(Round round, Separator separator, ReducedCosts reducedCosts, Heuristics heuristics) {
        this.round = round;
        this.reducedCosts = reducedCosts;
        this.heuristics = heuristics;
        search = round.search;
        lp = round.lp;
        domain = round.domain;
        cuts = new NodeCuts(round, separator);
        branching = new Branching(round);
        lineage = new Lineage(domain);
    }

    Ending run() {
        open.add(new Node(null, 0, false, 0, 0));
        while (!open.isEmpty()) {
            round.context.poll();
            search.raise(round.lift(open.leastBound()));
            if (round.closes(open.leastBound()) || !narrowRoot()) {
                break;
            } else if (search.isSpent()) {
                return Ending.NODES;
            } else if (open.bytes > round.context.allowance.bytes()) {
                return Ending.MEMORY;
            } else if (nodes > 0 && domain.mark() == 0 && isWorthRestarting()) {
                return Ending.RESTART;
            }
            Node node = open.take(round.cutoff());
            boolean isOpen = !round.closes(node.bound) && enter(node);
            open.started(node);
            if (!isOpen || !explore(node)) {
                open.closed(node);
            }
        }
        return Ending.FINISHED;
    }

    /** A new plan fixes more columns by the root's reduced costs. Says whether a better one may be left. */
    private boolean narrowRoot() {
        if (knownVersion == round.context.incumbent.version && !round.learning.analysis.hasNewsForRoot()) {
            return true;
        }
        knownVersion = round.context.incumbent.version;
        lineage.leave();
        round.learning.analysis.tellRoot();
        return reducedCosts.fixAtRoot();
    }

    private boolean isWorthRestarting() {
        return search.depth == 0 && nodes < SMALL && search.mayRestart() && domain.fixedShare() >= RESTART;
    }

    /** Sets the bounds and the basis of a node, and says whether it survives propagation. */
    private boolean enter(Node node) {
        Node parent = node.parent;
        boolean isWarm = parent == warm;
        warm = null;
        if (!lineage.approach(node)) {
            return false;
        }
        nodes++;
        search.nodes++;
        if (nodes < 10 || nodes % (nodes < 1000 ? 10 : 200) == 0) {
            search.report();
        }
        if (parent == null) {
            return true;
        }
        int mark = domain.mark();
        domain.tighten(node.column, node.isUpper, node.value);
        round.learning.analysis.recall();
        boolean holds = round.learning.propagate();
        branching.learnPropagation(node, domain.mark() - mark, holds);
        if (holds && nodes % SWEEP == 0) {
            cuts.sweep();
        }
        if (holds && !isWarm && parent.basis != null) {
            lp.load(parent.basis);
        }
        return holds;
    }

    /** Bounds a node as tightly as is worth while, and says whether it had to be split. */
    private boolean explore(Node node) {
        deductions.clear();
        boolean wantsHeuristic = node.depth > 0 && open.plunged == 0;
        boolean wantsCuts = wantsHeuristic;
        for (int solves = 0; propagate(node); solves++) {
            Relaxation.Outcome outcome = branching.solve(node, solves == 0);
            if (outcome == Relaxation.Outcome.INFEASIBLE || outcome == Relaxation.Outcome.CUT_OFF) {
                round.learning.afterSolve(outcome);
                return false;
            } else if (outcome != Relaxation.Outcome.OPTIMAL) {
                return splitBlindly(node, true);
            } else if (!narrow(node)) {
                return false;
            }
            long effort = branching.nodePivots + branching.probePivots;
            if (!lp.isCurrent()) {
                continue;
            }
            if (lp.fractionals == 0) {
                return splitBlindly(node, false);
            } else if (wantsHeuristic && heuristics.inTree(effort)) {
                wantsHeuristic = false;
            } else if (wantsCuts && cuts.add(effort)) {
                wantsCuts = false;
            } else {
                int column = branching.choose(deductions, node.depth);
                if (column != Branching.NARROWED) {
                    return split(node, column, lp.values()[column], true);
                }
            }
        }
        return false;
    }

    /** Uses an optimum for the node's bound, a plan and reduced-cost fixing. Says whether the node is still open. */
    private boolean narrow(Node node) {
        node.bound = Math.max(node.bound, lp.bound());
        lp.ageCuts();
        heuristics.atOptimum();
        if (round.closes(node.bound)) {
            return false;
        }
        reducedCosts.fixAtNode(deductions);
        return propagate(node);
    }

    private boolean propagate(Node node) {
        return node.depth == 0 ? domain.commit() : round.learning.propagate();
    }

    /**
     * Splits a node whose relaxation failed, or whose optimum is whole only within the tolerance and gave no plan as
     * good. If that cannot help, the node is given up, and its bound stays in the search's.
     */
    private boolean splitBlindly(Node node, boolean isLost) {
        double[] x = lp.values();
        int column = -1;
        double farthest = -1;
        for (int j : round.model.integers) {
            double distance = Math.abs(x[j] - Math.rint(x[j]));
            if (!domain.isFixed(j) && distance > farthest) {
                column = j;
                farthest = distance;
            }
        }
        if (column < 0 || ((isLost || farthest < 1e-13) && ++failures > MAX_FAILURES)) {
            search.drop(node.bound);
            return false;
        }
        return split(
                node, column, Math.max(domain.lower[column], Math.min(domain.upper[column] - 1, x[column])), false);
    }

    private boolean split(Node node, int column, double value, boolean isTelling) {
        double below = Math.floor(value);
        Node down = new Node(node, column, true, below, isTelling ? value - below : 0);
        Node up = new Node(node, column, false, below + 1, isTelling ? below + 1 - value : 0);
        node.deductions = node.depth == 0 ? Deductions.NONE : deductions.compact();
        node.basis = lp.basis();
        lineage.hold(node);
        warm = node;
        boolean upFirst = branching.prefersUp(column, value);
        open.split(node, upFirst ? up : down, upFirst ? down : up);
        return true;
    }
}
