package org.ravine.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Values;
import org.ravine.penalty.h1.H1;
import org.ravine.penalty.h2.H2;
import org.ravine.penalty.h3.H3;
import org.ravine.solver.penalty.PenaltySolver;

/**
 * Repeats the experiments of Popov's two papers, and prints each table in Markdown with the paper's figure in brackets.
 * The methods are called directly, so that no presolve, scaling or second run comes between.
 */
public final class PaperTables {
    private static final int SMALL_INSTANCES = 5;

    /** The composite paper: the order of the gradient at which it stops, and then its cells for each algorithm. */
    private static final List<String> TABLE_1 = List.of(
            "-15;0, 0, 13;-1, -1, 14;0, 0, 13;1, 1, 18",
            "-14;-1, -1, 15;-2, -2, 15;-1, -1, 15;0, 0, 21",
            "-14;-2, -2, 17;-3, -3, 18;-2, -2, 18;-1, 0, 26",
            "-13;-3, -3, 18;-4, -4, 22;-3, -3, 21;-2, -1, 27",
            "-12;-4, -4, 23;-5, -5, 25;-4, -4, 21;-3, -2, 28",
            "-11;-5, -5, 27;-;-5, -5, 21;-3, -2, 31",
            "-10;-6, -6, 29;-;-6, -6, 23;-4, -3, 32");

    private static final List<String> TABLE_2 = List.of(
            "-12;0, 0, 22;-1, -1, 24;0, 0, 23;2, 3, 25",
            "-12;0, 0, 28;-1, -1, 39;0, 0, 26;1, 1, 29",
            "-11;-1, -1, 34;-2, -2, 50;-1, -1, 37;0, 0, 41",
            "-11;-2, -2, 45;-3, -3, 35;-2, -2, 41;-1, 0, 43",
            "-10;-3, -3, 51;-4, -4, 39;-3, -3, 49;-2, -1, 53",
            "-10;-4, -4, 54;-;-5, -5, 50;-3, -2, 55",
            "-9;-5, -5, 57;-;-5, -5, 53;-4, -3, 59");

    /** The exterior paper: xTOL, and the mean steps for each xEPS. */
    private static final List<String> EXTERIOR = List.of(
            "0.01;62;47;44;40;-",
            "0.1;55;54;38;38;-",
            "1;54;46;42;30;-",
            "10;42;38;26;37;-",
            "100;33;28;25;29;-",
            "1000;23;25;25;28;-",
            "10000;14;13;15;-;-",
            "100000;16;12;-;-;-");

    private static final List<String> EPSILONS = List.of("10", "1", "0.1", "0.01", "0.001");
    private static final double EXTERIOR_ACCURACY = 1e-5;
    private static final int MAX_STEPS = 200;

    private final PenaltySolver solver = new PenaltySolver();
    private final Optimizer optimizer = Optimizer.load();

    private PaperTables() {}

    /** Takes the number of instances of 3000 constraints, 3 by default. */
    public static void main(String[] arguments) {
        int large = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3;
        PaperTables tables = new PaperTables();
        tables.composite(100, SMALL_INSTANCES, TABLE_1);
        tables.composite(1000, large, TABLE_2);
        tables.exterior(large);
    }

    private record Trial(PaperProblem drawn, Problem problem) {}

    private void composite(int columns, int instances, List<String> paper) {
        List<Trial> trials = LongStream.rangeClosed(1, instances)
                .mapToObj(seed -> PaperProblem.draw(seed, columns, 0.04, 0.5))
                .map(drawn -> new Trial(drawn, drawn.startingAt(drawn.interior(optimizer))))
                .toList();
        header(columns + " variables, median of " + instances, List.of("λ", "log-barrier", "h1", "h2", "h3"));
        for (int order = 1; order <= paper.size(); order++) {
            List<String> printed = List.of(paper.get(order - 1).split(";"));
            double lambda = Math.pow(10, order);
            Options fixed = Options.defaults()
                    .with("lambda", Double.toString(lambda))
                    .with("gradient", "1e" + (Integer.parseInt(printed.get(0)) + 1))
                    .with("iterations", Integer.toString(MAX_STEPS));
            Options newton = fixed.withSolver("penalty:composite-newton").with("omega", "1");
            List<Options> algorithms = List.of(
                    fixed.withSolver("penalty:log-barrier"),
                    newton.withPenalty(new H1()),
                    newton.withPenalty(new H2()),
                    newton.withPenalty(new H3()).with("omega", Double.toString(Math.pow(lambda, -0.25))));
            List<String> cells = new ArrayList<>(List.of("1e" + order));
            for (int a = 0; a < algorithms.size(); a++) {
                cells.add(compositeCell(trials, algorithms.get(a)) + " [" + printed.get(a + 1) + "]");
            }
            line(cells);
        }
    }

