package org.ravine.api;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How to read and solve a model. Immutable. */
public final class Options {
    private final String solver;
    private final String method;
    private final @Nullable Duration timeLimit;
    private final int threads;
    private final Map<String, String> settings;
    private final @Nullable PenaltyFunction penalty;
    private final @Nullable Basis start;

    private Options(
            String solver,
            String method,
            @Nullable Duration timeLimit,
            int threads,
            Map<String, String> settings,
            @Nullable PenaltyFunction penalty,
            @Nullable Basis start) {
        this.solver = solver;
        this.method = method;
        this.timeLimit = timeLimit;
        this.threads = threads;
        this.settings = settings;
        this.penalty = penalty;
        this.start = start;
    }

    /** The engine chooses the solver, with no time limit and a thread for each processor. */
    public static Options defaults() {
        return new Options("", "", null, Runtime.getRuntime().availableProcessors(), Map.of(), null, null);
    }

    /** Asks for one solver, as {@code ID} or {@code ID:METHOD}. No other then produces the answer. */
    public Options withSolver(String choice) {
        String[] words = choice.split(":", 2);
        if (words[0].isEmpty()) {
            throw new InputException("a solver is named as ID or ID:METHOD, not as '" + choice + "'");
        }
        return new Options(words[0], words.length > 1 ? words[1] : "", timeLimit, threads, settings, penalty, start);
    }

    /** Leaves the choice of the solver to the engine. */
    public Options withoutSolver() {
        return new Options("", "", timeLimit, threads, settings, penalty, start);
    }

    /** Limits the time of a solve. */
    public Options withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new InputException("the time limit must not be negative");
        }
        return new Options(solver, method, limit, threads, settings, penalty, start);
    }

    /** Sets the most threads that a solve may use. */
    public Options withThreads(int count) {
        if (count < 1) {
            throw new InputException("the number of threads must be at least 1, not " + count);
        }
        return new Options(solver, method, timeLimit, count, settings, penalty, start);
    }

    /** Sets a declared {@link Option}. The engine refuses a key that nothing declares. */
    public Options with(String key, String value) {
        Map<String, String> changed = new TreeMap<>(settings);
        changed.put(key, value);
        return new Options(solver, method, timeLimit, threads, Collections.unmodifiableMap(changed), penalty, start);
    }

    /** Takes a setting back to its default. */
    public Options without(String key) {
        Map<String, String> changed = new TreeMap<>(settings);
        changed.remove(key);
        return new Options(solver, method, timeLimit, threads, Collections.unmodifiableMap(changed), penalty, start);
    }

    /** Gives the penalty function itself, in place of the id of a deployed one. */
    public Options withPenalty(PenaltyFunction function) {
        return new Options(solver, method, timeLimit, threads, settings, function, start);
    }

    /**
     * Starts from the basis of an earlier result, whose problem may have had other costs, other limits and fewer rows
     * or columns. There is then no presolve, and unless a solver is named, a {@link SimplexService} is tried first.
     */
    public Options withStart(Basis basis) {
        return new Options(solver, method, timeLimit, threads, settings, penalty, basis);
    }

    /** The id of the solver that was asked for. */
    public Optional<String> solver() {
        return solver.isEmpty() ? Optional.empty() : Optional.of(solver);
    }

    /** The id of the method that was asked for. The engine always sets it for a solver. */
    public Optional<String> method() {
        return method.isEmpty() ? Optional.empty() : Optional.of(method);
    }

    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    public int threads() {
        return threads;
    }

    /** The settings as they were given. */
    public Map<String, String> settings() {
        return settings;
    }

    /** See {@link Option#penalty(String)}. */
    public Optional<PenaltyFunction> penalty() {
        return Optional.ofNullable(penalty);
    }

    /** See {@link #withStart}. */
    public Optional<Basis> start() {
        return Optional.ofNullable(start);
    }

    /** The value that was set for an option, or its default. */
    public <T> T get(Option<T> option) {
        String text = settings.get(option.key());
        return text == null ? option.defaultValue() : option.parse(text);
    }
}
