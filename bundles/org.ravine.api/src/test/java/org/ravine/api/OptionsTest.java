package org.ravine.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
    private static final Option<Integer> COUNT = Option.integer("count", 5, 0, 1000, "");

    @Test
    void givesTypedValuesAndDefaults() {
        Options options = Options.defaults().with("fast", "FALSE").with("share", "2.5e-1");
        assertThat(options.get(COUNT)).isEqualTo(5);
        assertThat(options.get(Option.flag("fast", true, ""))).isFalse();
        assertThat(options.get(Option.number("share", 0, 0, 1, ""))).isEqualTo(0.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1.5", "-1", "1001", "NaN", "1f", "0x10", "1,0"})
    void refusesWhatIsOutsideTheDomain(String text) {
        assertThatThrownBy(() -> COUNT.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessage("count must be a whole number from 0 to 1000, not '" + text + "'");
    }

    @Test
    void splitsSolverAndMethod() {
        Options options = Options.defaults().withSolver("penalty:composite");
        assertThat(options.solver()).hasValue("penalty");
        assertThat(options.method()).hasValue("composite");
        assertThat(options.withSolver("other").method()).isEmpty();
    }
}
