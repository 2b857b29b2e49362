package org.ravine.solver.block.shard;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.linalg.relaxation.RelaxationService;

/** Solves the present block of a {@link Recourse}: by a shared basis if one fits, and else by dual simplex steps. */
final class Reoptimizer {
    /** The simplex method's tolerance, which is absolute. Limits are magnified to make it finer. */
    private static final double TOLERANCE = 1e-8;

    /** How large an ordinary limit is made. */
    private static final double MAGNIFIED = 256;

    /** A certificate whose margin is below this share of its terms says that x is on the border, and not beyond it. */
    private static final double BORDER = 1e-11;

    final Recourse recourse;
    final Bunches bunches;

    /** After an optimum, the objective without its constant. */
    double value;

    /** The duals after an optimum, a certificate for an infeasible block, and the ray of an unbounded one. */
    double[] proof = new double[0];

    /** Where the last solve ended. For an unbounded block, that is at a plan. */
    @Nullable
    Vertex vertex;

    private final Starts starts = new Starts();
    private final Relaxation program;
    private final double[] values;
    private final byte[] states;

    /** What the program has been told. */
    private final double[] lower;

    private final double[] upper;
    private double[] cost;
    private @Nullable Vertex loaded;
    private final double[] weights;

    Reoptimizer(Recourse recourse, RelaxationService simplex, Monitor monitor) {
        this.recourse = recourse;
        bunches = new Bunches(recourse);
        values = new double[recourse.unit.length];
        states = new byte[values.length];
        lower = new double[values.length];
        upper = new double[values.length];
        weights = Values.filled(values.length, 1).toArray();
        cost = recourse.cost;
        program = simplex.relax(cost, lower, upper, monitor);
        int[] isNew = new int[recourse.rows];
        Arrays.fill(isNew, -1);
        program.setRows(recourse.matrix, lower, upper, isNew);
    }

    void turnTo(int round) {
        bunches.turnTo(round);
        starts.turnTo(round);
    }

    /**
     * Tries the basis that the block had before, and that of the block before it.
     *
     * @param fineness by how much the tolerance is divided
     */
    Relaxation.Outcome solve(@Nullable Vertex own, double fineness) {
        double zoom = fineness * MAGNIFIED / recourse.size;
        if (fits(own, zoom) || (!Objects.equals(own, vertex) && fits(vertex, zoom))) {
            return Relaxation.Outcome.OPTIMAL;
        }
        boolean fromOwn = own != null && starts.takeOwn();
        long before = program.pivots();
        Relaxation.Outcome outcome = pivot(fromOwn ? own : null, recourse.cost, zoom);
        starts.note(fromOwn, program.pivots() - before);
        for (int tries = 0; tries < 3 && isUndecided(outcome); tries++) {
            zoom /= 256;
            outcome = pivot(null, recourse.cost, zoom);
        }
        if (outcome == Relaxation.Outcome.UNBOUNDED) {
            double[] ray = program.ray().clone();
            outcome = pivot(null, new double[recourse.columns], zoom);
            if (outcome == Relaxation.Outcome.OPTIMAL) {
                proof = ray;
                return Relaxation.Outcome.UNBOUNDED;
            }
        }
        return outcome;
    }

    private boolean fits(@Nullable Vertex candidate, double zoom) {
        Factors factors = bunches.factorsOf(candidate);
        if (candidate == null || factors == null || !factors.fits(values, TOLERANCE / zoom)) {
            return false;
        }
        vertex = bunches.join(candidate);
        value = Vectors.dot(recourse.cost, values);
        proof = factors.duals();
        return true;
    }

    private Relaxation.Outcome pivot(@Nullable Vertex start, double[] costs, double zoom) {
        tell(costs, zoom);
        if (start != null && !start.equals(loaded)) {
            start.unpack(states);
            program.load(states, weights);
        }
        Relaxation.Outcome outcome = program.solve(POSITIVE_INFINITY, 10_000 + 100 * values.length);
        loaded = bunches.join(new Vertex(program.basis()));
        vertex = loaded;
        value = Vectors.dot(costs, program.values()) / zoom;
        proof = program.multipliers();
        return outcome;
    }

    private void tell(double[] costs, double zoom) {
        for (int v = 0; v < lower.length; v++) {
            double shift = v < recourse.columns ? 0 : recourse.shift[v - recourse.columns];
            double low = zoom * (recourse.lower[v] - shift);
            double high = zoom * (recourse.upper[v] - shift);
            if (low != lower[v] || high != upper[v]) {
                lower[v] = low;
                upper[v] = high;
                program.setBounds(v, low, high);
            }
        }
        if (!Arrays.equals(costs, cost)) {
            program.setCosts(costs);
        }
        cost = costs;
    }

    private boolean isUndecided(Relaxation.Outcome outcome) {
        if (outcome != Relaxation.Outcome.INFEASIBLE) {
            return outcome != Relaxation.Outcome.OPTIMAL && outcome != Relaxation.Outcome.UNBOUNDED;
        }
        double margin = 0;
        double terms = 0;
        for (int v = 0; v < values.length; v++) {
            double rate = -recourse.lines.dot(v, proof);
            double limit = (rate > 0 ? recourse.lower : recourse.upper)[v];
            double shift = v < recourse.columns ? 0 : recourse.shift[v - recourse.columns];
            if (Double.isFinite(limit)) {
                margin += rate * (limit - shift);
                terms += Math.abs(rate * shift);
            }
        }
        return margin <= BORDER * terms;
    }
}
