package org.ravine.formats.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.InputException;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.formats.FormatText;

class LpWriterTest {
    private final FormatText lp = FormatText.lp();

    private static Problem.Builder named(String... names) {
        double[] row = new double[names.length];
        Arrays.fill(row, 1);
        return Problem.builder(SparseMatrix.ofRows(row)).columnLabels(Labels.of(List.of(names)));
    }

    @Test
    void writesWhatEveryDialectReadsAlike() throws IOException {
        Problem problem = lp.read(
                "max x - 3 + 0 unused + [ x^2 - 3 x*n ]/2|st| r: 1 <= x - 2 n <= 3| f: x >= -inf| none: 0 <= 1|bounds| 0 <= x <= -1|gen| n|end");
        assertThat(lp.write(problem)).isEqualTo("""
                Maximize
                 obj: + x + 0 unused + 0 n + [ + x^2 - 3 x * n ] / 2 - 3
                Subject To
                 r_lower: + x - 2 n >= 1
                 r_upper: + x - 2 n <= 3
                 f: + x >= -1e30
                 none: 0 x <= 1
                Bounds
                 0 <= x <= -1
                 0 <= n <= +inf
                Generals
                 n
                End
                """);
        assertThat(lp.warnings).singleElement().asString().contains("'r' is written as 'r_lower' and 'r_upper'");
    }

    @Test
    void theHalvesOfARowTakeNoOtherRowsNameAndMayCross() throws IOException {
        Problem read = lp.copy(lp.read("min x|st| r: 3 <= x <= 1| r_upper: x = 2|end"));
        assertThat(read.rowLower().get(0)).isEqualTo(3);
        assertThat(read.rowUpper().get(1)).isEqualTo(1);
        assertThat(read.rowLabels().name(1)).startsWith("r_upper_");
        assertThat(read.rowLabels().name(2)).isEqualTo("r_upper");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            x[San-Diego,'New York']@x(San~Diego,'New_York')
            1st@_1st
            e9@_e9
            inflow@_inflow
            End@_End
            km/h@km_h
            crème@cr_me
            """)
    void anUnfitNameChangesWithAWarning(String name, String written) throws IOException {
        assertThat(lp.copy(named(name).build()).columnLabels().name(0)).isEqualTo(written);
        assertThat(lp.warnings).singleElement().asString().contains(name, written);
    }

    @Test
    void aFitNameIsNeverGivenAway() throws IOException {
        Labels names = lp.copy(named("x[1]", "x(1)").build()).columnLabels();
        assertThat(names.name(0)).startsWith("x(1)_");
        assertThat(names.name(1)).isEqualTo("x(1)");
    }

    @Test
    void otherAlphabetsStayOnRequest() throws IOException {
        assertThat(lp.with("lp.names", "unicode").write(named("мука").build())).contains("+ мука");
        assertThat(lp.warnings).isEmpty();
    }

    @Test
    void linesStayShortEnoughForCplex() throws IOException {
        Problem problem = named("a".repeat(300), "a".repeat(301))
                .hessian(SparseMatrix.ofRows(new double[] {0, 0}, new double[] {1.0 / 3, 0}))
                .build();
        assertThat(lp.write(problem).lines()).allMatch(line -> line.length() <= 510);
        assertThat(lp.copy(problem).columnLabels().name(1)).hasSize(255);
    }

    @Test
    void saysWhatItCannotHold() {
        assertThatThrownBy(() -> lp.write(
                        named("x").columnBounds(Values.of(0), Values.of(1e25)).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("would be read as infinite");
        SparseMatrix huge = SparseMatrix.ofRows(new double[] {0, 0}, new double[] {1e308, 0});
        assertThatThrownBy(() -> lp.write(named("x", "y").hessian(huge).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("must be doubled");
    }
}
