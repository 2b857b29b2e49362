package org.ravine.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ravine.tables.Sample.row;
import static org.ravine.tables.Workbooks.text;
import static org.ravine.tables.Workbooks.withRow;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;

/** Damaged files are read or refused; any other exception fails the test. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
    private static final String TELLING = "\",;\t\n\r.'<>/&=0019eZ \0";

    private final Random random = new Random(4);

    private byte[] mutated(byte[] original) {
        byte[] bytes = original.clone();
        for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length > 0; changes--) {
            int at = random.nextInt(bytes.length);
            switch (random.nextInt(8)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1, 2 -> bytes[at] = (byte) random.nextInt();
                case 3 ->
                    System.arraycopy(
                            original, random.nextInt(original.length - 8), bytes, at, Math.min(8, bytes.length - at));
                default -> bytes[at] = (byte) TELLING.charAt(random.nextInt(TELLING.length()));
            }
        }
        return bytes;
    }

    private static boolean isRead(Sample file) throws IOException {
        try {
            assertThat(file.read("key", "amount#"))
                    .allMatch(row -> row.size() == 2 && !(row.get(1) instanceof Cell.Text));
            return true;
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith("t:");
            return false;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "windows-1252"})
    void csv(String encoding) throws IOException {
        byte[] original =
                "sep=;\nStock\nkey;amount;note\n\"Köln; Süd\";1.234,5;\"a \"\"b\"\"\"\n007;-2;\nTotal;1232,5;\n"
                        .getBytes(Charset.forName(encoding));
        List<Boolean> outcomes = new ArrayList<>();
        for (int i = 0; i < 1500; i++) {
            outcomes.add(isRead(new Sample(mutated(original))));
        }
        assertThat(outcomes).contains(true, false);
    }

    @Test
    void xmlOfAWorkbook() throws IOException {
        List<Boolean> outcomes = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            Map<String, String> parts = Workbooks.parts("""
                    <row r="2"><c r="A2" s="2"><v>45352.5</v></c><c r="B2"><f t="shared" si="0" ref="B2:B3">A2</f>
                    <v>1</v></c></row><row r="3"><c r="A3" t="s"><v>1</v></c>
                    <c><f t="shared" si="0"/><v>2</v></c></row>""");
            String part = random.nextBoolean()
                    ? Workbooks.SHEET
                    : List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
            parts.compute(part, (name, xml) -> new String(mutated(xml.getBytes(UTF_8)), UTF_8));
            outcomes.add(isRead(Workbooks.zip(parts)));
        }
        assertThat(outcomes).contains(true, false);
    }

    @Test
    void damagedZipNeverGivesOtherValues() throws IOException {
        byte[] original = withRow(text("a") + "<c><v>12345.678</v></c>").bytes;
        int read = 0;
        for (int i = 0; i < 1000; i++) {
            Sample file = new Sample(mutated(original));
            if (isRead(file)) {
                read++;
                assertThat(file.read("key", "amount#")).containsExactly(row("a", 12345.678));
            }
        }
        assertThat(read).isBetween(1, 999);
    }
}
