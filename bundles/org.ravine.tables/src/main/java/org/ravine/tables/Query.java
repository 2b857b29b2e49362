package org.ravine.tables;

import java.util.List;
import java.util.Optional;
import org.ravine.api.Option;
import org.ravine.api.Options;

/**
 * What to read from a file, and how.
 *
 * @param sheet the sheet of a workbook; without it, the one that has the fields. A CSV file ignores it.
 * @param encoding a value of {@link #ENCODING}
 * @param separator a value of {@link #SEPARATOR}
 * @param decimal a value of {@link #DECIMAL}
 */
public record Query(List<Field> fields, Optional<String> sheet, String encoding, String separator, String decimal) {
    public static final Option<String> ENCODING = Option.text(
            "mathprog.encoding", "", "the encoding of files that do not show their own, such as windows-1251");
    public static final Option<String> SEPARATOR = Option.choice(
            "mathprog.separator",
            List.of("auto", "comma", "semicolon", "tab", "bar"),
            "what stands between the cells of a CSV file");
    public static final Option<String> DECIMAL =
            Option.choice("mathprog.decimal", List.of("auto", "point", "comma"), "the decimal mark in tables");

    public Query {
        fields = List.copyOf(fields);
        separator = SEPARATOR.parse(separator);
        decimal = DECIMAL.parse(decimal);
    }

    /** A query with every setting automatic. */
    public static Query of(List<Field> fields) {
        return new Query(
                fields, Optional.empty(), ENCODING.defaultValue(), SEPARATOR.defaultValue(), DECIMAL.defaultValue());
    }

    /** The same query for the sheet of this name. */
    public Query withSheet(String name) {
        return new Query(fields, Optional.of(name), encoding, separator, decimal);
    }

    /** The same query with the three settings as the user gave them. */
    public Query with(Options options) {
        return new Query(fields, sheet, options.get(ENCODING), options.get(SEPARATOR), options.get(DECIMAL));
    }
}
