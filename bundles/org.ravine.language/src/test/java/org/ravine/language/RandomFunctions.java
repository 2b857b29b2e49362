package org.ravine.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.ravine.model.algebra.Elementary;
import org.ravine.model.algebra.Sum;
import org.ravine.model.algebra.Tape;

/** Functions of three variables, each built from earlier ones. Many are convex in a common way, or narrowly not. */
final class RandomFunctions {
    static final int N = 3;

    private static final double[] WEIGHTS = {1, 1, 1, 1, -1, -1, 2, -2, 0.5, -0.5, 3, 0.25};
    private static final double[] CONSTANTS = {0, 0, 0, 0, 1, 1, -1, 2, -2, 0.5, 4};
    private static final double[] EXPONENTS = {2, 2, 2, 3, 4, -1, -1, -2, -3, 0.5, 0.5, 0.25, 0.75, 1.5, -0.5, 1, 0};

    final List<Sum> sums = new ArrayList<>();
    final List<int[]> operands = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final Random random;

    RandomFunctions(Random random, int count) {
        this.random = random;
        for (int j = 0; j < N; j++) {
            add(new Sum.Builder().add(1, j).build(), "x" + j);
        }
        sum(constant(), random.nextInt(N));
        sum(constant(), random.nextInt(N), random.nextInt(N));
        while (sums.size() < count) {
            grow();
        }
    }

    /** Each function is a row. */
    Tape tape() {
        return new Tape(Sum.of(0), sums, new int[] {0, 1, 2}, N, entries -> {});
    }

    String text(int row) {
        return texts.get(row)
                .formatted(Arrays.stream(operands.get(row)).mapToObj(this::text).toArray());
    }

    private int grow() {
        int a = pick();
        int b = pick();
        return switch (random.nextInt(14)) {
            case 0 -> sum(constant(), a, b);
            case 1 -> power(random.nextBoolean() ? a : sum(constant(), a));
            case 2 -> power(times(power(a), random.nextBoolean() ? b : power(b)));
            case 3 -> power(sum(constant(), power(a), power(b)));
            case 4 -> power(sum(constant(), times(a, a), times(a, b), times(b, b)));
            case 5 -> log(sum(constant(), apply(Elementary.EXP, a), apply(Elementary.EXP, b)));
            case 6 -> times(a, log(apply(Elementary.DIVIDE, random.nextBoolean() ? a : power(a), b)));
            case 7 -> sum(0, times(a, log(a)), times(a, log(b)));
            case 8 -> sum(constant(), times(any(a, a), any(a, a)), any(a, a));
            case 9 -> apply(Elementary.DIVIDE, sum(constant(), a), random.nextBoolean() ? b : sum(constant(), a));
            case 10 -> any(any(a, b), number(constant()));
            case 11 -> any(number(constant()), a);
            default -> any(a, b);
        };
    }

    /** The early functions are the simple ones, of which more can be proven. */
    private int pick() {
        int pick = random.nextInt(random.nextInt(3) == 0 ? sums.size() : N + 2);
        return sums.get(pick).isConstant() ? pick() : pick;
    }

    private double constant() {
        return CONSTANTS[random.nextInt(CONSTANTS.length)];
    }

    private int number(double value) {
        return add(Sum.of(value), "(" + value + ")");
    }

    private int any(int a, int b) {
        Elementary function = Elementary.values()[random.nextInt(Elementary.values().length)];
        return switch (function) {
            case SELECT -> apply(function, apply(Elementary.STEP, pick()), a, b);
            case TIMES, DIVIDE, POWER, ATAN2, MAX, MIN -> apply(function, a, b);
            default -> apply(function, a);
        };
    }

    private int times(int a, int b) {
        return apply(Elementary.TIMES, a, b);
    }

    private int log(int a) {
        return apply(Elementary.LOG, a);
    }

    private int power(int a) {
        return apply(Elementary.POWER, a, number(EXPONENTS[random.nextInt(EXPONENTS.length)]));
    }

    private int apply(Elementary function, int... rows) {
        Sum value = Sum.of(function, Arrays.stream(rows).mapToObj(sums::get).toArray(Sum[]::new));
        String places = Arrays.stream(rows).mapToObj(row -> "%s").collect(Collectors.joining(", "));
        return add(value, function + "(" + places + ")", rows);
    }

    private int sum(double constant, int... rows) {
        Sum.Builder sum = new Sum.Builder().add(constant);
        StringBuilder text = new StringBuilder("(" + constant);
        for (int row : rows) {
            double weight = WEIGHTS[random.nextInt(WEIGHTS.length)];
            sum.add(weight, sums.get(row));
            text.append(" + " + weight + " %s");
        }
        return add(sum.build(), text + ")", rows);
    }

    private int add(Sum sum, String text, int... rows) {
        sums.add(sum);
        texts.add(text);
        operands.add(rows);
        return sums.size() - 1;
    }
}
