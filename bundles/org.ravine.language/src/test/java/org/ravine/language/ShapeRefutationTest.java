package org.ravine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ravine.language.RandomFunctions.N;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.NonlinearTerms;
import org.ravine.api.NonlinearTerms.Shape;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** Tries to refute every shape that is claimed of random functions on random boxes. */
class ShapeRefutationTest {
    private static final int BOXES = Integer.getInteger("shapes.boxes", 150);
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double[] LOWER = {-INFINITY, -INFINITY, 0, 0, 0, 0, 1, -1, 0.5, -2, 2, -0.5};
    private static final double[] WIDTHS = {INFINITY, INFINITY, INFINITY, INFINITY, 0, 0.5, 1, 1, 2, 4};

    @Test
    void noClaimIsRefuted() {
        List<String> refuted = new ArrayList<>();
        long curved = 0;
        long chords = 0;
        for (int seed = 0; seed < BOXES; seed++) {
            Trial trial = new Trial(new Random(seed * 0x9E3779B97F4A7C15L));
            for (int k = 0; k < 40 && trial.refuted.isEmpty(); k++) {
                trial.tryChord(k % 4 != 0, k % 8 == 0);
            }
            refuted.addAll(trial.refuted);
            curved += trial.shapes.stream()
                    .filter(shape -> shape == Shape.CONVEX || shape == Shape.CONCAVE)
                    .count();
            chords += trial.chords;
        }
        assertThat(refuted).isEmpty();
        assertThat(curved).as("claims of a curved shape").isGreaterThan(5L * BOXES);
        assertThat(chords).as("chords tried").isGreaterThan(300L * BOXES);
    }

    private static final class Trial {
        final List<String> refuted = new ArrayList<>();
        final List<Shape> shapes;
        long chords;

        private final Random random;
        private final RandomFunctions functions;
        private final NonlinearTerms tape;
        private final NonlinearTerms.Evaluator evaluator;
        private final double[] lower = new double[N];
        private final double[] upper = new double[N];

        Trial(Random random) {
            this.random = random;
            functions = new RandomFunctions(random, 50);
            tape = functions.tape();
            evaluator = tape.evaluator();
            for (int j = 0; j < N; j++) {
                lower[j] = LOWER[random.nextInt(LOWER.length)];
                double width = WIDTHS[random.nextInt(WIDTHS.length)];
                upper[j] = (Double.isInfinite(lower[j]) ? -1 : lower[j]) + width;
            }
            shapes = tape.shapes(Values.of(lower), Values.of(upper), Monitor.NONE)
                    .rows();
        }

        /** Points of a grid hit the ends of the box, and their midpoints hit poles and kinks. */
        private double[] point(boolean isOnGrid) {
            double[] x = new double[N];
            for (int j = 0; j < N; j++) {
                double from = Math.max(lower[j], -5);
                double width = Math.min(upper[j], 5) - from;
                x[j] = from + (isOnGrid ? random.nextInt((int) (2 * width) + 1) / 2.0 : width * random.nextDouble());
            }
            return x;
        }

        /** The values, with infinity where an overflow, an underflow or a cancellation leaves them in doubt. */
        private double[] values(double[] x) {
            double[] values = new double[shapes.size()];
            evaluator.evaluate(x, values);
            for (int i = 0; i < values.length; i++) {
                values[i] = functions.sums.get(i).isConstant()
                        ? functions.sums.get(i).constant()
                        : values[i];
                double size = Math.abs(values[i]);
                boolean isDoubtful =
                        size > 1e5 || (size > 0 && size < 1e-5) || (size != 1 && Math.abs(size - 1) < 1e-7);
                for (int operand : functions.operands.get(i)) {
                    double argument = Math.abs(values[operand]);
                    isDoubtful |= argument == INFINITY || (argument > 15 && (size == 0 || size == 1 || !(size >= 0)));
                }
                values[i] = isDoubtful ? INFINITY : values[i];
            }
            return values;
        }

        void tryChord(boolean isOnGrid, boolean triesHessian) {
            double[] a = point(isOnGrid);
            double[] b = point(isOnGrid);
            double[] middle = new double[N];
            Arrays.setAll(middle, j -> (a[j] + b[j]) / 2);
            double[] left = values(a);
            double[] rises = rises(a, b);
            double[] right = values(b);
            double[] between = values(middle);
            for (int i = 0; i < shapes.size(); i++) {
                if (shapes.get(i) != Shape.UNKNOWN && Double.isFinite(left[i] + right[i]) && between[i] != INFINITY) {
                    chords++;
                    double size = 1 + Math.abs(left[i]) + Math.abs(right[i]);
                    check(i, (left[i] + right[i]) / 2 - between[i], 1e-7 * size, "the midpoint", a, b);
                    if (Double.isFinite(rises[i])) {
                        check(i, right[i] - left[i] - rises[i], 1e-7 * size, "the tangent", a, b);
                    }
                    if (triesHessian && !Double.isNaN(between[i])) {
                        tryHessian(i, a, b);
                    }
                }
            }
        }

        /** How far the tangents rise from a, where the evaluator stands, to b. They must hold at kinks too. */
        private double[] rises(double[] a, double[] b) {
            SparseMatrix pattern = tape.jacobianPattern();
            double[] jacobian = new double[pattern.nonzeros()];
            evaluator.differentiate(new double[N], jacobian);
            double[] rises = new double[shapes.size()];
            for (int j = 0; j < N; j++) {
                for (int k = pattern.start(j); lower[j] < upper[j] && k < pattern.start(j + 1); k++) {
                    rises[pattern.index(k)] += jacobian[k] * (b[j] - a[j]);
                }
            }
            return rises;
        }

        /** The evaluator stands at the midpoint. Derivatives that are not finite say nothing. */
        private void tryHessian(int row, double[] a, double[] b) {
            SparseMatrix pattern = tape.hessianPattern();
            double[] multipliers = new double[shapes.size()];
            multipliers[row] = 1;
            double[] hessian = new double[pattern.nonzeros()];
            evaluator.hessian(0, multipliers, hessian);
            double bend = 0;
            double size = 1;
            for (int j = 0; j < N; j++) {
                for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
                    int i = pattern.index(k);
                    double term = (i == j ? 1 : 2) * hessian[k] * (b[i] - a[i]) * (b[j] - a[j]);
                    bend += term;
                    size += Math.abs(term);
                }
            }
            if (Double.isFinite(size)) {
                check(row, bend, 1e-5 * size, "the Hessian", a, b);
            }
        }

        /** A bend that is NaN shows a hole in the domain. */
        private void check(int row, double bend, double tolerance, String witness, double[] a, double[] b) {
            Shape shape = shapes.get(row);
            if (!((shape == Shape.CONCAVE || bend >= -tolerance) && (shape == Shape.CONVEX || bend <= tolerance))) {
                refuted.add("%s is not %s from %s to %s: %s bends by %s between %s and %s%n"
                        .formatted(
                                functions.text(row),
                                shape,
                                Arrays.toString(lower),
                                Arrays.toString(upper),
                                witness,
                                bend,
                                Arrays.toString(a),
                                Arrays.toString(b)));
            }
        }
    }
}
