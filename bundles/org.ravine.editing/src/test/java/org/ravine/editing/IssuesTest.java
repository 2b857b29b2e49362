package org.ravine.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Monitor;

class IssuesTest {
    @Test
    void severalErrorsHaveTheirOwnRanges() {
        Desk desk = Desk.model("var x >= 0\r\nparam cost := 2;\r\nminimize z: cots * x;\r\ns.t. c: x[1] >= ;\r\n");
        assertThat(desk.errors()).extracting(issue -> desk.at(issue.place())).containsExactly("0", "cots", ";");
    }

    @Test
    void anErrorOfTheDataIsInTheDataFile() {
        Desk desk = Desk.model("set I; param p{I} >= 0; var x; minimize z: sum{i in I} p[i] * x;")
                .and("m.dat", "set I := a b;\nparam p := a 1 b -7;");
        assertThat(desk.errors()).singleElement().satisfies(issue -> {
            assertThat(issue.place().file()).hasFileName("m.dat");
            assertThat(desk.at(issue.place())).isEqualTo("-7");
        });
    }

    @Test
    void aModelWithoutAnyDataGetsOneNote() {
        Desk desk = Desk.model("set I; param p; param q; var x{I}; minimize z: p; s.t. c{i in I}: x[i] >= q;");
        assertThat(desk.issues()).singleElement().extracting(Issue::severity).isEqualTo(Issue.Severity.NOTE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            var stock; minimize z: stokc;            | var stock; minimize z: stock;
            var x\\nminimize z: x;                   | var x;\\nminimize z: x;
            var x; minimze z: x;                     | var x; minimize z: x;
            var x; max z: x;                         | var x; maximize z: x;
            var x int; minimize z: x;                | var x integer; minimize z: x;
            var x; s.t. c: x < 1;                    | var x; s.t. c: x <= 1;
            var x; s.t. c: x =< 1;                   | var x; s.t. c: x <= 1;
            var x; s.t. c: x ≥ 1;                    | var x; s.t. c: x >= 1;
            var x; s.t. c: 2x >= 1;                  | var x; s.t. c: 2 * x >= 1;
            var x; minimize z: 2 * (x + 1;           | var x; minimize z: 2 * (x + 1);
            var x; minimize z: sqr(x);               | var x; minimize z: sqrt(x);
            var x{{'ab'}}; minimize z: x[‘ab’];      | var x{{'ab'}}; minimize z: x['ab'];
            var x{{'oak'}}; minimize z: x[oak];      | var x{{'oak'}}; minimize z: x['oak'];
            param idle := 1; # no\\nvar x; s.t. c: x >= 1; | var x; s.t. c: x >= 1;
            param p; check p > 0; data; param p = 1; | param p; check p > 0; data; param p := 1;
            """)
    void theFirstFixMendsASlip(String wrong, String right) {
        Desk desk = Desk.model(wrong.replace("\\n", "\n"));
        Desk mended = desk.edited(desk.issues().get(0).fixes().get(0).edits());
        assertThat(mended.text()).isEqualTo(right.replace("\\n", "\n"));
        assertThat(mended.errors()).isEmpty();
    }

    @Test
    void anUnknownNameIsDeclaredOverTheSetsOfItsSubscripts() {
        Desk desk = Desk.model("set I := 1..2;\n# Room.\ns.t. c{i in I}: load[i] <= 4;\n");
        List<Fix> fixes = desk.errors().get(0).fixes();
        assertThat(fixes).extracting(Fix::title).containsExactly("Declare param load{I}", "Declare var load{I} >= 0");
        assertThat(desk.edited(fixes.get(1).edits()).text()).startsWith("set I := 1..2;\nvar load{I} >= 0;\n# Room.");
    }

    @Test
    void whatHasDataIsNotOfferedForRemoval() {
        Desk desk = Desk.model("param p; var x; s.t. c: x >= 1;").and("m.dat", "param p := 1;");
        assertThat(desk.issues())
                .singleElement()
                .satisfies(issue -> assertThat(issue.fixes()).isEmpty());
    }

    @Test
    void typingWritesNothingAndSolvingDoes(@TempDir Path folder) {
        Desk desk = new Desk(folder).and("m.mod", """
                var x >= 2; minimize z: x;
                printf "early" > "early.txt";
                table t{i in 1..2} OUT "CSV" "t.csv": i;
                solve;
                printf "%g", x > "late.txt";
                """);
        assertThat(desk.issues()).isEmpty();
        assertThat(folder).isEmptyDirectory();
        desk.solve();
        assertThat(folder.resolve("late.txt")).hasContent("2");
        assertThat(folder.resolve("t.csv")).exists();
    }

    @Test
    void aSolveDoesNotWriteOverItsModel(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("m.mod"), "# saved");
        Run run = new Desk(folder)
                .and("m.mod", "var x >= 2; minimize z: x; solve; printf 'no' > 'm.mod';")
                .solve();
        assertThat(run.issues())
                .singleElement()
                .extracting(Issue::message)
                .asString()
                .contains("is an input");
        assertThat(folder.resolve("m.mod")).hasContent("# saved");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var x{1..1e9}; minimize z: sum{i in 1..1e9} x[i];",
                "var x; s.t. c: x >= sum{i in 1..1e5, j in 1..1e5, k in 1..1e5} (i + j + k);",
                "for {i in 1..1e12} printf '%9999d', i > 'big.txt';"
            })
    void aHugeModelGetsANote(String text) {
        assertThat(Desk.model(text).issues()).singleElement().satisfies(issue -> {
            assertThat(issue.severity()).isEqualTo(Issue.Severity.NOTE);
            assertThat(issue.message()).contains("too large");
        });
    }

    @Test
    void largeDataWaitForTheSolve(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("m.dat"), "param p := 3;\n" + "# padding\n".repeat(500_000));
        Desk desk = new Desk(folder).and("m.mod", "param p; var x >= p; minimize z: x;");
        assertThat(desk.issues())
                .singleElement()
                .extracting(Issue::message)
                .asString()
                .contains("too large");
        assertThat(desk.solve().summary()).isEqualTo("Optimal: z = 3");
    }

    @Test
    void aFaultInATableIsMarkedOnItsStatement(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("t.csv"), "k,p\na,1\na,2\n");
        Desk desk = new Desk(folder).and("m.mod", "set I; param p{I}; table rates IN 'CSV' 't.csv': I <- [k], p;");
        assertThat(desk.errors()).singleElement().satisfies(issue -> {
            assertThat(desk.at(issue.place())).isEqualTo("rates");
            assertThat(issue.message()).startsWith("t.csv:3");
        });
    }

    @Test
    void aStopEndsTheCheck() {
        Snapshot snapshot = Desk.example("bicycles.mod").open();
        Monitor stopped = new Monitor() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        };
        assertThatThrownBy(() -> snapshot.issues(stopped)).isInstanceOf(CancellationException.class);
        assertThat(snapshot.issues(Monitor.NONE)).isEmpty();
    }

    @Test
    void anLpFileShowsSeveralErrors() {
        Desk desk = Desk.with("a.lp", "Minimize\n x + y\nSubject To\n a: x y >= 1\n b: x >= 2\n c: x + y >= z\n");
        assertThat(desk.errors()).extracting(issue -> desk.at(issue.place())).containsExactly("y", "z", "z");
        assertThat(desk.edited(desk.errors().get(2).fixes().get(0).edits()).text())
                .endsWith("z\nEnd\n");
    }

    @Test
    void anMpsFileShowsSeveralErrorsButNotTheirEchoes() {
        Desk desk = Desk.with(
                "a.qps", "ROWS\n N cost\n G demand\nCOLUMNS\n x demnad 1\n y demand 1,5\nBOUNDS\n UP B x 4\nENDATA\n");
        assertThat(desk.errors()).extracting(issue -> desk.at(issue.place())).containsExactly("demnad", "1,5");
        assertThat(desk.errors().get(0).fixes()).extracting(Fix::title).containsExactly("Change to 'demand'");
    }

    @Test
    void aWarningOfAReaderHasItsPlace() {
        Desk desk = Desk.with("a.lp", "Minimize\n wheat\nSubject To\n a: wheat >= 1\nBounds\n weat <= 4\nEnd\n");
        Issue issue = desk.issues().get(0);
        assertThat(desk.at(issue.place())).isEqualTo("weat");
        assertThat(desk.edited(issue.fixes().get(0).edits()).issues()).isEmpty();
    }

    @Test
    void faultsOfStructureThatTheGrammarLetsThroughAreFound() {
        assertThat(Desk.model("for {i in 1..2} solve;").errors())
                .extracting(Issue::message)
                .containsExactly("a Solve is malformed, or cannot stand here");
        assertThat(Desk.model("display 1" + " * 2 / 2".repeat(500) + ";").errors())
                .extracting(Issue::message)
                .containsExactly("this nests deeper than the limit of 1000 levels");
    }
}
