package org.ravine.solver.integer.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.presolve.Presolver;
import org.ravine.solver.integer.presolve.Reduced;

/** The search of the user's model, or of a neighbourhood: presolve, the root and the tree, anew after each restart. */
final class Search {
    private static final int MAX_RESTARTS = 8;

    final Context context;
    final PseudoCosts pseudoCosts;

    /** 0 for the main search, and one more for a neighbourhood of it. */
    final int depth;

    /** Plans of this value or more are of no interest. */
    final double target;

    long nodes;
    int restarts;

    private final long nodeLimit;
    private final long pivotLimit;
    private long earlierPivots;
    private @Nullable Round round;

    /** The least bound of the nodes that are open, and of those that were given up. */
    private double open = NEGATIVE_INFINITY;

    private double dropped = POSITIVE_INFINITY;

    /** The main search. */
    Search(Context context) {
        this.context = context;
        pseudoCosts = new PseudoCosts(context.problem.columns());
        depth = 0;
        target = POSITIVE_INFINITY;
        nodeLimit = context.allowance.nodes();
        pivotLimit = Long.MAX_VALUE;
        context.incumbent.listener = this::announce;
    }

    /** The search of a neighbourhood. */
    Search(Search parent, double target, long nodeLimit, long pivotLimit) {
        context = parent.context;
        pseudoCosts = parent.pseudoCosts.asHints();
        depth = parent.depth + 1;
        this.target = target;
        this.nodeLimit = nodeLimit;
        this.pivotLimit = pivotLimit;
    }

    /** Runs the main search. Whatever ends it, the plan and the bound so far stand. */
    Ending conclude(Model model) {
        raise(model.leastObjective());
        Ending ending;
        try {
            context.problem.start().ifPresent(start -> context.incumbent.offer(start.toArray()));
            ending = run(Reduced.whole(model));
        } catch (CancellationException e) {
            ending = Ending.STOPPED;
        } catch (OutOfMemoryError e) {
            ending = Ending.MEMORY; // the tree is garbage by now
        }
        report();
        return ending;
    }

    Ending run(Reduced given) {
        Optional<Reduced> next = reduce(given);
        while (next.isPresent()) {
            earlierPivots = pivots();
            Round current = new Round(this, next.get());
            round = current;
            Ending ending = new Root(current).run();
            if (ending == Ending.FINISHED) {
                break;
            } else if (ending != Ending.RESTART) {
                return ending;
            }
            restarts++;
            next = reduce(current.remainder());
        }
        open = POSITIVE_INFINITY;
        return Ending.FINISHED;
    }

    private Optional<Reduced> reduce(Reduced model) {
        if (!context.options.get(BranchAndCut.PRESOLVE)) {
            return Presolver.scale(model);
        }
        int probing = depth == 0 ? 200 : 10;
        Optional<Reduced> reduced = Presolver.reduce(model, probing, context.monitor);
        return depth + restarts == 0 && context.options.get(BranchAndCut.SYMMETRY)
                ? reduced.flatMap(plain -> Presolver.breakSymmetry(plain, probing, context.monitor))
                : reduced;
    }

    boolean mayRestart() {
        return restarts < (depth == 0 ? MAX_RESTARTS : 1) && context.options.get(BranchAndCut.PRESOLVE);
    }

    boolean isSpent() {
        return nodes >= nodeLimit || pivotsLeft() <= 0;
    }

    long pivotsLeft() {
        return pivotLimit - pivots();
    }

    /** The pivots of all relaxations, those of the neighbourhoods included. */
    long pivots() {
        return earlierPivots + (round == null ? 0 : round.lp.simplex.pivots());
    }

    void count(Search neighbourhood) {
        earlierPivots += neighbourhood.pivots();
    }

    /** Notes that no open node has a lower bound than this. */
    void raise(double bound) {
        open = Math.max(open, bound);
    }

    /** Notes a node that is closed though it may hold a better plan. */
    void drop(double bound) {
        dropped = Math.min(dropped, bound);
    }

    /** A value that no plan beats. */
    double bound() {
        return Math.min(Math.min(open, dropped), context.incumbent.value);
    }

    private void announce() {
        report();
        if (context.monitor.wantsIterates()) {
            context.incumbent.plan().ifPresent(context.monitor::iterate);
        }
    }

    void report() {
        if (depth == 0) {
            Incumbent best = context.incumbent;
            int sign = context.problem.sense().sign();
            double gap = best.gap.between(best.value, bound());
            context.monitor.search(
                    pivots(), nodes, best.exists() ? sign * best.value + 0.0 : Double.NaN, sign * bound() + 0.0, gap);
        }
    }
}
