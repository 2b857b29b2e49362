package org.ravine.formats.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

class MpsWriterTest {
    private static double number(Random random) {
        return random.nextInt(3) == 0 ? 0 : (random.nextInt(2001) - 1000) / 8.0;
    }

    private static Values[] limits(Random random, int count, boolean mayCross) {
        double[] lower = new double[count];
        double[] upper = new double[count];
        for (int k = 0; k < count; k++) {
            double base = number(random);
            lower[k] = random.nextInt(3) == 0 ? NEGATIVE_INFINITY : base;
            upper[k] = random.nextInt(3) == 0
                    ? POSITIVE_INFINITY
                    : base + (mayCross ? number(random) : Math.abs(number(random)));
        }
        return new Values[] {Values.of(lower), Values.of(upper)};
    }

    @Property(tries = 300, seed = "1")
    void aProblemSurvivesBothLayouts(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int rows = random.nextInt(8);
        int columns = random.nextInt(8);
        SparseMatrix.Builder entries = SparseMatrix.builder();
        IntStream.range(0, rows * columns).forEach(k -> entries.add(k % rows, k / rows, number(random)));
        Values[] rowLimits = limits(random, rows, false);
        Values[] bounds = limits(random, columns, true);
        Problem problem = Problem.builder(entries.build(rows, columns))
                .objective(
                        Sense.values()[random.nextInt(2)],
                        Values.of(DoubleStream.generate(() -> number(random))
                                .limit(columns)
                                .toArray()))
                .objectiveName("RHS")
                .offset(number(random))
                .rowBounds(rowLimits[0], rowLimits[1])
                .columnBounds(bounds[0], bounds[1])
                .integers(BitSet.valueOf(new long[] {random.nextInt(1 << columns)}))
                .build();
        for (String layout : List.of("free", "fixed")) {
            MpsText mps = new MpsText().with("mps.write", layout).with("mps.read", layout);
            assertThat(MpsText.content(mps.read(mps.write(problem)))).isEqualTo(MpsText.content(problem));
        }
    }

    @Test
    void writesWhatEveryDialectReadsAlike() throws IOException {
        MpsText mps = new MpsText();
        Problem problem = mps.read(
                "NAME t|ROWS| N c| E r|COLUMNS| m 'MARKER' 'INTORG'| n r 1| m 'MARKER' 'INTEND'| x c 0|RHS| b r 0.1|RANGES| g r 0.2|BOUNDS| UP s x -2|ENDATA");
        assertThat(mps.write(problem).replaceAll(" +", " ").replace('\n', '|'))
                .isEqualTo(
                        "NAME t|ROWS| N c| G r|COLUMNS| MARKER 'MARKER' 'INTORG'| n r 1| MARKER 'MARKER' 'INTEND'| x c 0|"
                                + "RHS| RHS r 0.1|RANGES| RNG r 0.2|BOUNDS| LO BND n 0| UP BND n 1| MI BND x| UP BND x -2|ENDATA|");
    }

    @Test
    void unfitNamesChangeWithAWarningAndStayDistinct() throws IOException {
        MpsText mps = new MpsText();
        Problem problem = Problem.builder(SparseMatrix.ofRows(new double[] {1, 2, 3}))
                .columnLabels(Labels.of(List.of("a b", "a_b", "$\nENDATA")))
                .build();
        Problem read = mps.read(mps.write(problem));
        assertThat(read.matrix()).isEqualTo(problem.matrix());
        assertThat(read.columnLabels().name(1)).isEqualTo("a_b");
        assertThat(mps.warnings).singleElement().asString().contains("'a b'");
    }

    @Test
    void saysWhatItCannotHold() throws IOException {
        Problem.Builder third = Problem.builder(SparseMatrix.ofRows(new double[] {1.0 / 3}));
        MpsText fixed = new MpsText().with("mps.write", "fixed");
        assertThatThrownBy(() -> fixed.write(third.build().toBuilder()
                        .rowLabels(i -> "too_long_a_name")
                        .build()))
                .hasMessageContaining("8 characters");
        assertThat(fixed.write(third.objectiveName("c").build())).contains(" .33333333333\n");
        assertThat(fixed.warnings).singleElement().asString().contains("rounded");
        assertThatThrownBy(() ->
                        fixed.write(third.rowBounds(Values.of(2), Values.of(1)).build()))
                .hasMessageContaining("exceeds");
        assertThatThrownBy(() -> fixed.write(
                        third.hessian(SparseMatrix.ofRows(new double[] {1})).build()))
                .hasMessageContaining("quadratic");
    }
}
