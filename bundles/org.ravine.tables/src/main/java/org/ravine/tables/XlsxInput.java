package org.ravine.tables;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;

/** Reads a sheet of a workbook. */
final class XlsxInput {
    private XlsxInput() {}

    static List<String> sheetNames(ModelFormat.Source file) throws IOException {
        try (InputStream in = file.open();
                ReadableWorkbook workbook = new ReadableWorkbook(in)) {
            return workbook.getSheets().map(sheet -> sheet.getName()).toList();
        }
    }

    static List<Row> read(ModelFormat.Source file, Query query, Monitor monitor) throws IOException {
        try (InputStream in = file.open();
                ReadableWorkbook workbook = new ReadableWorkbook(in)) {
            String name = query.sheet().orElse(workbook.getFirstSheet().getName());
            Origin origin = new Origin(file.name(), Optional.of(name));
            var sheet = workbook.findSheet(name).orElseThrow(() -> origin.fault(0, "there is no such sheet"));
            Iterator<Line> lines = sheet.openStream().map(XlsxInput::line).iterator();
            Header header = Header.find(lines, query.fields());
            Records records = new Records(origin, header, query.fields(), new Decimals(query, false), monitor);
            lines.forEachRemaining(records::add);
            return records.rows(true);
        }
    }

    private static Line line(org.dhatim.fastexcel.reader.Row row) {
        List<Raw> cells = new ArrayList<>();
        for (var cell : row) {
            cells.add(
                    cell == null
                            ? Raw.EMPTY
                            : new Raw(
                                    cell.getValue() instanceof Number ? Raw.Kind.NUMBER : Raw.Kind.BARE,
                                    Texts.trim(cell.getText())));
        }
        return new Line(row.getRowNum(), cells);
    }
}
