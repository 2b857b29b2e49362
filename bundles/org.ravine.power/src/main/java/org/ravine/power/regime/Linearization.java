package org.ravine.power.regime;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverService;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.power.ac.Roles;

/**
 * The six steps of the search for an admissible regime. Progress is measured by the worst excess e of a dependent
 * over its limits, in half-widths. A state meets the limits of (63), without moving, from α = e / (1 + e) on.
 */
public final class Linearization {
    public static final Option<Integer> ITERATIONS =
            Option.integer("iterations", 200, 0, 1_000_000, "the most linearizations");
    public static final Option<Double> MARGIN = Option.number(
            "margin", 0.05, 0, 0.5, "a limit joins the working set within this share of its range's width");

    /** The share of the promised fall of the excess that a step must bring. */
    private static final double SUFFICIENT = 0.1;

    /** An iteration is expected to lower α by at most this many times what the last one promised. */
    private static final double GROWTH = 3;

    private static final double SHORTEST = 0.01;
    private static final double LEAST_SHARE = 1e-3;
    private static final double LEAST_RADIUS = 1e-7;

    /** The search ends when so many iterations in a row lower neither the excess nor the debt by a hundredth. */
    private static final int PATIENCE = 10;

    private final Partition partition;
    private final SolverService inequalities;
    private final Options options;
    private final Monitor monitor;
    private final List<Limit> own;

    /** The case's own limits, and after them the guards. */
    private final List<Limit> guarded;

    /** The limits that some state, or some trial of a step, has violated. */
    private final BitSet remembered = new BitSet();

    private final Newton newton;
    private State state;
    private double radius = 1;
    private double hope = 1;
    private int iteration;

    private Linearization(Partition partition, SolverService inequalities, Options options, Monitor monitor) {
        this.partition = partition;
        this.inequalities = inequalities;
        this.options = options;
        this.monitor = monitor;
        own = Limit.of(partition);
        guarded = Stream.concat(own.stream(), Limit.guards(partition).stream()).toList();
        double[] start = partition.problem.start().orElseThrow().toArray();
        Arrays.setAll(start, j -> partition.range(j).clamp(start[j]));
        newton = new Newton(partition, start, monitor);
        state = newton.first();
    }

    /**
     * Splits the variables, and returns the search.
     *
     * @throws org.ravine.api.InputException if they cannot be split
     */
    public static SolverService.Prepared prepare(
            Problem problem, Roles roles, SolverService inequalities, Options options) {
        Partition partition = new Partition(problem, roles);
        return monitor -> new Linearization(partition, inequalities, options, monitor).solve();
    }

    private Solution solve() {
        Status status;
        try {
            status = search();
        } catch (CancellationException e) {
            status = Status.CANCELLED;
        }
        return new Finding(partition, own, state, newton.imbalance(state))
                .claim(status)
                .withIterations(iteration);
    }

    private Status search() {
        double excess = Double.POSITIVE_INFINITY;
        double debt = 1;
        for (int idle = 0; idle < PATIENCE; idle++) {
            boolean hasRepaid = repay();
            report();
            boolean isWithinLimits = limits().stream().noneMatch(limit -> limit.isViolated(state));
            if (isWithinLimits && state.debt() == 0) {
                return Status.LOCALLY_OPTIMAL;
            } else if (iteration == options.get(ITERATIONS)) {
                return Status.LIMIT;
            }
            iteration++;
            if ((isWithinLimits || !improve()) && !hasRepaid) {
                break;
            }
            if (excess(state) < 0.99 * excess || state.debt() < 0.99 * debt) {
                excess = excess(state);
                debt = state.debt();
                idle = -1;
            }
        }
        return Status.IMPRECISE;
    }

    private List<Limit> limits() {
        return state.debt() > 0 ? guarded : own;
    }

    private void report() {
        monitor.progress(iteration, 0, Math.max(state.debt(), alpha()), 0);
        if (monitor.wantsIterates()) {
            monitor.iterate(Values.of(state.point()));
        }
    }

    private double excess(State at) {
        return limits().stream().mapToDouble(limit -> limit.excess(at)).reduce(0, Math::max);
    }

    private double alpha() {
        double excess = excess(state);
        return excess / (1 + excess);
    }

    /**
     * Solves the true power flow, or if that diverges, one with less debt than now. It goes only half as far as it
     * could, since at the brink of collapse a linearization holds for no distance.
     */
    private boolean repay() {
        double debt = state.debt();
        for (double share = 1; debt > 0 && share > LEAST_SHARE; share /= 2) {
            Optional<State> next = newton.solve(state.point(), debt * (1 - share));
            if (next.isPresent()) {
                state = share == 1
                        ? next.get()
                        : newton.solve(state.point(), debt * (1 - share / 2)).orElse(next.get());
                radius = Math.max(radius, 0.1);
                hope = 1;
                return true;
            }
        }
        return false;
    }

    /** Steps 3 to 6. Says whether another iteration may bring more. */
    private boolean improve() {
        remember(state);
        BitSet working = remembered.get(0, limits().size());
        double near = -2 * options.get(MARGIN);
        IntStream.range(0, limits().size())
                .filter(k -> limits().get(k).excess(state) > near)
                .forEach(working::set);
        Optional<Tangent> tangent = newton.tangent(state);
        if (tangent.isEmpty() || partition.controls.length == 0) {
            return false;
        }
        List<Limit> chosen = working.stream().mapToObj(limits()::get).toList();
        Options linear = Options.defaults().withThreads(options.threads()).withSolver("inequalities:interval");
        Optional<Trials.Move> move = new Trials(partition, state, tangent.get(), chosen, radius, monitor)
                .solve(inequalities, linear, alpha(), hope);
        move.ifPresent(found -> hope = GROWTH * (alpha() - found.alpha()));
        move.ifPresent(found -> step(tangent.get().complete(found.change().toArray()), found.alpha(), chosen));
        return move.isPresent() && radius > LEAST_RADIUS;
    }

    private void remember(State at) {
        IntStream.range(0, limits().size())
                .filter(k -> limits().get(k).isViolated(at))
                .forEach(remembered::set);
    }

    /**
     * Step 6: the longest ρ of 1, 1/2, ... from which the power flow converges to a state with enough less excess. The
     * next radius is about as far as the linearization held for the working set.
     */
    private void step(double[] direction, double alpha, List<Limit> working) {
        double excess = excess(state);
        double promise = excess - alpha * (1 + excess);
        double held = 0;
        for (double rho = 1; rho > SHORTEST; rho /= 2) {
            double[] guess = state.point().clone();
            Vectors.add(guess, rho, direction);
            for (int j : partition.controls) {
                guess[j] = partition.range(j).clamp(guess[j]);
            }
            Optional<State> trial = newton.solve(guess, state.debt());
            if (trial.isPresent()) {
                State next = trial.get();
                remember(next);
                double fall = excess
                        - working.stream()
                                .mapToDouble(limit -> limit.excess(next))
                                .reduce(0, Math::max);
                if (fall >= SUFFICIENT * rho * promise) {
                    held = Math.max(held, fall >= rho * promise / 2 ? 2 * rho : rho / 2);
                }
                if (excess - excess(next) >= SUFFICIENT * rho * promise) {
                    state = next;
                    break;
                }
            }
        }
        radius = Math.min(1, radius * Math.max(held, SHORTEST));
    }
}
