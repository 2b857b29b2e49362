package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.solver.integer.cuts.Separator;
import org.ravine.solver.integer.model.Cut;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Row;
import org.ravine.solver.simplex.SimplexSolver;

/** Branch and cut against brute force. The system property {@code rounds} multiplies the number of models. */
class BranchAndCutPropertyTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);

    @Test
    void smallModelsGetTheirOptimumWithEachPartOnAndOff() {
        int infeasible = 0;
        for (int seed = 0; seed < 2000 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Enumerable model = Enumerable.draw(random);
            infeasible += model.corners().isEmpty() ? 1 : 0;
            check(seed % 2 == 0 ? model.problem() : model.disguised(random), model.optimum(), seed);
        }
        assertThat(infeasible).isBetween(50 * ROUNDS, 500 * ROUNDS);
    }

    @Test
    void flowsWithFixedChargesAndBigEntriesGetTheirOptimum() {
        for (int seed = 0; seed < 400 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Enumerable model = Networks.enumerate(Networks.draw(random));
            check(seed % 2 == 0 ? model.problem() : model.disguised(random), model.optimum(), seed);
        }
    }

    /** These take hundreds of nodes, which restarts, nogoods and cuts in the tree need. */
    @Test
    void modelsWithEighteenBinariesGetTheirOptimum() {
        int width = 18;
        for (int seed = 0; seed < 60 * ROUNDS; seed++) {
            Random random = new Random(seed);
            double[][] rows = new double[2 + random.nextInt(3)][width + 2];
            for (double[] row : rows) {
                for (int j = 1; j <= width; j++) {
                    row[j] = random.nextInt(4) == 0 ? 0 : random.nextInt(60) - 10;
                    row[0] += row[j] / 2;
                }
                row[width + 1] = row[0] + 0.5 + random.nextInt(6);
            }
            checkBinary(random.ints(width, -20, 20).asDoubleStream().toArray(), rows, seed);
        }
    }

    /** The rows and the costs are closed under a random permutation of the columns, or under two. */
    @Test
    void symmetricModelsKeepTheirOptimum() {
        int width = 12;
        for (int seed = 0; seed < 200 * ROUNDS; seed++) {
            Random random = new Random(seed);
            int block = List.of(2, 3, 4, 6).get(random.nextInt(4));
            boolean alsoBlocks = random.nextBoolean();
            double[] cost = new double[width];
            Arrays.setAll(cost, j -> j % block == 0 && (j == 0 || !alsoBlocks) ? random.nextInt(9) - 5 : cost[j - 1]);
            List<double[]> rows = new ArrayList<>();
            for (int family = random.nextInt(3); family >= 0; family--) {
                int[] entries = random.ints(width, -6, 10)
                        .map(a -> random.nextInt(3) == 0 ? a : 0)
                        .toArray();
                double limit = Arrays.stream(entries).sum() / 2.0 + random.nextInt(3);
                for (int turn = 0; turn < (alsoBlocks ? width : block); turn++) {
                    rows.add(turned(entries, block, turn, limit));
                }
            }
            checkBinary(cost, rows.toArray(new double[0][]), seed);
        }
    }

    /** A row whose entries are rotated within each block of columns, and then block by block. */
    private static double[] turned(int[] entries, int block, int turn, double limit) {
        int width = entries.length;
        double[] row = new double[width + 2];
        for (int j = 0; j < width; j++) {
            row[1 + (j / block + turn / block) * block % width + (j + turn) % block] = entries[j];
        }
        row[0] = -Models.INF;
        row[width + 1] = limit;
        return row;
    }

    private static void checkBinary(double[] cost, double[][] rows, int seed) {
        BitSet all = new BitSet();
        all.set(0, cost.length);
        Problem problem = Models.minimize(cost, rows)
                .columnBounds(Values.filled(cost.length, 0), Values.filled(cost.length, 1))
                .integers(all)
                .build();
        check(problem, bestOfAll(cost, rows), seed);
    }

    /** Visits the 0-1 points in the order of Gray's code, where each differs from the last in one column. */
    private static OptionalDouble bestOfAll(double[] cost, double[][] rows) {
        double[] activity = new double[rows.length];
        double value = 0;
        double best = Arrays.stream(rows).allMatch(row -> row[0] <= 0 && row[cost.length + 1] >= 0) ? 0 : Models.INF;
        for (int count = 1; count < 1 << cost.length; count++) {
            int j = Integer.numberOfTrailingZeros(count);
            int sign = ((count ^ count >> 1) >> j & 1) == 1 ? 1 : -1;
            value += sign * cost[j];
            boolean holds = true;
            for (int i = 0; i < rows.length; i++) {
                activity[i] += sign * rows[i][j + 1];
                holds &= rows[i][0] <= activity[i] && activity[i] <= rows[i][cost.length + 1];
            }
            best = holds ? Math.min(best, value) : best;
        }
        return best == Models.INF ? OptionalDouble.empty() : OptionalDouble.of(best);
    }

    /** Heuristics are on for half of the models, since a plan found early hides what the bounds would have missed. */
    private static void check(Problem problem, OptionalDouble optimum, int seed) {
        for (int parts = 0; parts < 4; parts++) {
            String[] words = {
                "integer",
                "gap=0",
                "repair=false",
                "presolve=" + (parts % 2 == 0),
                "cuts=" + (parts < 2),
                "heuristics=" + (seed % 4 < 2)
            };
            Result result = Solving.solve(problem, words);
            String which = "seed " + seed + " " + String.join(" ", words) + ": " + result.message();
            assertThat(result.status()).as(which).isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            optimum.ifPresent(best -> assertThat(result.objective().orElseThrow())
                    .as(which)
                    .isCloseTo(best, within(1e-6 * (1 + Math.abs(best)))));
        }
    }

    @Test
    void noCutRemovesAnyPlan() {
        int cuts = 0;
        for (int seed = 0; seed < 2000 * ROUNDS; seed++) {
            Random random = new Random(-1 - seed);
            cuts += cutRounds(
                    seed % 5 == 0 ? Networks.enumerate(Networks.draw(random)) : Enumerable.draw(random), seed);
        }
        assertThat(cuts).isGreaterThan(10_000 * ROUNDS);
    }

    /** Holds every cut of several rounds against every corner, and counts them. Later cuts are made of earlier ones. */
    private static int cutRounds(Enumerable model, int seed) {
        Lp lp = new Lp(Model.of(model.problem()), new SimplexSolver(), Monitor.NONE);
        Separator separator = new Separator(lp, 5, new SplittableRandom(seed), Monitor.NONE);
        int count = 0;
        for (int round = 0; round < 5 && lp.domain.commit(); round++) {
            if (lp.solve(Models.INF) != Relaxation.Outcome.OPTIMAL || lp.fractionals == 0) {
                break;
            }
            List<Row> cuts = separator.generate(true);
            for (Row cut : cuts) {
                double most = model.corners().stream()
                        .mapToDouble(cut::activity)
                        .max()
                        .orElse(-Models.INF);
                assertThat(most).as("seed %d", seed).isLessThanOrEqualTo(cut.upper + 1e-8 * Math.max(1, cut.norm));
            }
            count += cuts.size();
            lp.exchange(cuts.stream().limit(6).map(Cut::new).toList(), 1);
        }
        return count;
    }
}
