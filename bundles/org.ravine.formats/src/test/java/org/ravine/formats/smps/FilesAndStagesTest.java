package org.ravine.formats.smps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios.Scenario;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.formats.FormatText;
import org.ravine.formats.mps.MpsFormat;

class FilesAndStagesTest {
    private final SmpsText smps = new SmpsText();

    @Test
    void theProblemIsTheFirstStageAndABlockIsTheSecond() {
        Problem first = smps.read();
        Scenario scenario = first.scenarios().orElseThrow().get(1);
        Problem block = scenario.block();

        assertThat(first.name()).isEqualTo("kiosk");
        assertThat(first.matrix()).isEqualTo(SparseMatrix.ofRows(new double[] {1}));
        assertThat(first.cost()).isEqualTo(Values.of(-1));
        assertThat(first.rowUpper()).isEqualTo(Values.of(10));
        assertThat(scenario.linking()).isEqualTo(SparseMatrix.ofRows(new double[] {-1}, new double[] {0}));
        assertThat(block.matrix()).isEqualTo(SparseMatrix.ofRows(new double[] {1, 1}, new double[] {1, 0}));
        assertThat(block.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(block.rowLower()).isEqualTo(Values.of(NEGATIVE_INFINITY, 3));
        assertThat(block.rowUpper()).isEqualTo(Values.of(0, 7));
        assertThat(block.integers().stream()).containsExactly(1);
        assertThat(block.rowLabels().name(1)).isEqualTo("wish");
        assertThat(block.columnLabels().position(1).orElseThrow()).hasToString("m.cor:13");
        assertThat(smps.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a.core,a.time,a.stoch", "A.COR,A.TIM,A.STO", "d.1/a.b.cor.gz,d.1/a.b.tim,d.1/a.b.sto.gz"})
    void neighboursAreFoundUnderAnyUsualEnding(String core, String time, String stoch) {
        smps.with(core, SmpsText.CORE).with(time, SmpsText.TIME).with(stoch, "INDEP| B wish 5 1|ENDATA");
        assertThat(lowestWish(smps.read(core))).isEqualTo(5);
    }

    @Test
    void dataFilesAndAListComeBeforeNeighbours() {
        smps.with("other.sto", "NAME k|INDEP| B wish 5 1|ENDATA")
                .with("k.mps", SmpsText.CORE)
                .with("m.smps", "* a list|k.mps|other.sto|m.tim");

        assertThat(lowestWish(smps.read("m.cor", "other.sto"))).isEqualTo(5);
        assertThat(lowestWish(smps.read("m.smps"))).isEqualTo(5);
        assertThat(lowestWish(smps.read("m.smps", "m.sto"))).isEqualTo(1);
    }

    private static double lowestWish(Problem problem) {
        return problem.scenarios().orElseThrow().get(0).block().rowLower().get(1);
    }

    @Test
    void aMissingOrStrayFileIsNamed() {
        smps.with("a.cor", SmpsText.CORE).with("a.smps", "m.cor|lost.tim");

        assertThatThrownBy(() -> smps.read("a.cor", "m.tim")).hasMessageContaining("the stoch file a.sto is missing");
        assertThatThrownBy(() -> smps.read("a.smps")).hasMessageContaining("a.smps:2: there is no file 'lost.tim'");
        assertThatThrownBy(() -> smps.read("m.cor", "m.dat")).hasMessageContainingAll("m.dat", "and no other");
        assertThatThrownBy(() -> smps.read("m.cor", "a.cor")).hasMessageContaining("one core file");
        assertThatThrownBy(() -> smps.read("m.cor", "m.sto", "b.sto")).hasMessageContaining("one stoch file");
        assertThatThrownBy(() -> smps.read(new MpsFormat(), "m.mps", "m.tim")).hasMessageContaining("end in .cor");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TIME|PERIODS LP| x gain ONE| y stock TWO|ENDATA",
                "NAME k|PERIODS\t2|x\tshelf\tONE|y\tstock\tTWO $ the day|ENDATA",
                "TIME k|PERIODS EXPLICIT| A| B|COLUMNS| z B| x A| y B|ROWS| wish B| gain A| shelf A| stock B|ENDATA"
            })
    void timeFilesOfEachDialectSplitAlike(String time) {
        List<Object> usual = FormatText.content(smps.read().expanded());
        assertThat(FormatText.content(smps.with("m.tim", time).read().expanded()))
                .isEqualTo(usual);
        assertThat(smps.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {" x gain ONE| y shelf TWO", " x shelf ONE| y shelf TWO", " x gain ONE| y gain TWO"})
    void theFirstStageMayHaveNoRows(String periods) {
        Problem first = smps.with("m.tim", "PERIODS|" + periods + "|ENDATA").read();
        assertThat(first.rows()).isZero();
        assertThat(first.scenarios().orElseThrow().get(0).block().rows()).isEqualTo(3);
    }

    @Test
    void aFreeRowFollowsItsColumns() {
        smps.with(
                "m.cor", SmpsText.CORE.replace(" L shelf", " N sold| L shelf").replace("y wish 1", "y wish 1 sold 1"));
        assertThat(smps.all().get(0).block().rowLabels().name(0)).isEqualTo("sold");
        assertThat(smps.warnings).isEmpty();
    }

    @Test
    void namesMayHoldSpacesInTheFixedLayout() {
        smps.with("m.cor", """
                ROWS
                 N  cost
                 G  my need
                COLUMNS
                    buy now   cost      1              my need   1
                    buy late  cost      2              my need   1
                ENDATA""");
        smps.with(
                "m.tim",
                "PERIODS|    buy now   cost                     day 1|    buy late  my need                  day 2|ENDATA");
        smps.stoch("INDEP|    RHS       my need   4              day 2     1");

        assertThat(smps.all().get(0).block().rowLower()).isEqualTo(Values.of(4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            PERIODS| x shelf A| y stock B| z wish C|ENDATA;4;three or more stages
            PERIODS| x shelf A|ENDATA;3;names 1
            PERIODS| x shelf A| y stock A|ENDATA;3;named twice
            PERIODS| x shelf A| y stock B;3;without ENDATA
            PERIODS| x shelf A| w stock B|ENDATA;3;no column 'w'
            PERIODS| y stock A| x shelf B|ENDATA;3;starts before the first
            PERIODS| x shelf A| y wish B|ENDATA;3;first-stage row 'stock' has an entry in the second-stage column 'y'
            PERIODS| A| B|ROWS| shelf A| stock B|ENDATA;7;the row 'wish' is given no period
            PERIODS| A| B|ROWS| shelf A| shelf B|ENDATA;6;already given a period on line 5
            PERIODS| A| B|ROWS| shelf C|ENDATA;5;not declared in PERIODS
            STOCH|INDEP|ENDATA;1;expected TIME or PERIODS
            """)
    void aFaultOfTheTimeFileHasItsLine(String time, int line, String cause) {
        assertThatThrownBy(smps.with("m.tim", time)::read)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("m.tim:" + line + ": ", cause);
    }

    @Test
    void aQuadraticCoreIsRefused() {
        smps.with("m.cor", SmpsText.CORE.replace("ENDATA", "QUADOBJ| y y -1|ENDATA"));
        assertThatThrownBy(smps::read).hasMessageContainingAll("m.cor", "quadratic");
    }

    @Test
    void aRightHandSideOfTheCoreMayRepeatButNotDiffer() {
        smps.with("m.cor", SmpsText.CORE.replace("|RANGES", "| B shelf 10|RANGES"));
        assertThat(smps.read().rowUpper()).isEqualTo(Values.of(10));
        assertThat(smps.warnings).singleElement().asString().contains("m.cor:16", "same value twice");

        smps.with("m.cor", SmpsText.CORE.replace("|RANGES", "| B shelf 11|RANGES"));
        assertThatThrownBy(smps::read).hasMessageContainingAll("m.cor:16", "second value");
    }

    @Test
    void theExampleHasSixScenarios() throws IOException {
        for (String ending : List.of("cor", "tim", "sto")) {
            smps.with("m." + ending, Files.readString(Path.of("../../examples/harvest." + ending)));
        }
        assertThat(smps.all()).extracting(Scenario::probability).containsExactly(0.25, 0.25, 0.1, 0.1, 0.15, 0.15);
        assertThat(smps.warnings).isEmpty();
    }
}
