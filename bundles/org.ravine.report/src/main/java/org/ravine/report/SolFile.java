package org.ravine.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.ravine.api.Labels;
import org.ravine.api.Monitor;
import org.ravine.api.Result;
import org.ravine.api.Values;
import org.ravine.formats.text.Numbers;

/** A plan as lines of {@code name value} under comments, which other solvers read as a start. */
final class SolFile {
    /** A blank would end the name, and a leading hash would make its line a comment. */
    private static final Pattern UNFIT = Pattern.compile("[\\p{Z}\\p{Cc}]|^#|^$");

    private SolFile() {}

    static void write(Outcome outcome, Outcome.Solved solved, OutputStream out, Monitor monitor) throws IOException {
        Result result = solved.result();
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        comment(writer, "Solution for model " + outcome.model());
        double objective = result.objective().orElse(Double.NaN);
        if (Double.isFinite(objective)) {
            comment(writer, "Objective value = " + Numbers.format(objective));
        }
        comment(writer, "Status = " + outcome.status());
        if (!outcome.message().isEmpty()) {
            comment(writer, "Message = " + outcome.message());
        }
        comment(writer, "Plan = " + Standing.of(result).description());
        if (solved.given().scenarios().isPresent()) {
            comment(writer, "Stage = the first; the objective includes the scenarios");
        }
        if (result.plan().isPresent()) {
            Values plan = result.plan().get();
            List<String> names = names(solved.problem().columnLabels(), plan.size(), monitor);
            for (int j = 0; j < plan.size(); j++) {
                double value = plan.get(j);
                writer.write(names.get(j) + " " + (Double.isFinite(value) ? Numbers.format(value) : value) + "\n");
            }
        }
        writer.flush();
    }

    private static void comment(Writer writer, String text) throws IOException {
        writer.write("# " + Text.printable(text) + "\n");
    }

    /** Distinct names of one word each. A name that already is so stays as it is. */
    private static List<String> names(Labels labels, int count, Monitor monitor) {
        String[] names = new String[count];
        Set<String> taken = new HashSet<>();
        for (int j = 0; j < count; j++) {
            names[j] = labels.name(j);
            taken.add(names[j]);
        }
        boolean warned = false;
        for (int j = 0; j < count; j++) {
            String name = UNFIT.matcher(names[j]).replaceAll("_");
            if (name.equals(names[j])) {
                continue;
            }
            while (!taken.add(name)) {
                name += "_" + (j + 1);
            }
            if (!warned) {
                monitor.warn("a .sol file cannot hold the name '" + names[j] + "', so it is written as '" + name
                        + "', and any others likewise");
                warned = true;
            }
            names[j] = name;
        }
        return List.of(names);
    }
}