    /** The orders of the primal and the dual error, and the steps. */
    private String compositeCell(List<Trial> trials, Options options) {
        Monitor neverSatisfied = new Monitor() {
            @Override
            public boolean accepts(Solution candidate) {
                return false;
            }
        };
        double[][] figures = new double[3][trials.size()];
        for (int k = 0; k < trials.size(); k++) {
            Solution end = solver.solve(trials.get(k).problem(), options, neverSatisfied);
            PaperProblem drawn = trials.get(k).drawn();
            figures[0][k] = Math.floor(Math.log10(drawn.primalError(end.plan().orElseThrow())));
            figures[1][k] = Math.floor(Math.log10(drawn.dualError(end.duals().orElseThrow())));
            figures[2][k] = end.message().contains("parameters was reached") ? (double) end.iterations() : MAX_STEPS;
        }
        List<String> medians = Stream.of(figures)
                .map(values ->
                        Long.toString((long) Arrays.stream(values).sorted().toArray()[values.length / 2]))
                .toList();
        return Integer.parseInt(medians.get(2)) >= MAX_STEPS ? "-" : String.join(", ", medians);
    }

    private void exterior(int instances) {
        List<PaperProblem> problems = LongStream.rangeClosed(1, instances)
                .mapToObj(seed -> PaperProblem.draw(seed, 1000, 0.105, 0))
                .toList();
        header(
                "exterior-reduced, mean of " + instances,
                Stream.concat(Stream.of("xTOL"), EPSILONS.stream().map(e -> "xEPS " + e))
                        .toList());
        for (String row : EXTERIOR) {
            List<String> printed = List.of(row.split(";"));
            List<String> cells = new ArrayList<>(List.of(printed.get(0)));
            for (int e = 0; e < EPSILONS.size(); e++) {
                Options options = Options.defaults()
                        .withSolver("penalty:exterior-reduced")
                        .with("epsilon", EPSILONS.get(e))
                        .with("epsilon.least", "1e-12")
                        .with("feedback", printed.get(0))
                        .with("damping", "false")
                        .with("iterations", "100");
                int[] steps = problems.stream()
                        .flatMapToInt(drawn -> stepsToSolution(drawn, options).stream())
                        .toArray();
                String mean = steps.length == 0
                        ? "-"
                        : Long.toString(Math.round(IntStream.of(steps).average().orElse(0)));
                String lost = steps.length == 0 || steps.length == instances ? "" : "*";
                cells.add(mean + lost + " [" + printed.get(e + 1) + "]");
            }
            line(cells);
        }
        System.out.println("\n* Some instances diverged, and are left out.");
    }

    /** As in the paper's listing, the run starts at ten times the solution and ends on its distance from it. */
    private OptionalInt stepsToSolution(PaperProblem drawn, Options options) {
        List<Double> errors = new ArrayList<>();
        Monitor watcher = new Monitor() {
            @Override
            public boolean wantsIterates() {
                return true;
            }

            @Override
            public void iterate(Values plan) {
                errors.add(drawn.primalError(plan));
            }

            @Override
            public boolean shouldStop() {
                return errors.stream().anyMatch(error -> error < EXTERIOR_ACCURACY || !(error < 1e9));
            }

            @Override
            public boolean accepts(Solution candidate) {
                return false;
            }
        };
        solver.solve(drawn.startingAt(Values.filled(drawn.problem().columns(), 10)), options, watcher);
        return IntStream.range(0, errors.size())
                .filter(k -> errors.get(k) < EXTERIOR_ACCURACY)
                .findFirst();
    }

    private static void header(String title, List<String> columns) {
        System.out.println("\n" + title + "\n");
        line(columns);
        System.out.println("|---".repeat(columns.size()) + "|");
    }

    private static void line(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
