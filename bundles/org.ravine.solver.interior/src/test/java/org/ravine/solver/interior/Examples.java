package org.ravine.solver.interior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.PortableKernel;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.ldl.Team;
import org.ravine.linalg.newton.Means;
import org.ravine.linalg.newton.Technique;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.StandardForm;

/** The lectures' small programs, and random ones with a known interior pair. */
public final class Examples {
    public static final Means MEANS = new Means(Technique.CHOLESKY, new PortableKernel(), new Team(1), Monitor.NONE);

    private Examples() {}

    /** A program with a feasible pair inside its orthant. */
    public record Started(StandardForm form, Pair pair) {}

    public static double[] of(double... numbers) {
        return numbers;
    }

    /** Example 4: the least 2 x1 + x2 with x1 + x2 = 1. */
    public static StandardForm four() {
        return new StandardForm(SparseMatrix.ofRows(of(1, 1)), of(1), of(2, 1));
    }

    /** Takes settings as KEY=VALUE. */
    public static Options options(String... settings) {
        Options options = Options.defaults();
        for (String setting : settings) {
            options = options.with(setting.split("=")[0], setting.split("=")[1]);
        }
        return options;
    }

    /** Draws the pair first, with products that spread over so many decades, and then b and c to fit it. */
    public static Started random(Random random, double decades) {
        int rows = 1 + random.nextInt(12);
        int columns = rows + 1 + random.nextInt(40);
        SparseMatrix matrix = SparseMatrix.ofRows(Stream.generate(() -> DoubleStream.generate(random::nextGaussian)
                        .limit(columns)
                        .toArray())
                .limit(rows)
                .toArray(double[][]::new));
        double[] x = random.doubles(columns, 0.1, 10).toArray();
        double[] g = Arrays.stream(x)
                .map(v -> Math.pow(10, decades * random.nextDouble()) / v)
                .toArray();
        double[] u = random.doubles(rows, -1, 1).toArray();
        double[] b = new double[rows];
        double[] c = new double[columns];
        matrix.multiply(x, b);
        matrix.multiplyTransposed(u, c);
        Vectors.add(c, 1, g);
        return new Started(new StandardForm(matrix, b, c), new Pair(x, u, g));
    }

    /** Asserts A x = b, g = c - A'u, and that x and g are positive. */
    public static void assertInterior(StandardForm form, Pair pair) {
        double[] residual = new double[form.rows];
        double[] reduced = new double[form.columns];
        form.residual(pair.x, residual);
        form.reducedCosts(pair.u, reduced);
        assertThat(Vectors.largest(residual)).isLessThan(1e-9 * (1 + Vectors.largest(form.b)));
        assertThat(reduced).containsExactly(pair.g, within(1e-9 * (1 + Vectors.largest(form.c))));
        assertThat(Arrays.stream(pair.x).min().orElseThrow()).isPositive();
        assertThat(Arrays.stream(pair.g).min().orElseThrow()).isPositive();
    }
}
