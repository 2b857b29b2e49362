package org.ravine.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks made from their XML, to hold what other programs write and ours does not. */
final class Workbooks {
    static final String SHEET = "xl/sheet.xml";
    static final String BOOK = "xl/workbook.xml";
    static final String STRINGS = "xl/strings.xml";

    private Workbooks() {}

    /** One sheet, headed key and amount. The styles from 1 are date, date and time, time, hours, and money. */
    static Map<String, String> parts(String rows) {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("[Content_Types].xml", """
                <Types><Override PartName="/xl/strings.xml" ContentType="%1$ssharedStrings+xml"/>
                <Override PartName="/xl/styles.xml" ContentType="%1$sstyles+xml"/></Types>""".formatted(type));
        parts.put(BOOK, """
                <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
                <sheets><sheet name="Data" sheetId="1" r:id="a"/></sheets></workbook>""");
        parts.put("xl/_rels/workbook.xml.rels", """
                <Relationships><Relationship Id="a" Target="sheet.xml"/></Relationships>""");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy hh:mm"/>
                <numFmt numFmtId="165" formatCode="[Red]#,##0.00 &quot;days&quot; [$kr-406]"/></numFmts>
                <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="20"/>
                <xf numFmtId="46"/><xf numFmtId="165"/></cellXfs></styleSheet>""");
        parts.put(STRINGS, "<sst><si><t>Key </t></si><si><r><t>amo</t></r><r><t>unt</t></r></si></sst>");
        parts.put(SHEET, """
                <worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row>
                %s</sheetData></worksheet>""".formatted(rows));
        return parts;
    }

    static String text(String text) {
        return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    static Sample withRow(String cells) throws IOException {
        return zip(parts("<row>" + cells + "</row>"));
    }

    static Sample zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(1_700_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return new Sample(bytes.toByteArray());
    }
}
