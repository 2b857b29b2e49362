package org.ravine.formats.smps;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios.Scenario;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

class StochTest {
    private final SmpsText smps = new SmpsText();

    /** The right-hand side of wish and the cost of y, in each scenario. */
    private List<String> wishesAndCosts() {
        return smps.all().stream()
                .map(s -> (int) s.block().rowLower().get(1) + "/"
                        + (int) s.block().cost().get(0))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            INDEP DISCRETE| B wish 5 TWO .5| y gain 8 .5| B wish 6 TWO .5| y gain 9 .5;5/8 5/9 6/8 6/9
            INDEP DISCRETE ADD| B wish 5 .5| B wish 6 .5|INDEP MULTIPLY| y gain 2 1;7/6 8/6
            INDEP ADD| B wish 5 1|INDEP| y gain 2 1;7/2
            BLOCKS| BL b TWO .5| B wish 5| y gain 8| BL b .25| B wish 6| BL b .25| y gain 9;5/8 6/8 5/9
            BLOCKS| BL b .5| B wish 5| BL b .5| y gain 9;5/3 5/9
            SCENARIOS| SC a 'ROOT' .5 ONE| B wish 5| SC b a .2| y gain 8| SC c b .3| B wish 6;5/3 5/8 6/8
            SCENARIOS| SC a ROOT .5 TWO| B wish 5| SC b ROOT .5 TWO| y gain 8;5/3 2/8
            SCENARIOS DISCRETE ADD| SC a ROOT .5 TWO| B wish 5| SC b a .5 TWO| B wish 1;7/3 3/3
            SCENARIOS| SC a ROOT .5| SC b a .5| B wish 5|BLOCKS| BL b .5| y gain 8| BL b .5| y gain 9;2/8 2/9 5/8 5/9
            blocks discrete|bl b 1|rhs wish 5 $ a remark;5/3
            """)
    void outcomesCombineAndInherit(String sections, String expected) {
        smps.stoch(sections);
        assertThat(wishesAndCosts()).containsExactly(expected.split(" ", -1));
        assertThat(smps.warnings).isEmpty();
    }

    @Test
    void entriesMayAppearAndVanish() {
        Scenario changed = smps.stoch("BLOCKS| BL b .5| BL b .5| x stock 0 wish 2| z wish 5| y stock 0")
                .all()
                .get(1);

        assertThat(changed.linking()).isEqualTo(SparseMatrix.ofRows(new double[] {0}, new double[] {2}));
        assertThat(changed.block().matrix()).isEqualTo(SparseMatrix.ofRows(new double[] {0, 1}, new double[] {1, 5}));
        assertThat(changed.block().isInteger(1)).isTrue();
        assertThat(changed.block().columnLabels().name(1)).isEqualTo("z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            UP BND z 3;0;3
            LO z 2;2;7
            FX BND z 4;4;4
            UP BND z 1e30;0;Infinity
            MI BND z;-Infinity;7
            PL z;0;Infinity
            FR BND z;-Infinity;Infinity
            """)
    void boundsMayBeRandom(String bound, double lower, double upper) {
        for (String sections : List.of("BLOCKS| BL b 1| %s", "INDEP| %s 1", "INDEP| %s TWO 1")) {
            Problem block =
                    smps.stoch(sections.replace("%s", bound)).all().get(0).block();
            assertThat(block.columnLower()).isEqualTo(Values.of(0, lower));
            assertThat(block.columnUpper()).isEqualTo(Values.of(POSITIVE_INFINITY, upper));
        }
    }

    @Test
    void aRandomConstantBelongsToTheBlocksAndAFixedOneToTheFirstStage() {
        smps.with("m.cor", SmpsText.CORE.replace("|RANGES", "| B gain -4|RANGES"));
        assertThat(smps.read().offset()).isEqualTo(4);
        assertThat(smps.read().expanded().offset()).isEqualTo(4);

        smps.stoch("INDEP ADD| B gain 0 .5| B gain -2 .5");
        assertThat(smps.read().offset()).isZero();
        assertThat(smps.all()).extracting(s -> s.block().offset()).containsExactly(4.0, 6.0);
    }

