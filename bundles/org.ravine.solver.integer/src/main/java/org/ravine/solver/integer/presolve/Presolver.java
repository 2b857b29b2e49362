package org.ravine.solver.integer.presolve;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.ravine.api.Monitor;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Row;
import org.ravine.solver.integer.model.Stops;

/** Applies the rules until they find nothing more, with probing in between. Work is counted, so a run repeats. */
public final class Presolver {
    private static final int PROBING_ROUNDS = 3;

    private final Workspace w;
    private final RowRules rowRules;
    private final ColumnRules columnRules;
    private final Monitor monitor;
    private final long budget;

    private Presolver(Model model, Monitor monitor) {
        this.monitor = monitor;
        Stops.poll(monitor);
        w = new Workspace(model);
        rowRules = new RowRules(w);
        columnRules = new ColumnRules(w);
        budget = 20_000_000 + 300L * model.entries;
    }

    /** The model scaled, and no more; empty if some column has no value. */
    public static Optional<Reduced> scale(Reduced source) {
        Workspace workspace = new Workspace(source.model());
        return workspace.infeasible ? Optional.empty() : Optional.of(new Extraction(workspace).after(source));
    }

    /**
     * The model reduced and scaled; empty if it has no plan.
     *
     * @param probing the work that probing may take for each entry
     */
    public static Optional<Reduced> reduce(Reduced source, int probing, Monitor monitor) {
        Optional<Reduced> result = new Presolver(source.model(), monitor).run(source);
        for (int round = 0; probing > 0 && round < PROBING_ROUNDS && result.isPresent(); round++) {
            Reduced reduced = result.get();
            Stops.poll(monitor);
            Probing probes = new Probing(reduced.model());
            result = probes.run(probing * Math.min(100_000, 10_000L + reduced.model().entries), monitor)
                    .flatMap(model -> new Presolver(model, monitor).run(reduced.with(model)));
            if (probes.findings <= 0.02 * reduced.model().width) {
                break;
            }
        }
        return result;
    }

    /** A model that has been reduced, with its symmetry broken and what follows from that; empty if it has no plan. */
    public static Optional<Reduced> breakSymmetry(Reduced source, int probing, Monitor monitor) {
        Model model = source.model();
        Stops.poll(monitor);
        List<Row> rows = new Symmetry(model, monitor).breakers();
        return rows.isEmpty()
                ? Optional.of(source)
                : reduce(source.with(model.within(model.columns.lower, model.columns.upper, rows)), probing, monitor);
    }

    private Optional<Reduced> run(Reduced source) {
        Duplicates duplicates = new Duplicates(w);
        sweep(w.dirtyColumns, w.columnGone, columnRules::fix);
        for (int round = 0; round < 4; round++) {
            w.dirtyColumns.set(0, w.columnGone.length);
            int before = w.definitions.size();
            settle();
            duplicates.mergeRows();
            if (mayGoOn()) {
                duplicates.dropColumns();
            }
            settle();
            boolean foundWhole = findWholeColumns();
            if (!foundWhole && w.definitions.size() - before <= 0.01 * w.columnGone.length) {
                break;
            }
        }
        settle();
        return w.infeasible ? Optional.empty() : Optional.of(new Extraction(w).after(source));
    }

    private void settle() {
        while (mayGoOn() && !(w.dirtyRows.isEmpty() && w.dirtyColumns.isEmpty())) {
            sweep(w.dirtyRows, w.rowGone, rowRules::apply);
            sweep((BitSet) w.dirtyColumns.clone(), w.columnGone, columnRules::fix);
            if (w.dirtyRows.isEmpty()) {
                sweep(w.dirtyColumns, w.columnGone, columnRules::apply);
            }
        }
    }

    private void sweep(BitSet dirty, boolean[] gone, IntConsumer rule) {
        for (int k = dirty.nextSetBit(0); k >= 0 && mayGoOn(); k = dirty.nextSetBit(k + 1)) {
            dirty.clear(k);
            if (!gone[k]) {
                rule.accept(k);
            }
        }
    }

    private boolean findWholeColumns() {
        boolean found = false;
        for (int j = 0; j < w.columnGone.length && mayGoOn(); j++) {
            found |= !w.columnGone[j] && !w.isWhole(j) && columnRules.findWhole(j);
        }
        return found;
    }

    private boolean mayGoOn() {
        Stops.poll(monitor);
        return !w.infeasible && w.work++ < budget;
    }
}
