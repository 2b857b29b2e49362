package org.ravine.server.jobs;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ravine.report.History;

/** Iterations as JSON. */
public final class Progress {
    private static final int MAX_LINES = 100;

    private Progress() {}

    /** A line for each step, or if there are many, for some that are evenly spread and end with the last. */
    public static List<String> lines(List<History.Step> steps) {
        int count = Math.min(steps.size(), MAX_LINES);
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> line(steps.get(k * steps.size() / count - 1)))
                .toList();
    }

    private static String line(History.Step step) {
        JsonObject json = new JsonObject();
        json.addProperty("stage", step.stage().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        json.addProperty("iteration", step.iteration());
        step.search().ifPresent(search -> json.addProperty("nodes", search.nodes()));
        addIfFinite(json, "objective", step.objective());
        addIfFinite(json, "bound", step.bound());
        addIfFinite(json, "infeasibility", step.infeasibility());
        addIfFinite(json, "gap", step.gap());
        return json.toString();
    }

    private static void addIfFinite(JsonObject json, String field, double value) {
        if (Double.isFinite(value)) {
            json.addProperty(field, value);
        }
    }
}
