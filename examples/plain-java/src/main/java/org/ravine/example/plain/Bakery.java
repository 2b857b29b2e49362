package org.ravine.example.plain;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.ravine.api.InputException;
import org.ravine.api.Labels;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** Plans a bakery's day, and then one with an order that it cannot fill. Given a model file, it solves that. */
public final class Bakery {
    private Bakery() {}

    public static void main(String[] arguments) {
        try {
            run(List.of(arguments), System.out);
        } catch (InputException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(2);
        }
    }

    static void run(List<String> files, PrintStream out) {
        // It finds the solvers and formats on the class path. Make one, and share it between threads.
        Optimizer optimizer = Optimizer.load();
        Options options = Options.defaults().withTimeLimit(Duration.ofMinutes(1));
        List<Problem> problems = files.isEmpty()
                ? List.of(day(10), day(70))
                : files.stream().map(Path::of).map(optimizer::read).toList();
        for (Problem problem : problems) {
            print(problem, optimizer.solve(problem, options, Monitor.NONE), out);
        }
    }

    /** The most profit from bread and cake, with 60 kg of flour, 50 hours of the oven, and an order for bread. */
    private static Problem day(double order) {
        return Problem.builder(SparseMatrix.ofRows(new double[] {1, 0.5}, new double[] {0.5, 1}, new double[] {1, 0}))
                .name("an order of " + Math.round(order))
                .objective(Sense.MAXIMIZE, Values.of(3, 3))
                .rowBounds(Values.of(NEGATIVE_INFINITY, NEGATIVE_INFINITY, order), Values.of(60, 50, POSITIVE_INFINITY))
                .columnLabels(Labels.of(List.of("bread", "cake")))
                .rowLabels(Labels.of(List.of("flour", "oven", "order")))
                .build();
    }

    private static void print(Problem problem, Result result, PrintStream out) {
        out.println(problem.name() + ": " + result.status().id());
        // The status is about the model as given. With a repair, the plan is the best one for the repaired model.
        result.repair()
                .map(Repair::size)
                .ifPresent(shift -> out.printf(Locale.ROOT, "  limits must move by %.2f%n", shift.norm()));
        result.objective().ifPresent(value -> out.printf(Locale.ROOT, "  objective = %.2f%n", value));
        result.plan().ifPresent(plan -> {
            for (int j = 0; j < plan.size(); j++) {
                out.printf(Locale.ROOT, "  %s = %.2f%n", problem.columnLabels().name(j), plan.get(j));
            }
        });
    }
}
