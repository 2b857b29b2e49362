package org.ravine.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.power.Sample.edit;
import static org.ravine.power.Sample.pair;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimalFlowTest {
    private static final Offset<Double> CLOSE = within(1e-4);

    @Test
    void withoutLossesTheMarginalCostsMeet() {
        Sample plan = new Sample(pair("2 10 0 0", "3 0.2 10 5", "2 30 0 0", "3 0.1 30 0"));
        double first = 200.0 / 3;

        assertThat(plan.objective())
                .isCloseTo(0.2 * first * first + 10 * first + 5 + 0.025 * first * first + 15 * first, CLOSE);
        assertThat(plan.value("Pg[1]")).isCloseTo(first, CLOSE);
        assertThat(plan.dual("balance_P[7]")).isCloseTo(10 + 0.4 * first, CLOSE);
    }

    /** With both voltages at their most, the ends share the line's reactive loss x S² / V². */
    @Test
    void aFullLineSplitsThePrices() {
        Sample plan = new Sample(pair("0.1 0 0", "0.1 0 60")).solved();
        double reactive = 100 * 0.1 * 0.36 / 1.21 / 2;

        assertThat(plan.value("Pg[1]")).isCloseTo(Math.sqrt(3600 - reactive * reactive), CLOSE);
        assertThat(plan.dual("balance_P[1]")).isCloseTo(10, CLOSE);
        assertThat(plan.dual("balance_P[7]")).isCloseTo(30, CLOSE);
        assertThat(plan.dual("overload_from[1,7]") + plan.dual("overload_to[1,7]"))
                .isCloseTo(-20 * (60 - reactive * reactive / 30) / plan.value("Pg[1]"), CLOSE);
    }

    @Test
    void dualsArePricesPerMegawattAndPerMegavoltAmpere() {
        String valley = Sample.example("valley.m");
        Sample plan = new Sample(valley).solved();
        double load = new Sample(edit(valley, "70   30", "70.001 30")).objective() - plan.objective();
        double rating = new Sample(edit(valley, "0.14   110", "0.14 110.001")).objective() - plan.objective();

        assertThat(plan.dual("balance_P[5]")).isGreaterThan(40).isCloseTo(load * 1000, within(0.02));
        assertThat(plan.dual("overload_from[1,4]")).isLessThan(-40).isCloseTo(rating * 1000, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"-360 360, 90", "0 0, 90", "-Inf Inf, 90", "0 360, 90", "-2 2, 2", "0 3, 3", "-5 0, 0"})
    void anglesAreLimitedAsInMatpower(String limits, double widest) {
        Sample plan = new Sample(pair("-360 360", limits)).solved();

        assertThat(plan.value("Pg[1]")).isCloseTo(Math.min(100, 1210 * Math.sin(Math.toRadians(widest))), CLOSE);
    }

    @Test
    void aBrokenLineIsFollowedToItsKink() {
        Sample plan = new Sample(pair("2 0 0 2 10 0 0 0 0 0", "1 0 0 3 0 0 70 700 200 5900"));

        assertThat(plan.objective()).isCloseTo(700 + 30 * 30, CLOSE);
        assertThat(plan.value("cost_P[1]")).isCloseTo(700, CLOSE);
    }

    @Test
    void reactiveCostsCount() {
        String costs = "2 30 0 0 0 0 0;\n2 0 0 3 1 -10 25 0 0 0;\n2 0 0 1 7 0 0 0 0 0;";
        Sample plan = new Sample(pair("2 30 0 0 0 0 0;", costs));

        assertThat(plan.objective()).isCloseTo(1007, CLOSE);
        assertThat(plan.value("Qg[1]")).isCloseTo(5, CLOSE);
    }

    @Test
    void aDispatchableLoadKeepsItsPowerFactor() {
        Sample plan = new Sample(pair("7 50 0 80 -80 1 100 1 150 0", "7 0 0 0 -10 1 100 1 0 -40"));

        assertThat(plan.objective()).isCloseTo(1400 - 1200, CLOSE);
        assertThat(plan.value("Qg[7]")).isCloseTo(-10, CLOSE);
    }

    /** The first generator must give 30 MVAr, which its curve allows up to 60 MW. */
    @Test
    void aCapabilityCurveCutsTheOutput() {
        Sample plan = new Sample(pair(
                        "90 -90 1 100 1 200 0", "90 30 1 100 1 200 0 0 120 -90 90 -90 -30",
                        "1 150 0", "1 150 0 0 0 0 0 0 0"))
                .solved();

        assertThat(plan.rows()).contains("capability_max[1]").doesNotContain("capability_min[1]");
        assertThat(plan.value("Pg[1]")).isCloseTo(60, CLOSE);
    }

    @Test
    void anAdmissibleRegimeNeedsNoCosts() {
        Sample plan = new Sample(pair("0.1 0 0", "0.1 0 10", "gencost", "areas"), "matpower.task=regime");

        assertThat(plan.objective()).isZero();
        assertThat(Math.hypot(plan.value("Pf[1,7]"), plan.value("Qf[1,7]"))).isLessThan(10.000001);
    }
}
