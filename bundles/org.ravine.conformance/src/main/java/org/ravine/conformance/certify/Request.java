package org.ravine.conformance.certify;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.ravine.api.InputException;
import org.ravine.conformance.Conformance;

/** What the command line asks for. */
record Request(Path jar, int level, Duration patience) {
    private static final double DAY = 86_400;

    /**
     * Reads the flags, whose numbers the command line has parsed once.
     *
     * @throws InputException if one is out of range
     */
    static Request of(Map<String, String> settings) {
        int latest = Conformance.latestLevel();
        int level = Integer.parseInt(settings.getOrDefault("level", Integer.toString(latest)));
        double patience = Double.parseDouble(settings.getOrDefault("patience", "30"));
        if (level < 1 || level > latest) {
            throw new InputException("--level: there is no level " + level + "; the latest is " + latest);
        } else if (!(patience >= 0.001 && patience <= DAY)) {
            throw new InputException("--patience must be from 0.001 to 86400 seconds");
        }
        return new Request(
                Path.of(Objects.requireNonNull(settings.get("jar"))),
                level,
                Duration.ofMillis(Math.round(1000 * patience)));
    }
}
