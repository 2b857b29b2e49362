package org.ravine.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.power.Sample.FLOW;
import static org.ravine.power.Sample.pair;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerFlowTest {
    private static final Offset<Double> CLOSE = within(1e-6);

    @ParameterizedTest
    @ValueSource(strings = {"nonlinear", "regime"})
    void aLineBetweenHeldVoltagesCarriesTheSineOfItsAngle(String solver) {
        Sample flow = new Sample(pair("0 0 1 -360", "0 4 1 -360"), FLOW, solver).solved();
        double angle = Math.asin(0.5 * 0.1);

        assertThat(flow.value("Va[7]")).isCloseTo(-4 - Math.toDegrees(angle), CLOSE);
        assertThat(flow.value("Pg[1]")).isCloseTo(50, CLOSE);
        assertThat(flow.value("Qg[7]")).isCloseTo(20 + 1000 * (1 - Math.cos(angle)), CLOSE);
        assertThat(flow.printed).contains("Generation: 100.00 MW", "Load: 100.00 MW, 20.00 MVAr");
    }

    /** V⁴ + (2 Q x - 1) V² + x² S² = 0. */
    @ParameterizedTest
    @ValueSource(strings = {"7 50 0 80 -80 1 100 0 150 0", "7 50 0 80 -80 1 100 -1 150 0"})
    void aBusWhoseGeneratorIsOffHoldsNoVoltage(String off) {
        Sample flow = new Sample(pair("7 50 0 80 -80 1 100 1 150 0", off), FLOW).solved();

        assertThat(flow.columns()).doesNotContain("Pg[7]");
        assertThat(flow.value("Vm[7]")).isCloseTo(Math.sqrt(0.48 + Math.sqrt(0.48 * 0.48 - 0.0104)), CLOSE);
    }

    @Test
    void aGeneratorAtALoadBusKeepsBothItsOutputs() {
        Sample flow = new Sample(pair("7 2 100", "7 1 100", "7 50 0 80", "7 100 20 80"), FLOW).solved();

        assertThat(flow.value("Qg[7]")).isEqualTo(20);
        assertThat(flow.value("Pf[1,7]")).isCloseTo(0, CLOSE);
    }

    @Test
    void generatorsOfOneBusStandAtTheSameShareOfTheirRanges() {
        Sample flow = new Sample(pair("150 0;", "150 0; 7 50 0 40 0 1.02 100 1 60 0;"), FLOW).solved();

        assertThat(flow.value("Vm[7]")).isEqualTo(1.02);
        assertThat(flow.warnings).singleElement().asString().contains("differ in Vg");
        assertThat((flow.value("Qg[7]") + 80) / 160).isCloseTo(flow.value("Qg[7,2]") / 40, CLOSE);
        assertThat(flow.value("Qg[7]") + flow.value("Qg[7,2]")).isCloseTo(20 + 1000 * 1.02 * 0.02, CLOSE);
    }

    @Test
    void eachReferenceBusHoldsItsAngle() {
        Sample flow = new Sample(pair("7 2 100 20 0 0 1 1 0", "7 3 100 20 0 0 1 1 -3"), FLOW).solved();

        assertThat(flow.value("Pg[1]")).isCloseTo(1000 * Math.sin(Math.toRadians(3)), CLOSE);
    }

    @Test
    void aReferenceBusWithNoGeneratorHandsOnItsRole() {
        Sample flow = new Sample(pair("1 100 1 200", "1 100 0 200"), FLOW).solved();

        assertThat(flow.warnings).singleElement().asString().contains("case.m:5", "bus 7 takes its place");
        assertThat(flow.value("Pg[7]")).isCloseTo(100, CLOSE);
    }

    @Test
    void eachIslandBalancesByItself() {
        Sample flow = new Sample(pair("0 0 1 -360", "0 0 0 -360"), FLOW).solved();

        assertThat(flow.warnings).singleElement().asString().contains("the island of bus 7 has no reference bus");
        assertThat(flow.value("Pg[1]")).isCloseTo(0, CLOSE);
        assertThat(flow.value("Pg[7]")).isCloseTo(100, CLOSE);
    }

    @Test
    void limitsAreIgnoredAndNamed() {
        Sample flow = new Sample(pair("0.1 0 0", "0.1 0 40", "1 150 0", "1 45 0"), FLOW).solved();

        assertThat(flow.printed).contains("[1,7] = 50.016 MVA (10 above 40)", "Pg[7] = 50 MW (5 above 45)");
    }
}
