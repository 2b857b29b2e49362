package org.ravine.power.regime;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.BasisFactor;
import org.ravine.linalg.smooth.Functions;
import org.ravine.linalg.smooth.Pattern;
import org.ravine.power.ac.Columns;
import org.ravine.power.ac.SquareSystem;

/**
 * Step 1, the power flow: finds y with W(x, y) = debt W₀, where W₀ is the mismatch at the start. The start itself
 * solves that for a debt of 1, so there is always a state to go on from.
 */
final class Newton {
    private static final int MAX_STEPS = 20;
    private static final double SHORTEST = 0.1;

    /** Mismatches in p.u.: the aim, and what serves once rounding stops the progress. */
    private static final double AIM = 1e-12;

    private static final double FAIR = 1e-8;

    /** A voltage below this, in p.u., belongs to the lower, unstable branch of solutions. */
    private static final double COLLAPSED = 0.3;

    private final Partition partition;
    private final Functions functions;
    private final Monitor monitor;
    private final double[] firstMismatch;
    private final State first;

    Newton(Partition partition, double[] start, Monitor monitor) {
        this.partition = partition;
        this.monitor = monitor;
        functions = new Functions(partition.problem);
        firstMismatch = new double[partition.dependents.length];
        first = at(start, 1);
        System.arraycopy(mismatch(first), 0, firstMismatch, 0, firstMismatch.length);
    }

    State first() {
        return first;
    }

    /** The largest true mismatch of a state, in MW or MVAr. */
    double imbalance(State state) {
        return state.debt() * Vectors.largest(firstMismatch);
    }

    private State at(double[] point, double debt) {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
        double[] rows = new double[functions.rows()];
        functions.evaluate(point, rows);
        return new State(point, rows, debt);
    }

    private double[] mismatch(State state) {
        double[] w = new double[firstMismatch.length];
        Arrays.setAll(w, i -> state.rows()[i] - partition.problem.rowLower().get(i) - state.debt() * firstMismatch[i]);
        return w;
    }

    /** Damped Newton's steps from a guess. Empty if they diverge. */
    Optional<State> solve(double[] guess, double debt) {
        double base = partition.roles.network().base();
        State state = at(guess, debt);
        for (int step = 0; step < MAX_STEPS && Vectors.largest(mismatch(state)) > AIM * base; step++) {
            Optional<State> next = step(state);
            if (next.isEmpty()) {
                break;
            }
            state = next.get();
        }
        double[] w = mismatch(state);
        Columns columns = partition.roles.columns();
        boolean isSound = Arrays.stream(w).allMatch(part -> Math.abs(part) <= FAIR * base)
                && Arrays.stream(state.point(), columns.magnitude(0), columns.angle(0))
                        .allMatch(voltage -> voltage > COLLAPSED);
        return isSound ? Optional.of(state) : Optional.empty();
    }

    private Optional<State> step(State state) {
        double[] w = mismatch(state);
        double norm = Vectors.norm(w);
        Optional<double[]> direction = tangent(state).map(tangent -> tangent.correction(w));
        for (double length = 1; direction.isPresent() && length > SHORTEST; length /= 2) {
            double[] point = state.point().clone();
            Vectors.add(point, length, direction.get());
            State trial = at(point, state.debt());
            double[] rest = mismatch(trial);
            if (Vectors.norm(rest) <= (1 - length / 4) * norm) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    /** The linearization at a state. Empty if B = ∇y W is singular there. */
    Optional<Tangent> tangent(State state) {
        at(state.point(), state.debt());
        Pattern pattern = functions.jacobianPattern();
        double[] values = new double[pattern.size()];
        functions.differentiate(new double[functions.columns()], values);
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        int size = partition.dependents.length;
        SparseMatrix.Builder b = SparseMatrix.builder();
        for (int d = 0; d < size; d++) {
            int j = partition.dependents[d];
            for (int k = pattern.start(j); k < pattern.start(j + 1) && pattern.index(k) < size; k++) {
                b.add(pattern.index(k), d, values[k]);
            }
        }
        SquareSystem system = new SquareSystem(b.build(size, size), BasisFactor.SINGULAR, monitor);
        return system.defect() > 0 ? Optional.empty() : Optional.of(new Tangent(partition, pattern, values, system));
    }
}
