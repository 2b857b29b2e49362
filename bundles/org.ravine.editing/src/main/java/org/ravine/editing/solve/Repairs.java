package org.ravine.editing.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.editing.Edit;
import org.ravine.editing.Fix;
import org.ravine.editing.files.Remarks;

/** Finds edits that make the least repair, and proves each by solving what it leaves. */
final class Repairs {
    /** What tells the second fix from the first, which changes a number that other limits share. */
    private static final String EXACT = " and no other, leaving shared numbers as they are";

    private final Solvable texts;
    private final Solvable.Sites sites;
    private final Problem problem;
    private final Result result;
    private final Optimizer optimizer;
    private final Options options;

    Repairs(
            Solvable texts,
            Solvable.Sites sites,
            Problem problem,
            Result result,
            Optimizer optimizer,
            Options options) {
        this.texts = texts;
        this.sites = sites;
        this.problem = problem;
        this.result = result;
        this.optimizer = optimizer;
        this.options = options;
    }

    /** A shared number would also move what the user has protected, so then only the exact way is sought. */
    List<Fix> find(Monitor caller) {
        Search search = new Search(new Remarks(caller));
        List<Fix> fixes = new ArrayList<>();
        boolean protects =
                !options.settings().getOrDefault("repair.protect", "").isBlank();
        Optional<Proven> plain = protects ? Optional.empty() : search.run(false);
        plain.map(Proven::fix).ifPresent(fixes::add);
        if (plain.isEmpty() || plain.get().others() > 0) {
            search.run(true)
                    .map(Proven::fix)
                    .filter(fix -> !fixes.contains(fix))
                    .map(fix -> fixes.isEmpty() ? fix : new Fix(fix.title() + EXACT, fix.description(), fix.edits()))
                    .ifPresent(fixes::add);
        }
        return List.copyOf(fixes);
    }

    private record Proven(Fix fix, int others) {}

    private final class Search {
        private final Monitor monitor;
        private final Map<List<Edit>, Optional<Proven>> tried = new HashMap<>();

        Search(Monitor monitor) {
            this.monitor = monitor;
        }

        Optional<Proven> run(boolean isExact) {
            List<List<Move>> attempts = Stream.of(Move.of(problem, result, false), Move.of(problem, result, true))
                    .filter(moves -> !moves.isEmpty())
                    .distinct()
                    .toList();
            for (List<Move> moves : attempts) {
                Solvable.Recipe recipe = sites.plan(moves, isExact, this::expand);
                for (Precision precision : Precision.values()) {
                    Optional<Proven> proven = recipe.write(precision)
                            .flatMap(edits -> tried.computeIfAbsent(edits, same -> prove(edits, moves)));
                    if (proven.isPresent()) {
                        return proven;
                    }
                }
            }
            return Optional.empty();
        }

        private Optional<Problem> expand(List<Edit> edits) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            try {
                return Optional.of(texts.open(edits, monitor).problem());
            } catch (InputException e) {
                return Optional.empty();
            }
        }

        private Optional<Proven> prove(List<Edit> edits, List<Move> moves) {
            Optional<Problem> edited = expand(edits);
            Optional<Difference> difference = edited.flatMap(after -> Difference.of(problem, after));
            if (difference.isEmpty()) {
                return Optional.empty();
            }
            Options plain = options.with("repair", "false").with("conflicts", "0");
            Status status =
                    optimizer.solve(edited.orElseThrow(), plain, monitor).status();
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            boolean isEndless = status == Status.UNBOUNDED && result.ray().isPresent();
            return status == Status.OPTIMAL || status == Status.LOCALLY_OPTIMAL || isEndless
                    ? Optional.of(describe(edits, moves, difference.get(), isEndless))
                    : Optional.empty();
        }
    }

    private Proven describe(List<Edit> edits, List<Move> moves, Difference difference, boolean isEndless) {
        List<String> others = difference.others(moves).stream()
                .map(limit -> limit.name(problem))
                .toList();
        List<String> moved = moves.stream().map(difference::describe).toList();
        String title = "Repair: move " + (moves.size() == 1 ? moved.get(0) : Figures.count(moves.size(), "limit"))
                + (others.isEmpty() ? "" : ", which also loosens " + Figures.count(others.size(), "other"));
        String description = "Moves " + Figures.few(moved, ", ") + "."
                + (others.isEmpty() ? "" : " The same numbers also loosen " + Figures.few(others, ", ") + ".")
                + (isEndless ? " The model then has plans, but is unbounded." : "");
        return new Proven(new Fix(title, description, edits), others.size());
    }
}
