package org.ravine.formats.smps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Scenarios.Scenario;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.formats.FormatText;

class SmpsScenariosTest {
    private static final String MIXED =
            "INDEP| y stock 1 .5| y stock 2 .5| x stock -1 .5| x stock -2 .5| B stock 0 .25| B stock 1 .75";

    private final SmpsText smps = new SmpsText();

    @Test
    void whatAScenarioDoesNotChangeIsOneObject() {
        List<Scenario> all = smps.stoch(MIXED).all();
        Problem first = all.get(0).block();

        assertThat(all).allSatisfy(each -> {
            assertThat(each.block().cost()).isSameAs(first.cost());
            assertThat(each.block().columnLower()).isSameAs(first.columnLower());
            assertThat(each.block().columnUpper()).isSameAs(first.columnUpper());
            assertThat(each.block().rowLower()).isSameAs(first.rowLower());
        });
        assertThat(all.get(3).block().matrix()).isSameAs(first.matrix());
        assertThat(all.get(5).linking()).isSameAs(all.get(0).linking());
    }

    @Test
    void scenariosThatAgreeOnAChangedPartShareIt() {
        List<Scenario> all = smps.stoch(MIXED).all();

        assertThat(all.get(7).block().matrix())
                .isSameAs(all.get(4).block().matrix())
                .isNotEqualTo(all.get(0).block().matrix());
        assertThat(all.get(7).linking()).isSameAs(all.get(2).linking());
        assertThat(all.get(7).block().rowUpper()).isSameAs(all.get(1).block().rowUpper());
    }

    @Test
    void scenariosHaveTheirOwnNamesWhereTheseAreUnique() {
        String named = "SCENARIOS| SC none ROOT 0| SC wet ROOT .5| SC dry ROOT .5| B wish 1";

        assertThat(smps.scenarios().name(1)).isEqualTo("2");
        assertThat(smps.stoch(named + "|INDEP| y gain 1 1").scenarios().name(1)).isEqualTo("dry");
        assertThat(smps.stoch(named + "|INDEP| y gain 1 .5| y gain 2 .5")
                        .scenarios()
                        .name(3))
                .isEqualTo("4");
        assertThatThrownBy(() -> smps.scenarios().get(4)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> smps.scenarios().get(-1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void astronomicallyManyAreCountedIndexedAndSampled() {
        StringBuilder rows = new StringBuilder("ROWS| N cost");
        StringBuilder stoch = new StringBuilder("INDEP");
        for (int i = 0; i < 100; i++) {
            rows.append("| G r").append(i);
            stoch.append("| RHS r" + i + " 0 .75| RHS r" + i + " 1 .25");
        }
        Scenarios scenarios = smps.with("m.cor", rows + "|COLUMNS| x r0 1| y r1 1|ENDATA")
                .with("m.tim", "PERIODS| x cost A| y r0 B|ENDATA")
                .stoch(stoch.toString())
                .scenarios();
        Random random = new Random(1);

        assertThat(scenarios.count()).isEqualTo(BigInteger.TWO.pow(100));
        assertThat(ones(scenarios.get(Long.MAX_VALUE))).isEqualTo(63);
        assertThat(IntStream.range(0, 2000)
                        .map(k -> ones(scenarios.sample(random)))
                        .average()
                        .orElseThrow())
                .isCloseTo(25, within(0.4));
    }

    private static int ones(Scenario scenario) {
        return (int) IntStream.range(0, 100)
                .mapToDouble(scenario.block().rowLower()::get)
                .sum();
    }

    private record Proxy(int index) implements Serializable {}

    @Test
    void aStreamThatReplacesTheThreeTypesOfTheApiCarriesThem() throws Exception {
        Scenarios scenarios = smps.stoch(MIXED + "| y gain 1 .5| y gain 2 .5").scenarios();
        List<Object> replaced = new ArrayList<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object part) {
                if (part instanceof Problem || part instanceof SparseMatrix || part instanceof Values) {
                    replaced.add(part);
                    return new Proxy(replaced.size() - 1);
                }
                return part;
            }
        }) {
            out.writeObject(scenarios);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
            {
                enableResolveObject(true);
            }

            @Override
            protected Object resolveObject(Object part) {
                return part instanceof Proxy proxy ? replaced.get(proxy.index()) : part;
            }
        }) {
            Scenarios copy = (Scenarios) in.readObject();
            assertThat(FormatText.content(
                            smps.read().toBuilder().scenarios(copy).build().expanded()))
                    .isEqualTo(FormatText.content(smps.read().expanded()));
            assertThat(copy.get(15).block().matrix())
                    .isSameAs(copy.get(8).block().matrix());
        }
    }
}
