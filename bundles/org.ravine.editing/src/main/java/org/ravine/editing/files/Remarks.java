package org.ravine.editing.files;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Diagnostic;
import org.ravine.api.Monitor;
import org.ravine.api.SourcePosition;

/** A monitor for a reader that keeps its warnings, drops what it prints, and stops when the caller's monitor does. */
public class Remarks implements Monitor {
    private static final Pattern PLACE = Pattern.compile("(?s)(?::(\\d{1,9}))?(?::(\\d{1,9}))?: (.*)");

    private final Monitor caller;
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    public Remarks(Monitor caller) {
        this.caller = caller;
    }

    @Override
    public boolean shouldStop() {
        return caller.shouldStop();
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    /** The warnings so far. One that does not start with a place in the named file is about the file as a whole. */
    public List<Diagnostic> diagnostics(String file) {
        return warnings.stream().map(warning -> diagnostic(warning, file)).toList();
    }

    private static Diagnostic diagnostic(String warning, String file) {
        Matcher place = PLACE.matcher(warning.startsWith(file) ? warning.substring(file.length()) : "");
        return place.matches()
                ? new Diagnostic(
                        Diagnostic.Severity.WARNING,
                        new SourcePosition(file, number(place.group(1)), number(place.group(2))),
                        place.group(3))
                : new Diagnostic(Diagnostic.Severity.WARNING, new SourcePosition(file, 0, 0), warning);
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
