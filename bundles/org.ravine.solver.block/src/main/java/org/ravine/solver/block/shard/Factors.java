package org.ravine.solver.block.shard;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.BasisFactor;
import org.ravine.linalg.lu.SparseVector;
import org.ravine.linalg.relaxation.Relaxation;

/** A factorized basis, which gives the plan and the duals of any block of its {@link Recourse} without a pivot. */
final class Factors {
    /** A reduced cost below this share of its terms has no sign. */
    private static final double NOISE = 1e-9;

    /** The variable at each position. */
    final int[] basic;

    private final Recourse recourse;
    private final BasisFactor factor;
    private final SparseVector work;
    private final byte[] state;
    private final double[] duals;

    /** For each variable, 1 if its reduced cost holds it at its lower limit, -1 if at its upper one, and else 0. */
    private final byte[] held;

    private @Nullable Vertex vertex;
    private double @Nullable [] pricedFor;

    Factors(Recourse recourse) {
        this.recourse = recourse;
        factor = new BasisFactor(recourse.lines, recourse.rows, Monitor.NONE);
        work = new SparseVector(recourse.rows);
        basic = new int[recourse.rows];
        state = new byte[recourse.unit.length];
        held = new byte[state.length];
        duals = new double[recourse.rows];
    }

    /** Turns to a basis. */
    Factors of(Vertex next) {
        if (!next.equals(vertex)) {
            vertex = next;
            pricedFor = null;
            next.unpack(state);
            int[] candidates = new int[basic.length];
            for (int v = 0, count = 0; v < state.length; v++) {
                if (state[v] == Relaxation.BASIC) {
                    candidates[count++] = v;
                    state[v] = Relaxation.AT_LOWER;
                }
            }
            factor.factorize(candidates, BasisFactor.SINGULAR, basic);
            for (int v : basic) {
                state[v] = Relaxation.BASIC;
            }
        }
        return this;
    }

    /** The solution u of B'u = q, for the present block's costs. */
    double[] duals() {
        double[] cost = recourse.cost;
        if (!Arrays.equals(cost, pricedFor)) {
            Arrays.fill(duals, 0);
            correctDuals(cost);
            correctDuals(cost);
            double floor = 1e-4 * Vectors.largest(duals);
            for (int v = 0; v < state.length; v++) {
                double own = v < cost.length ? cost[v] : 0;
                double reduced = own - recourse.lines.dot(v, duals);
                boolean isFree = state[v] == Relaxation.BASIC || Math.abs(reduced) <= NOISE * (Math.abs(own) + floor);
                held[v] = (byte) (isFree ? 0 : reduced > 0 ? 1 : -1);
            }
        }
        pricedFor = cost;
        return duals;
    }

    private void correctDuals(double[] cost) {
        work.clear();
        for (int p = 0; p < basic.length; p++) {
            work.value[p] = (basic[p] < cost.length ? cost[basic[p]] : 0) - recourse.lines.dot(basic[p], duals);
        }
        double size = work.normalize();
        factor.solveTransposed(work);
        for (int k = 0; k < work.count; k++) {
            duals[work.index[k]] += size * work.value[work.index[k]];
        }
        for (int v : basic) {
            if (v >= cost.length) {
                duals[v - cost.length] = 0;
            }
        }
    }

    /** Sets the value of each variable in the present block. */
    void plan(double[] values) {
        for (int v = 0; v < state.length; v++) {
            double low = recourse.lower[v];
            double high = recourse.upper[v];
            boolean isUp = high < POSITIVE_INFINITY && (state[v] == Relaxation.AT_UPPER || low == NEGATIVE_INFINITY);
            values[v] = state[v] == Relaxation.BASIC ? 0 : isUp ? high : low > NEGATIVE_INFINITY ? low : 0;
        }
        correct(values, recourse.shift);
    }

    /** Adds to the basic variables what makes W y - r = -shift hold. */
    void correct(double[] values, double[] shift) {
        work.clear();
        System.arraycopy(shift, 0, work.value, 0, shift.length);
        for (int v = 0; v < values.length; v++) {
            if (values[v] != 0) {
                recourse.lines.addTo(v, values[v], work.value);
            }
        }
        double size = work.normalize();
        factor.solve(work);
        for (int k = 0; k < work.count; k++) {
            values[basic[work.index[k]]] -= size * work.value[work.index[k]];
        }
    }

    /** Sets the values, and says whether they are optimal for the present block. */
    boolean fits(double[] values, double tolerance) {
        plan(values);
        for (int v : basic) {
            if (values[v] < recourse.lower[v] - tolerance || values[v] > recourse.upper[v] + tolerance) {
                return false;
            }
        }
        duals();
        for (int v = 0; v < held.length; v++) {
            if (held[v] != 0 && values[v] != (held[v] > 0 ? recourse.lower : recourse.upper)[v]) {
                return false;
            }
        }
        return true;
    }

    /** The row of B⁻¹ for a position. */
    double[] inverseRow(int position) {
        work.clear();
        work.add(position, 1);
        factor.solveTransposed(work);
        return Arrays.copyOf(work.value, basic.length);
    }
}