    @Test
    void firstStageDataThatAllScenariosShareReplacesTheCore() {
        Problem first = smps.stoch(
                        "SCENARIOS| SC a ROOT .5 ONE| B shelf 20| x gain -2 shelf 4| SC b a .5 TWO| B wish 1")
                .read();

        assertThat(first.rowUpper()).isEqualTo(Values.of(20));
        assertThat(first.cost()).isEqualTo(Values.of(-2));
        assertThat(first.matrix().value(0)).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"BL", "SC", "UP", "BV", "BLOCKS", "NODES", "RHS", "ENDATA"})
    void aColumnMayBeNamedLikeAKeyword(String name) {
        smps.with("m.cor", SmpsText.CORE.replace(" y ", " " + name + " "));
        smps.with("m.tim", SmpsText.TIME.replace(" y ", " " + name + " "));
        for (String opening : List.of("BLOCKS| BL b 1| ", "SCENARIOS| SC a ROOT 1| ")) {
            smps.stoch(opening + name + " gain 8");
            assertThat(wishesAndCosts()).containsExactly("2/8");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            INDEP| B wish 5 .33| B wish 6 .33| B wish 7 .33;5/3 6/3 7/3;of 'wish' add up to 0.99
            INDEP| B wish 5 1| B wish 6 0;5/3;m.sto:4: outcomes with the probability 0 are left out
            BLOCKS| BL b 0| B wish 5| BL b 1| y gain 8;5/8;m.sto:3: outcomes with the probability 0
            INDEP| RHS1 wish 5 1;5/3;m.sto:3: 'RHS1' is no name of the core
            INDEP| B wish 5 LATER 1;5/3;m.sto:3: the time file has no period 'LATER'
            INDEP| UP BND y -1 1;2/3;m.sto:3: the upper bound of 'y' is negative
            INDEP DISCRETE;2/3;makes nothing random
            INDEP| B wish 5 1|ENDATA|INDEP;5/3;m.sto:5: the text after ENDATA
            """)
    void aDoubtfulReadingIsAnnounced(String sections, String expected, String warning) {
        smps.stoch(sections);
        assertThat(wishesAndCosts()).containsExactly(expected.split(" ", -1));
        assertThat(smps.warnings).singleElement().asString().contains(warning);
        assertThat(smps.all().stream().mapToDouble(Scenario::probability).sum()).isCloseTo(1, within(1e-15));
    }

    @Test
    void anyOneNameStandsForARightHandSideThatTheCoreDoesNotName() {
        smps.with("m.cor", SmpsText.CORE.replace(" B shelf", " shelf")).stoch("INDEP| DEMAND wish 5 1");
        assertThat(wishesAndCosts()).containsExactly("5/3");
        assertThatThrownBy(smps.stoch("INDEP| DEMAND wish 5 1| yy stock 2 1")::read)
                .hasMessageContaining("'yy'");
    }

    @Test
    void weightsAreScaledOnRequest() {
        smps.options = smps.options.with("smps.probabilities", "weights");
        smps.stoch("INDEP| B wish 5 1| B wish 6 3");
        assertThat(smps.all()).extracting(Scenario::probability).containsExactly(0.25, 0.75);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            INDEP NORMAL| B wish 5 1;2;continuous distributions, such as NORMAL
            BLOCKS LINTR;2;linear transformation
            INDEP DISCRETE DIVIDE;2;'DIVIDE' is not supported
            CHANCE| G c wish .9;2;CHANCE (chance constraints)
            INDEP| B wish 5 1|NODES;4;NODES
            INDEP|OTHER;3;not a section
            INDEP| B shelf 5 .5| B shelf 6 .5;3;first stage is not supported, and the right-hand side of 'shelf'
            BLOCKS| BL b .5| BL b .5| x gain 6;5;first stage is not supported, and the cost of 'x'
            INDEP| y shelf 5 1;3;second-stage column in a first-stage row
            INDEP| B wish 5 .5| B wish 6 .4;3;add up to 0.9, not 1
            INDEP| B wish 5 0;3;add up to 0
            INDEP| B wish 5 -1;3;between 0 and 1
            INDEP| B wish 5;3;has 3 fields
            INDEP| B wish 0,5 1;3;decimal point
            INDEP| B wsh 5 1;3;no row 'wsh'
            INDEP| yy wish 5 1;3;no column, right-hand side or range named 'yy'
            INDEP| B wish 1e30 1;3;cannot be infinity
            INDEP| BV BND y 1;3;BV is not supported
            INDEP| R gain 1 1;3;no range
            INDEP ADD| R stock 1 1;3;no finite value in the core
            INDEP| B wish 5 1|BLOCKS| BL b 1| B wish 6;6;already made random on line 3
            BLOCKS| B wish 5;3;must follow a line that starts with BL
            BLOCKS| BL b 1| B wish 5 wish 6;4;second value
            BLOCKS| BL b 1| B wish 5 stock;4;has 4 fields
            SCENARIOS| SC a b 1 TWO;3;neither ROOT nor an earlier scenario
            SCENARIOS| SC a ROOT .5| SC a ROOT .5;4;second scenario named 'a'
            """)
    void aFaultOfTheStochFileHasItsLine(String sections, int line, String cause) {
        assertThatThrownBy(smps.stoch(sections)::read)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("m.sto:" + line + ": ", cause);
    }

    @Test
    void aStochFileThatIsCutShortIsRefused() {
        assertThatThrownBy(smps.with("m.sto", "INDEP| B wish 5 1")::read).hasMessageContaining("without ENDATA");
    }
}
