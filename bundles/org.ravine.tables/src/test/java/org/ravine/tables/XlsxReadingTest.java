package org.ravine.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ravine.tables.Sample.EMPTY;
import static org.ravine.tables.Sample.query;
import static org.ravine.tables.Sample.row;
import static org.ravine.tables.Workbooks.text;
import static org.ravine.tables.Workbooks.withRow;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;

class XlsxReadingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c s="1"><v>45352</v></c>                      | 2024-03-01
            <c s="1"><f>TODAY()</f><v>45352</v></c>        | 2024-03-01
            <c s="2"><v>45352.75</v></c>                   | 2024-03-01T18:00:00
            <c s="3"><v>0.25</v></c>                       | 06:00:00
            <c s="4"><v>1.25</v></c>                       | PT30H
            <c t="b"><v>1</v></c>                          | TRUE
            <c t="str"><f>A1</f><v>a_x0041_</v></c>        | aA
            <c t="inlineStr"><is><t> 007 </t></is></c>     | 007
            """)
    void keysArriveAsText(String cell, String text) throws IOException {
        assertThat(withRow(cell).read("key")).containsExactly(row(text));
    }

    @Test
    void datesFollowTheWorkbooksEpoch() throws IOException {
        Map<String, String> parts = Workbooks.parts("<row><c s=\"1\"><v>1</v></c></row>");
        parts.compute(Workbooks.BOOK, (name, xml) -> xml.replace("<sheets>", "<workbookPr date1904=\"1\"/><sheets>"));
        assertThat(Workbooks.zip(parts).read("key")).containsExactly(row("1904-01-02"));
    }

    @Test
    void numbersMayBeTextOrFormulas() throws IOException {
        assertThat(withRow(text("12") + text("1.234,5")).read("key", "amount#")).containsExactly(row(12, 1234.5));
        assertThat(withRow("<c s=\"5\"><v>3</v></c><c><f>1-1</f><v>0</v></c>").read("key", "amount#"))
                .containsExactly(row(3, 0));
        assertThat(withRow(text("a") + "<c t=\"str\"><f>\"\"</f><v></v></c>").read("key", "amount#"))
                .containsExactly(row("a", EMPTY));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t="e"><f>1/0</f><v>#DIV/0!</v></c>       | the cell holds the error '#DIV/0!'
            <c t="e"><v>#N/A</v></c>                    | the cell holds the error '#N/A'
            <c><f>1+1</f><v/></c>                       | the formula has not been calculated
            <c s="1"><v>45352</v></c>                   | '2024-03-01' is a date
            <c><v>1e999</v></c>                         | '1e999' is too large
            <c t="inlineStr"><is><t>1,234</t></is></c>  | '1,234' is ambiguous
            """)
    void faultyCellsMatterOnlyIfWanted(String cell, String cause) throws IOException {
        Sample file = withRow(text("a") + cell);
        assertThatThrownBy(() -> file.read("amount#"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("t:2: sheet 'Data': column B (amount): " + cause);
        assertThat(file.read("key")).containsExactly(row("a"));
    }

    @Test
    void zeroInPlaceOfAResultIsRefused() {
        Map<String, String> parts = Workbooks.parts("<row><c><f>1+1</f><v>0</v></c></row>");
        parts.compute(
                Workbooks.BOOK, (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>"));
        assertThatThrownBy(() -> Workbooks.zip(parts).read("key#")).hasMessageContaining("has not been calculated");
    }

    @Test
    void sheetIsNamedOrFoundByItsFields() throws IOException {
        Sample file = Sample.xlsx(
                new Sheet("May", List.of("k", "v"), List.of(row("a", 1))),
                new Sheet("June", List.of("k", "w"), List.of(row("b", 2))));
        assertThat(Tables.sheetNames(file)).containsExactly("May", "June");
        assertThat(file.read("k", "w#")).containsExactly(row("b", 2));
        assertThat(file.read(query("k").withSheet("JUNE"))).containsExactly(row("b"));
        assertThatThrownBy(() -> file.read("k")).hasMessageContaining("'May', 'June' each have the fields");
        assertThatThrownBy(() -> file.read(query("k").withSheet("July")))
                .hasMessage("t: there is no sheet 'July'; the sheets are 'May', 'June'");
        assertThat(Tables.sheetNames(new Sample("k\n1\n"))).isEmpty();
    }

    @Test
    void otherKindsOfFileAreRefusedByName() {
        assertThatThrownBy(() -> withRow("<c t=\"d\"><v>2024-03-01</v></c>").read("key"))
                .hasMessageContaining("dates in the strict form");
        assertThatThrownBy(() -> Workbooks.zip(
                                Map.of("a", "<workbook xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'/>"))
                        .read("k"))
                .hasMessageContaining("Strict Open XML");
        assertThatThrownBy(() -> new Sample(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}).read("k"))
                .hasMessageContaining(".xls");
        assertThatThrownBy(() ->
                        Workbooks.zip(Map.of("content.xml", "<document/>")).read("k"))
                .hasMessageContaining("not an xlsx workbook");
    }

    @Test
    void entitiesAreNotExpanded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "elsewhere");
        Map<String, String> parts = Workbooks.parts("<row>" + text("&e;") + "</row>");
        parts.compute(
                Workbooks.SHEET,
                (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + xml);
        assertThatThrownBy(() -> Workbooks.zip(parts).read("key"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c t=\"s\"><v>2000000000</v></c>", "<c r=\"ZZZZZZ2\"><v>1</v></c>"})
    void farReferencesDoNotFillTheHeap(String cell) {
        assertThatThrownBy(() -> withRow(cell).read("key"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void hugeSheetIsRefused() {
        Map<String, String> parts = Workbooks.parts("<row><c r=\"XFD2\"/></row>".repeat(7000));
        assertThatThrownBy(() -> Workbooks.zip(parts).read("key")).hasMessageContaining("limit of 100000000 cells");
    }

    @Test
    void zipBombIsRefusedWhateverSizeItStates() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("a"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= XlsxSurvey.MAX_UNPACKED >> 20; i++) {
                zip.write(megabyte);
            }
        }
        Sample file = new Sample(bytes.toByteArray());
        assertThatThrownBy(() -> file.read("k")).hasMessageContaining("limit of 512 MB");
        ByteBuffer zip = ByteBuffer.wrap(file.bytes).order(ByteOrder.LITTLE_ENDIAN);
        int directory = zip.getInt(file.bytes.length - 6);
        zip.putInt(directory + 24, 10);
        assertThatThrownBy(() -> file.read("k")).hasMessageContaining("limit of 512 MB");
    }
}
