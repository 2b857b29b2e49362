package org.ravine.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;

/** Reads and writes CSV files and xlsx workbooks. The kind of a file is told by its content. */
public final class Tables {
    /** The most rows that a sheet of a workbook holds under its header. */
    public static final int MAX_SHEET_ROWS = Excel.MAX_ROWS - 1;

    private Tables() {}

    /**
     * The records under the header that has the query's fields, without those in which all of the fields are empty.
     * A counting {@code RECNO} is never empty, so a line has the same number in every query.
     *
     * @throws InputException if the file is wrong, ambiguous or past a limit
     * @throws java.util.concurrent.CancellationException if the monitor stops it
     */
    public static List<Row> read(ModelFormat.Source file, Query query, Monitor monitor) throws IOException {
        return Signature.isWorkbook(file) ? XlsxInput.read(file, query, monitor) : CsvInput.read(file, query, monitor);
    }

    /**
     * The names of a workbook's sheets, hidden ones included; none for a text file.
     *
     * @throws InputException if the file is a damaged workbook, or a spreadsheet of another kind
     */
    public static List<String> sheetNames(ModelFormat.Source file) throws IOException {
        return Signature.isWorkbook(file) ? XlsxInput.sheetNames(file) : List.of();
    }

    /** The names that {@link #writeXlsx} gives to sheets of these names, in the same order. */
    public static List<String> legalSheetNames(List<String> names) {
        return SheetNames.legal(names);
    }

    /** Writes UTF-8 with commas and decimal points, and leaves the stream open. */
    public static void writeCsv(Sheet sheet, OutputStream out) throws IOException {
        CsvOutput.write(sheet, out);
    }

    /**
     * Writes a workbook of one or more sheets, and leaves the stream open.
     *
     * @throws InputException if a sheet is past one of Excel's limits; nothing is written then
     */
    public static void writeXlsx(List<Sheet> sheets, OutputStream out) throws IOException {
        XlsxOutput.write(sheets, out);
    }
}
