package org.ravine.solver.integer.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Row;
import org.ravine.solver.integer.model.Stops;

/**
 * Breaks the symmetry of a model, such as that of equal bins or machines, by Schreier-Sims inequalities (Liberti and
 * Ostrowski; Salvagnin). If a symmetry maps a <em>leader</em> to another column, some best plan has the leader no less
 * than that column. The same then holds for the next leader, under the symmetries that keep the earlier ones in place.
 */
final class Symmetry {
    private static final long BUDGET = 60_000_000;
    private static final int MOST_LEADERS = 200;

    private final Model model;
    private final Monitor monitor;

    /** The leaders in their order. The colouring after the last of them tells all integer columns apart. */
    private final List<Level> levels = new ArrayList<>();

    private final BitSet leaders = new BitSet();

    /** A forest whose trees are the orbits of the symmetries so far. */
    private final int[] parent;

    private long work;

    /** A leader, the colouring in which it was chosen, and the passes that refine the next one. */
    private record Level(int leader, Colouring before, int passes) {}

    Symmetry(Model model, Monitor monitor) {
        this.model = model;
        this.monitor = monitor;
        parent = IntStream.range(0, model.width).toArray();
    }

    /** The rows to add. The later levels go first, since their symmetries count for the earlier ones too. */
    List<Row> breakers() {
        Colouring last = chooseLeaders();
        List<Row> rows = new ArrayList<>();
        for (int level = levels.size() - 1; level >= 0 && work < BUDGET; level--) {
            int leader = levels.get(level).leader();
            long[] colours = levels.get(level).before().columns;
            for (int j = 0, failures = 0; j < colours.length && failures < 3; j++) {
                if (j == leader || colours[j] != colours[leader]) {
                    continue;
                } else if (root(j) != root(leader) && work < BUDGET) {
                    int depth = level;
                    descend(level, j)
                            .flatMap(last::symmetryTo)
                            .filter(image -> keepsLeaders(image, depth))
                            .ifPresent(this::join);
                }
                if (root(j) == root(leader)) {
                    rows.add(new Row(
                            new int[] {j, leader}, new double[] {1, -1}, NEGATIVE_INFINITY, 0, model.columns.kind));
                } else {
                    failures++;
                }
            }
        }
        return rows;
    }

    private Colouring chooseLeaders() {
        Colouring colouring = new Colouring(model);
        refine(colouring);
        while (levels.size() < MOST_LEADERS && work < BUDGET / 4) {
            int leader = choose(colouring);
            if (leader < 0) {
                break;
            }
            Colouring next = colouring.singlingOut(leader);
            levels.add(new Level(leader, colouring, refine(next)));
            leaders.set(leader);
            colouring = next;
        }
        return colouring;
    }

    /** Spreads the colours until no more columns come apart, and returns the passes that this took. */
    private int refine(Colouring colouring) {
        int passes = 0;
        for (int before = -1, count = 0; count > before && count < model.width && work < BUDGET; passes++) {
            spread(colouring);
            before = count;
            count = colouring.census().size();
            work += 10L * model.width;
        }
        return passes;
    }

    private void spread(Colouring colouring) {
        Stops.poll(monitor);
        colouring.spread();
        work += 2L * model.entries + model.width;
    }

    /**
     * An integer column that shares its colour, or -1. Best is one that excludes others of its colour, as the bins for
     * one item do, for the inequalities then fix those at 0, unless a leader has done so already. Next best is one with
     * much weight in its rows.
     */
    private int choose(Colouring colouring) {
        Map<Long, Integer> census = colouring.census();
        if (census.size() == model.width) {
            return -1;
        }
        double[] merit = new double[model.width];
        for (Row row : model.rows) {
            double largest = Vectors.largest(row.value);
            boolean excludes = row.step == largest
                    && row.upper == largest
                    && Arrays.stream(row.index).noneMatch(leaders::get);
            Set<Long> seen = new HashSet<>();
            for (int k = 0; k < row.size(); k++) {
                int j = row.index[k];
                boolean hasRival = excludes && !seen.add(colouring.columns[j]);
                merit[j] += Math.abs(row.value[k]) / largest + (hasRival ? model.rows.size() : 0);
            }
        }
        work += 10L * model.entries + 20L * model.width;
        int best = -1;
        for (int j : model.integers) {
            boolean isShared = census.getOrDefault(colouring.columns[j], 0) > 1;
            best = isShared && (best < 0 || merit[j] > merit[best]) ? j : best;
        }
        return best;
    }

    /** Puts a column in the place of one leader, and for each later leader the first column that has its colour. */
    private Optional<Colouring> descend(int first, int column) {
        Colouring colouring = levels.get(first).before();
        for (int level = first; level < levels.size(); level++) {
            Level step = levels.get(level);
            long wanted = step.before().columns[step.leader()];
            int chosen = level == first ? column : colouring.columns[step.leader()] == wanted ? step.leader() : 0;
            while (chosen < model.width && colouring.columns[chosen] != wanted) {
                chosen++;
            }
            if (chosen == model.width) {
                return Optional.empty();
            }
            colouring = colouring.singlingOut(chosen);
            for (int pass = 0; pass < step.passes(); pass++) {
                spread(colouring);
            }
        }
        work += 30L * (model.width + model.rows.size());
        return Optional.of(colouring);
    }

    private boolean keepsLeaders(int[] image, int count) {
        return levels.subList(0, count).stream().allMatch(level -> image[level.leader()] == level.leader());
    }

    private void join(int[] image) {
        for (int j = 0; j < image.length; j++) {
            parent[root(j)] = root(image[j]);
        }
    }

    private int root(int column) {
        int at = column;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
