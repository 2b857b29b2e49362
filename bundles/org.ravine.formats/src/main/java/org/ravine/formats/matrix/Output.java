package org.ravine.formats.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;

/** The lines of a file that is being written, in UTF-8. */
public final class Output {
    private final Writer text;
    private final Monitor monitor;

    public Output(OutputStream out, Monitor monitor) {
        text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        this.monitor = monitor;
    }

    /** Refuses every feature that a format is not known to hold, so that a new one is never dropped unseen. */
    public static void requireOnly(Set<Feature> held, Problem problem, String format) {
        List<String> others = problem.features().stream()
                .filter(feature -> !held.contains(feature))
                .map(Feature::description)
                .toList();
        if (!others.isEmpty()) {
            throw new InputException(format + " cannot hold " + String.join(" or ", others));
        }
    }

    /**
     * Writes a line and its ending.
     *
     * @throws CancellationException if the monitor stops the writing
     */
    public void line(CharSequence line) throws IOException {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
        text.append(line).append('\n');
    }

    public void flush() throws IOException {
        text.flush();
    }
}
