package org.ravine.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ravine.api.Diagnostic;
import org.ravine.api.Feature;
import org.ravine.api.Problem;

/** The faults of a model, each under its own line of source, and the outcome of a check. */
public final class Diagnostics {
    /** Of a longer line, only so much is shown around the place. */
    private static final int WIDTH = 110;

    private Diagnostics() {}

    public static void print(List<Diagnostic> diagnostics, PrintWriter out) {
        for (Diagnostic diagnostic : diagnostics) {
            out.println(Text.printable((diagnostic.isError() ? "error: " : "warning: ") + diagnostic));
            String line = Text.printable(diagnostic.line().replace('\t', ' '));
            int column = diagnostic.position().column() - 1;
            if (!line.isBlank() && column >= 0 && column <= line.length()) {
                int indent =
                        Math.min(column, line.length() - line.stripLeading().length());
                int from = Math.max(indent, column - WIDTH * 2 / 3);
                int to = Math.min(line.length(), from + WIDTH);
                out.println("    " + line.substring(from, to).stripTrailing());
                int length = Math.max(1, Math.min(diagnostic.length(), to - column));
                out.println(" ".repeat(4 + line.codePointCount(from, column)) + "^".repeat(length));
            }
        }
        out.flush();
    }

    /** The findings of a check, and then what kind of model it is. */
    public static void printCheck(
            String model, List<Diagnostic> diagnostics, Optional<Problem> problem, PrintWriter out) {
        print(diagnostics, out);
        problem.ifPresent(checked -> out.println(Text.printable(model) + ": " + kind(checked) + " with "
                + Text.count(checked.columns(), "variable")
                + (checked.integers().isEmpty() ? "" : " (" + checked.integers().cardinality() + " integer)") + ", "
                + Text.count(checked.rows(), "constraint") + " and "
                + Text.count(checked.matrix().nonzeros(), "nonzero")
                + checked.nonlinear()
                        .map(terms -> ", and " + terms.jacobianPattern().nonzeros() + " in nonlinear constraints")
                        .orElse("")
                + checked.scenarios()
                        .map(all -> " in the first stage, and " + Verdict.scenarios(all))
                        .orElse("")));
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        out.println(Text.count(errors, "error") + ", " + Text.count(diagnostics.size() - errors, "warning"));
        out.flush();
    }

    /** The same as JSON. */
    public static void printCheckJson(
            String model, List<Diagnostic> diagnostics, Optional<Problem> problem, PrintWriter out) {
        JsonLine.print(out, json -> {
            json.text("model", model);
            json.text("status", diagnostics.stream().anyMatch(Diagnostic::isError) ? "error" : "valid");
            if (problem.isPresent()) {
                Problem checked = problem.get();
                json.text("class", kind(checked));
                json.object("size", () -> {
                    json.count("variables", checked.columns());
                    json.count("integers", checked.integers().cardinality());
                    json.count("constraints", checked.rows());
                    json.count("nonzeros", checked.matrix().nonzeros());
                    JsonOutput.scenarios(json, checked);
                });
            }
            write(diagnostics, json);
        });
    }

    static void write(List<Diagnostic> diagnostics, JsonLine json) throws IOException {
        json.objects("diagnostics", diagnostics, diagnostic -> {
            json.word("severity", diagnostic.severity());
            json.text("file", diagnostic.position().file());
            json.count("line", diagnostic.position().line());
            json.count("column", diagnostic.position().column());
            json.text("message", diagnostic.message());
        });
    }

    private static String kind(Problem problem) {
        Set<Feature> features = problem.features();
        String shape = "linear";
        if (features.contains(Feature.NONLINEAR)) {
            shape = "nonlinear";
        } else if (features.contains(Feature.QUADRATIC)) {
            shape = "quadratic";
        } else if (features.contains(Feature.FRACTIONAL)) {
            shape = "linear-fractional";
        }
        return (features.contains(Feature.SCENARIOS) ? "stochastic " : "")
                + (features.contains(Feature.INTEGER) ? "mixed-integer " : "")
                + shape + " program";
    }
}
