package org.ravine.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;

class NavigationTest {
    private static final String HEAD = """
            # The title.

            set CROPS;
            # What a hectare earns,
            param price{CROPS} >= 0;  # in euros
            param land := 10;
            var sow{CROPS} >= 0;
            """;
    private static final String DATA = "set CROPS := rye oats;\nparam price := rye 2 oats 3;\n";

    private static List<String> offers(Desk desk) {
        return desk.open().completions(desk.caret).stream()
                .map(Completion::text)
                .toList();
    }

    private static List<String> offers(String rest) {
        return offers(Desk.model(HEAD + rest));
    }

    @Test
    void completionFitsThePlace() {
        assertThat(offers("ma§")).containsExactly("maximize");
        assertThat(offers("maximize z: sum{c in §")).startsWith("CROPS");
        assertThat(offers("maximize z: sum{crop in CROPS} price[§")).startsWith("crop");
        assertThat(offers("maximize z: (sum{crop in CROPS} 1) + §"))
                .contains("sow")
                .doesNotContain("crop");
        assertThat(offers("maximize z: §\nparam later;"))
                .contains("price", "sum", "sqrt")
                .doesNotContain("later", "param");
        assertThat(offers("for {crop in CROPS} { display 1; display cr§")).containsExactly("crop", "CROPS");
        assertThat(offers("display sow['rye'].d§")).containsExactly("dual");
        assertThat(offers("var y §")).startsWith("integer", "binary");
        assertThat(offers("var §")).isEmpty();
        assertThat(offers("# pr§")).isEmpty();
        assertThat(offers("printf 'pr§")).isEmpty();
    }

    @Test
    void completionInData() {
        assertThat(offers(Desk.model(HEAD).and("m.dat", "param §"))).containsExactly("price");
        assertThat(offers(Desk.model(HEAD).and("m.dat", "set CROPS := rye oats;\nparam price := o§")))
                .containsExactly("oats");
        assertThat(offers(Desk.with("a.lp", "Minimize\n wheat\nSubject To\n c: 2 wh§")))
                .containsExactly("wheat");
    }

    @Test
    void hoverShowsTheDeclarationAndItsOwnComments() {
        Desk desk = Desk.model(HEAD + "maximize z: sum{c in CROPS} pri§ce[c] * ");
        Hover hover = desk.open().hover(desk.caret, Optional.empty()).orElseThrow();
        assertThat(hover.code()).isEqualTo("param price{CROPS} >= 0;");
        assertThat(hover.comment()).isEqualTo("What a hectare earns,\nin euros");
        assertThat(desk.open()
                        .hover(HEAD.indexOf("CROPS"), Optional.empty())
                        .orElseThrow()
                        .comment())
                .isEmpty();
    }

    @Test
    void hoverShowsTheWholeActivityOfANonlinearRowAndThatThePlanIsLocal() {
        Desk desk = Desk.model("var x := 1; maximize z: x^3; ca§p: x^2 + x <= 6; solve; display x;");
        Run run = desk.solve();
        Hover hover = desk.open().hover(desk.caret, Optional.of(run)).orElseThrow();
        assertThat(run.summary()).isEqualTo("Locally optimal: z = 8");
        assertThat(hover.values()).contains(List.of("cap", "6", "2.4"));
        assertThat(hover.toString()).contains("locally best");
    }

    @Test
    void hoverShowsNoValuesOfAPointOfLeastViolation() {
        Desk desk = Desk.model("var x := 1; minimize z: x^2; ca§p: x^2 <= -1;");
        Run run = desk.solve();
        assertThat(run.summary()).startsWith("Imprecise").contains("least violation");
        assertThat(desk.open().hover(desk.caret, Optional.of(run)).orElseThrow().values())
                .isEmpty();
    }

