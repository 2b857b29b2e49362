package org.ravine.formats.matrix;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.SourcePosition;

/** The options that every reader has, under its own id. */
public record ReadOptions(String format, Option<String> encoding, Option<Integer> maxSize) {
    /** The options of the format with this id. */
    public static ReadOptions of(String format) {
        return new ReadOptions(
                format,
                Option.text(
                        format + ".encoding",
                        "UTF-8",
                        "the encoding of a file that does not show its own, such as windows-1251"),
                Option.integer(
                        format + ".max-size",
                        250_000_000,
                        1,
                        500_000_000,
                        "the most rows, columns and coefficients, taken together, that a file may hold"));
    }

    /** The encoding that was asked for. */
    public Charset charset(Options options) {
        try {
            return Charset.forName(options.get(encoding));
        } catch (IllegalArgumentException e) {
            throw new InputException(encoding.key() + ": there is no encoding " + Names.quoted(options.get(encoding)));
        }
    }

    /** Refuses further files, since a matrix file holds a whole model. */
    public void requireNoData(List<ModelFormat.Source> data) {
        if (!data.isEmpty()) {
            throw new InputException(
                    new SourcePosition(data.get(0).name(), 0, 0),
                    "an " + format.toUpperCase(Locale.ROOT)
                            + " model takes no data files; to solve several models, use batch");
        }
    }
}
