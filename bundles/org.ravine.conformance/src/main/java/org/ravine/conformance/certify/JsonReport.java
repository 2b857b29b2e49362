package org.ravine.conformance.certify;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import org.ravine.api.InputException;
import org.ravine.conformance.Outcome.Kind;

/** The report for programs: one object on one line. */
final class JsonReport {
    private JsonReport() {}

    static String of(Request request, List<Entry> entries) {
        JsonObject report = new JsonObject();
        report.addProperty("jar", request.jar().toString());
        report.addProperty("status", name(Entry.count(entries, Kind.FAILED) == 0 ? Kind.PASSED : Kind.FAILED));
        report.addProperty("level", request.level());
        for (Kind kind : Kind.values()) {
            report.addProperty(name(kind), Entry.count(entries, kind));
        }
        JsonArray checks = new JsonArray();
        for (Entry entry : entries) {
            JsonObject check = new JsonObject();
            check.addProperty("subject", entry.subject());
            check.addProperty("id", entry.id());
            check.addProperty("since", entry.since());
            check.addProperty("outcome", name(entry.outcome().kind()));
            if (entry.outcome().kind() != Kind.PASSED) {
                check.addProperty("reason", entry.outcome().reason());
            }
            checks.add(check);
        }
        report.add("checks", checks);
        return report + "\n";
    }

    static String error(String jar, InputException cause) {
        JsonObject report = new JsonObject();
        report.addProperty("jar", jar);
        report.addProperty("status", "error");
        report.addProperty("message", cause.getMessage());
        return report + "\n";
    }

    private static String name(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
