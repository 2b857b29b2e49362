package org.ravine.formats.mps;

import java.io.IOException;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.SourcePosition;
import org.ravine.formats.text.Lines;
import org.ravine.formats.text.Warnings;

/** Reads a file in the free layout, the fixed one, or the first of the two that fits. */
public final class Layouts {
    /** One reading of a file. It may be tried twice, so it changes nothing outside itself. */
    public interface Reading<T> {
        T from(Fields fields) throws IOException;
    }

    private Layouts() {}

    /** Only the reading that succeeds sends its warnings. */
    public static <T> T read(ModelFormat.Source file, Options options, Monitor monitor, Reading<T> reading)
            throws IOException {
        String layout = options.get(MpsFormat.READ);
        if (!layout.equals("auto")) {
            return read(file, layout.equals("fixed"), options, monitor, reading);
        }
        try {
            return read(file, false, options, monitor, reading);
        } catch (InputException asFree) {
            try {
                T result = read(file, true, options, monitor, reading);
                monitor.warn(asFree.position().map(Object::toString).orElse(file.name())
                        + ": this line is not free MPS, so the file was read as fixed MPS");
                return result;
            } catch (InputException asFixed) {
                // The reading that got further is the one that the author meant.
                throw line(asFixed) > line(asFree) ? asFixed : asFree;
            }
        }
    }

    private static <T> T read(
            ModelFormat.Source file, boolean fixed, Options options, Monitor monitor, Reading<T> reading)
            throws IOException {
        try (Lines lines = new Lines(file, MpsFormat.COMMON.charset(options), monitor)) {
            Warnings warnings = new Warnings();
            T result = reading.from(new Fields(lines, fixed, warnings, options));
            warnings.sendTo(monitor);
            return result;
        }
    }

    private static int line(InputException fault) {
        return fault.position().map(SourcePosition::line).orElse(0);
    }
}
