package org.ravine.tables;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;

/** The records of a CSV text that hold something, for one separator. */
final class CsvLines implements Iterator<Line> {
    /**
     * The line that must end the text. The library takes the end of the text for a closing quote, and then this line,
     * which no text file holds, shows up inside a cell.
     */
    static final String END = "\n\0";

    private static final int MAX_CELL_LENGTH = 1 << 20;

    private final Origin origin;
    private final Monitor monitor;
    private final Collector collector = new Collector();
    private final Iterator<Line> records;
    private @Nullable Line next;

    CsvLines(String text, char separator, Origin origin, Monitor monitor) {
        this.origin = origin;
        this.monitor = monitor;
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(MAX_CELL_LENGTH)
                .build(collector, new StringReader(text))
                .iterator();
    }

    @Override
    public boolean hasNext() {
        try {
            while (next == null && records.hasNext()) {
                if (monitor.shouldStop()) {
                    throw new CancellationException();
                }
                Line line = records.next();
                next = line.width() > 0 ? line : null;
            }
        } catch (CsvParseException e) {
            throw e.getCause() instanceof InputException cause ? cause : unclosed();
        }
        return next != null;
    }

    private InputException unclosed() {
        return origin.fault(
                collector.number,
                "a cell has a quote that is not closed at its end, or more than " + MAX_CELL_LENGTH
                        + " characters; write a quote inside a quoted cell as two");
    }

    @Override
    public Line next() {
        Line line = hasNext() ? next : null;
        if (line == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return line;
    }

    /** The library's own records do not say which cells were quoted. */
    private final class Collector extends CsvCallbackHandler<Line> {
        private List<Raw> cells = new ArrayList<>();
        private int number = 1;

        @Override
        protected void beginRecord(long startingLineNumber) {
            cells = new ArrayList<>();
            number = (int) startingLineNumber;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            if (cells.size() == Excel.MAX_COLUMNS) {
                throw origin.fault(number, "the line has more than " + Excel.MAX_COLUMNS + " cells");
            } else if (quoted && length > 0 && buffer[offset + length - 1] == 0) {
                throw unclosed();
            }
            String text = Texts.trim(new String(buffer, offset, length));
            cells.add(new Raw(quoted ? Raw.Kind.QUOTED : Raw.Kind.BARE, Texts.trim(FormulaGuard.remove(text))));
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return cells.size();
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            throw new IllegalStateException("comments are switched off");
        }

        @Override
        protected void setEmpty() {
            cells.clear();
        }

        @Override
        protected Line buildRecord() {
            return new Line(number, cells);
        }
    }
}
