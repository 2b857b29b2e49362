package org.ravine.formats.mps;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SourcePosition;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.formats.FormatText;

class MpsReaderTest {
    private static final String HEAD = "NAME t|ROWS| N cost| L cap|COLUMNS| x cost 2 cap 3|";
    private static final String MODEL = HEAD + " мука cap 1|RHS| b cap 6|BOUNDS| UP s x 4|ENDATA|";

    private final FormatText mps = FormatText.mps();

    @Test
    void readsAModelWithItsPositions() {
        Problem problem = mps.read(MODEL);
        assertThat(problem.matrix()).isEqualTo(SparseMatrix.ofRows(new double[] {3, 1}));
        assertThat(problem.cost()).isEqualTo(Values.of(2, 0));
        assertThat(problem.rowUpper()).isEqualTo(Values.of(6));
        assertThat(problem.columnUpper()).isEqualTo(Values.of(4, POSITIVE_INFINITY));
        assertThat(problem.columnLabels().name(1)).isEqualTo("мука");
        assertThat(problem.columnLabels().position(1)).hasValue(new SourcePosition("m.mps", 7, 0));
        assertThat(mps.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsAnyUnicodeWithAnyLineEnding(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            for (String ending : List.of("\n", "\r\n", "\r", " \t\n\n* note\n")) {
                byte[] bytes = (mark + MODEL.replace("|", ending)).getBytes(Charset.forName(encoding));
                assertThat(FormatText.content(mps.read(bytes))).isEqualTo(FormatText.content(mps.read(MODEL)));
            }
        }
    }

    @Test
    void aCodePageIsAskedForUnlessOnlyCommentsUseIt() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] named = MODEL.replace('|', '\n').getBytes(cyrillic);
        assertThatThrownBy(() -> mps.read(named))
                .hasMessageStartingWith("m.mps:7:")
                .hasMessageContaining("mps.encoding");
        assertThat(mps.read(("* мука|" + HEAD + "ENDATA").replace('|', '\n').getBytes(cyrillic))
                        .columns())
                .isEqualTo(1);
        assertThat(mps.with("mps.encoding", "windows-1251")
                        .read(named)
                        .columnLabels()
                        .name(1))
                .isEqualTo("мука");
    }

    @ParameterizedTest
    @CsvSource({
        "OBJSENSE| MAX|,MAXIMIZE",
        "OBJSENSE MAXIMIZE|,MAXIMIZE",
        "OBJSEN|max|,MAXIMIZE",
        "OBJSENSE MIN|,MINIMIZE"
    })
    void readsEverySpellingOfTheSense(String section, Sense sense) {
        assertThat(mps.read(MODEL.replace("ROWS", section + "ROWS")).sense()).isEqualTo(sense);
    }

    @ParameterizedTest
    @CsvSource({"G,2,5,7", "G,-2,5,7", "L,2,3,5", "L,-2,3,5", "E,2,5,7", "E,-2,3,5", "L,0,5,5", "E,1e30,5,Infinity"})
    void appliesARangeEvenBeforeItsRightHandSide(String type, String range, double lower, double upper) {
        Problem problem =
                mps.read(HEAD.replace("L cap", type + " cap") + "RANGES| r cap " + range + "|RHS| cap 5|ENDATA");
        assertThat(List.of(problem.rowLower().get(0), problem.rowUpper().get(0)))
                .containsExactly(lower, upper);
    }

    @ParameterizedTest
    @CsvSource({
        "LO s x -1,-1,Infinity,false,0",
        "UP x 0,0,0,false,0",
        "FX s x 2,2,2,false,0",
        "FR x,-Infinity,Infinity,false,0",
        "UP s x 3| MI s x,-Infinity,3,false,0",
        "UP s x -2,-Infinity,-2,false,1",
        "UP s x -2| LO s x 0,0,-2,false,0",
        "BV s x,0,1,true,0",
        "BV x 1,0,1,true,0",
        "LI s x 2| UI s x 5,2,5,true,0",
        "UP s x 1e20,0,Infinity,false,0",
        "UP s x 3| UP s x 4,0,3,false,1",
        "UP s x 3| LO other x 1,0,3,false,1",
        "UP s x 3 $ a remark,0,3,false,0"
    })
    void readsBounds(String lines, double lower, double upper, boolean integer, int warnings) {
        Problem problem = mps.read(HEAD + "BOUNDS| " + lines + "|ENDATA");
        assertThat(List.of(problem.columnLower().get(0), problem.columnUpper().get(0)))
                .containsExactly(lower, upper);
        assertThat(problem.isInteger(0)).isEqualTo(integer);
        assertThat(mps.warnings).hasSize(warnings);
    }

    @Test
    void aMarkedColumnIsBinaryUntilItHasABound() {
        Problem problem = mps.read(
                HEAD + " m 'MARKER' 'INTORG'| y cap 1| z cap 1| m 'MARKER' 'INTEND'| w cap 1|BOUNDS| LO s z 2|ENDATA");
        assertThat(problem.columnUpper())
                .isEqualTo(Values.of(POSITIVE_INFINITY, 1, POSITIVE_INFINITY, POSITIVE_INFINITY));
        assertThat(IntStream.range(0, 4).filter(problem::isInteger)).containsExactly(1, 2);
    }

    @Test
    void objnamePicksTheObjectiveAndTheOtherRowStaysFree() {
        Problem problem = mps.read("OBJNAME| b|ROWS| N a| N b|COLUMNS| x a 1 b 2|RHS| r a 5 b 7|ENDATA");
        assertThat(problem.cost()).isEqualTo(Values.of(2));
        assertThat(problem.offset()).isEqualTo(-7);
        assertThat(problem.rowUpper()).isEqualTo(Values.of(POSITIVE_INFINITY));
        assertThat(mps.warnings).hasSize(2).allMatch(warning -> warning.startsWith("m.mps:9:"));
    }

    @Test
    void severalSetsAreAlternativesUnlessTheyAreMerged() {
        String sets = HEAD + "BOUNDS| LO old x 1| LO new x 2| UP new x 9|ENDATA";

        assertThat(mps.read(sets).columnUpper()).isEqualTo(Values.of(POSITIVE_INFINITY));
        Problem merged = mps.with("mps.bounds", "*").read(sets);
        assertThat(merged.columnLower()).isEqualTo(Values.of(1));
        assertThat(merged.columnUpper()).isEqualTo(Values.of(9));
    }

    @Test
    void aLaterBoundOnBothSidesIsNotTakenByHalf() {
        Problem problem = mps.read(HEAD + "BOUNDS| LO s x 5| FX s x 4|ENDATA");

        assertThat(problem.columnLower()).isEqualTo(Values.of(5));
        assertThat(problem.columnUpper()).isEqualTo(Values.of(POSITIVE_INFINITY));
        assertThat(mps.warnings).singleElement().asString().contains("second lower bound");
    }

    @Test
    void keywordsMayBeNames() {
        Problem problem =
                mps.read("ROWS| N MAX| L RHS| L $a*b|COLUMNS| RHS MAX 1 RHS 2| BOUNDS $a*b 3|RHS| RHS RHS 4|ENDATA");
        assertThat(problem.matrix()).isEqualTo(SparseMatrix.ofRows(new double[] {2, 0}, new double[] {0, 3}));
        assertThat(problem.rowUpper()).isEqualTo(Values.of(4, 0));
    }

    @Test
    void fallsBackToFixedForNamesWithSpaces() {
        String fixed =
                "ROWS| N  cost| L  oven a|COLUMNS|    rye loaf  cost      2              oven a    3|RHS|              oven a    6|ENDATA";
        Problem problem = mps.read(fixed);
        assertThat(problem.columnLabels().name(0)).isEqualTo("rye loaf");
        assertThat(problem.rowUpper()).isEqualTo(Values.of(6));
        assertThat(mps.warnings).singleElement().asString().contains("m.mps:3", "fixed");
        assertThatThrownBy(() -> mps.read(fixed.replace("a    6", "b    6")))
                .hasMessageStartingWith("m.mps:7: the row 'oven b'");
        assertThatThrownBy(() -> mps.with("mps.read", "free").read(fixed)).hasMessageStartingWith("m.mps:3:");
    }

    @Test
    void theCallerMayChooseASetAndKeepFirstDuplicates() {
        String twoSets = HEAD + " x cap 9|RHS| a cap 1| b cap 2|ENDATA";
        Problem problem =
                mps.with("mps.rhs", "b").with("mps.duplicates", "first").read(twoSets);
        assertThat(problem.rowUpper()).isEqualTo(Values.of(2));
        assertThat(problem.matrix().value(0)).isEqualTo(3);
        assertThatThrownBy(() -> mps.with("mps.rhs", "c").read(twoSets)).hasMessageContaining("[a, b]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                " y cap 1;7;without ENDATA", " y cup 1|ENDATA;7;'cup' is not declared",
                        " y cap NaN|ENDATA;7;not a number",
                " y cap 1,5|ENDATA;7;decimal point", " y cap 1e999|ENDATA;7;must be finite",
                        " x cap 1|ENDATA;7;second value",
                " y cap 1| x cost 1|ENDATA;8;began on line 6", " y cap|ENDATA;7;has 2 fields",
                        "BOUNDS| UP s y 1|ENDATA;8;'y' is not declared",
                "BOUNDS| UP s x|ENDATA;8;has no value", "BOUNDS| SC s x 1|ENDATA;8;semi-continuous",
                        "BOUNDS| LO s x 1e30|ENDATA;8;wrong side",
                "RHS| b cap -1e30|ENDATA;8;cannot reach", "SOS|ENDATA;7;SOS is not supported",
                        "QCMATRIX cap| x x 1|ENDATA;7;quadratic constraints",
                "ENDATA|NAME t|QUADOBJ;9;QUADOBJ is not supported", "FOO|ENDATA;7;not a section",
                        "ROWS| L more|ENDATA;7;second ROWS",
                " y cap 9/10|ENDATA;7;fractions", "CSECTION k 0 QUAD|ENDATA;7;cones", "INDICATORS|ENDATA;7;indicator",
                "LAZYCONS|ENDATA;7;lazy constraints", "OBJSENSE BEST|ENDATA;7;MAX or MIN"
            })
    void anErrorHasItsLineAndCause(String tail, int line, String cause) {
        assertThatThrownBy(() -> mps.read(HEAD + tail))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.mps:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aBlankNameInTheFixedLayoutGoesOnWithTheOneBefore() {
        Problem problem = mps.read(String.join(
                "|",
                "ROWS",
                " N  cost      $ a remark that runs over the fields",
                " L  $a",
                " L  b",
                "COLUMNS",
                "    x         cost      2",
                "              b         4              $a        3",
                "RHS",
                "    first     $a        6",
                "    second    $a        7",
                "              b         8",
                "ENDATA"));
        assertThat(problem.matrix()).isEqualTo(SparseMatrix.ofRows(new double[] {3}, new double[] {4}));
        assertThat(problem.rowUpper()).isEqualTo(Values.of(6, 0));
    }
}
