package org.ravine.power.regime;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverService;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.power.network.Range;

/**
 * Step 5: problem (63), by trials of a rising α. Each is a system for the interval method, in which the controls are
 * measured in their spans and the dependents in their half-widths:
 *
 * <pre>
 * lower ≤ y + A Δx + α r ≤ upper,   r = middle - y
 * </pre>
 */
final class Trials {
    /** A trial lies this share of the way from the greatest refuted α to that of the present state. */
    private static final double STRIDE = 0.3;

    /** The trials end when less than this share of the present excess can be removed. */
    private static final double RESOLUTION = 1e-3;

    /** A control that moves a dependent by less than this many half-widths is taken not to move it. */
    private static final double NEGLIGIBLE = 1e-7;

    private final Partition partition;
    private final Monitor monitor;
    private final Problem base;
    private final double[] spans;
    private final double[] pull;

    /** The answer to (63): a change of all the controls, and the α with which it meets the limits. */
    record Move(Values change, double alpha) {}

    /** The radius keeps each control within that share of its span. */
    Trials(Partition partition, State state, Tangent tangent, List<Limit> working, double radius, Monitor monitor) {
        this.partition = partition;
        this.monitor = monitor;
        int[] controls = partition.controls;
        spans = Arrays.stream(controls)
                .mapToDouble(j -> radius * partition.span(j))
                .toArray();
        double[] least = new double[controls.length];
        double[] most = new double[controls.length];
        for (int c = 0; c < controls.length; c++) {
            Range range = partition.range(controls[c]);
            least[c] = Math.max(-1, (range.lower() - state.point()[controls[c]]) / spans[c]);
            most[c] = Math.min(1, (range.upper() - state.point()[controls[c]]) / spans[c]);
        }
        pull = new double[working.size()];
        double[] lower = new double[pull.length];
        double[] upper = new double[pull.length];
        SparseMatrix.Builder a = SparseMatrix.builder();
        for (int i = 0; i < pull.length; i++) {
            poll();
            Limit limit = working.get(i);
            double value = limit.value(state);
            pull[i] = (limit.middle() - value) / limit.half();
            lower[i] = (limit.range().lower() - value) / limit.half();
            upper[i] = (limit.range().upper() - value) / limit.half();
            double[] row = tangent.sensitivities(limit);
            for (int c = 0; c < row.length; c++) {
                double entry = row[c] * limit.slope(state) * spans[c] / limit.half();
                a.add(i, c, Math.abs(entry) > NEGLIGIBLE * radius ? entry : 0);
            }
        }
        base = Problem.builder(a.build(pull.length, controls.length))
                .columnBounds(Values.of(least), Values.of(most))
                .rowBounds(Values.of(lower), Values.of(upper))
                .build();
    }

    private void poll() {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
    }

    /**
     * Tries α = 0 first. Empty if no α clearly below the present one has a solution.
     *
     * @param hope the later trials lie no further than this below the present α
     */
    Optional<Move> solve(SolverService inequalities, Options options, double present, double hope) {
        Monitor quiet = new Monitor() {
            @Override
            public boolean shouldStop() {
                return monitor.shouldStop();
            }
        };
        double alpha = 0;
        while (present - alpha > RESOLUTION * present) {
            Problem system = shifted(alpha);
            Solution answer = inequalities.prepare(system, options).solve(quiet);
            poll();
            if (answer.status() == Status.OPTIMAL) {
                return Optional.of(new Move(change(answer.plan().orElseThrow()), alpha));
            }
            double refuted = alpha + answer.farkas().map(u -> reach(system, u)).orElse(0.0);
            alpha = Math.max(present - hope, refuted + STRIDE * (present - refuted));
        }
        return Optional.empty();
    }

    private Problem shifted(double alpha) {
        double[] lower = base.rowLower().toArray();
        double[] upper = base.rowUpper().toArray();
        for (int i = 0; i < pull.length; i++) {
            lower[i] -= alpha * pull[i];
            upper[i] -= alpha * pull[i];
        }
        return base.toBuilder().rowBounds(Values.of(lower), Values.of(upper)).build();
    }

    /** Farkas's margin ψ(u) falls with α at the rate u'r, so one certificate refutes α for this much further. */
    private double reach(Problem system, Values u) {
        double margin = 0;
        double rate = 0;
        for (int i = 0; i < pull.length; i++) {
            if (u.get(i) != 0) {
                margin += u.get(i) * (u.get(i) > 0 ? system.rowLower() : system.rowUpper()).get(i);
                rate += u.get(i) * pull[i];
            }
        }
        double[] weights = new double[system.columns()];
        system.matrix().multiplyTransposed(u.toArray(), weights);
        for (int c = 0; c < weights.length; c++) {
            margin -= weights[c] * (weights[c] > 0 ? system.columnUpper() : system.columnLower()).get(c);
        }
        return margin > 0 && rate > 0 ? margin / rate : 0;
    }

    private Values change(Values plan) {
        double[] change = new double[partition.problem.columns()];
        for (int c = 0; c < spans.length; c++) {
            change[partition.controls[c]] = plan.get(c) * spans[c];
        }
        return Values.of(change);
    }
}
