package org.ravine.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.ravine.api.InputException;
import org.ravine.formats.text.Numbers;

/** Writes a workbook whose sheets have a bold, frozen header and columns as wide as their content. */
final class XlsxOutput {
    /** The maker's name in the workbook's properties. */
    static final String APPLICATION = "Ravine";

    /** A spreadsheet shows no more characters of a number in its general format. */
    private static final int NUMBER_WIDTH = 16;

    private static final int FONT_SIZE = 11;

    private static final int WIDEST = 80;
    private static final int ROWS_IN_MEMORY = 10_000;

    private XlsxOutput() {}

    static void write(List<Sheet> sheets, OutputStream out) throws IOException {
        if (sheets.isEmpty()) {
            throw new IllegalArgumentException("a workbook needs a sheet");
        }
        List<int[]> widths = sheets.stream().map(XlsxOutput::measure).toList();
        List<String> names = SheetNames.legal(sheets.stream().map(Sheet::name).toList());
        Workbook workbook = new Workbook(out, APPLICATION, null);
        for (int i = 0; i < sheets.size(); i++) {
            write(sheets.get(i), widths.get(i), workbook.newWorksheet(names.get(i)));
        }
        workbook.finish();
        out.flush();
    }

    /** The most characters in each column, of a sheet that is within Excel's limits. */
    private static int[] measure(Sheet sheet) {
        require(sheet, sheet.rows().size(), Tables.MAX_SHEET_ROWS, "rows under its header");
        require(sheet, sheet.header().size(), Excel.MAX_COLUMNS, "columns");
        int[] widths = sheet.header().stream().mapToInt(String::length).toArray();
        for (List<Cell> row : sheet.rows()) {
            for (int column = 0; column < row.size(); column++) {
                if (row.get(column) instanceof Cell.Text text) {
                    widths[column] = Math.max(widths[column], text.value().length());
                } else if (row.get(column) instanceof Cell.Number number && widths[column] < NUMBER_WIDTH) {
                    widths[column] = Math.max(widths[column], width(number.value()));
                }
            }
        }
        for (int width : widths) {
            require(sheet, width, Excel.MAX_TEXT, "characters in a cell");
        }
        return widths;
    }

    private static int width(double value) {
        return Double.isFinite(value) ? Math.min(Numbers.format(value).length(), NUMBER_WIDTH) : NUMBER_WIDTH;
    }

    private static void require(Sheet sheet, int count, int most, String what) {
        if (count > most) {
            throw new InputException("the sheet " + Texts.shown(sheet.name()) + " would have " + count + " " + what
                    + ", and Excel allows " + most + "; write a CSV file instead");
        }
    }

    private static void write(Sheet sheet, int[] widths, Worksheet target) throws IOException {
        target.freezePane(0, 1);
        boolean[] isNumeric = new boolean[widths.length];
        for (int column = 0; column < widths.length; column++) {
            isNumeric[column] = holdsNumbers(sheet, column);
            // The unit is the width of a digit, and bold or capital letters are wider.
            target.width(column, Math.min(1.1 * widths[column] + 3, WIDEST));
            target.value(0, column, XlsxText.escape(sheet.header().get(column)));
            target.style(0, column)
                    .bold()
                    .fontSize(FONT_SIZE)
                    .horizontalAlignment(isNumeric[column] ? "right" : "left")
                    .set();
        }
        int index = 0;
        for (List<Cell> row : sheet.rows()) {
            index++;
            for (int column = 0; column < row.size(); column++) {
                put(row.get(column), target, index, column);
                // Otherwise a number among long texts stands far off to the right.
                if (!isNumeric[column] && row.get(column) instanceof Cell.Number) {
                    target.style(index, column).horizontalAlignment("left").set();
                }
            }
            if (index % ROWS_IN_MEMORY == 0) {
                target.flush();
            }
        }
        target.finish();
    }

    private static boolean holdsNumbers(Sheet sheet, int column) {
        return sheet.rows().stream()
                .filter(row -> column < row.size() && !(row.get(column) instanceof Cell.Empty))
                .limit(1)
                .anyMatch(row -> row.get(column) instanceof Cell.Number);
    }

    private static void put(Cell cell, Worksheet target, int row, int column) {
        if (cell instanceof Cell.Text text) {
            target.value(row, column, XlsxText.escape(text.value()));
        } else if (cell instanceof Cell.Number number && Double.isFinite(number.value())) {
            target.value(row, column, number.value());
        } else if (cell instanceof Cell.Number number && Double.isInfinite(number.value())) {
            target.value(row, column, Double.toString(number.value()));
            target.style(row, column).horizontalAlignment("right").set();
        }
    }
}
