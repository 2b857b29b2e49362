package org.ravine.cli.output;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.Values;

/** A result for a person: the verdict first, and then what stands behind it. */
public final class PlainResult {
    /** A longer table shows only its nonzero lines, and no more than this many of them. */
    private static final int MAX_LINES = 40;
    /** These are the digits that the engine's check vouches for. */
    private static final int DIGITS = 7;

    private final Problem problem;
    private final Result result;
    private final boolean all;
    private final PrintWriter out;

    /** The variables or the constraints, with their limits and prices. */
    private record Sheet(
            List<String> titles, Labels labels, Values values, Values lower, Values upper, Optional<Values> prices) {}

    private PlainResult(Outcome.Solved solved, boolean all, PrintWriter out) {
        problem = solved.problem();
        result = solved.result();
        this.all = all;
        this.out = out;
    }

    /** Prints the verdict and the tables, in full if {@code all} is set. */
    public static void print(Outcome outcome, boolean all, PrintWriter out) {
        out.println(verdict(outcome));
        outcome.solved().ifPresent(solved -> new PlainResult(solved, all, out).printDetails(outcome.model()));
        out.flush();
    }

    /** Prints one line. */
    public static void printLine(Outcome outcome, PrintWriter out) {
        String effort = outcome.solved()
                .map(solved -> " (" + effort(solved.result()) + ")")
                .orElse("");
        out.println(Text.printable(outcome.model()) + ": " + verdict(outcome) + effort);
        out.flush();
    }

    private static String verdict(Outcome outcome) {
        String meaning = outcome.solved().map(PlainResult::meaning).orElse("");
        String status = outcome.status().substring(0, 1).toUpperCase(Locale.ROOT)
                + outcome.status().substring(1);
        return Text.printable(status + ": "
                + Stream.of(outcome.message(), meaning)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; ")));
    }

    private static String meaning(Outcome.Solved solved) {
        Result result = solved.result();
        String objective = objective(solved.problem(), result);
        return switch (result.status()) {
            case OPTIMAL, LOCALLY_OPTIMAL -> objective;
            case INFEASIBLE -> "no plan meets all the constraints";
            case UNBOUNDED ->
                solved.problem().objectiveName() + " can "
                        + (solved.problem().sense() == Sense.MAXIMIZE ? "rise" : "fall") + " without end";
            default -> result.feasible() ? "the best plan so far has " + objective : "no feasible plan is known";
        };
    }

    private static String objective(Problem problem, Result result) {
        double value = Rounding.cleaned(result.objective().orElse(Double.NaN), Rounding.noiseAmong(problem.cost()));
        return problem.objectiveName() + " = " + Text.number(value, DIGITS + 1);
    }

    private static String effort(Result result) {
        return result.solver() + ", "
                + (result.iterations() > 0 ? Text.count(result.iterations(), "iteration") + ", " : "")
                + Text.seconds(result.time());
    }

    private void printDetails(String model) {
        out.println(Text.printable(model) + ": " + Text.count(problem.columns(), "variable") + ", "
                + Text.count(problem.rows(), "constraint") + " (" + effort(result) + ")");
        result.farkas().ifPresent(this::printConflict);
        result.ray().ifPresent(this::printRay);
        if (result.plan().isEmpty()) {
            return;
        }
        if (!result.status().isVerdict()) {
            result.residuals().ifPresent(this::printResiduals);
        }
        double noise = Rounding.planNoise(problem, result.plan().get());
        UnaryOperator<Values> cleanPrices = prices -> Rounding.cleaned(prices, Rounding.noiseAmong(problem.cost()));
        Values plan = Rounding.cleaned(result.plan().get(), noise);
        Values activities = Rounding.cleaned(result.activities().orElseThrow(), noise);
        Optional<Values> duals = result.duals().map(cleanPrices);
        printSheet(
                new Sheet(
                        List.of("Variable", "Value", "Reduced cost"),
                        problem.columnLabels(),
                        plan,
                        problem.columnLower(),
                        problem.columnUpper(),
                        result.reducedCosts().map(cleanPrices)),
                plan);
        printSheet(
                new Sheet(
                        List.of("Constraint", "Activity", "Shadow price"),
                        problem.rowLabels(),
                        activities,
                        problem.rowLower(),
                        problem.rowUpper(),
                        duals),
                duals.orElse(activities));
    }

    private void printResiduals(Result.Residuals residuals) {
        out.println();
        out.println("The last point, with "
                + (result.feasible() ? "" : Text.printable(objective(problem, result)) + " and ")
                + "relative errors of " + Text.number(residuals.primal(), 2) + " (constraints), "
                + Text.number(residuals.dual(), 2)
                + " (duals) and " + Text.number(residuals.gap(), 2) + " (gap):");
    }

    /** In a long sheet, only the lines where {@code telling} is not 0 are shown. */
    private void printSheet(Sheet sheet, Values telling) {
        Table table = new Table("lrrrr");
        List<String> titles = sheet.titles();
        table.add(titles.get(0), titles.get(1), "Lower", "Upper", sheet.prices().isPresent() ? titles.get(2) : "");
        int size = telling.size();
        int[] lines = size <= MAX_LINES || all ? IntStream.range(0, size).toArray() : nonzeros(telling);
        printTable(
                table,
                lines,
                size,
                k -> table.add(
                        sheet.labels().name(k),
                        Text.number(sheet.values().get(k), DIGITS),
                        limit(sheet.lower().get(k)),
                        limit(sheet.upper().get(k)),
                        sheet.prices().map(p -> Text.number(p.get(k), DIGITS)).orElse("")));
    }

    private void printConflict(Values farkas) {
        out.println();
        out.println(
                "Added up with these multipliers, the following constraints cannot be met within the variables' bounds.");
        Table table = new Table("lrlr");
        table.add("Constraint", "Multiplier", "", "Limit");
        int[] rows = nonzeros(farkas);
        printTable(
                table,
                rows,
                rows.length,
                i -> table.add(
                        problem.rowLabels().name(i),
                        Text.number(farkas.get(i), DIGITS),
                        farkas.get(i) > 0 ? "at least" : "at most",
                        limit((farkas.get(i) > 0 ? problem.rowLower() : problem.rowUpper()).get(i))));
    }

    private void printRay(Values ray) {
        out.println();
        out.println("Any multiple of this change can be added to the plan below.");
        Table table = new Table("lr");
        table.add("Variable", "Change");
        int[] columns = nonzeros(ray);
        printTable(
                table,
                columns,
                columns.length,
                j -> table.add(problem.columnLabels().name(j), Text.number(ray.get(j), DIGITS)));
    }

    /** Prints the given lines, as far as there is room, and says how many of the total are left out. */
    private void printTable(Table table, int[] lines, int total, IntConsumer addLine) {
        int shown = all ? lines.length : Math.min(lines.length, MAX_LINES);
        Arrays.stream(lines, 0, shown).forEach(addLine);
        if (total > 0) {
            out.println();
            table.print(out);
        }
        if (total > shown) {
            out.println("... and " + (total - shown) + " more; --all shows them");
        }
    }

    private static int[] nonzeros(Values values) {
        return IntStream.range(0, values.size()).filter(k -> values.get(k) != 0).toArray();
    }

    private static String limit(double value) {
        return Double.isFinite(value) ? Text.number(value, DIGITS) : "";
    }
}
