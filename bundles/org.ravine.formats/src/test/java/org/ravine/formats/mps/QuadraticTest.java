package org.ravine.formats.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;
import org.ravine.api.SparseMatrix;
import org.ravine.formats.FormatText;

class QuadraticTest {
    private static final String HEAD = "ROWS| N cost| L cap|COLUMNS| x cap 1| y cap 1|";
    private static final SparseMatrix TRIANGLE = SparseMatrix.ofRows(new double[] {2, 0}, new double[] {3, 0});

    private final FormatText mps = FormatText.mps();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "QUADOBJ| x x 2| x y 3",
                "QUADOBJ| y x 3| x x 2 $ a remark|BOUNDS| UP s x 1",
                "QUADOBJ| x x 2 y 3",
                "QSECTION cost| x x 2| y x 3",
                "QMATRIX| x y 3| x x 2| y x 3| y y 0"
            })
    void everySectionGivesTheLowerTriangle(String section) {
        assertThat(mps.read(HEAD + section + "|ENDATA").hessian()).hasValue(TRIANGLE);
        assertThat(mps.warnings).isEmpty();
    }

    @Test
    void aMatrixOfZerosLeavesTheModelLinear() {
        assertThat(mps.read(HEAD + "QUADOBJ| x y 0|ENDATA").features()).isEmpty();
    }

    @Test
    void mirroredEntriesMayDifferByRounding() {
        SparseMatrix triangle = mps.read(HEAD + "QMATRIX| x y 1| y x 1.000000000002|ENDATA")
                .hessian()
                .orElseThrow();
        assertThat(triangle.value(0)).isStrictlyBetween(1.0, 1.000000000002);
    }

    @Test
    void theFirstOfTwoValuesIsKeptOnRequest() {
        assertThat(mps.with("mps.duplicates", "first")
                        .read(HEAD + "QUADOBJ| x x 2| x y 3| x y 9|ENDATA")
                        .hessian())
                .hasValue(TRIANGLE);
        assertThat(mps.warnings).singleElement().asString().startsWith("m.mps:10: the pair 'x', 'y'");
    }

    @Test
    void writesOneTriangle() throws IOException {
        assertThat(mps.write(mps.read(HEAD + "QMATRIX| x x 2| x y 3| y x 3|ENDATA"))
                        .replaceAll(" +", " "))
                .endsWith("QUADOBJ\n x x 2\n x y 3\nENDATA\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            QUADOBJ| x y 1| y x 1;9;its mirror on line 8
            QUADOBJ| x x 1| x x 1;9;second value
            QMATRIX| x y 1| y x 2;8;its mirror on line 9 has 2
            QMATRIX| x x 1| y x 2;9;its mirror is missing
            QUADOBJ| x x 1|QMATRIX| x x 1;9;a second time
            QUADOBJ| z x 1;8;is not declared in COLUMNS
            QUADOBJ| x x inf;8;must be finite
            QUADOBJ| x 1;8;has 2 fields
            QSECTION cap| x x 1;7;quadratic constraints
            QSECTION cup| x x 1;7;is not declared in ROWS
            QCMATRIX my cap| x x 1;7;quadratic constraints
            """)
    void anErrorHasItsLineAndCause(String section, int line, String cause) {
        assertThatThrownBy(() -> mps.read(HEAD + section + "|ENDATA"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.mps:" + line + ": ")
                .hasMessageContaining(cause);
    }
}
