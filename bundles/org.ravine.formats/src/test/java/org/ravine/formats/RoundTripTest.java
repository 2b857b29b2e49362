package org.ravine.formats;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.formats.FormatText.content;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

class RoundTripTest {
    private static final List<String> NAME_PARTS = List.of(
            "x",
            "e",
            "9",
            ".",
            " ",
            "[",
            "]",
            "(",
            ")",
            "'",
            ",",
            "-",
            "+",
            ":",
            ";",
            "\\",
            "/",
            "*",
            "$",
            "_",
            "<",
            "\n",
            "\u00A0",
            "\uFEFF",
            "\uFFFD",
            "я",
            "\uD83D\uDE00",
            "\uD83D",
            "inf",
            "nan",
            "st",
            "end",
            "bin",
            "free",
            "RHS",
            "ENDATA",
            "QSECTION",
            "'MARKER'",
            "subject",
            "to",
            "long".repeat(40));

    /** Eighths fit fixed MPS, and their sums are exact. */
    private static double eighths(Random random) {
        return random.nextInt(3) == 0 ? 0 : (random.nextInt(2001) - 1000) / 8.0;
    }

    private static double anyNumber(Random random) {
        return random.nextBoolean() ? eighths(random) : random.nextGaussian() * Math.pow(10, random.nextInt(48) - 30);
    }

    private static Values[] limits(Random random, int count, DoubleSupplier number, boolean mayCross) {
        double[] lower = new double[count];
        double[] upper = new double[count];
        for (int k = 0; k < count; k++) {
            double base = number.getAsDouble();
            double width = mayCross ? number.getAsDouble() : Math.abs(number.getAsDouble());
            lower[k] = random.nextInt(3) == 0 ? NEGATIVE_INFINITY : base;
            upper[k] = random.nextInt(3) == 0 ? POSITIVE_INFINITY : base + width;
        }
        return new Values[] {Values.of(lower), Values.of(upper)};
    }

    /** Has free, ranged and empty rows, unused columns and crossed bounds, and sometimes no rows or no columns. */
    private static Problem.Builder problem(Random random, DoubleSupplier number, boolean quadratic) {
        int rows = random.nextInt(8);
        int columns = random.nextInt(8);
        SparseMatrix.Builder entries = SparseMatrix.builder();
        IntStream.range(0, rows * columns).forEach(k -> entries.add(k % rows, k / rows, number.getAsDouble()));
        SparseMatrix.Builder triangle = SparseMatrix.builder();
        IntStream.range(0, columns * columns)
                .filter(k -> k % columns >= k / columns)
                .forEach(k -> triangle.add(k % columns, k / columns, number.getAsDouble()));
        Values[] rowLimits = limits(random, rows, () -> eighths(random), false);
        Values[] bounds = limits(random, columns, number, true);
        Problem.Builder problem = Problem.builder(entries.build(rows, columns))
                .name("a model")
                .objective(
                        Sense.values()[random.nextInt(2)],
                        Values.of(DoubleStream.generate(number).limit(columns).toArray()))
                .objectiveName("RHS")
                .offset(number.getAsDouble())
                .rowBounds(rowLimits[0], rowLimits[1])
                .columnBounds(bounds[0], bounds[1])
                .integers(BitSet.valueOf(new long[] {random.nextInt(1 << columns)}));
        SparseMatrix hessian = triangle.build(columns, columns);
        return quadratic && hessian.nonzeros() > 0 ? problem.hessian(hessian) : problem;
    }

    /** The problem with two rows for each that has two limits. */
    private static Problem split(Problem problem) {
        SparseMatrix byRow = problem.matrix().transpose();
        SparseMatrix.Builder entries = SparseMatrix.builder();
        List<String> names = new ArrayList<>();
        DoubleStream.Builder lowers = DoubleStream.builder();
        DoubleStream.Builder uppers = DoubleStream.builder();
        for (int i = 0; i < problem.rows(); i++) {
            double lower = problem.rowLower().get(i);
            double upper = problem.rowUpper().get(i);
            boolean ranged = lower != upper && Double.isFinite(upper - lower);
            for (String half : ranged ? List.of("_lower", "_upper") : List.of("")) {
                for (int k = byRow.start(i); k < byRow.start(i + 1); k++) {
                    entries.add(names.size(), byRow.index(k), byRow.value(k));
                }
                names.add(problem.rowLabels().name(i) + half);
                lowers.add(half.equals("_upper") ? NEGATIVE_INFINITY : lower);
                uppers.add(half.equals("_lower") ? POSITIVE_INFINITY : upper);
            }
        }
        Problem.Builder result = Problem.builder(entries.build(names.size(), problem.columns()))
                .objective(problem.sense(), problem.cost())
                .objectiveName(problem.objectiveName())
                .offset(problem.offset())
                .rowBounds(
                        Values.of(lowers.build().toArray()),
                        Values.of(uppers.build().toArray()))
                .rowLabels(Labels.of(names))
                .columnBounds(problem.columnLower(), problem.columnUpper())
                .integers(problem.integers());
        problem.hessian().ifPresent(result::hessian);
        return result.build();
    }

