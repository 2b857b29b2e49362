package org.ravine.solver.integer.textbook;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Values;
import org.ravine.solver.integer.model.Stops;
import org.ravine.solver.integer.staged.Policy;

/** Solves a knapsack or an allocation model by the staged recursion. */
final class DynamicProgramming {
    /** A boxed amount, its place in the index, its value and its control. */
    private static final int STATE_BYTES = 56;

    private final Staging staging;
    private final Knapsack process;
    private final Search search;

    private DynamicProgramming(Staging staging, Search search) {
        this.staging = staging;
        this.search = search;
        process = staging.process;
    }

    /**
     * Recognises a model, and returns its solve.
     *
     * @throws InputException if it is of neither kind
     */
    static Consumer<Search> of(PureModel model) {
        Allocation allocation = new Allocation(model);
        if (allocation.isEmpty) {
            return Search::exhaust;
        }
        Staging staging = new Staging(allocation);
        return search -> new DynamicProgramming(staging, search).run();
    }

    private void run() {
        if (staging.ray != null) {
            search.foundRay(Values.of(staging.ray));
        }
        // No plan beats the cheapest control at every stage.
        search.raiseBound(search.valueOf(staging.origin)
                + process.stages.stream()
                        .mapToDouble(stage -> stage.moves().stream()
                                .mapToDouble(Knapsack.Move::cost)
                                .reduce(POSITIVE_INFINITY, Math::min))
                        .sum());
        search.report();
        Monitor relay = new Monitor() {
            @Override
            public boolean shouldStop() {
                return search.monitor.shouldStop();
            }

            @Override
            public void progress(long states, double objective, double infeasibility, double gap) {
                search.iterations++;
                search.nodes = states;
                if (!search.monitor.wantsIterates()) {
                    search.report();
                }
            }
        };
        Policy<Long, Knapsack.Move> policy = Policy.of(process, relay, search.allowance.bytes() / STATE_BYTES);
        Optional<double[]> plan = policy.best().map(best -> plan(best.controls()));
        plan.ifPresent(search::offer);
        search.exhaust();
        if (search.monitor.wantsIterates()) {
            for (int stage = process.stages() - 1; stage >= 0; stage--) {
                show(policy, stage);
            }
            search.report();
            plan.map(Values::of).ifPresent(search.monitor::iterate);
        }
    }

    private double[] plan(List<Knapsack.Move> moves) {
        double[] x = staging.origin.clone();
        for (Knapsack.Move move : moves) {
            if (move.column() != Knapsack.NO_COLUMN) {
                x[move.column()] += move.amount();
            }
        }
        return x;
    }

    /** The table of f + B for each state and control, with the best of each line. */
    private void show(Policy<Long, Knapsack.Move> policy, int k) {
        Stops.poll(search.monitor);
        Knapsack.Stage stage = process.stages.get(k);
        List<Knapsack.Move> moves = stage.moves();
        if (policy.states(k).size() > Search.SMALL || moves.size() > Search.SMALL) {
            return;
        }
        Sheet sheet = new Sheet(Stream.concat(moves.stream().map(move -> label(stage, move)), Stream.of("best")));
        for (Long spent : policy.states(k).stream().sorted().toList()) {
            double[] line = Values.filled(moves.size() + 1, Double.NaN).toArray();
            for (Knapsack.Move move : process.controls(k, spent)) {
                line[moves.indexOf(move)] = move.cost()
                        + policy.value(k + 1, process.next(k, spent, move)).orElse(Double.NaN);
            }
            line[moves.size()] = policy.value(k, spent).orElse(Double.NaN);
            sheet.add(Sheet.text(spent * staging.unit), j -> search.sign * line[j]);
        }
        search.monitor.worksheet(sheet.titled("stage " + (k + 1) + ", " + stage.name()
                + ": the value from here on, by the amount spent and the control"));
    }

    private String label(Knapsack.Stage stage, Knapsack.Move move) {
        if (!stage.isChoice()) {
            return (move.amount() < 0 ? "" : "+") + Sheet.text(move.amount());
        }
        return move.column() == Knapsack.NO_COLUMN
                ? "none"
                : search.problem.columnLabels().name(move.column());
    }
}
