package org.ravine.solver.integer.staged;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.solver.integer.model.Stops;

/**
 * The best control in every state that a process can reach, by Bellman's recursion
 * B(k, x) = opt over u of f(k, x, u) + B(k + 1, F(k, x, u)), with B(N, x) = 0 where the process may end. Immutable.
 *
 * <p>A method that takes a stage allows 0 to N, and throws an {@link IndexOutOfBoundsException} for any other.
 */
public final class Policy<S, U> {
    /** A small state with its entries takes some 50 bytes, so the tables get about half of the heap. */
    private static final int HEAP_PER_STATE = 100;

    /** The most that the index of one stage can hold. */
    private static final long MOST_STATES = 1 << 29;

    private final StagedProblem<S, U> problem;
    private final int stages;
    private final int sign;
    private final List<Layer<S>> layers = new ArrayList<>();

    /** By stage and state: B, which is NaN where no way leads to an end, and the control that gives it. */
    private final double[][] values;

    private final List<List<@Nullable U>> controls;

    private Policy(StagedProblem<S, U> problem, Monitor monitor, long mostStates) {
        this.problem = problem;
        stages = problem.stages();
        if (stages < 0) {
            throw new IllegalArgumentException("there cannot be " + stages + " stages");
        }
        sign = problem.sense().sign();
        reach(monitor, Math.min(mostStates, MOST_STATES));
        values = new double[stages + 1][];
        controls = new ArrayList<>(Collections.nCopies(stages, List.of()));
        values[stages] = states(stages).stream()
                .mapToDouble(state -> problem.mayEndIn(state) ? 0 : Double.NaN)
                .toArray();
        long done = 0;
        for (int stage = stages - 1; stage >= 0; stage--) {
            optimize(stage, monitor);
            done += values[stage].length;
            monitor.progress(done, Double.NaN, Double.NaN, Double.NaN);
        }
    }

    /** The same as {@link #of(StagedProblem, Monitor, long)}, with as many small states as fill half of the heap. */
    public static <S, U> Policy<S, U> of(StagedProblem<S, U> problem, Monitor monitor) {
        return of(problem, monitor, Runtime.getRuntime().maxMemory() / HEAP_PER_STATE);
    }

    /**
     * Lists the states that can be reached, and then goes back from the last stage to the first.
     *
     * @param monitor is polled at every control, and told after each stage how many states have their value
     * @param mostStates the most states of all stages together
     * @throws TooManyStatesException if there are more
     * @throws CancellationException if the monitor stops it
     * @throws IllegalArgumentException if a value or a sum of values is not finite
     */
    public static <S, U> Policy<S, U> of(StagedProblem<S, U> problem, Monitor monitor, long mostStates) {
        return new Policy<>(problem, monitor, mostStates);
    }

    private void reach(Monitor monitor, long mostStates) {
        long count = 0;
        for (int stage = 0; stage <= stages; stage++) {
            layers.add(new Layer<>());
        }
        for (S state : problem.initialStates()) {
            Stops.poll(monitor);
            if (layers.get(0).add(state) && ++count > mostStates) {
                throw new TooManyStatesException(mostStates, 0, stages);
            }
        }
        for (int stage = 0; stage < stages; stage++) {
            Layer<S> following = layers.get(stage + 1);
            for (S state : states(stage)) {
                for (U control : problem.controls(stage, state)) {
                    Stops.poll(monitor);
                    if (following.add(problem.next(stage, state, control)) && ++count > mostStates) {
                        throw new TooManyStatesException(mostStates, stage + 1, stages);
                    }
                }
            }
        }
    }

    private void optimize(int stage, Monitor monitor) {
        List<S> states = states(stage);
        Layer<S> following = layers.get(stage + 1);
        double[] best = new double[states.size()];
        List<@Nullable U> chosen = new ArrayList<>(best.length);
        for (int k = 0; k < best.length; k++) {
            S state = states.get(k);
            best[k] = Double.NaN;
            chosen.add(null);
            for (U control : problem.controls(stage, state)) {
                Stops.poll(monitor);
                int next = following.indexOf(problem.next(stage, state, control));
                if (next < 0) {
                    throw new IllegalArgumentException(place(stage, state, control)
                            + " leads to a state that it did not lead to before; states need equals and hashCode");
                }
                double rest = values[stage + 1][next];
                if (Double.isNaN(rest)) {
                    continue;
                }
                double total = problem.value(stage, state, control) + rest;
                if (!Double.isFinite(total)) {
                    throw new IllegalArgumentException(place(stage, state, control) + " has the value " + total);
                } else if (Double.isNaN(best[k]) || sign * total < sign * best[k]) {
                    best[k] = total;
                    chosen.set(k, control);
                }
            }
        }
        values[stage] = best;
        controls.set(stage, chosen);
    }

    private String place(int stage, S state, U control) {
        return "at stage " + stage + ", the control " + control + " in the state " + state;
    }

    /** The states in which a stage can begin, in the order in which they were found. */
    public List<S> states(int stage) {
        return layers.get(stage).states();
    }

    /** B: the best value of this stage and all later ones. Empty if the state is never reached or leads to no end. */
    public OptionalDouble value(int stage, S state) {
        int k = layers.get(stage).indexOf(state);
        return k < 0 || Double.isNaN(values[stage][k]) ? OptionalDouble.empty() : OptionalDouble.of(values[stage][k]);
    }

    /** The control that gives {@link #value}. Empty where that is, and at stage N. */
    public Optional<U> control(int stage, S state) {
        int k = layers.get(stage).indexOf(state);
        return k < 0 || stage == stages
                ? Optional.empty()
                : Optional.ofNullable(controls.get(stage).get(k));
    }

    /** The best way on from a state, however well or badly the process came there. Empty where {@link #value} is. */
    public Optional<Trajectory<S, U>> from(int stage, S state) {
        OptionalDouble value = value(stage, state);
        if (value.isEmpty()) {
            return Optional.empty();
        }
        List<S> passed = new ArrayList<>(List.of(state));
        List<U> applied = new ArrayList<>();
        for (int k = stage; k < stages; k++) {
            S present = passed.get(k - stage);
            U control = control(k, present).orElseThrow();
            applied.add(control);
            passed.add(Objects.requireNonNull(problem.next(k, present, control)));
        }
        return Optional.of(new Trajectory<>(passed, applied, value.getAsDouble()));
    }

    /** The best way from any initial state. Empty if none leads to an end. */
    public Optional<Trajectory<S, U>> best() {
        int best = -1;
        for (int k = 0; k < values[0].length; k++) {
            if (!Double.isNaN(values[0][k]) && (best < 0 || sign * values[0][k] < sign * values[0][best])) {
                best = k;
            }
        }
        return best < 0 ? Optional.empty() : from(0, states(0).get(best));
    }
}
