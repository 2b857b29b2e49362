package org.ravine.formats.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.formats.FormatText;

class MpsWriterTest {
    @Test
    void writesWhatEveryDialectReadsAlike() throws IOException {
        FormatText mps = FormatText.mps();
        Problem problem = mps.read(
                "NAME t|ROWS| N c| E r|COLUMNS| m 'MARKER' 'INTORG'| n r 1| m 'MARKER' 'INTEND'| x c 0|RHS| b r 0.1|RANGES| g r 0.2|BOUNDS| UP s x -2|ENDATA");
        assertThat(mps.write(problem).replaceAll(" +", " ").replace('\n', '|'))
                .isEqualTo(
                        "NAME t|ROWS| N c| G r|COLUMNS| MARKER 'MARKER' 'INTORG'| n r 1| MARKER 'MARKER' 'INTEND'| x c 0|"
                                + "RHS| RHS r 0.1|RANGES| RNG r 0.2|BOUNDS| LO BND n 0| UP BND n 1| MI BND x| UP BND x -2|ENDATA|");
    }

    @Test
    void unfitNamesChangeWithAWarningAndStayDistinct() throws IOException {
        FormatText mps = FormatText.mps();
        Problem problem = Problem.builder(SparseMatrix.ofRows(new double[] {1, 2, 3}))
                .columnLabels(Labels.of(List.of("a b", "a_b", "$\nENDATA")))
                .build();
        Problem read = mps.read(mps.write(problem));
        assertThat(read.matrix()).isEqualTo(problem.matrix());
        assertThat(read.columnLabels().name(1)).isEqualTo("a_b");
        assertThat(mps.warnings).singleElement().asString().contains("'a b'");
    }

    @Test
    void keepsSubscriptsAndChangesOnlyWhatOtherReadersMisread() throws IOException {
        FormatText mps = FormatText.mps();
        Problem read = mps.copy(Problem.builder(SparseMatrix.ofRows(new double[] {1, 2, 3, 4}))
                .columnLabels(Labels.of(List.of("x[Seattle,'New York']", "y[San-Diego]", "NAME", "я".repeat(200))))
                .build());
        assertThat(IntStream.range(0, 4).mapToObj(read.columnLabels()::name))
                .containsExactly("x[Seattle,'New_York']", "y[San-Diego]", "_NAME", "я".repeat(127));
        assertThat(mps.warnings).singleElement().asString().contains("'New York'", "2 more names");
    }

    @Test
    void saysWhatItCannotHold() throws IOException {
        Problem.Builder third = Problem.builder(SparseMatrix.ofRows(new double[] {1.0 / 3}));
        FormatText fixed = FormatText.mps().with("mps.write", "fixed");
        assertThatThrownBy(() -> fixed.write(third.build().toBuilder()
                        .rowLabels(i -> "too_long_a_name")
                        .build()))
                .hasMessageContaining("8 characters");
        assertThat(fixed.write(third.objectiveName("c").build())).contains(" .33333333333\n");
        assertThat(fixed.warnings).singleElement().asString().contains("rounded");
        assertThatThrownBy(() ->
                        fixed.write(third.rowBounds(Values.of(2), Values.of(1)).build()))
                .hasMessageContaining("exceeds");
    }
}
