package org.ravine.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Options;

/**
 * What the user has set under the key {@code ravine}.
 *
 * @param data the data files that are chosen for a model
 */
record Settings(Options options, Map<Path, List<Path>> data) {
    static final Settings DEFAULTS = new Settings(Options.defaults(), Map.of());

    /**
     * Empty if there is no such key.
     *
     * @param root the folder from which the names of models count
     * @throws InputException if a setting is unknown, or of the wrong type
     */
    static Optional<Settings> read(@Nullable Object settings, Path root) {
        if (!(settings instanceof JsonObject all)
                || !all.has("ravine")
                || all.get("ravine").isJsonNull()) {
            return Optional.empty();
        }
        Options options = Options.defaults();
        Map<Path, List<Path>> data = new HashMap<>();
        for (Map.Entry<String, JsonElement> entry :
                members("ravine", all.get("ravine")).entrySet()) {
            String key = entry.getKey();
            JsonElement value = entry.getValue();
            switch (key) {
                case "solver" -> options = options.withSolver(text(key, value));
                case "timeLimit" -> options = options.withTimeLimit(seconds(value));
                case "options" -> {
                    for (Map.Entry<String, JsonElement> option :
                            members(key, value).entrySet()) {
                        options = options.with(option.getKey(), text(option.getKey(), option.getValue()));
                    }
                }
                case "data" ->
                    members(key, value).forEach((name, files) -> {
                        Path model = resolve(root, name);
                        data.put(model, files(model, files));
                    });
                default ->
                    throw new InputException(
                            "there is no setting '" + key + "'; there are solver, timeLimit, options and data");
            }
        }
        return Optional.of(new Settings(options, data));
    }

    /** Lua writes an empty table as an array. */
    private static Map<String, JsonElement> members(String key, JsonElement value) {
        if (value instanceof JsonObject object) {
            return object.asMap();
        } else if (value instanceof JsonArray array && array.isEmpty()) {
            return Map.of();
        }
        throw new InputException(key + " must be an object");
    }

    private static String text(String key, JsonElement value) {
        if (!value.isJsonPrimitive()) {
            throw new InputException(key + " must be a string, a number or a boolean");
        }
        return value.getAsString();
    }

    private static Duration seconds(JsonElement value) {
        if (value instanceof JsonPrimitive number && number.isNumber() && number.getAsDouble() >= 0) {
            return Duration.ofNanos((long) (number.getAsDouble() * 1e9));
        }
        throw new InputException("timeLimit takes a number of seconds, not " + value);
    }

    private static List<Path> files(Path model, JsonElement value) {
        List<JsonElement> names = value instanceof JsonArray array ? array.asList() : List.of(value);
        return names.stream()
                .map(name -> resolve(model.resolveSibling(""), text("a data file", name)))
                .toList();
    }

    private static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name).normalize();
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' is not the name of a file");
        }
    }
}
