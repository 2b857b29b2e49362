package org.ravine.language;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.Denominator;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SourcePosition;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

class ExpansionTest {
    private static final String TWO_GOALS = """
            var x >= 0; var y >= 0;
            minimize cost: 2 * x + 3 * y + 10; maximize gain{k in 1..2}: k * y + 1;
            s.t. c: x + y >= 1;
            """;

    @Test
    void movesVariablesLeftAndConstantsRight() {
        Problem problem = Folder.problem("""
                set S := {'b', 'a b'};
                var unused; var x{s in S} >= -1, <= length(s); var n integer; var on binary >= 0.5; var f = 4;
                maximize profit: 3 + on - (x['a b'] - 2 * x['b']) / 4;
                s.t. first{s in S}: 2 * (x[s] + 1) + n >= x[s] - f + 7;
                second: 9 >= n + 1 + on - on >= 3;
                subject to third: 0 * n, = 0;
                """);
        assertThat(Folder.names(problem.columnLabels(), problem.columns()))
                .containsExactly("x[b]", "x['a b']", "n", "on", "f");
        assertThat(Folder.names(problem.rowLabels(), problem.rows()))
                .containsExactly("first[b]", "first['a b']", "second", "third");
        assertThat(problem.matrix())
                .isEqualTo(SparseMatrix.ofRows(
                        new double[] {1, 0, 1, 0, 1},
                        new double[] {0, 1, 1, 0, 1},
                        new double[] {0, 0, 1, 0, 0},
                        new double[5]));
        assertThat(problem.rowLower()).isEqualTo(Values.of(5, 5, 2, 0));
        assertThat(problem.rowUpper()).isEqualTo(Values.of(POSITIVE_INFINITY, POSITIVE_INFINITY, 8, 0));
        assertThat(problem.columnLower()).isEqualTo(Values.of(-1, -1, NEGATIVE_INFINITY, 0.5, 4));
        assertThat(problem.columnUpper()).isEqualTo(Values.of(1, 3, POSITIVE_INFINITY, 1, 4));
        assertThat(problem.integers().stream()).containsExactly(2, 3);
        assertThat(problem.cost()).isEqualTo(Values.of(0.5, -0.25, 0, 1, 0));
        assertThat(problem.offset()).isEqualTo(3);
        assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(problem.rowLabels().position(2)).contains(new SourcePosition("m.mod", 5, 1));
    }

    @Test
    void makesOnlyTheVariablesThatAreMentioned() {
        Problem problem = Folder.problem("var x{1..1e6, 1..1e6}; s.t. c: x[7, 9] + x[3, 1e6] + x[1, 2] <= 1;");
        assertThat(Folder.names(problem.columnLabels(), problem.columns()))
                .containsExactlyInAnyOrder("x[1,2]", "x[7,9]", "x[3,1000000]");
    }

