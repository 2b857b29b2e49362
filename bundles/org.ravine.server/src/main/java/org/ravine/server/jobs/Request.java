package org.ravine.server.jobs;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ravine.api.InputException;
import org.ravine.api.Optimizer;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.engine.io.FileEndings;
import org.ravine.engine.io.FileFaults;
import org.ravine.report.Course;
import org.ravine.report.ResultFile;
import org.ravine.server.store.Job;

/**
 * What a client asks of a job. It is stored as it was asked, so that its form lasts as long as the routes do.
 *
 * @param model the name of the model's file
 * @param data the names of its data files, in order
 * @param parameters the command line's flags, without their dashes
 */
public record Request(String model, List<String> data, Map<String, List<String>> parameters) {
    /** The names that {@link #parameters} may have. Only {@code set} is given more than once. */
    public static final List<String> PARAMETERS = List.of(
            "solver", "set", "time-limit", "threads", "relax", "no-repair", "ranges", "output", "write-repaired");

    private static final Option<Double> TIME_LIMIT = Option.number("time-limit", 0, 0, 1e9, "");
    private static final Option<Integer> THREADS = Option.integer("threads", 1, 1, 1_000_000, "");

    /**
     * Checks all that can be checked without the model.
     *
     * @throws InputException if a parameter is wrong
     */
    public void check(Optimizer optimizer) {
        parameters.forEach((name, values) -> {
            if (!PARAMETERS.contains(name)) {
                throw new InputException("there is no parameter '" + name + "'; there are name, "
                        + String.join(", ", PARAMETERS) + ", and an option is given as set=KEY=VALUE");
            } else if (values.size() > 1 && !name.equals("set")) {
                throw new InputException("the parameter '" + name + "' is given more than once");
            }
        });
        relaxes();
        output().ifPresent(ResultFile::ofOutput);
        Course.checkRepairFlags(repaired().isPresent(), flag("no-repair"), "");
        repaired()
                .filter(name -> !FileEndings.match(name, optimizer.catalog().extensions()))
                .ifPresent(name -> {
                    throw FileFaults.of(
                            name, "write-repaired needs a name that ends in a known format, such as .mps or .lp");
                });
        optimizer.check(options());
    }

    /** The options as they were asked for, before the server's bounds. */
    Options options() {
        Options options = Options.defaults();
        for (String setting : parameters.getOrDefault("set", List.of())) {
            int sign = setting.indexOf('=');
            if (sign < 1) {
                throw new InputException("set takes KEY=VALUE, not '" + setting + "'");
            }
            options = options.with(setting.substring(0, sign), setting.substring(sign + 1));
        }
        options = value("solver").map(options::withSolver).orElse(options);
        options = value("time-limit")
                .map(seconds -> Duration.ofNanos((long) (TIME_LIMIT.parse(seconds) * 1e9)))
                .map(options::withTimeLimit)
                .orElse(options);
        options = threads().map(options::withThreads).orElse(options);
        return Course.withFlags(options, flag("no-repair"), flag("ranges"));
    }

    Optional<Integer> threads() {
        return value("threads").map(THREADS::parse);
    }

    boolean relaxes() {
        return flag("relax");
    }

    /** The file for the result. */
    Optional<String> output() {
        return value("output").map(FileNames::plain);
    }

    /** The file for the repaired model. */
    Optional<String> repaired() {
        return value("write-repaired").map(FileNames::plain);
    }

    private Optional<String> value(String name) {
        return parameters.getOrDefault(name, List.of()).stream().findFirst();
    }

    private boolean flag(String name) {
        return value(name)
                .map(text -> text.isEmpty()
                        || text.equals("1")
                        || (!text.equals("0") && Option.flag(name, false, "").parse(text)))
                .orElse(false);
    }

    /** The stored form, which has all but the model's name. */
    String toJson() {
        JsonObject given = new JsonObject();
        parameters.forEach((name, values) -> given.add(name, array(values)));
        JsonObject json = new JsonObject();
        json.add("data", array(data));
        json.add("parameters", given);
        return json.toString();
    }

    /** What was asked of a stored job. */
    static Request of(Job job) {
        JsonObject json = JsonParser.parseString(job.request()).getAsJsonObject();
        Map<String, List<String>> parameters = new TreeMap<>();
        json.getAsJsonObject("parameters").asMap().forEach((name, values) -> parameters.put(name, texts(values)));
        return new Request(job.name(), texts(json.get("data")), parameters);
    }

    static JsonArray array(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    private static List<String> texts(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }
}
