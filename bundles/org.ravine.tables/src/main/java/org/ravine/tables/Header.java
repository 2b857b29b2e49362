package org.ravine.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.formats.text.Lines;
import org.ravine.formats.text.TextFile;

/**
 * The line that comes nearest to naming the wanted fields. Whatever stands above it is a title.
 *
 * @param missing the fields that it does not name
 */
record Header(Line line, List<Field> missing) {
    /** The column of a field that counts the records. */
    static final int RECORD_NUMBER = -1;

    /** Puts first the header that lacks the fewest fields, and of those the one with the most names. */
    static final Comparator<Header> BEST_FIRST = Comparator.<Header>comparingInt(header -> header.missing.size())
            .thenComparingInt(header -> -header.names().size());

    private static final int SEARCHED_LINES = 100;
    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}_]+");

    /** Searches the first lines that hold something. */
    static Header find(Iterator<Line> lines, List<Field> fields) {
        List<Field> needed =
                fields.stream().filter(field -> !field.mayCountRecords()).toList();
        Header best = new Header(new Line(0, List.of()), needed);
        for (int count = 0; count < SEARCHED_LINES && !best.isBeyondDoubt() && lines.hasNext(); count++) {
            Line line = lines.next();
            List<String> names =
                    line.cells().stream().map(cell -> folded(cell.text())).toList();
            List<Field> missing = new ArrayList<>(needed);
            missing.removeIf(field -> names.contains(folded(field.name())));
            Header header = new Header(line, missing);
            if (count == 0 || BEST_FIRST.compare(header, best) < 0) {
                best = header;
            }
        }
        return best;
    }

    /** A field's name cannot hold a blank, so a blank in a header stands for an underscore. */
    private static String folded(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        return GAPS.matcher(composed).replaceAll("_").toUpperCase(Locale.ROOT);
    }

    boolean isComplete() {
        return line.number() > 0 && missing.isEmpty();
    }

    /** A single name may be a title that happens to be the wanted field. */
    private boolean isBeyondDoubt() {
        return isComplete() && names().size() > 1;
    }

    /** Whether a line is this header again, as where files were joined or pages printed. */
    boolean isRepeatedBy(Line other) {
        int width = line.width();
        for (int column = 0; column < width; column++) {
            if (!other.cell(column).text().equals(line.cell(column).text())) {
                return false;
            }
        }
        return names().size() > 1;
    }

    List<String> names() {
        return line.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(Raw::text)
                .toList();
    }

    /** The column of each field, from 0. */
    int[] columns(List<Field> fields, Origin origin) {
        if (!isComplete()) {
            throw incomplete(origin);
        }
        return fields.stream().mapToInt(field -> column(field, origin)).toArray();
    }

    private int column(Field field, Origin origin) {
        int[] alike = IntStream.range(0, line.cells().size())
                .filter(column -> folded(line.cell(column).text()).equals(folded(field.name())))
                .toArray();
        int[] exact = IntStream.of(alike)
                .filter(column -> line.cell(column).text().equals(field.name()))
                .toArray();
        int[] found = exact.length > 0 ? exact : alike;
        if (found.length > 1) {
            throw origin.fault(
                    line.number(),
                    "columns " + origin.column(found[0]) + " and " + origin.column(found[1]) + " are both headed "
                            + Texts.shown(field.name()) + "; rename or remove one");
        }
        return found.length == 0 ? RECORD_NUMBER : found[0];
    }

    private InputException incomplete(Origin origin) {
        if (line.number() == 0) {
            return origin.fault(0, "the table is empty; it needs a line of headers");
        }
        String cause = "no column is headed "
                + Texts.listed(missing.stream().map(Field::name).toList()) + "; the headers are "
                + Texts.listed(names());
        boolean garbled = names().stream().anyMatch(name -> name.indexOf(Lines.UNDECODABLE) >= 0);
        return origin.fault(line.number(), garbled ? cause + "; " + TextFile.undecodable(Query.ENCODING.key()) : cause);
    }
}
