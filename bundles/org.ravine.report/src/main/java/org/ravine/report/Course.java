package org.ravine.report;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ravine.api.Document;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;

/**
 * The way from a model's files to its outcome, which the command line and the server share.
 *
 * @param relax whether integrality is dropped
 * @param concludes whether the statements below a model's solve run, and its files are written
 * @param lateError is told if one of those statements fails, which does not cost the result
 */
public record Course(
        Options options, boolean relax, boolean concludes, Monitor monitor, Consumer<InputException> lateError) {
    /** A search for conflicts can take far longer than the solve, so unasked it is made in small models only. */
    private static final int SMALL = 2000;

    /** With integer variables, each of its tests may be a search. */
    private static final int SMALL_INTEGER = 300;

    private static final int CONFLICTS_UNASKED = 3;

    /** Turns the flags no-repair and ranges into options. */
    public static Options withFlags(Options given, boolean noRepair, boolean ranges) {
        Options options = noRepair ? given.with("repair", "false") : given;
        return ranges ? options.with("ranges", "true") : options;
    }

    /**
     * Refuses the flags write-repaired and no-repair together.
     *
     * @param dashes what the user writes before the name of a flag
     */
    public static void checkRepairFlags(boolean writeRepaired, boolean noRepair, String dashes) {
        if (writeRepaired && noRepair) {
            throw new InputException(dashes + "write-repaired needs the repair that " + dashes + "no-repair turns off");
        }
    }

    /** Sets an option, unless the user has. */
    public static Options withDefault(Options options, String key, Object value) {
        return options.settings().containsKey(key) ? options : options.with(key, value.toString());
    }

    /** Asks for a few conflicts if they are quick to find, and the user has not said how many. */
    public static Options withQuickConflicts(Problem problem, Options options) {
        double blocks = problem.scenarios()
                .filter(all -> all.count().signum() > 0)
                .map(all -> all.count().doubleValue() * lines(all.get(0).block()))
                .orElse(0.0);
        boolean isQuick =
                lines(problem) + blocks <= (problem.features().contains(Feature.INTEGER) ? SMALL_INTEGER : SMALL);
        return isQuick ? withDefault(options, "conflicts", CONFLICTS_UNASKED) : options;
    }

    private static int lines(Problem problem) {
        return problem.rows() + problem.columns();
    }

    /** Asks for a vertex if statements below the solve will read the plan, unless the optimum need not be one. */
    public static Options withVertexFor(Document document, Problem problem, Options options) {
        boolean isCurved = problem.nonlinear().isPresent() || problem.hessian().isPresent();
        return document.readsPlan() && !isCurved ? withDefault(options, "vertex", true) : options;
    }

    /** Reads a model and solves it. Bad input and a breakdown are outcomes too. */
    public Outcome run(String name, Supplier<Document> reader, BiFunction<Problem, Options, Result> solver) {
        long started = System.nanoTime();
        Duration reading = Duration.ZERO;
        try {
            Document document = reader.get();
            Problem problem = relax ? document.problem().relaxed() : document.problem();
            reading = Duration.ofNanos(System.nanoTime() - started);
            Result result = solver.apply(problem, concludes ? withVertexFor(document, problem, options) : options);
            Outcome outcome = Outcome.of(name, reading, problem, result);
            return concludes ? concluded(document, result, outcome) : outcome;
        } catch (InputException e) {
            return Outcome.error(name, reading, e);
        } catch (CancellationException e) {
            return Outcome.unsolved(name, reading, Status.CANCELLED, "the model was not yet read");
        } catch (RuntimeException | LinkageError e) {
            return Outcome.unsolved(name, reading, Status.FAILED, e.toString());
        }
    }

    private Outcome concluded(Document document, Result result, Outcome outcome) {
        try {
            document.conclude(result);
        } catch (InputException e) {
            lateError.accept(e);
            return outcome.withFaults(e.diagnostics());
        } catch (CancellationException e) {
            monitor.warn("the statements below the solve were cancelled");
        }
        return outcome;
    }
}
