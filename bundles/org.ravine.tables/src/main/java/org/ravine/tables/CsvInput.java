package org.ravine.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.formats.text.TextFile;

/** Reads a CSV file with the separator under which the header has the wanted fields. */
final class CsvInput {
    /** In the order of the choices of {@link Query#SEPARATOR}, after the first. */
    private static final String SEPARATORS = ",;\t|";

    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\\n*+ *+\"?sep=([^\"\\n])\"?[ ,;\\t]*+\\n");

    /** No-break spaces between a quote and the edge of its cell. */
    private static final Pattern PADDING =
            Pattern.compile("(?<![^,;\\t|\\n])\\p{Zs}++(?=\"[^\"])|(?<=[^\"]\")\\p{Zs}++(?![^,;\\t|\\n])");

    private final String text;
    private final Query query;
    private final Origin origin;
    private final Monitor monitor;

    private record Dialect(char separator, Header header) {}

    private CsvInput(String text, Query query, Origin origin, Monitor monitor) {
        this.text = text;
        this.query = query;
        this.origin = origin;
        this.monitor = monitor;
    }

    static List<Row> read(ModelFormat.Source file, Query query, Monitor monitor) throws IOException {
        String text = TextFile.read(file, query.encoding(), Query.ENCODING.key(), monitor);
        String separators = SEPARATORS;
        Matcher declared = SEPARATOR_LINE.matcher(text);
        int chosen = Query.SEPARATOR.choices().indexOf(query.separator());
        if (declared.lookingAt()) {
            separators = declared.group(1).substring(0, 1);
            // Its line ending stays, so that the lines keep their numbers.
            text = declared.group().replaceAll("[^\n]", "") + text.substring(declared.end());
        } else if (chosen > 0) {
            separators = SEPARATORS.substring(chosen - 1, chosen);
        }
        return new CsvInput(withPlainPadding(text) + CsvLines.END, query, new Origin(file.name()), monitor)
                .read(separators);
    }

    /** The library allows only ordinary spaces around quotes. */
    private static String withPlainPadding(String text) {
        return text.indexOf('\u00A0') < 0 ? text : PADDING.matcher(text).replaceAll(" ");
    }

    /** A header of one column fits every separator, and then the records decide. */
    private List<Row> read(String separators) {
        List<Dialect> dialects = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        for (int k = 0; k < separators.length(); k++) {
            char separator = separators.charAt(k);
            try {
                dialects.add(new Dialect(separator, Header.find(lines(separator), query.fields())));
            } catch (InputException e) {
                faults.add(e);
            }
        }
        dialects.sort(Comparator.comparing(Dialect::header, Header.BEST_FIRST));
        if (dialects.isEmpty()) {
            throw faults.get(0);
        }
        Dialect best = dialects.get(0);
        return rows(dialects.stream()
                .filter(dialect ->
                        dialect.header.isComplete() && best.header.names().size() == 1)
                .filter(this::fits)
                .findFirst()
                .orElse(best));
    }

    private Iterator<Line> lines(char separator) {
        return new CsvLines(text, separator, origin, monitor);
    }

    private boolean fits(Dialect dialect) {
        Line header = dialect.header.line();
        try {
            for (Iterator<Line> lines = lines(dialect.separator); lines.hasNext(); ) {
                Line line = lines.next();
                if (line.number() > header.number() && overflows(line, header)) {
                    return false;
                }
            }
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    /** A spreadsheet pads the header as far as a note beside the table, so only then are such cells harmless. */
    private static boolean overflows(Line line, Line header) {
        return line.width() > header.width()
                && line.cells().size() != header.cells().size();
    }

    private List<Row> rows(Dialect dialect) {
        Line header = dialect.header.line();
        Decimals decimals = new Decimals(query, dialect.separator == ',');
        Records records = new Records(origin, dialect.header, query.fields(), decimals, monitor);
        boolean allQuoted =
                isAllQuoted(header) && !dialect.header.names().stream().allMatch(CsvOutput::needsQuotes);
        int firstShort = 0;
        for (Iterator<Line> lines = lines(dialect.separator); lines.hasNext(); ) {
            Line line = lines.next();
            if (line.number() <= header.number()) {
                continue;
            } else if (overflows(line, header)) {
                throw origin.fault(
                        line.number(),
                        "the line has " + line.width() + " cells, but the header has " + header.width()
                                + "; put quotes round a cell that holds a '" + dialect.separator
                                + "', or give the last column a header");
            }
            allQuoted &= isAllQuoted(line);
            if (records.add(line) && records.isShort(line) && firstShort == 0) {
                firstShort = line.number();
            }
        }
        List<Row> rows = records.rows(!allQuoted);
        if (firstShort > 0) {
            monitor.warn(origin.position(firstShort)
                    + ": the line has fewer cells than the header, and the missing ones are taken as empty");
        }
        return rows;
    }

    private static boolean isAllQuoted(Line line) {
        return line.cells().stream().allMatch(cell -> cell.isEmpty() || cell.kind() == Raw.Kind.QUOTED);
    }
}
