package org.ravine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ravine.api.Problem;

/** Several solvers on one model. */
public record Comparison(String model, Problem problem, List<Entry> entries) {
    /** One solver, as the user named it. */
    public record Entry(String name, Outcome outcome, History history) {}

    public Comparison {
        entries = List.copyOf(entries);
    }

    Section section() {
        List<List<String>> lines = new ArrayList<>();
        for (Entry entry : entries) {
            Optional<Outcome.Solved> solved = entry.outcome().solved();
            lines.add(List.of(
                    entry.name(),
                    entry.outcome().status(),
                    solved.filter(s -> s.result().objective().isPresent())
                            .map(Verdict::value)
                            .orElse(""),
                    solved.map(s -> Long.toString(s.result().iterations())).orElse(""),
                    solved.map(s -> Text.number(s.result().time().toNanos() / 1e9, 3))
                            .orElse(""),
                    entry.outcome().message()));
        }
        return Section.of(
                Section.Topic.OTHER,
                "",
                "",
                "llrrrl",
                List.of("Solver", "Status", "Objective", "Iterations", "Seconds", ""),
                lines);
    }
}
