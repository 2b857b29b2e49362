package org.ravine.formats.mps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;

/** Reads and writes MPS in memory, and collects the warnings. */
final class MpsText implements Monitor {
    final List<String> warnings = new ArrayList<>();
    private Options options = Options.defaults();

    MpsText with(String key, String value) {
        options = options.with(key, value);
        return this;
    }

    /** A bar stands for the end of a line. */
    Problem read(String text) {
        return read(text.replace('|', '\n').getBytes(UTF_8));
    }

    Problem read(byte[] bytes) {
        ModelFormat.Source source = new ModelFormat.Source() {
            @Override
            public String name() {
                return "m.mps";
            }

            @Override
            public InputStream open() {
                return new ByteArrayInputStream(bytes);
            }
        };
        try {
            return new MpsFormat().read(source, List.of(), options, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String write(Problem problem) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new MpsFormat().write(problem, out, options, this);
        return out.toString(UTF_8);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    /** Everything that a problem says, for comparing two. */
    static List<Object> content(Problem p) {
        return List.of(
                p.sense(),
                p.offset(),
                p.objectiveName(),
                p.matrix(),
                p.cost(),
                p.columnLower(),
                p.columnUpper(),
                p.rowLower(),
                p.rowUpper(),
                IntStream.range(0, p.columns())
                        .mapToObj(j -> p.columnLabels().name(j) + p.isInteger(j))
                        .toList(),
                IntStream.range(0, p.rows()).mapToObj(p.rowLabels()::name).toList());
    }
}