    @Property(tries = 300, seed = "1")
    void mpsAndQpsSurviveBothLayouts(@ForAll long seed, @ForAll boolean quadratic) throws IOException {
        Random random = new Random(seed);
        Problem problem = problem(random, () -> eighths(random), quadratic).build();
        for (String layout : List.of("free", "fixed")) {
            FormatText mps = FormatText.mps().with("mps.write", layout).with("mps.read", layout);
            assertThat(content(mps.copy(problem))).isEqualTo(content(problem));
        }
    }

    @Property(tries = 300, seed = "2")
    void everyDigitSurvivesQpsThenLpThenQps(@ForAll long seed, @ForAll boolean quadratic) throws IOException {
        Random random = new Random(seed);
        Problem problem = problem(random, () -> anyNumber(random), quadratic).build();
        Problem fromQps = FormatText.mps().copy(problem);
        Problem fromLp = FormatText.lp().copy(fromQps);
        Problem last = FormatText.mps().copy(fromLp);
        assertThat(content(fromQps)).isEqualTo(content(problem));
        assertThat(content(fromLp)).isEqualTo(content(split(problem))).isEqualTo(content(last));
        assertThat(last.name()).isEqualTo("a model");
    }

    @Property(tries = 300, seed = "3")
    void noNameChangesTheModel(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Problem plain = problem(random, () -> eighths(random), true).build();
        List<String> names =
                Stream.generate(() -> name(random)).distinct().limit(8).toList();
        Problem named = plain.toBuilder()
                .name(name(random))
                .objectiveName(name(random))
                .rowLabels(Labels.of(names))
                .columnLabels(Labels.of(names))
                .build();
        for (FormatText format :
                List.of(FormatText.mps(), FormatText.lp(), FormatText.lp().with("lp.names", "unicode"))) {
            Problem read = format.copy(named);
            assertThat(content(unnamed(read))).isEqualTo(content(unnamed(format.copy(plain))));
            assertThat(content(format.copy(read))).isEqualTo(content(read));
        }
    }

    private static String name(Random random) {
        return String.join(
                "",
                random.ints(random.nextInt(4), 0, NAME_PARTS.size())
                        .mapToObj(NAME_PARTS::get)
                        .toList());
    }

    private static Problem unnamed(Problem problem) {
        return problem.toBuilder()
                .objectiveName("")
                .rowLabels(Labels.numbered("r"))
                .columnLabels(Labels.numbered("x"))
                .build();
    }

    @Test
    void aWriterRefusesByNameWhatItCannotHold() {
        Problem block = Problem.builder(SparseMatrix.ofRows(new double[] {1})).build();
        Problem staged = block.toBuilder()
                .scenarios(new OneScenario(new Scenarios.Scenario(1, block.matrix(), block)))
                .build();
        for (FormatText format : List.of(FormatText.mps(), FormatText.lp())) {
            assertThatThrownBy(() -> format.write(staged))
                    .isInstanceOf(InputException.class)
                    .hasMessageEndingWith("cannot hold " + Feature.SCENARIOS.description());
        }
    }

    private record OneScenario(Scenario only) implements Scenarios {
        @Override
        public BigInteger count() {
            return BigInteger.ONE;
        }

        @Override
        public Scenario get(long index) {
            return only;
        }

        @Override
        public Scenario sample(RandomGenerator random) {
            return only;
        }
    }

    @Test
    void theTwoFormatsSpellOneModel() {
        assertThat(content(FormatText.lp().read(FormatText.sample("dairy.lp"))))
                .isEqualTo(content(FormatText.mps().read(FormatText.sample("dairy.qps"))));
    }
}
