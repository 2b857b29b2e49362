package org.ravine.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Status;

class RepairTest {
    private static final String SUPPLY = "set I := {'a', 'b'}; var x{I} >= 0;\n";

    /** The desk after each repair, every one of which must solve. */
    private static List<Desk> repaired(Desk desk) {
        Run run = desk.solve();
        assertThat(run.result().status()).isEqualTo(Status.INFEASIBLE);
        List<Desk> all = run.repairs(Monitor.NONE).stream()
                .map(fix -> desk.edited(fix.edits()))
                .toList();
        assertThat(all).as(desk.text()).isNotEmpty();
        all.forEach(
                one -> assertThat(one.solve().result().status()).as(one.text()).isEqualTo(Status.OPTIMAL));
        return all;
    }

    @Test
    void theMembersOfAConflictHaveTheirPlaces() {
        Desk desk = Desk.model(
                        SUPPLY + "param cap{I}; s.t. room{i in I}: x[i] <= cap[i]; s.t. need: x['a'] + x['b'] >= 10;")
                .and("m.dat", "param cap := a 3 b 4;");
        Run run = desk.solve();
        assertThat(run.conflicts().get(0))
                .extracting(
                        one -> desk.at(one.place()) + " " + desk.at(one.datum().orElseThrow()) + ": " + one.message())
                .containsExactly(
                        "room 3: room[a] must be at most 3 (least shift +1)",
                        "room 4: room[b] must be at most 4 (least shift +1)",
                        "need 10: need must be at least 10 (least shift -1)");
        assertThat(run.issues())
                .filteredOn(issue -> issue.severity() == Issue.Severity.ERROR)
                .hasSize(2);
        assertThat(repaired(desk)).singleElement().satisfies(after -> {
            assertThat(after.text("m.dat")).isEqualTo("param cap := a 4 b 5;");
            assertThat(after.text()).endsWith(">= 9;");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            s.t. c: x <= 2;                                  | s.t. c: x <= 5;
            s.t. c: x <= -2;                                 | s.t. c: x <= 5;
            s.t. c: 2 >= x;                                  | s.t. c: 5 >= x;
            s.t. c: x - 2 <= 0;                              | s.t. c: x - 2 <= 3;
            s.t. c: -x >= 2;                                 | s.t. c: -x >= -5;
            s.t. c: x + 2 <= x / 2;                          | s.t. c: x - 2.5 <= x / 2;
            s.t. c: 0 <= x <= 2;                             | s.t. c: 0 <= x <= 5;
            s.t. c: x = 2;                                   | s.t. c: x = 5;
            s.t. c: x / 3 <= 1;                              | s.t. c: x / 3 <= 1.6667;
            s.t. c: -x / 3 >= -1;                            | s.t. c: -x / 3 >= -1.6667;
            param p := 1; s.t. c: x <= 2 * p;                | param p := 2.5; s.t. c: x <= 2 * p;
            param p := 1; param q := p / 2; s.t. c: x <= q;  | param p := 10; param q := p / 2; s.t. c: x <= q;
            param p integer := 1; s.t. c: x <= 2 * p;        | param p integer := 3; s.t. c: x <= 2 * p;
            param p <= 3, := 1; s.t. c: x <= p;              | param p <= 3, := 1; s.t. c: x <= p + 4;
            param p := 2; s.t. c: p * x <= p;                | param p := 2; s.t. c: p * x <= p + 8;
            param p := 2; s.t. c: x <= p; minimize z: p * x; | param p := 2; s.t. c: x <= p + 3; minimize z: p * x;
            s.t. c: x <= if 1 > 0 then sqrt(4) else 9;       | s.t. c: x <= (if 1 > 0 then sqrt(4) else 9) + 3;
            s.t. c: x <= (sqrt(4));                          | s.t. c: x <= (sqrt(4)) + 3;
            """)
    void oneLimitIsRewritten(String before, String after) {
        assertThat(repaired(Desk.model("var x >= 5; " + before)).get(0).text()).isEqualTo("var x >= 5; " + after);
    }

    @Test
    void aConflictInWholeNumbersMarksTheDeclarationsToo() {
        Desk desk = Desk.model("var x integer >= 0; var y integer >= 0; s.t. c: 4 * x = 5; s.t. d: x + y <= 9;");
        assertThat(desk.solve().issues())
                .filteredOn(issue -> issue.severity() == Issue.Severity.ERROR)
                .extracting(issue -> desk.at(issue.place()) + ": " + issue.message())
                .containsExactly(
                        "c: conflict 1, in whole numbers: c must be at least 5 (least shift -1); c must be at most 5",
                        "x: conflict 1, in whole numbers: x must be integer");
        assertThat(repaired(desk).get(0).text()).contains("4 * x = 4;");
    }

    @Test
    void theBoundOfAnIntegerVariableMovesToAWholeNumber() {
        Desk desk = Desk.model("var x integer >= 0.2, <= 0.9; s.t. c: x <= 4;").set("repair.bounds", "true");
        assertThat(repaired(desk).get(0).text()).startsWith("var x integer >= 0.2, <= 1;");
    }

    @Test
    void aCountIsWrittenAsOneEdit() {
        Desk desk = Desk.model("var x; s.t. a: 9 * x >= 90; s.t. b: x <= 1; s.t. c: x <= 2;")
                .set("repair.metric", "count");
        assertThat(repaired(desk).get(0).text())
                .isEqualTo("var x; s.t. a: 9 * x >= 9; s.t. b: x <= 1; s.t. c: x <= 2;");
    }

    @Test
    void aSharedLiteralMovesForAllOrGetsATermForOne() {
        Desk desk = Desk.model(
                "set I := {'a', 'b'}; var x{i in I} >= if i = 'a' then 7 else 1;\ns.t. c{i in I}: x[i] <= 4;");
        assertThat(desk.solve().repairs(Monitor.NONE))
                .extracting(Fix::title)
                .containsExactly(
                        "Repair: move c[a] from 4 to 7, which also loosens 1 other",
                        "Repair: move c[a] from 4 to 7 and no other, leaving shared numbers as they are");
        assertThat(repaired(desk))
                .extracting(after -> after.text().replaceAll("(?s).*<= ", ""))
                .containsExactly("7;", "4 + (if i = 'a' then 3);");
    }

    @Test
    void aDatumIsNotRaisedWhereThatTightensAnotherLimit() {
        Desk desk = Desk.model("param p; var x >= 5; var y <= 3; s.t. c: x <= p; s.t. d: y >= p;")
                .and("m.dat", "param p := 2;");
        assertThat(repaired(desk))
                .singleElement()
                .satisfies(after -> assertThat(after.text()).contains("x <= p + 3;"));
    }

    @Test
    void aProtectedLimitStaysThoughItSharesItsNumber() {
        Desk desk = Desk.model("param p := 2; var x >= 5; var y; s.t. c: x <= p; s.t. law: y <= p;")
                .set("repair.protect", "law");
        assertThat(repaired(desk))
                .singleElement()
                .satisfies(after -> assertThat(after.text()).startsWith("param p := 2;"));
    }

    @Test
    void equalitiesThatDependOnEachOtherKeepTheirDigits() {
        repaired(Desk.model("""
                param s{1..3}; param d{1..4}; var x{1..3, 1..4} >= 0;
                s.t. out{i in 1..3}: sum{j in 1..4} x[i, j] = s[i];
                s.t. into{j in 1..4}: sum{i in 1..3} x[i, j] = d[j];
                data; param s := 1 10 2 20 3 30; param d := 1 10 2 20 3 20 4 20;
                """));
    }

    @Test
    void boundsMoveIfTheyMay() {
        Desk desk = Desk.model("var x >= 6; s.t. c: x <= 2;").set("repair.bounds", "true");
        assertThat(repaired(desk).get(0).text()).isEqualTo("var x >= 4; s.t. c: x <= 4;");
    }

    @ParameterizedTest
    @CsvSource({"bicycles-strike.dat, l2", "bicycles-strike.dat, l1", "overbooked.mps, l2", "overbooked.mps, l1"})
    void theExamplesAreRepaired(String name, String metric) {
        repaired(Desk.example(name).set("repair.metric", metric));
    }

    @Test
    void anUnboundedModelMarksItsRay() {
        Desk desk = Desk.model("var x >= 0; maximize gain: x;");
        Run run = desk.solve();
        assertThat(run.issues()).extracting(Issue::message).containsExactly("gain can rise without end as x rises");
        assertThat(run.repairs(Monitor.NONE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c: x <= 2                | c: x <= 5
            c: x + 1 <= - 2          | c: x + 1 <= 6
            -1 <= x <= 2             | -1 <= x <= 5
            c: 2 >= x\\n d: x >= 0   | c: 5 >= x\\n d: x >= 0
            c: - x = 2               | c: - x = -5
            """)
    void anLpRowIsRewritten(String before, String after) {
        String form = "Minimize\n x\nSubject To\n %s\nBounds\n x >= 5\nEnd\n";
        Desk desk = Desk.with("a.lp", form.formatted(before.replace("\\n", "\n")));
        assertThat(repaired(desk).get(0).text()).isEqualTo(form.formatted(after.replace("\\n", "\n")));
    }

    @Test
    void anLpBoundIsRewrittenOrAdded() {
        String head = "Minimize\n x\nSubject To\n c: x <= -4\n";
        assertThat(repaired(Desk.with("a.lp", head + "End\n").set("repair.bounds", "true"))
                        .get(0)
                        .text())
                .endsWith("<= -2\nBounds\n x >= -2\nEnd\n");
        assertThat(repaired(Desk.with("a.lp", head + "Bounds\n 2 <= x <= 9\nEnd\n")
                                .set("repair.bounds", "true"))
                        .get(0)
                        .text())
                .contains(" -1 <= x <= 9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            L | RHS\\n B c 2\\n                    | -Infinity | 5
            L |                                    | -Infinity | 5
            L | RHS\\n B c 2\\n C c 3\\n           | -Infinity | 5
            L | RHS\\n c 2\\nRANGES\\n c 1\\n      | 1         | 5
            G | RHS\\n B c 2\\nRANGES\\n R c 1\\n  | 2         | 5
            E | RANGES\\n R c -1\\n                | -1        | 5
            E | RHS\\n B c 2\\n                    | 5         | 5
            """)
    void anMpsRowKeepsItsOtherLimit(String type, String sections, double lower, double upper) {
        String middle = sections == null ? "" : sections.replace("\\n", "\n");
        Desk desk = Desk.with(
                "a.mps", "ROWS\n N z\n " + type + " c\nCOLUMNS\n x z 1 c 1\n" + middle + "BOUNDS\n LO B x 5\nENDATA\n");
        Problem problem = repaired(desk).get(0).solve().problem();
        assertThat(List.of(problem.rowLower().get(0), problem.rowUpper().get(0)))
                .containsExactly(lower, upper);
    }

    @Test
    void fixedMpsKeepsItsColumns() {
        Desk desk = Desk.with("a.mps", """
                ROWS
                 N  cost
                 L  my row
                 G  other
                COLUMNS
                    my x      my row             1.0   other              2.0
                RHS
                    RHS       my row    -9             other              1.0
                ENDATA
                """).set("repair.bounds", "true");
        assertThat(repaired(desk).get(0).text()).contains("BOUNDS\n LO BND       my x");
    }

    /** Random rows of every kind, whose limits are shared, computed or written out. */
    @Property(tries = 60, seed = "7")
    void everyRepairOfARandomModelSolves(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> limits =
                List.of("p[i]", "q", "3", "-2", "2 * p[i] - q", "p[i] / 3", "abs(q)", "p[1]", "1000 * p[i]");
        StringBuilder model = new StringBuilder(
                "set I := 1..3; param p{I}; param q; var x{I} >= 0, <= 50;\nminimize z: sum{i in I} x[i];\n");
        for (int row = 0; row < 3; row++) {
            model.append("s.t. c%d{i in I}: %d * x[i] + %d * x[i mod 3 + 1] %s %s;\n"
                    .formatted(
                            row,
                            random.nextInt(1, 8),
                            random.nextInt(-3, 4),
                            List.of("<=", ">=", "=").get(random.nextInt(3)),
                            limits.get(random.nextInt(limits.size()))));
        }
        String data = "param q := %d; param p := 1 %d 2 %d.5 3 -%d;"
                .formatted(random.ints(4, 0, 30).boxed().toArray());
        Desk desk = Desk.model(model + "s.t. total: sum{i in I} x[i] >= 200;").and("m.dat", data);
        repaired(desk.set("repair.metric", random.nextBoolean() ? "l1" : "l2"));
    }
}
