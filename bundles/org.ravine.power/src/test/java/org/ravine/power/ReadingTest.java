package org.ravine.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.power.Sample.PAIR;
import static org.ravine.power.Sample.pair;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;

class ReadingTest {
    private static final List<String> SCRAPS = List.of(
            "", "0", "-1", "4", "1e300", "1e-300", "Inf", "-Inf", "NaN", "[", "]", "{", "'", "(", ";", ",", "\n", "...",
            "%{\n", "=", "^", ".", "é", "\"", "#");

    /** In the tables of cases, a tilde stands for a line break. */
    private static Sample read(String old, String changed) {
        return new Sample(pair(old, changed.replace('~', '\n')));
    }

    private static List<Object> content(Problem problem) {
        return List.of(
                problem.matrix(),
                problem.cost(),
                problem.columnLower(),
                problem.columnUpper(),
                problem.rowLower(),
                problem.rowUpper(),
                problem.start());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            7 2 100 20 0 0     | 7, 2,100 ,20 , 0,0
            7 2 100 20         | 7 2 ... the load's [MW]~ 100...~20
            7 2 100 20         | 7 2 1D2 .2e+2
            7 2 100 20         | 7 2 mpc.baseMVA 2*(13 -3)
            7 2 100 20         | 7 2 104 - 2^2 sqrt(1600)/2
            90 -90             | 100-10 -3^2*10
            0.9;               | 0.9 % it's ]; a remark
            ];                 | ] # Octave
            mpc.gen = [        | %{~mpc.bus = [];~ %{~ %}~if~%}~mpc.gen = [ %{
            mpc.gen = [        | mpc.bus_name = {'a } % b'; 'it''s', {"x"} % }~}; mpc.gen = [
            mpc.baseMVA = 100; | define_constants; kilo = 1e3, mpc.baseMVA = 1e5 / kilo
            '2'                | 2
            mpc                | grid
            mpc = pair         | [mpc] = pair()
            function mpc = pair | % a script
            """)
    void otherSpellingsGiveTheSameProblem(String old, String changed) {
        Sample sample = read(old, changed);

        assertThat(content(sample.problem)).isEqualTo(content(new Sample(PAIR).problem));
        assertThat(sample.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mpc.gen = [    | mpc.bus(:, 3) = mpc.bus(:, 3) / 1e3;~mpc.gen = [ | 8:1: this MATLAB code changes a part of
            mpc.gen = [    | [PQ, PV] = idx_bus;~mpc.gen = [   | 8:1: this MATLAB code takes several results
            mpc.gen = [    | mpc = scale_load(2, mpc);~mpc.gen = [ | 8:7: this MATLAB code calls scale_load
            mpc.gen = [    | mpc.bus = 2 * mpc.bus;~mpc.gen = [ | 8:15: this MATLAB code computes with the whole
            mpc.gen = [    | if 1~mpc.gen = [     | 8:1: this MATLAB code has the statement 'if'
            mpc.gen = [    | end~mpc.gen = [      | 9:1: this MATLAB code stands after the end
            mpc.gen = [    | %{~mpc.gen = [       | 8:1: this block comment is never closed
            mpc.gen = [    | mpc.A = [1 0];~mpc.gen = [ | 8:1: 'A' adds constraints
            ];             | ]';                  | 7:2: this MATLAB code computes with the whole of mpc.bus
            '2'            | '3'                  | 2:1: the version of a case must be '1' or '2'
            '2'            | '2                   | 2:15: this quote is not closed
            MVA = 100      | MVA = 0              | 3:1: baseMVA must be one positive number
            7 2 100 20     | 7 2 100              | 6: this row has 12 entries, but the first row of its table has 13
            7 2 100 20     | 7 2 100MW 20         | 6:8: expected a blank or a comma after the number, but found 'M'
            7 2 100 20     | 7 2 NaN 20           | 6: column 3 (Pd) must be a number
            7 2 100        | 7 5 100              | 6: column 2 (type) must be a whole number from 1 to 4, not 5
            7 2 100        | 1 2 100              | 6: bus 1 is already on line 5
            7 50 0         | 8 50 0               | 10: there is no bus 8
            1 100 1        | 1 100 0              | 8:1: no generator is in service
            1 150 0        | 1 0 -150             | 10: with Pmin < 0 = Pmax this is a dispatchable load
            1 7 0 0.1      | 1 7 0 0              | 13: this branch has no impedance
            1 7 0 0.1      | 7 7 0 0.1            | 13: this branch joins bus 7 to itself
            0.1 0 0        | 0.1 0 -5             | 13: column 6 (rateA) must be positive, or 0 for no limit, not -5
            0 1 -360 360   | 0                    | 12:1: 'branch' has 10 columns, and needs at least 11
            7 2 100 20     | 8 1 5 0 0 0 1 1 0 1 1 2 0; 7 2 100 20 | 6: bus 8 has a load, but no branches
            2 0 0 2 30     | %                    | 15:1: 'gencost' has 1 rows
            2 0 0 2 30     | 2 0 0 7 30           | 17: this cost needs 7 numbers
            2 0 0 2 30 0 0 0 0 0 | 1 0 0 3 0 0 1 5 2 6 | 17: this piecewise linear cost is not convex
            2 0 0 2 30     | 1 0 0 2 30           | 17: the outputs of a piecewise linear cost must rise
            mpc.branch     | mpc.lines            | ` the file does not set 'branch'`
            """)
    void aFaultHasItsPlaceAndCause(String old, String changed, String message) {
        assertThatThrownBy(() -> read(old, changed))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("case.m:" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mpc.gen = [ | mpc.dcline = [1 7 1];~mpc.gen = [       | 8:1: the DC lines of 'dcline' are not modelled
            mpc.gen = [ | mpc.reserves.req = 5;~mpc.gen = [       | 8:1: 'reserves.req' is not modelled
            7 2 100 20  | 8 4 5 0 0 0 1 1 0 1 1 2 0; 7 2 100 20   | 6: bus 8 is isolated
            7 2 100 20  | 8 1 0 0 0 0 1 1 0 1 1 2 0; 7 2 100 20   | 6: bus 8 has no load and no path to a generator
            mpc.version | %                                       | 12:1: the case names no version
            """)
    void whatIsLeftOutIsNamed(String old, String changed, String warning) {
        Sample sample = read(old, changed);

        assertThat(sample.warnings).singleElement().asString().startsWith("case.m:" + warning);
        assertThat(content(sample.problem)).isEqualTo(content(new Sample(PAIR).problem));
    }

    @Test
    void aCaseWithNoCostsSaysThatItPosesAPowerFlow() {
        String bare = PAIR.substring(0, PAIR.indexOf("mpc.gencost"));

        assertThat(new Sample(bare).warnings).singleElement().asString().contains("poses a power flow");
        assertThatThrownBy(() -> new Sample(bare, "matpower.task=optimal-flow")).hasMessageContaining("'gencost'");
    }

    @Test
    void versionOneHasFlowsWhereVersionTwoHasAngles() {
        String flows = pair("-360 360", "50 2");
        String variables = Sample.edit(flows, "mpc = ", "[baseMVA, bus, gen, branch] = ", "'2'", "'1'", "mpc.", "");

        assertThat(new Sample(flows).rows()).contains("angle[1,7]");
        assertThat(content(new Sample(variables).problem)).isEqualTo(content(new Sample(PAIR).problem));
    }

    @Test
    void namesAndPlacesAreThoseOfTheFile() {
        Sample sample = new Sample(
                pair(
                        "1 50 0", "1 0 0 0 0 1 100 0 9 0;\n1 50 0",
                        "1 7 0", "7 1 0 1 0 0 0 0 0 0 0 0 0;\n1 7 0"),
                Sample.FLOW);
        Problem problem = sample.problem;

        assertThat(sample.columns())
                .containsExactly("Pg[1,2]", "Pg[7]", "Qg[1,2]", "Qg[7]", "Vm[1]", "Vm[7]", "Va[1]", "Va[7]");
        assertThat(problem.columnLabels().position(0)).contains(new SourcePosition("case.m", 10, 0));
        assertThat(problem.rowLabels().position(sample.rows().indexOf("Pf[1,7,2]")))
                .contains(new SourcePosition("case.m", 15, 0));
    }

    @Test
    void aFileThatIsCutShortOrNestedTooDeepIsRefused() {
        assertThatThrownBy(() -> new Sample(PAIR.substring(0, PAIR.lastIndexOf(']'))))
                .hasMessageContaining("case.m:15:1: this table is never closed");
        assertThatThrownBy(() -> new Sample(PAIR.replaceFirst("];", "")))
                .hasMessageEndingWith("this table is never closed with ']'");
        assertThatThrownBy(() -> new Sample("x = " + "(".repeat(100_000))).hasMessageContaining("nested");
    }

    @Property(tries = 400, seed = "12")
    void aMutatedFileIsReadOrRefusedWithItsPlace(@ForAll long seed) {
        Random random = new Random(seed);
        String network = Sample.example("valley.m");
        String meters = Sample.example("valley-meters.csv");
        try {
            Sample sample = switch (random.nextInt(5)) {
                case 0 -> new Sample(network, mutated(meters, random));
                case 1 -> new Sample(mutated(network, random), meters);
                case 2 -> new Sample(mutated(network, random), Sample.FLOW);
                case 3 -> new Sample(mutated(network, random), "regime");
                default -> new Sample(mutated(network, random));
            };
            assertThat(sample.rows()).doesNotHaveDuplicates();
        } catch (InputException refusal) {
            assertThat(refusal.position()).isPresent();
        }
    }

    /** Replaces a few words or marks. */
    private static String mutated(String text, Random random) {
        String[] words = text.split("(?<=[\\s,;])(?=\\S)", -1);
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            int at = random.nextInt(words.length);
            String scrap = SCRAPS.get(random.nextInt(random.nextBoolean() ? 9 : SCRAPS.size()));
            words[at] = scrap + words[at].replaceFirst("^[^\\s,;]*", "");
        }
        return String.join("", words);
    }
}
