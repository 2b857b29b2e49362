package org.ravine.server.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.InputException;

class SettingsTest {
    private static Settings of(Map<String, String> given) {
        Entries entries = new Entries(given);
        Settings settings = Settings.of(entries, Optional.empty());
        entries.requireNoMore("setting");
        return settings;
    }

    @Test
    void sizesAndTimesHaveUnits() {
        Bounds bounds = of(Map.of("max-upload", "1.5M", "time-limit", "90", "keep", "0.5d"))
                .bounds();

        assertThat(bounds.upload()).isEqualTo(1_572_864);
        assertThat(bounds.time()).isEqualTo(Duration.ofSeconds(90));
        assertThat(bounds.keep()).isEqualTo(Duration.ofHours(12));
    }

    @Test
    void aTimeBeyondAllNeedDoesNotOverflow() {
        assertThat(of(Map.of("time-limit", "999999999999999d")).bounds().time().toNanos())
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "keep,7w",
        "keep,0",
        "max-upload,-1",
        "max-upload,1h",
        "workers,0",
        "queue,x",
        "path,ravine",
        "data,''",
        "wrokers,2"
    })
    void aWrongSettingIsNamed(String key, String value) {
        assertThatThrownBy(() -> of(Map.of(key, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(key);
    }

    @Test
    void aTokenIsLongEnoughAndNeverShown(@TempDir Path folder) throws IOException {
        Map<String, String> given = Map.of(
                "token-file",
                Files.writeString(folder.resolve("t"), "0123456789abcdef\r\n").toString());
        assertThat(of(given).token()).contains("0123456789abcdef");
        assertThat(of(given).toString()).doesNotContain("0123");

        Files.writeString(folder.resolve("t"), "\n");
        assertThatThrownBy(() -> of(given)).hasMessageContaining("16 to 1024");
    }
}
