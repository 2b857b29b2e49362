package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.assertOptimal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** The textbook's discrete methods on decimals that doubles only approximate. No plan of the decimals may be lost. */
class DiscreteRoundingTest {
    private static final int MODELS = Integer.getInteger("models", 25);
    private static final int N = 3;

    private static final List<String> PLAIN = List.of("1", "2", "3", "0.1", "0.2", "0.7");
    private static final List<String> LARGE = List.of(
            "5000000000.1", "5000000000.3", "200000.001", "200000", "50000000000.123", "0.2", "70000000.000007");
    private static final List<String> NEAR = List.of(
            "0.3333333333", "0.6666666667", "1", "1.0000001", "0.9999999999", "2.000000000001", "0.142857142857");

    /** Whole variables in small boxes, and one row that a point of them meets exactly. */
    private static final class Case {
        final double[] cost;
        final long[] origin = new long[N];
        final BigDecimal[] row = new BigDecimal[N];
        final BigDecimal limit;
        final boolean isEquality;
        final int width;
        final Problem problem;

        Case(SplittableRandom random, String method, List<String> coefficients, long farthest, boolean isShort) {
            width = method.equals("balas") ? 1 : 2;
            cost = random.ints(N, -5, 6).asDoubleStream().toArray();
            long far = width == 1 || random.nextBoolean() ? 0 : farthest;
            Arrays.setAll(origin, j -> random.nextBoolean() ? far : 0);
            Arrays.setAll(
                    row,
                    j -> new BigDecimal(
                            (random.nextBoolean() ? "-" : "") + coefficients.get(random.nextInt(coefficients.size()))));
            limit = activity(random.ints(N, 0, width + 1).toArray());
            isEquality = random.nextBoolean();
            double[] lower = new double[N];
            double[] upper = new double[N];
            Arrays.setAll(lower, j -> isShort ? Math.nextUp((double) origin[j]) : origin[j]);
            Arrays.setAll(upper, j -> isShort ? Math.nextDown((double) origin[j] + width) : origin[j] + width);
            double most = limit.doubleValue();
            double[] line = of(
                    isEquality ? most : -INF, row[0].doubleValue(), row[1].doubleValue(), row[2].doubleValue(), most);
            problem = whole(
                    Models.minimize(cost, line)
                            .columnBounds(Values.of(lower), Values.of(upper))
                            .offset(-IntStream.range(0, N)
                                    .mapToDouble(j -> cost[j] * origin[j])
                                    .sum()),
                    N);
        }

        BigDecimal activity(int[] steps) {
            return IntStream.range(0, N)
                    .mapToObj(j -> row[j].multiply(BigDecimal.valueOf(origin[j] + steps[j])))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
        }

        double best() {
            double best = INF;
            int size = width + 1;
            for (int k = 0; k < size * size * size; k++) {
                int[] steps = {k % size, k / size % size, k / size / size};
                int side = activity(steps).compareTo(limit);
                if (side == 0 || (side < 0 && !isEquality)) {
                    best = Math.min(best, cost[0] * steps[0] + cost[1] * steps[1] + cost[2] * steps[2]);
                }
            }
            return best;
        }

        @Override
        public String toString() {
            return "min " + Arrays.toString(cost) + " from " + Arrays.toString(origin) + " with " + Arrays.toString(row)
                    + (isEquality ? " = " : " <= ") + limit;
        }
    }

    private static Problem whole(Problem.Builder builder, int count) {
        BitSet integers = new BitSet();
        integers.set(0, count);
        return builder.integers(integers).build();
    }

    private static Result solve(Problem problem, String method) {
        return Solving.solve(problem, "integer:" + method, "repair=false", "gap=0", "presolve=false");
    }

    /** A method may find a better plan within the engine's tolerance, but no worse one. */
    private static void assertNoPlanIsLost(String method, List<String> coefficients, long farthest, boolean isShort) {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < MODELS; seed++) {
            Case model = new Case(new SplittableRandom(seed), method, coefficients, farthest, isShort);
            Result result = solve(model.problem, method);
            if (result.status() != Status.OPTIMAL || result.objective().orElseThrow() > model.best() + 0.5) {
                faults.add(model + ": " + result.status() + " " + result.objective() + " " + result.message() + "\n");
            }
        }
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-bound", "gomory", "balas", "dynamic-programming"})
    void aBoundOneDigitShortOfAWholeNumberKeepsThatNumber(String method) {
        assertNoPlanIsLost(method, PLAIN, 30_000_000, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-bound", "gomory", "balas", "dynamic-programming"})
    void largeAmountsThatCancelLeaveNoContradiction(String method) {
        // The recursion refuses a row of more than 18 digits.
        assertNoPlanIsLost(method, LARGE.subList(0, LARGE.size() - (method.startsWith("dynamic") ? 1 : 0)), 0, false);
        assertNoPlanIsLost(method, PLAIN, 5_000_000_000L, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-bound", "gomory", "balas", "dynamic-programming"})
    void aNearMultipleIsNotTakenForOne(String method) {
        assertNoPlanIsLost(method, NEAR, 3_000_000, false);
    }

    @Test
    void theSameHoldsBesideContinuousVariables() {
        Problem.Builder digitShort = Models.minimize(
                        of(1, 2, 3, 4, 5, 1), of(0, 1, 1, 1, 1, 1, -1, 0), of(-INF, 0, 0, 0, 0, 0, 0.1, 0.3))
                .columnBounds(Values.of(0, 0, 0, 0, 0, 2.5), Values.of(1, 1, 1, 1, 1, INF));
        assertOptimal(solve(whole(digitShort, 5), "branch-and-bound"), 9);

        Problem.Builder cancelling = Models.minimize(of(1, 0, 0), of(5000000000.3, 0, 1, 1, 5000000000.3))
                .columnBounds(Values.of(1, 5000000000.1, 0.2), Values.of(2, 5000000000.1, 0.2));
        assertOptimal(solve(whole(cancelling, 1), "branch-and-bound"), 1);

        for (double factor : of(1e3, 1e5, 1e7)) {
            Problem.Builder magnified = Models.minimize(
                            of(-1, 0, 0), of(-INF, 0, 1, 1, 200000.001), of(-INF, 1, -factor, 0, 0))
                    .columnBounds(Values.of(0, 0, 200000), Values.filled(3, INF));
            assertOptimal(solve(whole(magnified, 1), "branch-and-bound"), -factor / 1000);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-bound", "gomory"})
    void aNearThirdIsNotRoundedToAThird(String method) {
        Problem.Builder builder = Models.minimize(of(-1, 0), of(-INF, 0.3333333333, -1, -0.00001))
                .columnBounds(Values.of(0, 0), Values.of(4e6, 1e6));

        assertThat(solve(whole(builder, 2), method).plan()).contains(Values.of(3e6, 1e6));
    }

    /** With entries this far apart, the simplex method reports a ray that runs into a bound. */
    @Test
    void aBoundedModelHasNoRay() {
        Problem.Builder builder = Models.minimize(of(1, -5, -1), of(-INF, -0.2, -0.2, -5000000000.3, -0.6))
                .columnBounds(Values.filled(3, 0), Values.filled(3, 2));

        assertOptimal(solve(whole(builder, 3), "branch-and-bound"), -12);
    }
}
