package org.ravine.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.formats.text.Lines;
import org.ravine.formats.text.TextFile;

/** Collects the wanted cells of the lines under a header, and gives them their meaning once all have been seen. */
final class Records {
    /** Each takes some 100 bytes while it is read. */
    static final int MAX_CELLS = 20_000_000;

    private static final Cell EMPTY = new Cell.Empty();

    private final Origin origin;
    private final Header header;
    private final List<Field> fields;
    private final int[] columns;
    private final int lastColumn;
    private final BitSet numeric = new BitSet();
    private final Decimals decimals;
    private final Monitor monitor;
    private final List<Line> kept = new ArrayList<>();

    Records(Origin origin, Header header, List<Field> fields, Decimals decimals, Monitor monitor) {
        this.origin = origin;
        this.header = header;
        this.fields = fields;
        this.columns = header.columns(fields, origin);
        this.lastColumn = Arrays.stream(columns).max().orElse(-1);
        this.decimals = decimals;
        this.monitor = monitor;
        for (int i = 0; i < columns.length; i++) {
            if (columns[i] != Header.RECORD_NUMBER && fields.get(i).numeric()) {
                numeric.set(columns[i]);
            }
        }
    }

    /** Takes a line, and says whether it is a record. */
    boolean add(Line line) {
        Raw[] cells = new Raw[columns.length];
        boolean isEmpty = columns.length > 0;
        for (int i = 0; i < columns.length; i++) {
            cells[i] = columns[i] == Header.RECORD_NUMBER
                    ? new Raw(Raw.Kind.NUMBER, Integer.toString(kept.size() + 1))
                    : line.cell(columns[i]);
            isEmpty &= cells[i].isEmpty();
        }
        if (isEmpty || header.isRepeatedBy(line)) {
            return false;
        }
        if ((kept.size() + 1L) * Math.max(1, columns.length) > MAX_CELLS) {
            throw origin.fault(line.number(), "the wanted fields have more than the limit of " + MAX_CELLS + " cells");
        }
        for (int column = 0; column < line.cells().size(); column++) {
            decimals.observe(line.cell(column), numeric.get(column));
        }
        kept.add(new Line(line.number(), List.of(cells)));
        return true;
    }

    /** Whether a line ends before one of the wanted columns. */
    boolean isShort(Line line) {
        return line.cells().size() <= lastColumn;
    }

    /** Quotes mark text unless the file's program put them round every cell. */
    List<Row> rows(boolean quotesMarkText) {
        List<Row> rows = new ArrayList<>(kept.size());
        for (Line line : kept) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            Cell[] cells = new Cell[columns.length];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = cell(line, i, quotesMarkText);
            }
            rows.add(new Row(origin.position(line.number()), List.of(cells)));
        }
        return Totals.without(rows, fields, monitor);
    }

    private Cell cell(Line line, int field, boolean quotesMarkText) {
        Raw raw = line.cell(field);
        String text = raw.text();
        if (raw.isEmpty()) {
            return EMPTY;
        } else if (raw.kind() == Raw.Kind.FAULT) {
            throw fault(line, field, text);
        } else if (raw.kind() == Raw.Kind.NUMBER) {
            return new Cell.Number(Double.parseDouble(text) + 0.0);
        } else if (origin.sheet().isEmpty() && text.indexOf(Lines.UNDECODABLE) >= 0) {
            throw fault(line, field, Texts.shown(text) + ": " + TextFile.undecodable(Query.ENCODING.key()));
        } else if (fields.get(field).numeric()) {
            return number(line, field);
        }
        boolean marked = raw.kind() == Raw.Kind.DATE || (raw.kind() == Raw.Kind.QUOTED && quotesMarkText);
        if (marked) {
            return new Cell.Text(text);
        }
        double value = decimals.key(text);
        return Double.isNaN(value) ? new Cell.Text(Texts.canonical(text)) : new Cell.Number(value);
    }

    private Cell number(Line line, int field) {
        Raw raw = line.cell(field);
        if (raw.kind() == Raw.Kind.DATE) {
            throw fault(line, field, Texts.shown(raw.text()) + " is a date or a time; format the cell as a number");
        }
        double value = decimals.quantity(raw.text());
        if (Double.isNaN(value)) {
            throw fault(line, field, Texts.shown(raw.text()) + " " + decimals.objection(raw.text()));
        }
        return new Cell.Number(value);
    }

    private InputException fault(Line line, int field, String cause) {
        return origin.fault(
                line.number(),
                "column " + origin.column(columns[field]) + " ("
                        + fields.get(field).name() + "): " + cause);
    }
}
