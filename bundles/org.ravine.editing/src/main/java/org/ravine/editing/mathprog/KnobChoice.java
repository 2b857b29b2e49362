package org.ravine.editing.mathprog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.editing.Edit;
import org.ravine.editing.solve.Difference;
import org.ravine.editing.solve.Move;
import org.ravine.editing.solve.Precision;
import org.ravine.model.expand.LimitTrace;
import org.ravine.model.source.Span;

/**
 * Chooses the written numbers that carry a repair. A number may be used anywhere, so its effect is found by expanding
 * the edited texts: all changes at once, and by halves if they do harm. Harm is an error, a changed coefficient, a
 * tightened limit, or a move that is missed. The moves of a harmful number go on to their next ones.
 */
final class KnobChoice {
    private static final int ROUNDS = 4;
    private static final int LEAST_TRIALS = 24;
    private static final int MOST_TRIALS = 600;

    /** The rows, columns and coefficients that all trials together may expand. */
    private static final int WORK = 20_000_000;

    private final Parsed parsed;
    private final Problem problem;
    private final Map<Limit, LimitTrace> traces;
    private final boolean isExact;
    private final Function<List<Edit>, Optional<Problem>> trial;
    private final Set<Knob> harmless = new HashSet<>();
    private long trialsLeft;

    KnobChoice(
            Parsed parsed,
            Problem problem,
            Map<Limit, LimitTrace> traces,
            boolean isExact,
            Function<List<Edit>, Optional<Problem>> trial) {
        this.parsed = parsed;
        this.problem = problem;
        this.traces = traces;
        this.isExact = isExact;
        this.trial = trial;
        long size = 1L + problem.rows() + problem.columns() + problem.matrix().nonzeros();
        trialsLeft = Math.max(LEAST_TRIALS, Math.min(MOST_TRIALS, WORK / size));
    }

    /** A trial would not show a change of nonlinear terms, so a model with any keeps all its numbers. */
    List<Knob> choose(List<Move> moves) {
        Map<Move, Integer> choices = new HashMap<>();
        List<Knob> knobs = List.of();
        for (int round = 0; round < ROUNDS && problem.nonlinear().isEmpty(); round++) {
            knobs = knobs(moves, choices);
            sift(knobs.stream().filter(knob -> !harmless.contains(knob)).toList());
            knobs.stream()
                    .filter(knob -> !harmless.contains(knob))
                    .forEach(knob -> knob.moves().forEach(move -> choices.merge(move, 1, Integer::sum)));
        }
        return knobs.stream().filter(harmless::contains).toList();
    }

    private List<Knob> knobs(List<Move> moves, Map<Move, Integer> choices) {
        Map<Span, List<Knob>> bySpan = new LinkedHashMap<>();
        for (Move move : moves) {
            requireNonNull(traces.get(move.limit())).numbers().stream()
                    .skip(choices.getOrDefault(move, 0))
                    .findFirst()
                    .map(number -> Knob.of(number, move))
                    .filter(knob -> knob.change() != 0 && Double.isFinite(knob.change()))
                    .ifPresent(knob -> bySpan.computeIfAbsent(knob.number().span(), span -> new ArrayList<>())
                            .add(knob));
        }
        return bySpan.values().stream()
                .map(Knob::merged)
                .sorted(Comparator.comparing(knob -> knob.number().name()))
                .toList();
    }

    private void sift(List<Knob> knobs) {
        if (knobs.isEmpty() || trialsLeft-- <= 0) {
            return;
        }
        List<Edit> edits = knobs.stream()
                .flatMap(knob -> knob.edits(parsed, Precision.FULL).stream())
                .toList();
        if (trial.apply(edits)
                .flatMap(after -> Difference.of(problem, after))
                .filter(found -> isHarmless(knobs, found))
                .isPresent()) {
            harmless.addAll(knobs);
        } else if (knobs.size() > 1) {
            sift(knobs.subList(0, knobs.size() / 2));
            sift(knobs.subList(knobs.size() / 2, knobs.size()));
        }
    }

    /** An integer may overshoot by a step, but not in an exact repair, where an equality has no room for that. */
    private boolean isHarmless(List<Knob> knobs, Difference difference) {
        for (Knob knob : knobs) {
            for (Move move : knob.moves()) {
                double noise = 1e-6 * Math.abs(move.amount());
                double room = knob.number().isWhole() && !isExact ? knob.steepest() : noise;
                double excess = difference.excess(move);
                if (excess < -noise || (excess > room && (isExact || move.isEquality()))) {
                    return false;
                }
            }
        }
        List<Limit> others = difference.others(
                knobs.stream().flatMap(knob -> knob.moves().stream()).toList());
        return others.stream().noneMatch(limit -> isExact || difference.isTightened(limit));
    }
}
