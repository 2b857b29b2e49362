package org.ravine.solver.integer.textbook;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Values;

/**
 * Balas's additive method: a search in depth among partial solutions, whose free variables count as 0.
 *
 * <p>The book's first test drops a variable that fails to help one violated row. That would call x1 ≥ 1, x2 ≥ 1
 * infeasible, so here it must fail to help every one.
 */
final class Balas {
    private static final int NONE = -1;
    private static final int REPORT_EVERY = 1024;

    private final Search search;
    private final ZeroOneForm form;
    private final long[] slack;

    /** For each violated row, the most that the candidates together can add to its slack. */
    private final long[] help;

    /** The partial solution: the variables in the order of their fixing, and the cost of each beginning of it. */
    private final int[] path;

    private final double[] spent;
    private final boolean[] isFixed;
    private final boolean[] isOne;

    /** The fourth test's v for each candidate, and NaN for the other variables. */
    private final double[] merit;

    private int depth;
    private double best = POSITIVE_INFINITY;

    private Balas(PureModel model, Search search) {
        this.search = search;
        form = new ZeroOneForm(model, search);
        slack = form.limits.clone();
        help = new long[slack.length];
        path = new int[form.cost.length];
        spent = new double[path.length + 1];
        isFixed = new boolean[path.length];
        isOne = new boolean[path.length];
        merit = new double[path.length];
    }

    static void solve(PureModel model, Search search) {
        if (!model.hasCrossedBounds()) {
            new Balas(model, search).run();
        }
        search.exhaust();
    }

    private void run() {
        // Until the end, a branch that has spent nothing is open.
        search.raiseBound(search.valueOf(form.origin));
        boolean isOpen = true;
        while (isOpen) {
            search.countNode();
            search.iterations++;
            int chosen = examine();
            if (chosen == NONE) {
                isOpen = backtrack();
            } else {
                path[depth] = chosen;
                spent[depth + 1] = spent[depth] + form.cost[chosen];
                depth++;
                isFixed[chosen] = true;
                flip(chosen);
            }
        }
    }

    /** Returns the variable to fix at 1, unless the partial solution is closed. */
    private int examine() {
        Arrays.fill(merit, Double.NaN);
        double violation = 0;
        boolean isFeasible = true;
        for (int i = 0; i < slack.length; i++) {
            isFeasible &= slack[i] >= 0;
            violation += Math.min(0, slack[i]) * form.units[i];
            help[i] = 0;
        }
        if (isFeasible) {
            best = Math.min(best, spent[depth]);
            search.offer(plan());
            search.report();
            show(() -> "feasible", false);
            return NONE;
        }
        int chosen = chooseCandidate(violation);
        for (int i = 0; i < slack.length; i++) {
            if (slack[i] + help[i] < 0) {
                String row = form.rows.get(i).name();
                show(
                        () -> chosen == NONE ? "tests 1 and 2 leave no variable" : "test 3: " + row + " cannot be met",
                        true);
                return NONE;
            }
        }
        show(() -> "test 4 chooses " + name(chosen), true);
        return chosen;
    }

    /** A candidate helps a violated row (test 1), and costs less than the incumbent leaves (test 2). */
    private int chooseCandidate(double violation) {
        int chosen = NONE;
        for (int j = 0; j < path.length; j++) {
            if (isFixed[j] || spent[depth] + form.cost[j] >= best) {
                continue;
            }
            boolean helps = false;
            double v = violation;
            for (int k = 0; k < form.indices[j].length; k++) {
                int i = form.indices[j][k];
                long entry = form.entries[j][k];
                if (slack[i] < 0 && entry < 0) {
                    helps = true;
                    help[i] -= entry;
                }
                v += (Math.min(0, slack[i] - entry) - Math.min(0, slack[i])) * form.units[i];
            }
            if (helps) {
                merit[j] = v;
                if (chosen == NONE || v > merit[chosen] || (v == merit[chosen] && form.cost[j] < form.cost[chosen])) {
                    chosen = j;
                }
            }
        }
        return chosen;
    }

    /** Turns the last variable that is fixed at 1 to 0, and frees those after it. Returns whether there was one. */
    private boolean backtrack() {
        while (depth > 0 && !isOne[path[depth - 1]]) {
            depth--;
            isFixed[path[depth]] = false;
        }
        if (depth == 0) {
            return false;
        }
        flip(path[depth - 1]);
        spent[depth] = spent[depth - 1];
        return true;
    }

    private void flip(int j) {
        isOne[j] = !isOne[j];
        for (int k = 0; k < form.indices[j].length; k++) {
            slack[form.indices[j][k]] += isOne[j] ? -form.entries[j][k] : form.entries[j][k];
        }
    }

    private double value(int j) {
        return isOne[j] ? 1 - form.origin[j] : form.origin[j];
    }

    private double[] plan() {
        return IntStream.range(0, path.length).mapToDouble(this::value).toArray();
    }

    private String name(int j) {
        return search.problem.columnLabels().name(j);
    }

    /** Shows the plan with its slacks and its value, and v under each candidate. */
    private void show(Supplier<String> outcome, boolean isUnreported) {
        boolean isTraced = search.monitor.wantsIterates();
        if (isUnreported && (isTraced || search.nodes % REPORT_EVERY == 1)) {
            search.report();
        }
        if (!isTraced) {
            return;
        }
        double[] plan = plan();
        int n = plan.length;
        search.monitor.iterate(Values.of(plan));
        if (n + slack.length > Search.SMALL) {
            return;
        }
        Stream<String> names = Stream.concat(
                IntStream.range(0, n).mapToObj(this::name), form.rows.stream().map(WholeRow::name));
        double[] line = Arrays.copyOf(plan, n + slack.length + 1);
        IntStream.range(0, slack.length).forEach(i -> line[n + i] = slack[i] * form.units[i]);
        line[n + slack.length] = search.sign * search.valueOf(plan);
        String fixed = IntStream.of(path)
                .limit(depth)
                .mapToObj(j -> name(j) + " = " + Sheet.text(plan[j]))
                .collect(Collectors.joining(", ", "{", "}: "));
        search.monitor.worksheet(new Sheet(Stream.concat(names, Stream.of("objective")))
                .add("value", j -> line[j])
                .add("v", j -> j < n ? merit[j] : Double.NaN)
                .titled(fixed + outcome.get()));
    }
}
