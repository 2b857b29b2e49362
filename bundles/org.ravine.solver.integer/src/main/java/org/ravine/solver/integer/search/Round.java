package org.ravine.solver.integer.search;

import java.util.List;
import org.ravine.solver.integer.model.Domain;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Row;
import org.ravine.solver.integer.presolve.Reduced;

/** A search's work on one presolved model: its relaxation, and what bounds and plans of that model mean. */
final class Round {
    final Search search;
    final Context context;
    final Model model;
    final Lp lp;
    final Domain domain;
    final Learning learning;

    private final Reduced reduced;

    Round(Search search, Reduced reduced) {
        this.search = search;
        this.reduced = reduced;
        context = search.context;
        model = reduced.model();
        lp = new Lp(model, context.simplex, context.monitor);
        domain = lp.domain;
        learning = new Learning(this);
    }

    double cutoff() {
        return Math.min(search.target, context.incumbent.cutoff(model));
    }

    /** A bound, raised to the next value that the objective can take. */
    double lift(double bound) {
        double step = model.objectiveStep;
        double error = 1e-3 + 1e-8 * (Math.abs(bound) + Math.abs(model.offset)) / step;
        return step > 0 && Double.isFinite(bound)
                ? Math.max(bound, model.offset + step * Math.ceil((bound - model.offset) / step - error))
                : bound;
    }

    /** Whether a node with some bound need not be explored. If only the gap says so, the search keeps the bound. */
    boolean closes(double bound) {
        if (bound >= cutoff()) {
            return true;
        } else if (context.incumbent.isWithin(context.allowance.gap(), lift(bound))) {
            search.drop(lift(bound));
            return true;
        }
        return false;
    }

    /** Takes values of the model's columns that are nearly whole, and says whether they gave a better plan. */
    boolean offer(double[] x) {
        return model.objective(x) < context.incumbent.value
                && context.incumbent.offer(reduced.restore().apply(x));
    }

    /** The model within the root's bounds, with the cuts that have earned their place. */
    Reduced remainder() {
        List<Row> cuts =
                lp.cuts.stream().filter(cut -> cut.age == 0).map(cut -> cut.row).toList();
        return reduced.with(model.within(domain.rootLower, domain.rootUpper, cuts));
    }

    /** A part of the model. It goes without the cuts, which would slow a short search more than they help it. */
    Reduced part(double[] lower, double[] upper) {
        return reduced.with(model.within(lower, upper, List.of()));
    }
}
