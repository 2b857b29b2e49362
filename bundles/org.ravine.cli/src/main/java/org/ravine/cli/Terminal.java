package org.ravine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.ravine.api.Diagnostic;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Stage;
import org.ravine.report.Diagnostics;
import org.ravine.report.Text;

/** Standard output and error. As a monitor, it shows warnings and a live line of progress, and passes on Ctrl-C. */
final class Terminal implements Monitor {
    private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private final BooleanSupplier interrupted;
    private final PrintWriter out;
    private final PrintWriter err;
    /**
     * Java can only tell that input and output are both terminals, so the launcher script says it of standard error.
     */
    private boolean live = Boolean.getBoolean("ravine.terminal");

    private long lastDrawn = System.nanoTime();
    private int drawnLength;
    private Stage stage = Stage.SOLVE;
    private PrintWriter modelOutput;
    private String separator = "";

    /**
     * JSON is UTF-8 whatever the locale. Results go past System.out, which the launcher has pointed at standard error.
     */
    Terminal(BooleanSupplier interrupted, boolean json) {
        this(
                interrupted,
                new PrintWriter(new BufferedWriter(
                        new OutputStreamWriter(
                                new FileOutputStream(FileDescriptor.out), json ? UTF_8 : consoleCharset()),
                        1 << 16)),
                new PrintWriter(
                        new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), consoleCharset()), true));
    }

    Terminal(BooleanSupplier interrupted, PrintWriter out, PrintWriter err) {
        this.interrupted = interrupted;
        this.out = out;
        this.err = err;
        modelOutput = err;
    }

    /** A locale that says ASCII is nearly always an unset one, on a terminal that shows UTF-8. */
    private static Charset consoleCharset() {
        String name = System.getProperty(
                "stdout.encoding",
                System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding", "UTF-8")));
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
        return charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    @Override
    public boolean shouldStop() {
        return interrupted.getAsBoolean();
    }

    @Override
    public void progress(long iteration, double objective, double infeasibility, double gap) {
        redraw(() -> Text.progress(iteration, objective, infeasibility, gap));
    }

    @Override
    public void search(long iteration, long nodes, double incumbent, double bound, double gap) {
        redraw(() -> Text.search(nodes, incumbent, bound, gap));
    }

    private synchronized void redraw(Supplier<String> line) {
        if (live && System.nanoTime() - lastDrawn >= REDRAW_NANOS) {
            lastDrawn = System.nanoTime();
            draw((stage == Stage.SOLVE ? "" : Text.stage(stage) + ": ") + line.get());
        }
    }

    @Override
    public synchronized void stage(Stage begun) {
        stage = begun;
    }

    /** Turns the line of progress off, because something else is printing the iterations. */
    synchronized void hideProgress() {
        live = false;
    }

    /** Takes the line of progress off the screen. */
    synchronized void clearProgress() {
        if (drawnLength > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        err.print(line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
        err.flush();
        drawnLength = line.length();
    }

    @Override
    public void warn(String message) {
        tell("warning: " + message);
    }

    /** What a model prints goes to standard error, unless it is part of a result that a person reads. */
    synchronized void sendModelOutputToResults() {
        modelOutput = out;
    }

    @Override
    public synchronized void print(String text) {
        clearProgress();
        modelOutput.print(CONTROLS.matcher(text).replaceAll("?"));
        modelOutput.flush();
        separator = text.endsWith("\n") ? "\n" : "\n\n";
    }

    /** Leaves an empty line after what the model printed. */
    synchronized void endModelOutput() {
        modelOutput.print(separator);
        separator = "";
    }

    void error(InputException e) {
        error(String.valueOf(e.getMessage()), e.diagnostics());
    }

    /** Shows each fault under its line of source, or the message if they have no places. */
    synchronized void error(String message, List<Diagnostic> faults) {
        if (faults.isEmpty()) {
            error(message);
        }
        clearProgress();
        Diagnostics.print(faults, err);
    }

    void error(String message) {
        tell("error: " + message);
    }

    private synchronized void tell(String line) {
        clearProgress();
        err.println(Text.printable(line));
    }
}