    @Test
    void hoverShowsSolvedValuesAndSaysWhenTheyAreOld() {
        Desk desk = Desk.model(HEAD
                        + "maximize z: sum{c in CROPS} price[c] * s§ow[c];\ns.t. area: sum{c in CROPS} sow[c] <= land;")
                .and("m.dat", DATA);
        Optional<Run> run = Optional.of(desk.solve());
        assertThat(desk.open().hover(desk.caret, run).orElseThrow().values())
                .containsExactly(
                        List.of("Name", "Value", "Reduced cost"),
                        List.of("sow[rye]", "0", "-1"),
                        List.of("sow[oats]", "10", "0"));
        Hover later = desk.and("m.dat", DATA + " ")
                .open()
                .hover(desk.text().indexOf("area"), run)
                .orElseThrow();
        assertThat(later.values()).contains(List.of("area", "10", "3"));
        assertThat(later.remark()).contains("changed");
    }

    /** Neither the plan, which is all zeros, nor the linear costs, of which there are none, give a scale here. */
    @Test
    void theNoiseOfAQuadraticProgramIsShownAsZero() {
        Desk desk = Desk.model("var x >= -3; var y <= 5; minimize z: x^2 + x * y + y^2; s.t. c: x + 2 * y <= 4;");
        Run run = desk.solve();
        assertThat(run.result().plan().orElseThrow().largest()).isPositive();
        Function<String, List<String>> row = name -> desk.open()
                .hover(desk.text().indexOf(name), Optional.of(run))
                .orElseThrow()
                .values()
                .get(1);
        assertThat(row.apply("x >=")).containsExactly("x", "0", "0");
        assertThat(row.apply("c:")).containsExactly("c", "0", "0");
        assertThat(row.apply("z:")).containsExactly("z", "0");
        assertThat(run.summary()).startsWith("Optimal: z = 0");
    }

    @Test
    void smallValuesAreShownWhereAllAreSmall() {
        Desk desk = Desk.model("var §x >= 2e-9; minimize z: x;");
        assertThat(desk.open()
                        .hover(desk.caret, Optional.of(desk.solve()))
                        .orElseThrow()
                        .values())
                .contains(List.of("x", "2e-09", "1"));
    }

    @Test
    void anIndexIsFoundInItsOwnSum() {
        Desk desk = Desk.model(HEAD + "maximize z: sum{c in CROPS} sow[c] + sum{c in CROPS} price[§c];");
        Snapshot snapshot = desk.open();
        assertThat(snapshot.definition(desk.caret).orElseThrow().start())
                .isEqualTo(desk.text().lastIndexOf("c in"));
        assertThat(desk.edited(snapshot.rename(desk.caret, "k", Monitor.NONE)).text())
                .endsWith("sum{c in CROPS} sow[c] + sum{k in CROPS} price[k];");
    }

    @Test
    void renamingReachesEveryDataFileAndNoMember() {
        Desk desk = Desk.model(HEAD + "display price; # price")
                .and("m.dat", "set CROPS := price;\nparam pr§ice := price 2;")
                .and("m-wet.dat", "param : CROPS : price := rye 1;");
        assertThat(desk.open().definition(desk.caret).orElseThrow().file()).hasFileName("m.mod");
        assertThat(desk.open().references(desk.caret, Monitor.NONE)).hasSize(4);
        Desk renamed = desk.edited(desk.open().rename(desk.caret, "gain", Monitor.NONE));
        assertThat(renamed.text("m.mod")).contains("param gain{").endsWith("display gain; # price");
        assertThat(renamed.text("m.dat")).isEqualTo("set CROPS := price;\nparam gain := price 2;");
        assertThat(renamed.text("m-wet.dat")).isEqualTo("param : CROPS : gain := rye 1;");
    }

    @Test
    void renamingKeepsTheHeaderOfAColumn() {
        Desk desk = Desk.model(HEAD + "table t IN 'CSV' 't.csv': CROPS <- [crop], pri§ce;");
        assertThat(desk.edited(desk.open().rename(desk.caret, "gain", Monitor.NONE))
                        .text())
                .endsWith("[crop], gain ~ price;");
    }

