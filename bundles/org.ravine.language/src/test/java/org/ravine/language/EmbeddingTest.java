package org.ravine.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.model.embed.Expr.name;
import static org.ravine.model.embed.Expr.of;
import static org.ravine.model.embed.Expr.sum;
import static org.ravine.model.embed.Over.each;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.model.Model;
import org.ravine.model.Objective;
import org.ravine.model.embed.Expr;
import org.ravine.model.embed.ModelBuilder;
import org.ravine.model.embed.Models;
import org.ravine.model.embed.Over;
import org.ravine.model.source.SourceText;

class EmbeddingTest {
    private static final String HEAD = "<ravine:Model xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' "
            + "xmlns:ravine='urn:ravine:model:1'>";

    private static String xmi(Model model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Models.save(model, out);
        return out.toString(UTF_8);
    }

    private static Model load(String xmi) throws IOException {
        return Models.load("m.xmi", new ByteArrayInputStream(xmi.getBytes(UTF_8)));
    }

    @Test
    void theBuilderMakesWhatTheParserMakes() throws IOException {
        ModelBuilder brewery = new ModelBuilder("brewery");
        Expr beers = brewery.set("BEERS", List.of("lager", "pale ale"));
        Expr profit = brewery.parameter("profit", each(beers), new TreeMap<>(Map.of("lager", 38, "pale ale", 52.5)));
        Expr brew = brewery.variable("brew", each(beers));
        Expr b = name("b");
        brewery.maximize(
                        "total",
                        sum(each(beers, "b"), profit.at(b).times(brew.at(b))).minus(of(5)))
                .constraint(
                        "tank",
                        each(beers, "b").where(profit.at(b).atLeast(of(40))),
                        of(1).atMost(brew.at(b).times(2)).atMost(of(9)));
        Model parsed = MathProg.parse(new SourceText("m", """
                set BEERS; param profit{BEERS}; var brew{BEERS} >= 0;
                maximize total: sum{b in BEERS} profit[b] * brew[b] - 5;
                tank{b in BEERS: profit[b] >= 40}: 1 <= 2 * brew[b] <= 9;
                data; set BEERS := lager 'pale ale'; param profit := [lager] 38 ['pale ale'] 52.5;
                """));
        parsed.setName("brewery");
        assertThat(xmi(brewery.build())).isEqualTo(xmi(parsed));
        assertThat(Models.compile(brewery.build()).matrix()).isEqualTo(SparseMatrix.ofRows(new double[] {0, 2}));
    }

    @Test
    void aLongSumDoesNotNest() {
        ModelBuilder builder = new ModelBuilder("long");
        Expr x = builder.variable("x", Over.NOTHING);
        Expr total = of(0);
        for (int k = 0; k < 20_000; k++) {
            total = total.plus(x.times(2)).minus(x);
        }
        assertThat(Models.compile(builder.minimize("o", total).build()).cost()).isEqualTo(Values.of(20_000));
    }

    @Test
    void anErrorInABuiltModelNamesItsStatement() {
        Model model = new ModelBuilder("m").minimize("cost", name("x")).build();
        assertThatThrownBy(() -> Models.compile(model)).hasMessage("model: in cost: 'x' is not declared");
        ((Objective) model.getStatements().get(0)).setName("a; solve");
        assertThatThrownBy(() -> MathProg.print(model))
                .hasMessageContaining("a name or a text that MathProg cannot write");
    }

    @Test
    void xmiReadsNothingButItsOwnStream(@TempDir Path folder) throws IOException {
        String other =
                Files.writeString(folder.resolve("other.xml"), "<a/>").toUri().toString();
        assertThatThrownBy(
                        () -> load("<!DOCTYPE m [<!ENTITY e SYSTEM '" + other + "'>]>" + HEAD + "&e;</ravine:Model>"))
                .hasMessageContaining("a model has no DOCTYPE");
        assertThatThrownBy(() ->
                        load(HEAD + "<statements xsi:type='ravine:Solve' href='" + other + "#/'/></ravine:Model>"))
                .hasMessageContaining("with no links");
        assertThatThrownBy(() -> load("<o:Model xmlns:o='" + other + "'/>"))
                .hasMessageContaining("its namespace is not");
    }

    @Test
    void xmiOfAnotherVersionOrShapeIsRefusedWhole() {
        assertThatThrownBy(() -> load(HEAD.replace("model:1", "model:2") + "</ravine:Model>"))
                .hasMessageContaining("stored as urn:ravine:model:2, by a later release");
        assertThatThrownBy(() -> load(HEAD + "\n<statements xsi:type='ravine:Solve' colour='red'/></ravine:Model>"))
                .hasMessageStartingWith("m.xmi:2:")
                .hasMessageContaining("colour");
        assertThatThrownBy(() -> load(
                        HEAD + "<statements xsi:type='ravine:Loop'>" + "<body xsi:type='ravine:Loop'>".repeat(50_000)))
                .hasMessageContaining("nests deeper");
        assertThatThrownBy(() -> Models.compile(load(HEAD + "<statements xsi:type='ravine:Check'/></ravine:Model>")))
                .hasMessage("m.xmi: in statement 1: a Check lacks its condition");
    }
}
