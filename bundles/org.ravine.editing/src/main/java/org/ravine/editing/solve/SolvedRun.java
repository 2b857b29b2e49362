package org.ravine.editing.solve;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Diagnostic;
import org.ravine.api.Document;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.editing.Culprit;
import org.ravine.editing.Fix;
import org.ravine.editing.Instance;
import org.ravine.editing.Integrality;
import org.ravine.editing.Issue;
import org.ravine.editing.Run;
import org.ravine.editing.Snapshot;
import org.ravine.report.Course;

/** Solves, and keeps the result with the places that it speaks of. */
public final class SolvedRun implements Run {
    /** A search for conflicts can take far longer than the solve, so past this size it ends with the first. */
    private static final int SMALL = 2000;

    private static final int CONFLICTS = 10;

    private final Snapshot snapshot;
    private final Problem problem;
    private final Result result;
    private final Marks marks;
    private final Repairs search;
    private final List<Issue> issues;
    private final AtomicReference<@Nullable List<Fix>> repairs = new AtomicReference<>();

    /** See {@link Snapshot#solve}. */
    public SolvedRun(Snapshot snapshot, Solvable texts, Optimizer optimizer, Options given, Monitor monitor) {
        this.snapshot = snapshot;
        Reading reading = new Reading(monitor);
        Document document = texts.open(List.of(), reading);
        problem = document.problem();
        Options options =
                Course.withDefault(given, "conflicts", problem.rows() + problem.columns() <= SMALL ? CONFLICTS : 1);
        options = Course.withVertexFor(document, problem, options);
        result = optimizer.solve(problem, options, monitor);
        reading.isStoppable = false;
        Solvable.Sites sites = texts.sites(document, Marks.limits(result));
        reading.isStoppable = true;
        marks = new Marks(problem, result, sites);
        search = new Repairs(texts, sites, problem, result, optimizer, options);
        issues = Stream.concat(
                        marks.issues().stream(),
                        conclude(document, result, monitor).stream().map(texts::issue))
                .toList();
    }

    /** The document's monitor. What was found before a stop is still traced to its places. */
    private static final class Reading implements Monitor {
        private final Monitor caller;
        private volatile boolean isStoppable = true;

        Reading(Monitor caller) {
            this.caller = caller;
        }

        @Override
        public boolean shouldStop() {
            return isStoppable && caller.shouldStop();
        }

        @Override
        public void warn(String message) {
            caller.warn(message);
        }

        @Override
        public void print(String text) {
            caller.print(text);
        }
    }

    /** A statement that fails does not cost the result. */
    private static List<Diagnostic> conclude(Document document, Result result, Monitor monitor) {
        try {
            document.conclude(result);
        } catch (InputException e) {
            monitor.warn(String.valueOf(e.getMessage()));
            return e.diagnostics();
        } catch (CancellationException e) {
            monitor.warn("the statements below the solve were cancelled");
        }
        return List.of();
    }

    @Override
    public Snapshot snapshot() {
        return snapshot;
    }

    @Override
    public Instance instance() {
        return snapshot.instance().orElseThrow();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public String summary() {
        String id = result.status().id();
        String value = result.objective().isPresent()
                ? problem.objectiveName() + " = "
                        + Noise.ofPrices(problem, result)
                                .figure(result.objective().getAsDouble())
                : "";
        String repaired = result.repair()
                        .filter(repair ->
                                repair.status() == Status.OPTIMAL || repair.status() == Status.LOCALLY_OPTIMAL)
                        .isPresent()
                ? "after the repair, " + value
                : "";
        Stream<String> parts = switch (result.status()) {
            case OPTIMAL, LOCALLY_OPTIMAL -> Stream.of(value, result.message());
            case INFEASIBLE ->
                Stream.of(
                        result.conflicts().isEmpty()
                                ? ""
                                : Figures.count(result.conflicts().size(), "conflict"),
                        repaired,
                        result.message());
            case UNBOUNDED -> Stream.of(Marks.endless(problem), result.message());
            default ->
                Stream.of(
                        result.message(),
                        result.feasible() && !value.isEmpty() ? "the best plan so far has " + value : "");
        };
        String rest = parts.filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
        return Character.toUpperCase(id.charAt(0))
                + id.substring(1).replace('-', ' ')
                + (rest.isEmpty() ? "" : ": " + rest);
    }

    @Override
    public List<List<Culprit>> conflicts() {
        return marks.conflicts;
    }

    @Override
    public List<List<Integrality>> integers() {
        return marks.integers;
    }

    @Override
    public List<Culprit> shifts() {
        return marks.shifts;
    }

    @Override
    public List<Issue> issues() {
        return issues;
    }

    @Override
    public List<Fix> repairs(Monitor monitor) {
        List<Fix> found = repairs.get();
        if (found == null) {
            found = search.find(monitor);
            repairs.set(found);
        }
        return found;
    }
}
