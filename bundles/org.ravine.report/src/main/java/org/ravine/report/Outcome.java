package org.ravine.report;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ravine.api.Diagnostic;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Status;

/**
 * What became of one model file.
 *
 * @param model the file as the user named it
 * @param status a {@link Status#id()}, or {@code error} for bad input
 * @param reading the time that reading it took
 * @param solved the problem and its result, if it got that far
 * @param faults the errors that have a place; with a result, those of the commands after the solve
 */
public record Outcome(
        String model,
        String status,
        String message,
        Duration reading,
        Optional<Solved> solved,
        List<Diagnostic> faults,
        int exitCode) {
    /** The exit code for a breakdown. */
    public static final int FAILED = 1;
    /** The exit code for wrong usage or input. */
    public static final int BAD_INPUT = 2;
    /** The exit code for a limit, a cancellation or an imprecise answer. */
    public static final int NO_VERDICT = 5;

    /** A problem with its result. */
    public record Solved(Problem given, Result result) {
        /** What the result's names and limits are those of. */
        public Problem problem() {
            return result.problem();
        }

        /** What to save in a file as the repaired model. The monitor is told if that is nothing, or nothing new. */
        public Optional<Problem> repairedFor(String file, Monitor monitor) {
            if (result.repair().isPresent()) {
                return result.repair().map(Repair::problem);
            } else if (Verdict.isOptimum(result.status())) {
                monitor.warn("the model needs no repair, and is written to " + file + " as it is");
                return Optional.of(given);
            }
            monitor.warn(file + " is not written, because there is no repair");
            return Optional.empty();
        }
    }

    /** A model that reached the engine. */
    public static Outcome of(String model, Duration reading, Problem problem, Result result) {
        return new Outcome(
                model,
                result.status().id(),
                result.message(),
                reading,
                Optional.of(new Solved(problem, result)),
                List.of(),
                exitCode(result.status()));
    }

    /** A model that did not, through no fault of the input. */
    public static Outcome unsolved(String model, Duration reading, Status status, String message) {
        return new Outcome(model, status.id(), message, reading, Optional.empty(), List.of(), exitCode(status));
    }

    /** Bad input. */
    public static Outcome error(String model, Duration reading, InputException e) {
        String message = String.valueOf(e.getMessage());
        return new Outcome(model, "error", message, reading, Optional.empty(), e.diagnostics(), BAD_INPUT);
    }

    /** The same result, after which the model's own commands failed. */
    public Outcome withFaults(List<Diagnostic> found) {
        return new Outcome(model, status, message, reading, solved, found, Math.max(exitCode, BAD_INPUT));
    }

    /** The exit code that goes with a status. */
    public static int exitCode(Status status) {
        return switch (status) {
            case OPTIMAL, LOCALLY_OPTIMAL -> 0;
            case FAILED -> FAILED;
            case INFEASIBLE -> 3;
            case UNBOUNDED -> 4;
            case LIMIT, CANCELLED, IMPRECISE -> NO_VERDICT;
        };
    }
}
