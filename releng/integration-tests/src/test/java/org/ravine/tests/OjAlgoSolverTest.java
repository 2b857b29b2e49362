package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.INF;

import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

class OjAlgoSolverTest {
    private static final Optimizer OPTIMIZER = Optimizer.load();

    private static Result solve(Problem problem) {
        return OPTIMIZER.solve(problem, Options.defaults().withSolver("ojalgo"), Monitor.NONE);
    }

    /** ojAlgo gives no certificates, so these come from the engine's auxiliary problems. */
    @Property(tries = 100, seed = "1")
    void reachesAllThreeVerdicts(@ForAll long seed) {
        Random random = new Random(seed);
        Models.Planted planted = Models.planted(random, 1 + random.nextInt(15), 1 + random.nextInt(15));
        Result result = solve(planted.problem());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(planted.objective(), within(1e-6));
        assertThat(solve(Models.infeasible(planted)).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solve(Models.unbounded(random, planted.problem())).status()).isEqualTo(Status.UNBOUNDED);
    }

    @Property(tries = 100, seed = "2")
    void anIntegerSearchGivesAPlanButNoVerdict(@ForAll long seed) {
        Random random = new Random(seed);
        int columns = 5;
        double[][] rows = new double[1 + random.nextInt(4)][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = random.ints(columns + 2, -6, 10).asDoubleStream().toArray();
            rows[i][columns + 1] = random.nextInt(3) == 0 ? INF : rows[i][0] + random.nextInt(4);
        }
        double[] cost = random.ints(columns, -9, 10).asDoubleStream().toArray();
        OptionalDouble best = IntStream.range(0, 1 << 2 * columns)
                .mapToObj(code -> IntStream.range(0, columns)
                        .mapToDouble(j -> code >> 2 * j & 3)
                        .toArray())
                .filter(x -> Stream.of(rows).allMatch(row -> {
                    double activity = Vectors.dot(columns, row, 1, x, 0);
                    return row[0] <= activity && activity <= row[columns + 1];
                }))
                .mapToDouble(x -> Vectors.dot(cost, x))
                .min();
        Result result = solve(Models.minimize(cost, rows)
                .columnBounds(Values.filled(columns, 0), Values.filled(columns, 3))
                .integers(BitSet.valueOf(new long[] {31}))
                .build());
        if (result.status() == Status.INFEASIBLE) {
            assertThat(result.farkas()).as("the certificate of the relaxation").isPresent();
            assertThat(best).isEmpty();
        } else {
            assertThat(result.status()).isEqualTo(Status.IMPRECISE);
        }
        if (result.feasible()) {
            assertThat(result.objective().orElseThrow()).isGreaterThanOrEqualTo(best.orElseThrow());
        }
    }
}
