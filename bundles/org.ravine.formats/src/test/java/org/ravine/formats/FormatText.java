package org.ravine.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.formats.lp.LpFormat;
import org.ravine.formats.mps.MpsFormat;

/** Reads and writes a format in memory, and collects the warnings. */
public final class FormatText implements Monitor {
    public final List<String> warnings = new ArrayList<>();
    private final ModelFormat format;
    private Options options = Options.defaults();

    private FormatText(ModelFormat format) {
        this.format = format;
    }

    public static FormatText mps() {
        return new FormatText(new MpsFormat());
    }

    public static FormatText lp() {
        return new FormatText(new LpFormat());
    }

    /** The format that the name of a file asks for. */
    public static FormatText of(String file) {
        return file.endsWith(".lp") ? lp() : mps();
    }

    /** One of the files among the test resources. */
    public static byte[] sample(String file) {
        try (InputStream in = FormatText.class.getResourceAsStream("/" + file)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public FormatText with(String key, String value) {
        options = options.with(key, value);
        return this;
    }

    /** A bar stands for the end of a line. */
    public Problem read(String text) {
        return read(text.replace('|', '\n').getBytes(UTF_8));
    }

    public Problem read(byte[] bytes) {
        return read(() -> new ByteArrayInputStream(bytes));
    }

    public Problem read(Supplier<InputStream> bytes) {
        ModelFormat.Source source = new ModelFormat.Source() {
            @Override
            public String name() {
                return "m." + format.id();
            }

            @Override
            public InputStream open() {
                return bytes.get();
            }
        };
        try {
            return format.read(source, List.of(), options, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String write(Problem problem) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(problem, out, options, this);
        return out.toString(UTF_8);
    }

    /** Writes a problem and reads it again. */
    public Problem copy(Problem problem) throws IOException {
        return read(write(problem).getBytes(UTF_8));
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    /** Everything that a problem says, for comparing two. */
    public static List<Object> content(Problem p) {
        return List.of(
                p.sense(),
                p.offset(),
                p.objectiveName(),
                p.matrix(),
                p.hessian(),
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
