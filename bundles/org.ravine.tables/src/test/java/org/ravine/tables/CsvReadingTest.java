package org.ravine.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.tables.Sample.EMPTY;
import static org.ravine.tables.Sample.query;
import static org.ravine.tables.Sample.row;
import static org.ravine.tables.Workbooks.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;

class CsvReadingTest {
    private static final List<List<Cell>> PLANTS = List.of(row("Köln", 2.5), row("New York", 1350));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plant,unit_cost\nKöln,2.5\nNew York,1350.\n",
                "\uFEFFplant,unit_cost\r\nKöln,2.5\r\nNew York,1350\r\n\u001A",
                "plant;unit_cost\nKöln;2,5\nNew York;1.350",
                "plant;unit_cost\nKöln;2,50\nNew York;1\u00A0350,00",
                "plant;unit_cost\nKöln;2.5\nNew York;1'350",
                "plant,unit_cost\nKöln,2.5\nNew York,\"1,350\"",
                "plant,unit_cost\nKöln,\"2,5\"\nNew York,\"1,35E3\"",
                "plant\tunit_cost\rKöln\t2.5\rNew York\t1350\r",
                "plant|unit_cost\nKöln|2.5\nNew York|1350",
                "sep=:\nplant:unit_cost\nKöln:2.5\nNew York:1350",
                " PLANT , Unit Cost \n \"Köln\" ,\u00A02.5\nNew\u00A0York\u00A0, +1350 ",
                "plant,unit_cost\n\u00A0\"Köln\"\u00A0,2.5\nNew York,1350",
                "plant,unit_cost\nKo\u0308ln,2.5\nNew York,1350",
                "Costs, by plant;;\n;;\nplant;unit_cost;\nKöln;2,5;a note\n;;\n\nNew York;1350;\n",
                "id,unit_cost,note,plant\n1,2.5,\"a,\nb\",Köln,\n2,1350,12\" pipe,New York,,",
                "\"plant\",\"unit_cost\"\n\"Köln\",\"2.5\"\n\"New York\",\"1350\"",
                "plant,unit_cost\nKöln,2.5\nplant,unit_cost\nNew York,1350"
            })
    void savedFormsGiveTheCleanResult(String text) throws IOException {
        Sample file = new Sample(text);
        assertThat(file.read("plant", "unit_cost#")).isEqualTo(PLANTS);
        assertThat(file.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-32BE", "windows-1252"})
    void encodingsGiveTheCleanResult(String encoding) throws IOException {
        byte[] bytes = "plant\tcost\nKöln\t2,5\nNew York\t1350\n".getBytes(Charset.forName(encoding));
        assertThat(new Sample(bytes).read("plant", "cost#")).isEqualTo(PLANTS);
    }

    @Test
    void undecodableBytesMatterOnlyInWantedCells() throws IOException {
        Sample file = new Sample("id,name\n1,東京都\n2,大阪府\n".getBytes(Charset.forName("EUC-JP")));
        assertThat(file.read("id")).containsExactly(row(1), row(2));
        assertThatThrownBy(() -> file.read("name"))
                .hasMessageStartingWith("t:2:")
                .hasMessageContaining("mathprog.encoding");
        assertThat(file.read(query("name").with(Options.defaults().with("mathprog.encoding", "EUC-JP"))))
                .containsExactly(row("東京都"), row("大阪府"));
    }

    @Test
    void keysAreNumbersOnlyIfPlainAndUnquoted() throws IOException {
        assertThat(new Sample("k\n7\n-1.5e2\n0\n\"7\"\n007\n1D3\ninf\n12345678901234567\n2024-03-01\n").read("k"))
                .containsExactly(
                        row(7),
                        row(-150),
                        row(0),
                        row("7"),
                        row("007"),
                        row("1D3"),
                        row("inf"),
                        row("12345678901234567"),
                        row("2024-03-01"));
    }

    @Test
    void quotesRoundEveryCellMarkNothing() throws IOException {
        assertThat(new Sample("\"k\",\"v\"\n\"7\",\"1\"\n").read("k")).containsExactly(row(7));
        assertThat(new Sample("\"k\",\"v\"\n\"7\",1\n").read("k")).containsExactly(row("7"));
    }

    @Test
    void oneColumnNeedsNoSeparator() throws IOException {
        assertThat(new Sample("v\n1,5\n2\n").read("v#")).containsExactly(row(1.5), row(2));
        assertThat(new Sample("v\n1.125\n").read("v#")).containsExactly(row(1.125));
    }

    @Test
    void titleMayBeTheWantedName() throws IOException {
        assertThat(new Sample("Plants\nplants,size\nLeeds,3\n").read("plants")).containsExactly(row("Leeds"));
    }

    @Test
    void recordsAreCountedAndPlaced() throws IOException {
        Sample file = new Sample("sep=,\nk,v\n\"a\nb\",\n\nc,2\n");
        assertThat(file.read("RECNO", "v#")).containsExactly(row(1, EMPTY), row(2, 2));
        assertThat(Tables.read(file, query("k"), file))
                .extracting(row -> row.position().line())
                .containsExactly(3, 6);
        assertThat(new Sample("RECNO,v\n9,1\n").read("RECNO", "v#")).containsExactly(row(9, 1));
    }

    @Test
    void exactHeaderWinsOverAnotherCase() throws IOException {
        assertThat(new Sample("a,A\n1,2\n").read("A#", "a#")).containsExactly(row(2, 1));
    }

    @Test
    void settingsDecideWhatTheFileDoesNot() throws IOException {
        Sample file = new Sample("k;v\na;1.234\n");
        assertThat(file.read(query("v#").with(Options.defaults().with("mathprog.decimal", "comma"))))
                .containsExactly(row(1234));
        assertThat(file.read(query("v#").with(Options.defaults().with("mathprog.decimal", "point"))))
                .containsExactly(row(1.234));
        assertThatThrownBy(() -> file.read(query("v#").with(Options.defaults().with("mathprog.separator", "tab"))))
                .hasMessageContaining("the headers are 'k;v'");
        assertThat(new Sample("u;v\n0,5;1,234\n").read("v#")).containsExactly(row(1.234));
    }

    @Test
    void totalIsLeftOutOnlyIfItAddsUp() throws IOException {
        Sample summed = new Sample("k,v\na,1\nb,2\nTotal,3\n");
        assertThat(summed.read("k", "v#")).containsExactly(row("a", 1), row("b", 2));
        assertThat(summed.warnings)
                .singleElement()
                .asString()
                .startsWith("t:4:")
                .contains("left out");
        assertThat(new Sample("k,v\nShell,1\nEsso,2\nTotal,5\n").read("k", "v#"))
                .last()
                .isEqualTo(row("Total", 5));
    }

    @Test
    void shortLineIsWarnedOf() throws IOException {
        Sample file = new Sample("k,v\na,1\nb");
        assertThat(file.read("k", "v#")).containsExactly(row("a", 1), row("b", EMPTY));
        assertThat(file.warnings).singleElement().asString().startsWith("t:3:");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            k;v/a;1.234        => t:2: column 2 (v): '1.234' is ambiguous: add --set mathprog.decimal=point
            k,v/a,"1,234"      => t:2: column 2 (v): '1,234' is ambiguous
            k;v/a;1.5/b;2,5/c;1,234 => t:4: column 2 (v): '1,234' is ambiguous
            k,v/a,1/b,ten      => t:3: column 2 (v): 'ten' is not a number
            k,v/a,1e999        => t:2: column 2 (v): '1e999' is not a number
            k;v/a;1,23,4       => t:2: column 2 (v): '1,23,4' is not a number
            k,v/a,2,5          => t:2: the line has 3 cells, but the header has 2
            k,v,/a,2,5,        => t:2: the line has 3 cells, but the header has 2
            k,v,v/a,1,2        => t:1: columns 2 and 3 are both headed 'v'
            Title/k;w/a;1      => t:2: no column is headed 'v'; the headers are 'k', 'w'
            k,v/a,1/"b,2/c,3   => t:3: a cell has a quote that is not closed
            k,v/"a"b,1         => t:2: a cell has a quote that is not closed
            //                 => t: the table is empty
            """)
    void faultsNameThePlaceAndTheCause(String text, String message) {
        assertThatThrownBy(() -> new Sample(text.replace('/', '\n')).read("k", "v#"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void linesPastTheLimitsAreRefused() {
        assertThatThrownBy(() -> new Sample("k,v\n" + "1,".repeat(20_000)).read("k", "v"))
                .hasMessageContaining("more than 16384 cells");
        assertThatThrownBy(() -> new Sample("k,v\n" + "a".repeat(2 << 20)).read("k", "v"))
                .hasMessageContaining("1048576 characters");
    }

    @Test
    void monitorStopsTheReading() {
        Monitor stopped = new Monitor() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        };
        assertThatThrownBy(() -> Tables.read(new Sample("k\n1\n"), query("k"), stopped))
                .isInstanceOf(CancellationException.class);
    }
}