    @ParameterizedTest
    @CsvSource({"land, in use", "c, in use", "in, keyword", "sum, keyword", "2x, not a name"})
    void aBadNameIsRefused(String name, String reason) {
        Desk desk = Desk.model(HEAD + "maximize z: sum{c in CROPS} so§w[c];");
        assertThatThrownBy(() -> desk.open().rename(desk.caret, name, Monitor.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aBrokenFileIsNotRenamed() {
        Desk desk = Desk.model(HEAD + "display so§w; maximize z: sow['rye'] + ;");
        assertThatThrownBy(() -> desk.open().rename(desk.caret, "x", Monitor.NONE))
                .hasMessageContaining("syntax errors");
    }

    @Test
    void theOutlineSurvivesAHalfTypedStatement() {
        List<Symbol> outline = Desk.model(
                        HEAD + "maximize z: (\nroom: 1 <=\ns.t. c{i in CROPS}: 1 = 1;\nsolve;\ndata;\n" + DATA)
                .open()
                .outline();
        assertThat(outline)
                .extracting(symbol -> symbol.name() + symbol.detail())
                .containsExactly("CROPS", "price{CROPS}", "land", "sow{CROPS}", "z", "c{i in CROPS}", "solve", "data");
        assertThat(outline.get(7).children()).extracting(Symbol::kind).containsExactly(Kind.SET, Kind.PARAMETER);
    }

    @Test
    void aMatrixFileHasSectionsAndNames() {
        Desk desk = Desk.example("overbooked.mps");
        int use = desk.text().lastIndexOf("tank_days");
        assertThat(desk.open().outline())
                .extracting(Symbol::name)
                .containsSubsequence("ROWS", "COLUMNS", "RHS", "ENDATA");
        assertThat(desk.open().definition(use).orElseThrow().start())
                .isEqualTo(desk.text().indexOf("tank_days"));
        assertThat(desk.open().references(use, Monitor.NONE)).hasSize(6);
    }

    private static String colours(Language language, String text) {
        return Desk.EDITING.tokens(language, text).stream()
                .map(token -> token.kind() + " " + text.substring(token.start(), token.end()))
                .collect(Collectors.joining(", "));
    }

    @Test
    void coloursOfMathProg() {
        assertThat(colours(Language.MODEL, "set I; var x{i in I} >= log(i); # c"))
                .isEqualTo("KEYWORD set, SET I, KEYWORD var, VARIABLE x, INDEX i, KEYWORD in, SET I, OPERATOR >=,"
                        + " FUNCTION log, INDEX i, COMMENT # c");
        assertThat(colours(Language.MODEL, "/* a\r\nb */ end; rest"))
                .isEqualTo("COMMENT /* a, COMMENT b */, KEYWORD end, COMMENT rest");
        assertThat(colours(Language.DATA, "param p := a-1 -2 'b c';"))
                .isEqualTo("KEYWORD param, PARAMETER p, OPERATOR :=, MEMBER a-1, NUMBER -2, STRING 'b c'");
    }

    @Test
    void coloursOfMatrixFiles() {
        assertThat(colours(Language.LP, "Max\r\n z: 2x[a-1]\r\nst\r\n c: end>=1"))
                .isEqualTo("KEYWORD Max, OBJECTIVE z, OPERATOR :, NUMBER 2, VARIABLE x[a-1], KEYWORD st, CONSTRAINT c,"
                        + " OPERATOR :, VARIABLE end, OPERATOR >=, NUMBER 1");
        assertThat(colours(Language.MPS, "ROWS\n N z\n* c\nRHS\n B r 1"))
                .isEqualTo(
                        "KEYWORD ROWS, KEYWORD N, OBJECTIVE z, COMMENT * c, KEYWORD RHS, SET B, CONSTRAINT r, NUMBER 1");
    }

    @Test
    void aByteOrderMarkIsNoPartOfTheFirstWord() {
        assertThat(Desk.EDITING.tokens(Language.MPS, "\uFEFF* a b")).containsExactly(new Token(Kind.COMMENT, 1, 6));
        assertThat(Desk.EDITING.tokens(Language.LP, "\uFEFFmax")).containsExactly(new Token(Kind.KEYWORD, 1, 4));
        assertThat(Desk.model("\uFEFF# acres\nvar §x;").open().hover(13, Optional.empty()))
                .map(Hover::comment)
                .contains("acres");
    }
}
