package org.ravine.power;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.api.Document;
import org.ravine.api.Labels;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;

/** A case in a text, with what the engine makes of it. */
final class Sample implements Monitor {
    static final String FLOW = "matpower.task=flow";

    /** A cheap generator, a dear one beside the load, and a lossless line between them. */
    static final String PAIR = """
            function mpc = pair
            mpc.version = '2';
            mpc.baseMVA = 100;
            mpc.bus = [
            1 3 0 0 0 0 1 1 0 110 1 1.1 0.9;
            7 2 100 20 0 0 1 1 0 110 1 1.1 0.9;
            ];
            mpc.gen = [
            1 50 0 90 -90 1 100 1 200 0;
            7 50 0 80 -80 1 100 1 150 0;
            ];
            mpc.branch = [
            1 7 0 0.1 0 0 0 0 0 0 1 -360 360;
            ];
            mpc.gencost = [
            2 0 0 2 10 0 0 0 0 0;
            2 0 0 2 30 0 0 0 0 0;
            ];
            """;

    private static final Optimizer OPTIMIZER = Optimizer.load();

    final List<String> warnings = new ArrayList<>();
    final StringBuilder printed = new StringBuilder();
    final Problem problem;
    private final Options options;
    private final Document document;
    private Result result;

    private record Text(String name, String content) implements ModelFormat.Source {
        @Override
        public InputStream open() {
            return new ByteArrayInputStream(content.getBytes(UTF_8));
        }
    }

    /** Each word is a table of measurements, a setting, or a solver. */
    Sample(String text, String... words) {
        Options given = Options.defaults().withThreads(1);
        List<ModelFormat.Source> data = new ArrayList<>();
        for (String word : words) {
            int sign = word.indexOf('=');
            if (word.contains("\n")) {
                data.add(new Text("meters.csv", word));
            } else {
                given = sign < 0
                        ? given.withSolver(word)
                        : given.with(word.substring(0, sign), word.substring(sign + 1));
            }
        }
        options = given;
        document = OPTIMIZER.open(new Text("case.m", text), data, options, this);
        problem = document.problem();
    }

    static String example(String name) {
        try {
            return Files.readString(Path.of("../../examples", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes old and new texts in turn. Each old one must be there. */
    static String edit(String text, String... changes) {
        String edited = text;
        for (int k = 0; k < changes.length; k += 2) {
            assertThat(edited).contains(changes[k]);
            edited = edited.replace(changes[k], changes[k + 1]);
        }
        return edited;
    }

    static String pair(String... changes) {
        return edit(PAIR, changes);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void print(String text) {
        printed.append(text);
    }

    Result result() {
        if (result == null) {
            result = OPTIMIZER.solve(problem, options, this);
            document.conclude(result);
        }
        return result;
    }

    Sample solved() {
        assertThat(result().status()).as(result().message()).isIn(Status.LOCALLY_OPTIMAL, Status.OPTIMAL);
        return this;
    }

    double objective() {
        return solved().result().objective().orElseThrow();
    }

    List<String> columns() {
        return names(problem.columnLabels(), problem.columns());
    }

    List<String> rows() {
        return names(problem.rowLabels(), problem.rows());
    }

    private static List<String> names(Labels labels, int count) {
        return IntStream.range(0, count).mapToObj(labels::name).toList();
    }

    /** The value of a variable, or the activity of a row. */
    double value(String name) {
        return columns().contains(name)
                ? result().plan().orElseThrow().get(columns().indexOf(name))
                : result().activities().orElseThrow().get(rows().indexOf(name));
    }

    double dual(String row) {
        return result().duals().orElseThrow().get(rows().indexOf(row));
    }
}
