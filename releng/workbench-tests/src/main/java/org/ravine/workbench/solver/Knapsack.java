package org.ravine.workbench.solver;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** The greedy rule for a divisible knapsack: maximize c'x with a'x at most b, and x from 0 to u. */
public final class Knapsack implements SolverService, BundleActivator {
    private static final Option<Boolean> DAWDLE =
            Option.flag("dawdle", false, "report progress for ever, until the solve is cancelled");
    private static final Option<Integer> PAUSE =
            Option.integer("pause", 20, 1, 1000, "the milliseconds between two reports");
    private static final Option<String> TIES =
            Option.choice("ties", List.of("first", "last"), "which of two equally good items to take");

    @Override
    public void start(BundleContext context) {
        context.registerService(SolverService.class, this, null);
    }

    @Override
    public void stop(BundleContext context) {}

    @Override
    public String id() {
        return "knapsack";
    }

    @Override
    public List<SolverMethod> methods() {
        return List.of(new SolverMethod("greedy", "takes the most valuable per kilogram first", Set.of(), 0)
                .needingStructure());
    }

    @Override
    public List<Option<?>> options() {
        return List.of(DAWDLE, PAUSE, TIES);
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        for (int k = 1; options.get(DAWDLE); k++) {
            if (monitor.shouldStop()) {
                return Solution.of(Status.CANCELLED);
            }
            monitor.progress(k, 100 - 100.0 / k, Math.pow(0.7, k), 1.0 / k);
            LockSupport.parkNanos(options.get(PAUSE) * 1_000_000L);
        }
        SparseMatrix row = problem.matrix();
        IntToDoubleFunction worth = j -> problem.cost().get(j) / row.value(row.start(j));
        int sign = options.get(TIES).equals("first") ? 1 : -1;
        double[] plan = new double[problem.columns()];
        double room = problem.rowUpper().get(0);
        double price = 0;
        for (int j : IntStream.range(0, plan.length)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer j) -> -worth.applyAsDouble(j))
                        .thenComparing(j -> sign * j))
                .toList()) {
            double weight = row.value(row.start(j));
            plan[j] = Math.min(problem.columnUpper().get(j), room / weight);
            room -= plan[j] * weight;
            if (plan[j] < problem.columnUpper().get(j)) {
                price = worth.applyAsDouble(j);
                break;
            }
        }
        return Solution.of(Status.OPTIMAL).withPlan(Values.of(plan)).withDuals(Values.of(price));
    }
}
