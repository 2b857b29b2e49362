package org.ravine.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.tables.Sample.EMPTY;
import static org.ravine.tables.Sample.query;
import static org.ravine.tables.Sample.row;
import static org.ravine.tables.Workbooks.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.ravine.api.InputException;

class WritingTest {
    private static final List<String> HEADER = List.of("a", "b", "c");

    @Provide
    Arbitrary<List<List<Cell>>> tables() {
        Arbitrary<Cell> numbers = Arbitraries.oneOf(
                        Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite),
                        Arbitraries.integers().between(-99_999, 99_999).map(n -> n / 1000.0))
                .map(value -> new Cell.Number(value + 0.0));
        Arbitrary<Cell> texts = Arbitraries.of(
                        "=", "+", "-", "@", "'", "\"", ",", ";", "|", "\t", "\n", " ", "\u00A0", "#", "1", "0", ".",
                        "e", "é", "e\u0301", "я", "😀", "<", "&", "_x0041_", "_", "\u0001", "inf")
                .list()
                .ofMaxSize(6)
                .map(parts -> Texts.trim(String.join("", parts)))
                .filter(text -> !text.isEmpty())
                .map(Cell.Text::new);
        return Combinators.combine(
                        Arbitraries.oneOf(texts, numbers),
                        Arbitraries.oneOf(numbers, Arbitraries.just(EMPTY)),
                        Arbitraries.oneOf(texts, Arbitraries.just(EMPTY)))
                .as((a, b, c) -> List.of(a, b, c))
                .list()
                .ofMaxSize(8);
    }

    @Property(seed = "4", tries = 1000)
    void csvReadsBack(@ForAll("tables") List<List<Cell>> rows) throws IOException {
        assertThat(Sample.csv(new Sheet("s", HEADER, rows)).read("a", "b#", "c"))
                .isEqualTo(rows);
    }

    @Property(seed = "4", tries = 150)
    void xlsxReadsBack(@ForAll("tables") List<List<Cell>> rows) throws IOException {
        assertThat(Sample.xlsx(new Sheet("s", HEADER, rows)).read("a", "b#", "c"))
                .isEqualTo(rows);
    }

    @Test
    void textNeverStartsAFormula() throws IOException {
        Sheet sheet = new Sheet(
                "s", List.of("=h", "b"), List.of(row("=1+1", -2), row("@a", "-b"), row("'+c", "x;=y"), row("7")));
        assertThat(new String(Sample.csv(sheet).bytes, UTF_8)).isEqualTo("""
                '=h,b
                '=1+1,-2
                '@a,'-b
                ''+c,"x;'=y"
                "7",
                """);
    }

    @Test
    void onlyTextBeyondAsciiGetsAByteOrderMark() throws IOException {
        assertThat(new String(Sample.csv(new Sheet("s", List.of("a"), List.of(row("é")))).bytes, UTF_8))
                .isEqualTo("\uFEFFa\né\n");
    }

    @Test
    void infinitiesReadBackAndNanIsEmpty() throws IOException {
        Sheet sheet =
                new Sheet("s", HEADER, List.of(row(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN)));
        for (Sample file : List.of(Sample.csv(sheet), Sample.xlsx(sheet))) {
            assertThat(file.read("a#", "b#", "c#"))
                    .containsExactly(row(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, EMPTY));
        }
    }

    @Test
    void longSheetIsWrittenInPieces() throws IOException {
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < 20_001; i++) {
            rows.add(row("k" + i, i));
        }
        Sample file = Sample.xlsx(new Sheet("one", HEADER, rows), new Sheet("two", HEADER, rows.subList(0, 10_000)));
        assertThat(file.read(query("a", "b#").withSheet("one"))).isEqualTo(rows);
        assertThat(file.read(query("a", "b#").withSheet("two"))).isEqualTo(rows.subList(0, 10_000));
    }

    @Test
    void sheetNamesAreMadeLegal() throws IOException {
        List<String> names =
                List.of("a/b[1]", "A_B_1_", "", "'q'", "x".repeat(40), "x".repeat(41), "history", "R&D <\"1\">");
        Sample file = Sample.xlsx(names.stream()
                .map(name -> new Sheet(name, HEADER, List.of(row(name + "!"))))
                .toArray(Sheet[]::new));
        assertThat(Tables.sheetNames(file))
                .containsExactly(
                        "a_b_1_",
                        "A_B_1_ (2)",
                        "Sheet",
                        "_q_",
                        "x".repeat(31),
                        "x".repeat(27) + " (2)",
                        "history (2)",
                        "R&D <\"1\">")
                .isEqualTo(Tables.legalSheetNames(names));
        assertThat(file.read(query("a").withSheet("a/b[1]"))).containsExactly(row("a/b[1]!"));
    }

    @Test
    void excelsLimitsAreMetBeforeAnythingIsWritten() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Sheet tall = new Sheet("s", HEADER, Collections.nCopies(1 << 20, row(1)));
        assertThatThrownBy(() -> Tables.writeXlsx(List.of(tall), out))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Excel allows 1048575");
        Sheet wordy = new Sheet("s", HEADER, List.of(row("a".repeat(40_000))));
        assertThatThrownBy(() -> Tables.writeXlsx(List.of(wordy), out)).hasMessageContaining("Excel allows 32767");
        assertThat(out.size()).isZero();
    }

    @Test
    void streamsStayOpen() throws IOException {
        List<String> events = new ArrayList<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                events.add("closed");
            }
        };
        Sheet sheet = new Sheet("s", HEADER, List.of());
        Tables.writeCsv(sheet, out);
        Tables.writeXlsx(List.of(sheet), out);
        assertThat(events).isEmpty();
    }
}
