package org.ravine.eclipse.core;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.api.Options;

/**
 * What to solve and how, as a launch configuration stores it. An empty text or list leaves the choice to Ravine.
 *
 * @param model see {@link Buffers#name}
 * @param solver as {@code ID} or {@code ID:METHOD}
 * @param timeLimit in seconds
 */
public record Settings(
        String model, List<String> data, String solver, String timeLimit, String threads, Map<String, String> options) {
    /** The version of the stored form. A change needs a new number, and {@link #read} must still take the old ones. */
    static final int FORMAT = 1;

    private static final String PREFIX = "org.ravine.";

    public Settings {
        data = List.copyOf(data);
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /**
     * The settings in the attributes of a launch configuration.
     *
     * @throws InputException if they are of a later format, or damaged
     */
    public static Settings read(Map<String, Object> attributes) {
        int format = attribute(attributes, "format", Integer.class, 0);
        if (format < 1) {
            throw new InputException("these settings do not say which format they have");
        } else if (format > FORMAT) {
            throw new InputException("these settings have the format " + format + ", and this Ravine reads up to "
                    + FORMAT + "; update Ravine");
        }
        List<?> data = attribute(attributes, "data", List.class, List.of());
        Map<?, ?> stored = attribute(attributes, "options", Map.class, Map.of());
        Map<String, String> options = new TreeMap<>();
        stored.forEach((key, value) -> options.put(String.valueOf(key), String.valueOf(value)));
        return new Settings(
                attribute(attributes, "model", String.class, ""),
                data.stream().map(String::valueOf).toList(),
                attribute(attributes, "solver", String.class, ""),
                attribute(attributes, "timeLimit", String.class, ""),
                attribute(attributes, "threads", String.class, ""),
                options);
    }

    private static <T> T attribute(Map<String, Object> attributes, String key, Class<T> type, T absent) {
        Object value = attributes.getOrDefault(PREFIX + key, absent);
        if (!type.isInstance(value)) {
            throw new InputException("these settings are damaged: " + PREFIX + key + " cannot be " + value);
        }
        return type.cast(value);
    }

    /** The attributes to store. */
    public Map<String, Object> attributes() {
        return Map.of(
                PREFIX + "format", FORMAT,
                PREFIX + "model", model,
                PREFIX + "data", new ArrayList<>(data),
                PREFIX + "solver", solver,
                PREFIX + "timeLimit", timeLimit,
                PREFIX + "threads", threads,
                PREFIX + "options", new HashMap<>(options));
    }

    public Settings withFiles(String otherModel, List<String> otherData) {
        return new Settings(otherModel, otherData, solver, timeLimit, threads, options);
    }

    /**
     * The options for the engine.
     *
     * @throws InputException if the time limit or the number of threads is wrong
     */
    public Options toOptions() {
        Options all = solver.isEmpty() ? Options.defaults() : Options.defaults().withSolver(solver);
        if (!timeLimit.isBlank()) {
            double seconds = Option.number("the time limit", 0, 0, 1e9, "").parse(timeLimit.strip());
            all = all.withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)));
        }
        if (!threads.isBlank()) {
            all = all.withThreads(Option.integer("threads", 1, 1, 65_536, "").parse(threads.strip()));
        }
        for (Map.Entry<String, String> option : options.entrySet()) {
            all = all.with(option.getKey(), option.getValue());
        }
        return all;
    }
}
