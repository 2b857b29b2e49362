package org.ravine.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;

/** The projection of a problem, as text or JSON. */
public record ProjectionReport(String model, Problem original, Projection projection) {
    /** Prints a line for each limit, with those of the model from which it follows. */
    public void printPlain(PrintWriter out) {
        out.println(Text.printable(model + ": " + summary()));
        projection.problem().ifPresent(problem -> {
            SparseMatrix byRows = problem.matrix().transpose();
            Table rows = heading("Constraints");
            for (int i = 0; i < problem.rows(); i++) {
                addLines(rows, sum(problem, byRows, i), upper(Limit.Owner.CONSTRAINT, i), problem);
            }
            Table bounds = heading("Bounds");
            for (int j = 0; j < problem.columns(); j++) {
                addLines(bounds, problem.columnLabels().name(j), upper(Limit.Owner.VARIABLE, j), problem);
            }
            if (problem.rows() > 0) {
                out.println();
                rows.print(out);
            }
            if (projection.status() == Status.OPTIMAL) {
                out.println();
                bounds.print(out);
            } else {
                out.println();
                out.println("'ravine explain' shows which constraints conflict.");
            }
        });
        out.flush();
    }

    private String summary() {
        if (projection.status() == Status.INFEASIBLE) {
            return "the projection is empty, because " + projection.message();
        }
        return projection
                .problem()
                .map(problem -> "projected onto " + problem.columns() + " of "
                        + Text.count(original.columns(), "variable") + ", with "
                        + Text.count(problem.rows(), "constraint"))
                .orElse(projection.status().id() + ": " + projection.message());
    }

    private static Table heading(String title) {
        Table table = new Table("ll");
        table.add(title, "");
        return table;
    }

    private static Limit upper(Limit.Owner owner, int index) {
        return new Limit(owner, index, Limit.Side.UPPER);
    }

    private void addLines(Table table, String sum, Limit upper, Problem problem) {
        Limit lower = upper.on(Limit.Side.LOWER);
        List<Limit> ends = Stream.of(lower, upper)
                .filter(limit -> Double.isFinite(limit.value(problem)))
                .toList();
        if (ends.isEmpty()) {
            table.add(sum, "has no bound of its own");
        } else if (lower.value(problem) == upper.value(problem)) {
            table.add(sum + " = " + Text.number(upper.value(problem)), from(ends));
        } else {
            ends.forEach(end -> table.add(sum + relation(end, problem), from(List.of(end))));
        }
    }

    private static String relation(Limit limit, Problem problem) {
        return (limit.side() == Limit.Side.LOWER ? " >= " : " <= ") + Text.number(limit.value(problem));
    }

    private String from(List<Limit> limits) {
        return limits.stream()
                .flatMap(limit -> origins(limit).stream())
                .map(origin -> origin.name(original)
                        + (origin.owner() == Limit.Owner.VARIABLE ? relation(origin, original) : ""))
                .distinct()
                .collect(Collectors.joining(", ", "from ", ""));
    }

    private List<Limit> origins(Limit limit) {
        return projection.origins().getOrDefault(limit, List.of());
    }

    private static String sum(Problem problem, SparseMatrix byRows, int row) {
        StringBuilder text = new StringBuilder();
        for (int k = byRows.start(row); k < byRows.start(row + 1); k++) {
            boolean isNegative = byRows.value(k) < 0;
            String size = Text.number(Math.abs(byRows.value(k)));
            text.append(text.isEmpty() ? (isNegative ? "-" : "") : (isNegative ? " - " : " + "))
                    .append(size.equals("1") ? "" : size + " ")
                    .append(problem.columnLabels().name(byRows.index(k)));
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    /** Prints one object on one line. */
    public void printJson(PrintWriter out) {
        JsonLine.print(out, json -> {
            json.text("model", model);
            json.text(
                    "status",
                    projection.status() == Status.OPTIMAL
                            ? "projected"
                            : projection.status().id());
            if (!projection.message().isEmpty()) {
                json.text("message", projection.message());
            }
            if (projection.problem().isPresent()) {
                write(json, projection.problem().get());
            }
        });
    }

    private void write(JsonLine json, Problem problem) throws IOException {
        json.object("variables", () -> {
            for (int j = 0; j < problem.columns(); j++) {
                Limit upper = upper(Limit.Owner.VARIABLE, j);
                json.object(upper.name(problem), () -> writeEnds(json, upper, problem));
            }
        });
        SparseMatrix byRows = problem.matrix().transpose();
        json.object("constraints", () -> {
            for (int i = 0; i < problem.rows(); i++) {
                Limit upper = upper(Limit.Owner.CONSTRAINT, i);
                json.object(upper.name(problem), () -> {
                    json.object("coefficients", () -> writeSum(json, problem, byRows, upper.index()));
                    writeEnds(json, upper, problem);
                });
            }
        });
    }

    private static void writeSum(JsonLine json, Problem problem, SparseMatrix byRows, int row) throws IOException {
        for (int k = byRows.start(row); k < byRows.start(row + 1); k++) {
            json.number(problem.columnLabels().name(byRows.index(k)), byRows.value(k));
        }
    }

    private void writeEnds(JsonLine json, Limit upper, Problem problem) throws IOException {
        for (Limit end : List.of(upper.on(Limit.Side.LOWER), upper)) {
            String side = end.side() == Limit.Side.LOWER ? "lower" : "upper";
            if (Double.isFinite(end.value(problem))) {
                json.number(side, end.value(problem));
                json.objects(side + "From", origins(end), origin -> {
                    json.text(
                            origin.owner() == Limit.Owner.CONSTRAINT ? "constraint" : "variable",
                            origin.name(original));
                    json.word("side", origin.side());
                    json.number("limit", origin.value(original));
                });
            }
        }
    }
}
