package org.ravine.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class NoticesIT {
    @Test
    void theJarHoldsTheLibrariesThatItsNoticesName() throws IOException {
        try (ZipFile jar = new ZipFile("target/ravine-spark.jar")) {
            List<String> rows = new String(
                            jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.md"))
                                    .readAllBytes(),
                            UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("| [") && line.endsWith(" Spark |"))
                    .toList();
            List<String> listed =
                    rows.stream().map(row -> row.split("`", -1)[1]).toList();

            assertThat(jar.stream()
                            .map(entry -> original(entry.getName().replace('/', '.')))
                            .filter(name -> name.endsWith(".class") && !isOwn(name))
                            .map(name -> listed.stream()
                                    .filter(top -> name.startsWith(top + "."))
                                    .findFirst()
                                    .orElse(name))
                            .distinct())
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(listed);
            assertThat(Pattern.compile("]\\((LICENSE|licenses/.+?)\\)")
                            .matcher(String.join("\n", rows))
                            .results())
                    .isNotEmpty()
                    .allMatch(link -> jar.getEntry("META-INF/" + link.group(1)) != null);
            assertThat(jar.getEntry("META-INF/NOTICE")).isNotNull();
        }
    }

    /** Undoes the relocations of pom.xml. */
    private static String original(String name) {
        return name.replace("org.ravine.spark.shaded.gson", "com.google.gson")
                .replace("org.ravine.spark.shaded.commons", "org.apache.commons")
                .replace("org.ravine.spark.shaded.stax2", "org.codehaus.stax2");
    }

    private static boolean isOwn(String name) {
        return name.startsWith("org.ravine.") && !name.startsWith("org.ravine.spark.shaded.");
    }
}
