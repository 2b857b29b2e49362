package org.ravine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.Diagnostic;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;
import org.ravine.model.Model;
import org.ravine.model.embed.Models;
import org.ravine.model.source.SourceText;

class ErrorsTest {
    @Test
    void oneRunReportsEveryErrorOnce() {
        assertThat(Folder.errors("""
                set PLANTS
                parm limit;
                param cost{PLANTS} >= 0 integr;
                var make{PLANT} >= 0;
                var stock{PLANTS} > 0;
                minimize total: sum{p in PLANTS} cost[p] * (make[p] + stock[p];
                s.t. cap{p in PLANTS}: make[p] + stokc[p] <= limit;
                s.t. floor: sum{p in PLANTS} make[p] >= sqr(total);
                for {p in PLANTS} { printf "%s\\n" p; display p, q; }
                """))
                .containsExactly(
                        "1:11: a ';' is missing here",
                        "2:1: expected a statement, not 'parm'; did you mean 'param'?",
                        "3:25: expected ';', not 'integr'; did you mean 'integer'?",
                        "4:10: 'PLANT' is not declared; did you mean 'PLANTS'?",
                        "5:19: a strict inequality has no optimum; did you mean '>='?",
                        "6:63: expected ')', not ';'",
                        "7:34: 'stokc' is not declared; did you mean 'stock'?",
                        "8:41: there is no function 'sqr'; did you mean 'sqrt'?",
                        "9:35: expected ';', not 'p'",
                        "9:49: 'q' is not declared");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            s.t. c: x <= 1;                       | 2:9: 'x' takes 1 subscript, not 0
            s.t. c: x(1) <= 1;                    | 2:9: there is no function 'x'; subscripts go in square brackets
            s.t. c: 2y <= 1;                      | 2:9: a number runs into a name; a product needs *
            s.t. c: y ≤ 1;                        | 2:11: the character '≤' cannot stand here; write <=
            s.t. c: y <= 1 >= 0;                  | 2:16: a double inequality has two '<=' or two '>='
            s.t. c: y <= x[1] <= 3;               | 2:9: only the middle of a double inequality may hold variables
            s.t. c: x[y] <= 1; | 2:11: this depends on variables, which have no value before the solve
            s.t. c: floor(y) <= 1; | 2:15: this depends on variables, which have no value before the solve
            s.t. c: y.dual <= 1;                  | 2:9: this has no value above the solve statement
            s.t. c: S <= 1;                       | 2:9: a number is needed here, not a set
            s.t. c: y <= z; param z := 1;         | 2:14: 'z' is used before it is declared, in line 2
            s.t. c{(i, j) in S}: y <= 1;          | 2:8: the set has dimension 1, and so needs as many indices, not 2
            s.t. c{y in S}: 0 <= 1;               | 2:8: 'y' is already declared, in line 1
            s.t. c{i in S}: x[i + 1] <= 1;        | 2:17: x[4] is outside the domain of x: 4 is not in the set (in c[3])
            s.t. c{i in S}: y / (i - 2) <= 1;     | 2:17: 1 / 0 has no finite value (in c[2])
            s.t. c: y <= log(0);                  | 2:14: log(0) has no finite value
            s.t. c: y >= Infinity; | 2:9: a limit of this constraint is undefined, or infinite on the wrong side
            s.t. c: y <= 'a' + 1;                 | 2:14: the symbol 'a' is used as a number
            s.t. c: y <= max{i in S: i > 5} i;    | 2:14: max over an empty set has no value
            minimize o: (1e200 * y)^2;            | 2:10: a coefficient overflows when this is multiplied out
            param p := p + 1; display p;          | 2:12: p depends on itself
            param in; | 2:7: 'in' is a reserved word, and cannot be the name of a declaration
            set T := S union {(1, 2)};            | 2:18: this has dimension 2, but 1 is needed here
            check {i in S}: 2 * i < 5;            | 2:17: the check fails for 3: 6 < 5 is false
            solve; var z; | 2:12: variables, constraints and objectives must stand above the solve statement
            printf 'open;                         | 2:8: this string is not closed on its line
            printf '%x', 1; | 2:8: after % comes one of d, i, f, e, g and s, or another % for itself
            /* open                               | 2:1: this comment is never closed
            unfix y;                              | 2:1: AMPL's 'unfix' statement is not supported
            param p; fix p := 1;                  | 2:14: only a variable can be fixed
            s.t. y <= 1;                          | 2:6: a new name and ':' must stand before this expression
            maximize 3 * y;                       | 2:10: a new name and ':' must stand before this expression
            max o: y; | 2:1: expected a statement, not 'max'; write maximize or minimize in full
            c: y => 1;                            | 2:7: expected an expression, not '>'; write <= or >=
            var a, b; | 2:8: expected ';', not 'b'; each name is declared in a statement of its own
            var a[S]; | 2:6: expected ';', not '['; the domain of a declaration goes in braces
            c: sum(i in S) x[i] = 1; | 2:10: expected ')', not 'in'; an indexing goes in braces, as in sum{i in I}
            c: x[s] = 1; | 2:6: 's' is not declared; an indexing such as {s in S} must introduce it
            c: x[oak] = 1;                        | 2:6: 'oak' is not declared; a symbol in a model goes in quotes
            set T := {oak};                       | 2:11: 'oak' is not declared; a symbol in a model goes in quotes
            set T; set T := a b; | 2:12: 'T' is already declared; data stand below a line 'data;', or in a .dat file
            data y.dat; | 2:1: expected a statement, not 'data'; files are named on the command line, the model first
            """)
    void namesThePlaceAndTheCause(String statement, String error) {
        assertThat(Folder.errors("set S := 1..3; var x{S}; var y;\n" + statement))
                .containsExactly(error);
    }

    @Test
    void explainsTheReachOfAnIndexAndAMissingDimension() {
        assertThat(Folder.errors("set I; var x{I}; minimize o: sum{i in I} x[i] + x[i];"))
                .containsExactly(
                        "1:51: the index 'i' does not reach this far; put parentheses round all that it ranges over");
        assertThat(Folder.errors("set A; display {(i, j) in A} i;"))
                .singleElement()
                .asString()
                .endsWith("not 2; declare it with 'dimen 2'");
    }

    @Test
    void refusesAFileWithoutStatements() {
        assertThat(Folder.errors("# to do\n")).containsExactly("1:1: the file holds no statement");
    }

    @Test
    void carriesTheLineForACaret() {
        assertThatThrownBy(() -> Folder.problem("var x;\n  minimize o: x + cots;"))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.diagnostics())
                                .containsExactly(new Diagnostic(
                                        Diagnostic.Severity.ERROR,
                                        new SourcePosition("m.mod", 2, 19),
                                        "'cots' is not declared",
                                        4,
                                        "  minimize o: x + cots;")));
    }

    @Test
    void ignoresOptionLinesWithAWarning() {
        Folder folder = new Folder();
        Problem problem = folder.open("var x; option loqo_options $loqo_options' a;b'; option: x >= 1; let: x <= 2;")
                .problem();
        assertThat(Folder.names(problem.rowLabels(), problem.rows())).containsExactly("option", "let");
        assertThat(folder.warnings).containsExactly("m.mod:1:8: option lines are ignored; give options by --set");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            display sum{i in 1..1e12} i;                                     | more than 2000000000 steps
            display card({i in 1..1e9: i > 0});                              | more than 100000000 members
            display 1..1e9 cross 1..1e9;                                     | more than 100000000 members
            display card(1..1e9 union {0});                                  | more than 100000000 members
            var x{1..1e5}; minimize o: (sum{i in 1..1e5} x[i])^2;            | more than 100000000 members
            param p{i in 0..1e9} := if i = 0 then 0 else p[i-1]; display p[1e9]; | deeper than the limit of 200000
            param s{i in 0..99} symbolic := if i = 0 then 'x' else s[i-1] & s[i-1]; display s[99]; | limit of 65536
            """)
    void refusesWhatPassesALimit(String model, String error) {
        assertThat(Folder.errors(model)).singleElement().asString().contains(error);
    }

    /** The monitor is polled at a fixed rate, and so tells how much work was done. */
    @Test
    void foreseesThatNestedLoopsWillPassTheLimit() {
        AtomicInteger polls = new AtomicInteger();
        Monitor counter = new Monitor() {
            @Override
            public boolean shouldStop() {
                return polls.incrementAndGet() < 0;
            }
        };
        Model model = MathProg.parse(new SourceText("m", "display sum{i in 1..1e5} sum{j in 1..1e5} i * j;"));
        Options options = Options.defaults().with("mathprog.max-steps", "1e8");
        assertThatThrownBy(() -> Models.open(model, options, counter).problem())
                .hasMessageContaining("the option mathprog.max-steps raises the limit");
        assertThat(polls.get() * 16_384L).isLessThan(10_000_000);
    }

    @Test
    void stopsWhenItIsCancelled() {
        Monitor stop = new Monitor() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        };
        Model model = MathProg.parse(new SourceText("m", "display sum{i in 1..1e9} i;"));
        assertThatThrownBy(() -> Models.open(model, Options.defaults(), stop).problem())
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void limitsNestingButNotLength() {
        for (String deep :
                List.of("(".repeat(100_000) + "1", "-".repeat(100_000) + "1", "1" + " * 2 / 2".repeat(50_000))) {
            assertThat(Folder.errors("display " + deep + ";"))
                    .singleElement()
                    .asString()
                    .contains("nests deeper than the limit of 1000");
        }
        assertThat(Folder.errors("for {1..1} ".repeat(5000) + "display 1;")).isNotEmpty();
        assertThat(Folder.output("printf '%d', " + "(1 + ".repeat(300) + "0" + ")".repeat(300)
                        + " + 2 - 1".repeat(50_000) + ";"))
                .isEqualTo("50300");
    }
}
