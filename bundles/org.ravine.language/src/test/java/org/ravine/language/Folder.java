package org.ravine.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ravine.api.Document;
import org.ravine.api.InputException;
import org.ravine.api.Labels;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.language.files.MathProgFormat;

/** Files in memory, and a monitor that keeps what a model prints. */
final class Folder implements Monitor {
    final Map<String, byte[]> files = new HashMap<>();
    final StringBuilder printed = new StringBuilder();
    final List<String> warnings = new ArrayList<>();
    Options options = Options.defaults();

    static Problem problem(String model) {
        return new Folder().open(model).problem();
    }

    static String output(String model) {
        Folder folder = new Folder();
        folder.open(model).problem();
        return folder.printed.toString();
    }

    /** Every error of a model, as "line:column: message". */
    static List<String> errors(String model) {
        return new Folder().errorsOf(model);
    }

    List<String> errorsOf(String model, String... data) {
        try {
            open(model, data).problem();
            return List.of();
        } catch (InputException e) {
            return String.valueOf(e.getMessage())
                    .lines()
                    .map(line -> line.replaceFirst("^m\\.mod:", ""))
                    .toList();
        }
    }

    static List<String> names(Labels labels, int count) {
        return IntStream.range(0, count).mapToObj(labels::name).toList();
    }

    Folder set(String key, String value) {
        options = options.with(key, value);
        return this;
    }

    Folder with(String name, String text) {
        files.put(name, text.getBytes(UTF_8));
        return this;
    }

    Document open(String model, String... data) {
        return with("m.mod", model).open(new MathProgFormat(), "m.mod", data);
    }

    Document open(ModelFormat format, String name, String... data) {
        try {
            return format.open(
                    source(name), Arrays.stream(data).map(this::source).toList(), options, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String save(ModelFormat format, Document document) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            format.save(document, out, options, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    private ModelFormat.Source source(String name) {
        return new ModelFormat.Source() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public InputStream open() {
                return new ByteArrayInputStream(files.get(name));
            }

            @Override
            public boolean exists() {
                return files.containsKey(name);
            }

            @Override
            public ModelFormat.Source neighbour(String other) {
                return source(other);
            }
        };
    }

    @Override
    public void print(String text) {
        printed.append(text);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
