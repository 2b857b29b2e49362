package org.ravine.solver.block.shard;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Scenarios;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;

/** Visits the blocks of a shard at the bases of one round, to see how their plans follow x. */
final class Survey {
    /** A variable within this share of its ordinary size stands at its limit. */
    private static final double NEAR = 1e-9;

    /** A rate below this share of its terms is rounding. */
    private static final double STILL = 1e-9;

    private final Shard shard;
    private final int round;
    private final Linking point;
    private @Nullable Recourse scratchOwner;
    private @Nullable Factors scratch;

    Survey(Shard shard, int round, double[] x) {
        this.shard = shard;
        this.round = round;
        point = new Linking(x);
    }

    /** Shows each block to the visitor, for as long as that wants more. */
    void visit(Predicate<Stand> visitor) {
        for (int group = shard.firstGroup; group < shard.endGroup; group++) {
            Vertex[] vertices = shard.trace(round, group).vertices();
            for (int k = 0; k < vertices.length; k++) {
                shard.poll();
                if (!visitor.test(stand(shard.job.scenarios().get(shard.job.firstBlock(group) + k), vertices[k]))) {
                    return;
                }
            }
        }
    }

    private Stand stand(Scenarios.Scenario scenario, Vertex vertex) {
        Reoptimizer method = shard.methodFor(scenario.block());
        Recourse recourse = method.recourse;
        recourse.load(scenario.block(), point.times(scenario.linking()), false);
        Factors factors = method.bunches.factorsOf(vertex);
        if (factors == null) {
            scratch = scratch != null && recourse.equals(scratchOwner) ? scratch : new Factors(recourse);
            scratchOwner = recourse;
            factors = scratch.of(vertex);
        }
        return new Stand(scenario.linking(), recourse, factors);
    }

    /** One block at its basis. */
    static final class Stand {
        final int positions;

        private final SparseMatrix linking;
        private final Recourse recourse;
        private final Factors factors;
        private final double[] values;
        private final double[] rates;

        Stand(SparseMatrix linking, Recourse recourse, Factors factors) {
            this.linking = linking;
            this.recourse = recourse;
            this.factors = factors;
            positions = recourse.rows;
            values = new double[recourse.unit.length];
            rates = new double[values.length];
            factors.plan(values);
        }

        /** Finds the rates -B⁻¹T z at which the basic variables move when x moves along z. */
        void follow(Linking direction) {
            double[] moved = direction.times(linking);
            double[] shift = new double[positions];
            Arrays.setAll(shift, i -> moved[i] / recourse.unit[recourse.columns + i]);
            Arrays.fill(rates, 0);
            factors.correct(rates, shift);
            double least = STILL * Vectors.largest(shift);
            for (int v : factors.basic) {
                rates[v] = Math.abs(rates[v]) > least ? rates[v] : 0;
            }
        }

        /** Whether a basic variable stands at a limit, and moves. */
        boolean leavesLimit(int position) {
            int v = factors.basic[position];
            double room = Math.min(values[v] - recourse.lower[v], recourse.upper[v] - values[v]);
            return rates[v] != 0 && room <= NEAR * (Math.min(1, recourse.size) + Math.abs(values[v]));
        }

        /** How far x can move before a basic variable reaches a limit. */
        double reach(int position) {
            int v = factors.basic[position];
            double limit = (rates[v] > 0 ? recourse.upper : recourse.lower)[v];
            return rates[v] == 0 ? POSITIVE_INFINITY : Math.max(0, (limit - values[v]) / rates[v]);
        }

        /** The a for which a'z = 0 keeps a basic variable where it is: d'T, for its row d of B⁻¹. */
        double[] equation(int position) {
            return Linking.slope(linking, recourse, factors.inverseRow(position));
        }
    }
}
