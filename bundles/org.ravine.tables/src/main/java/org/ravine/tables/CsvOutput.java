package org.ravine.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ravine.formats.text.Numbers;

/** Writes a CSV file that spreadsheets open without running anything, and that reads back as the same cells. */
final class CsvOutput implements QuoteStrategy {
    private final BitSet quoted = new BitSet();

    private CsvOutput() {}

    static void write(Sheet sheet, OutputStream out) throws IOException {
        // Excel takes a file without the mark for a legacy code page, while GLPK takes the mark for part of a name.
        if (!isAscii(sheet)) {
            out.write("\uFEFF".getBytes(UTF_8));
        }
        CsvOutput quotes = new CsvOutput();
        CsvWriter writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(quotes)
                .build(out, UTF_8);
        int width = sheet.header().size();
        try {
            writer.writeRecord(quotes.texts(
                    sheet.header().stream().<Cell>map(Cell.Text::new).toList(), width));
            for (List<Cell> row : sheet.rows()) {
                writer.writeRecord(quotes.texts(row, width));
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        writer.flush();
    }

    private static boolean isAscii(Sheet sheet) {
        return sheet.header().stream().allMatch(CsvOutput::isAscii)
                && sheet.rows().stream()
                        .flatMap(List::stream)
                        .allMatch(cell -> !(cell instanceof Cell.Text text) || isAscii(text.value()));
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }

    /** Whether a text would otherwise be split by some separator, be tidied, or be taken for a number or a comment. */
    static boolean needsQuotes(String text) {
        return text.chars().anyMatch(c -> c < ' ' || ",;|\"".indexOf(c) >= 0)
                || text.startsWith("#")
                || !Texts.canonical(text).equals(text)
                || !Double.isNaN(Mark.POINT.quantity(Texts.trim(text)));
    }

    private List<String> texts(List<Cell> row, int width) {
        List<String> texts = new ArrayList<>();
        quoted.clear();
        for (Cell cell : row) {
            if (cell instanceof Cell.Text text) {
                quoted.set(texts.size(), needsQuotes(text.value()));
                texts.add(FormulaGuard.add(text.value()));
            } else {
                texts.add(cell instanceof Cell.Number number ? text(number.value()) : "");
            }
        }
        while (texts.size() < width) {
            texts.add("");
        }
        return texts;
    }

    private static String text(double value) {
        if (Double.isFinite(value)) {
            return Numbers.format(value);
        }
        return Double.isNaN(value) ? "" : FormulaGuard.add(Double.toString(value));
    }

    @Override
    public boolean quoteValue(int line, int column, String value) {
        return quoted.get(column);
    }
}