    /** A scan of all arcs for each node would take 10^8 steps. */
    @Test
    void looksUpTheArcsOfANode() {
        Problem problem =
                new Folder().set("mathprog.max-steps", "3e5").open("""
                set N := 1..10000; set A := setof{i in N} (i, 1 + i mod 10000); var f{A};
                s.t. c{n in N}: sum{(n, j) in A} f[n, j] = sum{(i, j) in A: j = n} f[i, j];
                """).problem();
        assertThat(problem.matrix().nonzeros()).isEqualTo(20_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^1 + y^0 + (x - x + 2) * y + x / (1 + 0 * y) | 0     | []
            sum{i in 1..2} v * i + (if 1 then x else y^3) | v     | []
            v^2 + x * y                                   | v     | [QUADRATIC]
            x * y - y * x                                 | 0     | []
            x^2 + x * y * y                               | 0     | [NONLINEAR]
            x                                             | x * y | [NONLINEAR]
            1 + x / v - 2 * (y / v)                       | x     | [FRACTIONAL]
            x / v + y                                     | x     | [NONLINEAR]
            x / v                                         | x^2   | [NONLINEAR]
            """)
    void findsTheNarrowestClass(String objective, String row, String features) {
        assertThat(Folder.problem("var x; var y; var v = x + 2 * y + 3; minimize o: " + objective + "; c: " + row
                                + " <= 1;")
                        .features())
                .hasToString(features);
    }

    @Test
    void multipliesOutAQuadraticObjective() {
        Problem problem = Folder.problem("var x; var y; minimize o: 3 * (x - 2 * y + 1)^2 + (x + 4) * (y - 1);");
        assertThat(problem.hessian()).contains(SparseMatrix.ofRows(new double[] {6, 0}, new double[] {-11, 24}));
        assertThat(problem.cost()).isEqualTo(Values.of(5, -8));
        assertThat(problem.offset()).isEqualTo(-1);
    }

    @Test
    void bringsARatioToOneDenominator() {
        Problem problem = Folder.problem("var x; var y; maximize o: 2 + x / (y + 3) - (y - 1) / (3 + y);");
        assertThat(problem.cost()).isEqualTo(Values.of(1, 1));
        assertThat(problem.offset()).isEqualTo(7);
        assertThat(problem.denominator()).contains(new Denominator(Values.of(0, 1), 3));
    }

    @Test
    void takesStartsAndLateDataAsAmplDoes() {
        Problem problem = Folder.problem("""
                param top{1..3}; var x{i in 1..3} <= top[i] := 10 * i; var y; var z;
                minimize o: sum{i in 1..3} x[i] + y + z;
                check top[1] = 5;
                let y := x[3] + 1;
                data; var x := 1 -1; let {i in 1..3} top[i] := 4 + i; let x[2] := y;
                """);
        assertThat(problem.start()).contains(Values.of(-1, 31, 30, 31, 0));
        assertThat(problem.columnUpper().get(2)).isEqualTo(7);
        assertThat(Folder.problem("var x; minimize o: x;").start()).isEmpty();
    }

    @Test
    void fixesVariablesAtTheirLastValues() {
        Problem problem = Folder.problem("""
                var x{i in 1..4} >= 0, <= 9, := i;
                minimize o: sum{i in 1..4} x[i];
                fix x[1] := -5; fix {i in 2..3} x[i]; let x[3] := 7;
                fix: x[4] >= 1;
                """);
        assertThat(problem.columnLower()).isEqualTo(Values.of(-5, 2, 7, 0));
        assertThat(problem.columnUpper()).isEqualTo(Values.of(-5, 2, 7, 9));
        assertThat(problem.rowLabels().name(0)).isEqualTo("fix");
    }

    @Test
    void optimizesTheFirstObjectiveAlone() {
        Problem problem = Folder.problem(TWO_GOALS);
        assertThat(problem.objectiveName()).isEqualTo("cost");
        assertThat(problem.rows()).isEqualTo(1);
    }

    @Test
    void combinesObjectivesByWeights() {
        Problem problem = new Folder()
                .set("mathprog.weights", "cost=2, gain[2]=0.5")
                .open(TWO_GOALS)
                .problem();
        assertThat(problem.sense()).isEqualTo(Sense.MINIMIZE);
        assertThat(problem.cost()).isEqualTo(Values.of(4, 5));
        assertThat(problem.offset()).isEqualTo(19.5);
        assertThat(Folder.names(problem.rowLabels(), problem.rows()))
                .containsExactly("c", "cost", "gain[1]", "gain[2]");
    }

    @Test
    void optimizesOneObjectiveWithRangesOnOthers() {
        Problem problem = new Folder()
                .set("mathprog.objective", "gain[2]")
                .set("mathprog.ranges", "cost=..40,gain[1]=2..3.5")
                .open(TWO_GOALS)
                .problem();
        assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(problem.cost()).isEqualTo(Values.of(0, 2));
        assertThat(problem.rowLower()).isEqualTo(Values.of(1, NEGATIVE_INFINITY, 1));
        assertThat(problem.rowUpper()).isEqualTo(Values.of(POSITIVE_INFINITY, 30, 2.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mathprog.objective | cots      | no objective is called 'cots'; did you mean 'cost'?
            mathprog.weights   | cost      | takes NAME=VALUE
            mathprog.weights   | cost=much | must be a number
            mathprog.ranges    | gain=3    | takes NAME=LOW..HIGH
            mathprog.ranges    | cost=..3  | cost is being optimized
            """)
    void refusesAWrongChoiceOfObjectives(String key, String value, String error) {
        assertThat(new Folder().set(key, value).errorsOf(TWO_GOALS))
                .singleElement()
                .asString()
                .contains(error);
    }
}
