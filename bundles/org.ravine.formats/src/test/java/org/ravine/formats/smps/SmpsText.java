package org.ravine.formats.smps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;

/** A folder in memory, which starts with a small model. A bar stands for the end of a line. */
final class SmpsText implements Monitor {
    /** A kiosk stocks x, and later sells y or returns z. */
    static final String CORE = "NAME kiosk|OBJSENSE MAX|ROWS| N gain| L shelf| L stock| G wish|COLUMNS"
            + "| x gain -1 shelf 1| x stock -1| y gain 3 stock 1| y wish 1| z gain 0.5 stock 1"
            + "|RHS| B shelf 10 wish 2|RANGES| R wish 4|BOUNDS| UI BND z 7|ENDATA";

    static final String TIME = "TIME kiosk|PERIODS| x shelf ONE| y stock TWO|ENDATA";

    final List<String> warnings = new ArrayList<>();
    final Map<String, String> files = new HashMap<>(
            Map.of("m.cor", CORE, "m.tim", TIME, "m.sto", "STOCH|INDEP| B wish 1 0.5| B wish 3 0.5|ENDATA"));
    Options options = Options.defaults();

    SmpsText with(String name, String text) {
        files.put(name, text);
        return this;
    }

    /** Sets the sections of the stoch file, which start on its line 2. */
    SmpsText stoch(String sections) {
        return with("m.sto", "STOCH|" + sections + "|ENDATA");
    }

    Problem read() {
        return read("m.cor");
    }

    Problem read(String model, String... data) {
        return read(new SmpsFormat(), model, data);
    }

    Problem read(ModelFormat format, String model, String... data) {
        try {
            return format.read(source(model), Stream.of(data).map(this::source).toList(), options, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Scenarios scenarios() {
        return read().scenarios().orElseThrow();
    }

    List<Scenarios.Scenario> all() {
        Scenarios scenarios = scenarios();
        return LongStream.range(0, scenarios.count().longValueExact())
                .mapToObj(scenarios::get)
                .toList();
    }

    private ModelFormat.Source source(String name) {
        return new ModelFormat.Source() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public InputStream open() {
                String text = Objects.requireNonNull(files.get(name));
                return new ByteArrayInputStream(text.replace('|', '\n').getBytes(UTF_8));
            }

            @Override
            public ModelFormat.Source neighbour(String other) {
                return source(name.substring(0, name.lastIndexOf('/') + 1) + other);
            }

            @Override
            public boolean exists() {
                return files.containsKey(name);
            }
        };
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
