package org.ravine.server.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ravine.api.InputException;
import org.ravine.engine.io.FileFaults;

/**
 * The settings of a server. Their keys are the flags of {@code ravine serve}, and the properties of its configuration.
 *
 * @param path where the routes start, without a slash at its end
 * @param token what clients must send; without one, only this machine is served
 */
public record Settings(Path data, Optional<Path> deploy, String path, Optional<String> token, Bounds bounds) {
    private static final Pattern TOKEN = Pattern.compile("[!-~]{16,1024}");

    /**
     * Takes the settings out of some entries.
     *
     * @param fallbackToken the token if no file is named
     * @throws InputException if one is wrong
     */
    public static Settings of(Entries entries, Optional<String> fallbackToken) {
        String path = entries.text("path").orElse("/");
        if (!path.matches("(/[\\w-]+)*/?")) {
            throw new InputException("path must be like / or /ravine, not '" + path + "'");
        }
        Optional<String> token = entries.file("token-file").map(Settings::read).or(() -> fallbackToken);
        if (token.isPresent() && !TOKEN.matcher(token.get()).matches()) {
            throw new InputException("a token has 16 to 1024 letters, digits or signs of ASCII, and no spaces");
        }
        return new Settings(
                entries.file("data").orElse(Path.of("ravine-data")),
                entries.file("deploy"),
                path.replaceAll("/$", ""),
                token,
                Bounds.of(entries));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1).strip();
        } catch (IOException e) {
            throw FileFaults.of(file, "the token cannot be read", e);
        }
    }

    /** Leaves the token out. */
    @Override
    public String toString() {
        return "jobs in " + data + ", " + bounds;
    }
}
