package org.ravine.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a person is told of an outcome, for a front end that lays it out itself. Line k of a section of the plan is
 * about column k or row k.
 *
 * @param title the status, as a word
 * @param details the size of the problem, the solver and its effort
 */
public record Digest(String title, String explanation, String details, List<Section> sections) {
    /** The plan comes first, and then the diagnosis. */
    public static Digest of(Outcome outcome) {
        return new Digest(
                Verdict.title(outcome),
                Verdict.explanation(outcome),
                outcome.solved()
                        .map(solved -> Verdict.size(solved.problem()) + " (" + Verdict.effort(solved.result()) + ")")
                        .orElse(""),
                outcome.solved().stream()
                        .flatMap(solved -> Stream.concat(PlanTables.of(solved).stream(), Diagnosis.of(solved).stream()))
                        .toList());
    }
}
