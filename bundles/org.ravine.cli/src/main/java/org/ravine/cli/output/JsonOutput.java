package org.ravine.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ravine.api.Catalog;
import org.ravine.api.Labels;
import org.ravine.api.Option;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.SolverMethod;
import org.ravine.api.Values;

/** One JSON object on one line. docs/command-line.md lists the fields. */
public final class JsonOutput {
    private final JsonWriter json;

    private interface Body {
        void write(JsonOutput output) throws IOException;
    }

    private JsonOutput(Writer out) {
        json = new JsonWriter(out);
    }

    /** Prints what became of a model. */
    public static void print(Outcome outcome, PrintWriter out) {
        printObject(out, output -> output.outcome(outcome));
    }

    /** Prints what is installed. */
    public static void print(Catalog catalog, PrintWriter out) {
        printObject(out, output -> output.catalog(catalog));
    }

    private static void printObject(PrintWriter out, Body body) {
        try {
            JsonOutput output = new JsonOutput(out);
            output.json.beginObject();
            body.write(output);
            output.json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
        out.flush();
    }

    private void outcome(Outcome outcome) throws IOException {
        json.name("model").value(outcome.model());
        json.name("status").value(outcome.status());
        if (!outcome.message().isEmpty()) {
            json.name("message").value(outcome.message());
        }
        Optional<Result> result = outcome.solved().map(Outcome.Solved::result);
        json.name("feasible").value(result.map(Result::feasible).orElse(false));
        json.name("seconds").beginObject();
        number("read", outcome.reading().toNanos() / 1e9);
        number("solve", result.map(Result::time).orElse(Duration.ZERO).toNanos() / 1e9);
        json.endObject();
        if (result.isPresent()) {
            result(outcome.solved().orElseThrow().problem(), result.get());
        }
    }

    private void result(Problem problem, Result result) throws IOException {
        json.name("solver").value(result.solver());
        json.name("iterations").value(result.iterations());
        number("objective", result.objective().orElse(Double.NaN));
        number("bound", result.bound().orElse(Double.NaN));
        if (result.residuals().isPresent()) {
            json.name("residuals").beginObject();
            number("primal", result.residuals().get().primal());
            number("dual", result.residuals().get().dual());
            number("gap", result.residuals().get().gap());
            json.endObject();
        }
        table("variables", problem.columnLabels(), "value", result.plan(), "reducedCost", result.reducedCosts());
        table("constraints", problem.rowLabels(), "activity", result.activities(), "dual", result.duals());
        nonzeros("farkas", problem.rowLabels(), result.farkas());
        nonzeros("ray", problem.columnLabels(), result.ray());
    }

    private void table(
            String field,
            Labels labels,
            String primalName,
            Optional<Values> primal,
            String dualName,
            Optional<Values> dual)
            throws IOException {
        if (primal.isEmpty()) {
            return;
        }
        json.name(field).beginObject();
        for (int k = 0; k < primal.get().size(); k++) {
            json.name(labels.name(k)).beginObject();
            number(primalName, primal.get().get(k));
            number(dualName, dual.isPresent() ? dual.get().get(k) : Double.NaN);
            json.endObject();
        }
        json.endObject();
    }

    private void nonzeros(String field, Labels labels, Optional<Values> vector) throws IOException {
        if (vector.isEmpty()) {
            return;
        }
        json.name(field).beginObject();
        for (int k = 0; k < vector.get().size(); k++) {
            if (vector.get().get(k) != 0) {
                number(labels.name(k), vector.get().get(k));
            }
        }
        json.endObject();
    }

    /** JSON has no NaN and no infinity, so such a field is left out. */
    private void number(String field, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.name(field).value(value);
        }
    }

    private void catalog(Catalog catalog) throws IOException {
        json.name("solvers").beginArray();
        for (Catalog.Solver solver : catalog.solvers()) {
            json.beginObject();
            json.name("id").value(solver.id());
            json.name("bundle").value(solver.bundle());
            strings("methods", solver.methods().stream().map(SolverMethod::id).toList());
            options(solver.options());
            json.endObject();
        }
        json.endArray();
        strings("penalties", catalog.penalties());
        options(catalog.options());
        strings("refusals", catalog.refusals());
    }

    private void options(List<Option<?>> options) throws IOException {
        json.name("options").beginArray();
        for (Option<?> option : options) {
            json.beginObject();
            json.name("key").value(option.key());
            json.name("kind").value(option.kind().name().toLowerCase(Locale.ROOT));
            json.name("default").value(String.valueOf(option.defaultValue()));
            strings("choices", option.choices());
            json.name("description").value(option.description());
            json.endObject();
        }
        json.endArray();
    }

    private void strings(String field, List<String> texts) throws IOException {
        json.name(field).beginArray();
        for (String text : texts) {
            json.value(text);
        }
        json.endArray();
    }
}
