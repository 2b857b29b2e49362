package org.ravine.eclipse.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ravine.api.InputException;
import org.ravine.api.Options;

class SettingsTest {
    /** As users have it stored. It must never be edited to make a test pass. */
    private static final Map<String, Object> FORMAT_1 = Map.of(
            "org.ravine.format", 1,
            "org.ravine.model", "/plans/farm.mod",
            "org.ravine.data", List.of("/plans/farm.dat", "/plans/prices.dat"),
            "org.ravine.solver", "simplex:primal",
            "org.ravine.timeLimit", "1.5",
            "org.ravine.threads", "3",
            "org.ravine.options", Map.of("repair.protect", "law,balance*"));

    @Test
    void theFirstFormatOpens() {
        Settings settings = Settings.read(FORMAT_1);
        assertThat(settings.model()).isEqualTo("/plans/farm.mod");
        assertThat(settings.data()).containsExactly("/plans/farm.dat", "/plans/prices.dat");
        Options options = settings.toOptions();
        assertThat(options.solver()).contains("simplex");
        assertThat(options.method()).contains("primal");
        assertThat(options.timeLimit()).contains(Duration.ofMillis(1500));
        assertThat(options.threads()).isEqualTo(3);
        assertThat(options.settings()).isEqualTo(Map.of("repair.protect", "law,balance*"));
    }

    @Test
    void whatIsStoredIsReadBackAndHasItsFormat() {
        Settings settings = Settings.read(FORMAT_1);
        assertThat(Settings.read(settings.attributes())).isEqualTo(settings);
        assertThat(settings.attributes()).containsEntry("org.ravine.format", Settings.FORMAT);
    }

    @Test
    void whatIsLeftOutIsLeftToTheEngine() {
        Options options = Settings.read(Map.of("org.ravine.format", 1)).toOptions();
        assertThat(options.solver()).isEmpty();
        assertThat(options.timeLimit()).isEmpty();
        assertThat(options.settings()).isEmpty();
    }

    @Test
    void badSettingsAreRefusedWithTheCause() {
        assertRefused("org.ravine.format", Settings.FORMAT + 1, "update Ravine");
        assertRefused("org.ravine.format", 0, "do not say which format");
        assertRefused("org.ravine.data", "farm.dat", "org.ravine.data cannot be farm.dat");
        assertRefused("org.ravine.timeLimit", "soon", "the time limit must be a number");
        assertRefused("org.ravine.threads", "0", "threads must be a whole number from 1");
    }

    private static void assertRefused(String key, Object value, String cause) {
        Map<String, Object> stored = new HashMap<>(FORMAT_1);
        stored.put(key, value);
        assertThatThrownBy(() -> Settings.read(stored).toOptions())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
