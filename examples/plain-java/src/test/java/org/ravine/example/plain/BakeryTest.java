package org.ravine.example.plain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BakeryTest {
    private static List<String> output(String... files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Bakery.run(List.of(files), new PrintStream(bytes, true, UTF_8));
        return bytes.toString(UTF_8).lines().toList();
    }

    /** The order exceeds the flour by 10, and the least shift moves each of them by 5. */
    @Test
    void plansADayAndRepairsAnOrderThatIsTooLarge() {
        assertEquals(
                List.of(
                        "an order of 10: optimal",
                        "  objective = 220.00",
                        "  bread = 46.67",
                        "  cake = 26.67",
                        "an order of 70: infeasible",
                        "  limits must move by 7.07",
                        "  objective = 195.00",
                        "  bread = 65.00",
                        "  cake = 0.00"),
                output());
    }

    @Test
    void readsMathProg(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("rolls.mod"), """
                var rolls >= 0;
                maximize profit: 2 * rolls;
                s.t. flour: 4 * rolls <= 10;
                """);
        assertEquals(List.of("rolls: optimal", "  objective = 5.00", "  rolls = 2.50"), output(model.toString()));
    }

    @Test
    void hasNoOsgiOnItsClassPath() {
        for (String part : List.of("org/osgi/", "org/apache/felix/", "org/eclipse/osgi/", "org/eclipse/core/")) {
            assertNull(ClassLoader.getSystemResource(part), part);
        }
        assertNull(ClassLoader.getSystemResource("org/osgi/framework/Bundle.class"));
    }
}
