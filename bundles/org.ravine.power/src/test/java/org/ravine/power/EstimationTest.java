package org.ravine.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.power.Sample.PAIR;
import static org.ravine.power.Sample.pair;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.InputException;

class EstimationTest {
    private static final String HEADER = "type,bus,to,value,sigma\n";
    private static final String VOLTAGES = HEADER + "Vm,1,,1,0.01\nVm,7,,1,0.01\n";

    /** Four meters on one lossless flow, of which the last is 40 MW off. */
    private static final String FLOWS = VOLTAGES + "P,1,7,50,2\nP,7,1,-50,2\nP,1,,50,2\nP,7,,-90,2\n";

    /** Three sound residuals of r sigmas balance the threshold k, so r = k / 3. */
    @ParameterizedTest
    @CsvSource({"1.345", "0.6"})
    void aGrossErrorPullsNoHarderThanTheThreshold(double k) {
        Sample estimate = new Sample(PAIR, FLOWS, "matpower.threshold=" + k);
        double r = k / 3;

        assertThat(estimate.objective()).isCloseTo(1.5 * r * r + k * (20 - r) - k * k / 2, within(1e-6));
        assertThat(estimate.value("Pf[1,7]")).isCloseTo(50 + 2 * r, within(1e-5));
        assertThat(estimate.value("residual[P,7]")).isCloseTo(r - 20, within(1e-5));
        assertThat(estimate.rows().stream().filter(row -> row.startsWith("suspect") && estimate.value(row) == 1))
                .containsExactly("suspect[P,7]");
        assertThat(estimate.printed).contains("1 of 6", "meters.csv:7: P,7 reads -90 MW");
    }

    @Test
    void leastSquaresTakesTheMeanAndSuspectsEveryMeter() {
        Sample estimate = new Sample(PAIR, FLOWS, "matpower.criterion=least-squares").solved();

        assertThat(estimate.value("Pf[1,7]")).isCloseTo(60, within(1e-5));
        assertThat(estimate.printed).contains("4 of 6");
    }

    @Test
    void theExampleFindsItsFaultyMeter() {
        String valley = Sample.example("valley.m");
        Sample estimate = new Sample(valley, Sample.example("valley-meters.csv")).solved();
        Sample truth = new Sample(valley, Sample.FLOW).solved();

        assertThat(estimate.printed).contains("1 of 23", "P,2,3 reads");
        assertThat(estimate.value("Pf[2,3]")).isCloseTo(truth.value("Pf[2,3]"), within(0.8));
        assertThat(estimate.value("Qt[1,4]") + estimate.value("Qf[4,3]") + estimate.value("Qf[4,5]"))
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void aMeasuredAngleReplacesTheReference() {
        Sample estimate = new Sample(PAIR, VOLTAGES + "va,7,,10,0.1\n", HEADER + "P,1,7,50,1\nP,1,7,50,1\n").solved();

        assertThat(estimate.value("Va[1]")).isCloseTo(10 + Math.toDegrees(Math.asin(0.05)), within(1e-5));
        assertThat(estimate.rows()).contains("measured[P,1,7]", "measured[P,1,7#2]");
    }

    @Test
    void parallelBranchesAreToldApartByTheirCircuit() {
        String twin = pair("-360 360;", "-360 360; 7 1 0 0.2 0 0 0 0 0 0 1 0 0;");
        String table = "sigma;value;circuit;to;bus;type\n0,01;1;;;1;Vm\n0,01;1;;;7;Vm\n1;10,5;2;7;1;P\n";

        assertThat(new Sample(twin, table).solved().value("Pf[1,7]")).isCloseTo(21, within(1e-5));
        assertThatThrownBy(() -> new Sample(twin, FLOWS))
                .hasMessageContaining("meters.csv:4: 2 branches join bus 1 to bus 7");
    }

    @Test
    void anUnobservableStateIsRefusedByName() {
        String table = VOLTAGES.replace(",7,", ",2,") + "P,1,2,99,1\nVm,3,,1,0.01\nP,2,3,68,1\nP,4,5,70,1\n"
                + "P,5,,-70,1\nVm,4,,1,0.01\nVm,5,,1,0.01\n";

        assertThatThrownBy(() -> new Sample(Sample.example("valley.m"), table))
                .hasMessage("meters.csv: the state is not observable: the measurements do not determine Va[4], Va[5];"
                        + " at least 1 more is needed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            I,1,,1,1     | 'type' must be Vm, Va, P or Q, not 'I'
            P,3,,1,1     | the case has no bus 3 in service
            P,1,1,1,1    | no branch in service joins bus 1 to bus 1
            Vm,1,7,1,1   | a voltage is measured at one bus
            P,1,,,1      | 'value' is empty
            P,1,,1,-1    | 'sigma' must be positive
            P,1,,1e99,1  | 'value' must be below 1e12
            P,1,,many,1  | column 4 (value)
            """)
    void aWrongLineIsRefusedWithItsPlace(String line, String cause) {
        assertThatThrownBy(() -> new Sample(PAIR, VOLTAGES + line))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("meters.csv:4: " + cause);
    }

    @Test
    void theTaskAndTheFilesMustAgree() {
        assertThatThrownBy(() -> new Sample(PAIR, "matpower.task=estimate")).hasMessageContaining("needs a table");
        assertThatThrownBy(() -> new Sample(PAIR, FLOWS, Sample.FLOW)).hasMessageContaining("reads no measurements");
        assertThatThrownBy(() -> new Sample(PAIR, HEADER)).hasMessageContaining("holds no measurements");
        assertThatThrownBy(() -> new Sample(PAIR, "type,bus,to,value\n")).hasMessageContaining("headed 'sigma';");
    }
}
