package org.ravine.solver.integer.cuts;

import java.util.List;
import java.util.SplittableRandom;
import org.ravine.api.Monitor;
import org.ravine.solver.integer.model.Cut;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Row;

/** Finds cuts that separate the last optimum of a relaxation. */
public final class Separator {
    /** The entries that have been visited. */
    public long work;

    private final Lp lp;
    private final Monitor monitor;
    private final SplittableRandom random;
    private final VariableBounds bounds;
    private final Implications implications;
    private final Harvest harvest;
    private final CutPool pool;

    public Separator(Lp lp, SplittableRandom random, Monitor monitor) {
        this.lp = lp;
        this.random = random;
        this.monitor = monitor;
        bounds = new VariableBounds(lp);
        implications = new Implications(lp);
        harvest = new Harvest(lp);
        pool = new CutPool(lp);
    }

    /** Every cut that one round finds. At the root, this may also fix columns in the domain. */
    public List<Row> generate(boolean atRoot) {
        long budget = (atRoot ? 1_000_000 : 50_000) + (atRoot ? 20L : 5L) * lp.model.entries;
        harvest.cuts.clear();
        if (atRoot) {
            new CliqueCuts(lp, implications, harvest).separate(budget, monitor);
        }
        implications.bounds.forEach(this::offerIfViolated);
        bounds.update(implications.bounds);
        Generator generator = new Generator(lp, bounds, harvest);
        new PathCuts(lp, generator, bounds, random).separate(budget, monitor);
        new TableauCuts(lp, generator).separate(budget, monitor);
        work += generator.work + lp.model.entries + 10L * implications.bounds.size();
        return List.copyOf(harvest.cuts);
    }

    private void offerIfViolated(Row row) {
        if (row.activity(lp.values()) - row.upper > 1e-4 * row.norm) {
            harvest.entries.clear();
            harvest.entries.add(row.index[0], row.value[0]);
            harvest.entries.add(row.index[1], row.value[1]);
            harvest.offer(row.upper);
        }
    }

    /** The cuts to add: the best of a new round's and of the earlier ones. */
    public List<Cut> separate(boolean atRoot) {
        generate(atRoot).forEach(pool::add);
        return atRoot ? pool.select(500, 3000L + lp.model.entries) : pool.select(20, 200L + lp.model.entries / 10);
    }
}
