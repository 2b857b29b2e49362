package org.ravine.formats.lp;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.formats.FormatText.content;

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

class LpReaderTest {
    private static final String HEAD = "Minimize| x + y|Subject To|";
    private static final String MODEL =
            "Maximize| gain: 2 x + мука|Subject To| cap: 3 x - мука <= 6|Bounds| x <= 4|General| x|End|";

    private final FormatText lp = FormatText.lp();

    private static List<String> columnNames(Problem problem) {
        return IntStream.range(0, problem.columns())
                .mapToObj(problem.columnLabels()::name)
                .toList();
    }

    @Test
    void readsAModelWithItsPositions() {
        Problem problem = lp.read(MODEL);
        assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(problem.objectiveName()).isEqualTo("gain");
        assertThat(problem.matrix()).isEqualTo(SparseMatrix.ofRows(new double[] {3, -1}));
        assertThat(problem.cost()).isEqualTo(Values.of(2, 1));
        assertThat(problem.rowUpper()).isEqualTo(Values.of(6));
        assertThat(problem.columnUpper()).isEqualTo(Values.of(4, POSITIVE_INFINITY));
        assertThat(problem.integers().stream()).containsExactly(0);
        assertThat(problem.columnLabels().position(1)).hasValue(new SourcePosition("m.lp", 2, 14));
        assertThat(problem.rowLabels().position(0)).hasValue(new SourcePosition("m.lp", 4, 2));
        assertThat(lp.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MAX gain:2x+мука ST cap:3x-мука<=6 BOUND x<=4 GEN x END",
                "maximum|gain|:|2|x|+|мука|such that|cap:|3 x|- мука|=<|6|bounds|4 >= x|integers|x|end",
                "  Maximise \\ a remark|  gain: 2 * x - -мука|  s.t.|  cap: 3 x + -1 мука < +6|  Integer x|  Bounds x < 4|  End",
                "max|gain: 2 x + мука|Subject To:|cap: 6 >= 3 x - мука|bounds|x <= 4|bin|gen|x|semi-continuous|sos|end|\\ done"
            })
    void readsEverySpelling(String text) {
        assertThat(content(lp.read(text))).isEqualTo(content(lp.read(MODEL)));
        assertThat(lp.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsAnyUnicodeWithAnyLineEnding(String encoding) {
        for (String ending : List.of("\n", "\r\n", "\r", "\u00A0\t\\ note\r\n")) {
            Problem problem = lp.read(("\uFEFF" + MODEL.replace("|", ending)).getBytes(Charset.forName(encoding)));
            assertThat(content(problem)).isEqualTo(content(lp.read(MODEL)));
            assertThat(problem.rowLabels().position(0)).hasValue(new SourcePosition("m.lp", 4, 2));
        }
    }

    @Test
    void aCodePageIsDeclaredOrAskedFor() {
        String model = "min\n crème\nend\n";
        String declared = "\\ENCODING=ISO-8859-1\n" + model;
        assertThatThrownBy(() -> lp.read(model.getBytes(ISO_8859_1)))
                .hasMessageContainingAll("m.lp:2:2:", "lp.encoding");
        assertThat(columnNames(lp.read(declared.getBytes(ISO_8859_1)))).containsExactly("crème");
        assertThat(columnNames(lp.read(declared.replace("ISO-8859-1", "UTF-16").getBytes(UTF_8))))
                .containsExactly("crème");
        assertThat(columnNames(lp.with("lp.encoding", "UTF-8").read(declared.getBytes(UTF_8))))
                .containsExactly("crème");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\Problem name: a b",
                "\\ SCIP|\\   Problem name   : a b",
                "\\* Problem: a b *\\",
                "\\ Model of a farm|\\Problem name: a b"
            })
    void aCommentNamesTheModel(String comment) {
        assertThat(lp.read(comment + "|" + MODEL).name()).isEqualTo("a b");
    }

    @Test
    void tellsNumbersFromNames() {
        Problem problem =
                lp.read("min 2e3x + 2ex + 3d2 + .5 inflow + 1.e-1nano + e9 + 4 z[a-1,[b]] + w(1,'a')#.~ - 7|end");
        assertThat(columnNames(problem))
                .containsExactly("x", "ex", "d2", "inflow", "nano", "e9", "z[a-1,[b]]", "w(1,'a')#.~");
        assertThat(problem.cost()).isEqualTo(Values.of(2000, 2, 3, 0.5, 0.1, 1, 4, 1));
        assertThat(problem.offset()).isEqualTo(-7);
    }

    @Test
    void keywordsMayBeNames() {
        Problem problem = lp.read(
                "min| gen + 2 max + st|st|end: gen >= 1|bin + st >= 2|st - max >= 3|bounds|bin <= 4|max free|general| bin| gen|end");
        assertThat(columnNames(problem)).containsExactly("gen", "max", "st", "bin");
        assertThat(problem.rowLower()).isEqualTo(Values.of(1, 2, 3));
        assertThat(problem.integers().stream()).containsExactly(0, 3);
        assertThat(lp.warnings).hasSize(4).allMatch(warning -> warning.contains("is read as a variable"));
    }

    @Test
    void unnamedRowsAvoidTheGivenNames() {
        Problem problem = lp.read("min c4: x|st| x >= 1| x >= 2| c1: x >= 3| x >= 4| 7: x >= 5|end");
        assertThat(IntStream.range(0, 5).mapToObj(problem.rowLabels()::name))
                .containsExactly("c1_1", "c2", "c1", "c4_1", "7");
    }

    @ParameterizedTest
    @CsvSource({
        "x => 2,1,2,Infinity,0",
        "x > -2,1,-2,Infinity,0",
        "x == 2,1,2,2,0",
        "x + 2 x <= 6,3,-Infinity,6,1",
        "x + 3 <= 10,1,-Infinity,7,1",
        "1 <= 2 x <= 3,2,1,3,0",
        "3 >= x + 1 >= -1,1,-2,2,1",
        "3 <= x <= 1,1,3,1,0",
        "-inf <= x <= 1,1,-Infinity,1,0",
        "2 = -x,-1,2,2,0",
        "x >= -1e30,1,-Infinity,Infinity,0",
        "0 >= -1,0,-1,Infinity,0",
        "Bounds:| x <= 4,1,-Infinity,4,1",
        "c: <= 1,0,-Infinity,1,0"
    })
    void readsRows(String row, double coefficient, double lower, double upper, int warnings) {
        Problem problem = lp.read(HEAD + row + "| y = 0|End");
        assertThat(problem.matrix()).isEqualTo(SparseMatrix.ofRows(new double[] {coefficient, 0}, new double[] {0, 1}));
        assertThat(problem.rowLower()).isEqualTo(Values.of(lower, 0));
        assertThat(problem.rowUpper()).isEqualTo(Values.of(upper, 0));
        assertThat(lp.warnings).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource({
        "-1 <= x <= 2,-1,2,false,0",
        "+INF >= x >= -Infinity,-Infinity,Infinity,false,0",
        "x = 2,2,2,false,0",
        "x Free,-Infinity,Infinity,false,0",
        "x <= 1e20,0,Infinity,false,0",
        "x <= 3| x <= 4,0,4,false,1",
        "x <= -1,0,-1,false,1",
        "x <= -1| x >= -3,-3,-1,false,0",
        "z <= 1,0,Infinity,false,1",
        "General| x,0,Infinity,true,0",
        "-5 <= x <= 5|Binary| x,0,1,true,0",
        "Binary| x|Bounds| x >= 1,1,1,true,0"
    })
    void readsBounds(String lines, double lower, double upper, boolean integer, int warnings) {
        Problem problem = lp.read(HEAD + "Bounds|" + lines + "|End");
        assertThat(List.of(problem.columnLower().get(0), problem.columnUpper().get(0)))
                .containsExactly(lower, upper);
        assertThat(problem.isInteger(0)).isEqualTo(integer);
        assertThat(lp.warnings).hasSize(warnings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[ x^2 + 4 x*y ]/2", "[x * x]/ 2 - [ -3 y * x| - x*y ] / 2.0", "0 x + [x ^ 2+4x*y+y^2-y^2]/2"})
    void theBracketIsHalved(String objective) {
        assertThat(lp.read("min " + objective + "|end").hessian())
                .hasValue(SparseMatrix.ofRows(new double[] {1, 0}, new double[] {2, 0}));
    }

    @Test
    void theObjectiveMayBeEmptyOrMissing() {
        for (String head : List.of("", "min|", "min obj:|", "min 0|")) {
            assertThat(lp.read(head + "st| x >= 1|end").cost()).isEqualTo(Values.of(0));
        }
    }

    @Test
    void aMissingEndIsAnError() {
        assertThatThrownBy(() -> lp.read(HEAD + " x >= 12|")).hasMessageContaining("no End");
        assertThatThrownBy(() -> lp.read(HEAD + " x >= 1")).hasMessageContainingAll("m.lp:4:8:", "cut short");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            x y <= 1@4:3@no sign or relation before 'y'
            x + y|c: x <= 1@5:1@expected <=, >= or =
            x + <= 1@4:5@expected a variable
            x <= y@4:6@variables on the left
            x <= 2 + y| - x <= 1@4:8@follows the end of the row
            x >= 1| <= 3@5:2@first term of a row
            1 <= x >= 0@4:8@both be <=
            x <= 1,5@4:6@decimal point
            x <= 1.000.000@4:6@separators of thousands
            x <= NaN@4:6@expected a number
            nan x <= 1@4:1@not a number
            1e999 x <= 1@4:1@must be finite
            x + inf <= 1@4:1@must be finite
            x >= 1e30@4:1@cannot reach
            2 (x + y) <= 1@4:3@no parentheses
            x / 2 <= 1@4:3@no division
            x * 2 <= 1@4:1@before its variable
            x −y <= 1@4:3@U+2212
            x² <= 1@4:2@U+00B2
            x[a, b] <= 1@4:1@does not close its bracket
            c: x <= 1|c: y <= 1@5:1@already declared on line 4
            Bounds| 2 x <= 1@5:2@no coefficient
            Bounds| x + y <= 1@5:4@or free after 'x'
            Bounds| x >= inf@5:2@wrong side
            bin + x >= 1|General|bin|x@6:1@the variable or the keyword
            End|x <= 1@5:1@follows End
            [ x^2 ] <= 1@4:1@quadratic constraints are not supported
            x * y <= 1@4:1@quadratic constraints are not supported
            c: x = 1 -> y <= 2@4:10@indicator constraints
            c: x = 1 <-> y <= 2@4:11@indicator constraints
            s: S1:: x:1 y:2@4:6@special ordered sets
            SOS| s: S2:: x:1@4:1@special ordered sets
            General| x|Semi-Continuous| y@6:1@semi-continuous variables are not supported
            Lazy Constraints| x <= 1@4:1@lazy constraints are not supported
            User Cuts| x <= 1@4:1@user cuts are not supported
            General Constraints| g: x = ABS ( y )@4:1@general constraints are not supported
            PWLObj| x: (1, 1) (2, 3)@4:1@piecewise-linear functions are not supported
            Maximize| x@4:1@several objectives are not supported
            x <= 1;@4:7@lp_solve
            """)
    void anErrorInASectionHasItsPlaceAndCause(String lines, String place, String cause) {
        anErrorAtTheTopHasItsPlaceAndCause(HEAD + lines, place, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            max: 3x + 2y;@1:1@lp_solve
            /* a model */|max: x;@1:1@lp_solve
            NAME t|ROWS@1:1@expected Minimize or Maximize
            Minimize multi-objectives| a: Priority=1@1:10@several objectives
            min x|c: x >= 1@2:1@such as Subject To
            min [ x^2 ]|st@2:1@expected / 2
            min [ x^2 ] / 4@1:15@expected / 2
            min [ x^3 ] / 2@1:9@the power 2
            min [ x * y * z ] / 2@1:7@degree above 2
            min [ x ] / 2@1:9@expected ^2 or *
            min x^2@1:5@stand in brackets
            """)
    void anErrorAtTheTopHasItsPlaceAndCause(String lines, String place, String cause) {
        assertThatThrownBy(() -> lp.read(lines + "|End"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.lp:" + place + ": ")
                .hasMessageContaining(cause);
    }
}
