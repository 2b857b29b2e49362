package org.ravine.server.jobs;

import java.util.ArrayList;
import java.util.List;

/** What a run warns of and what its model prints, up to a bound. Thread-safe. */
final class Transcript {
    private static final int MAX_WARNINGS = 100;
    private static final int MAX_WARNING = 4000;
    private static final int MAX_OUTPUT = 1 << 20;

    private final List<String> warnings = new ArrayList<>();
    private final StringBuilder output = new StringBuilder();
    private long unheard;
    private boolean isCut;

    synchronized void warn(String message) {
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(message.length() > MAX_WARNING ? message.substring(0, MAX_WARNING) + "..." : message);
        } else {
            unheard++;
        }
    }

    synchronized void print(String text) {
        int room = MAX_OUTPUT - output.length();
        isCut |= text.length() > room;
        output.append(text, 0, Math.min(room, text.length()));
    }

    synchronized List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (unheard > 0) {
            all.add("and " + unheard + " more");
        }
        if (isCut) {
            all.add("the output is cut at " + MAX_OUTPUT + " characters; print to a file for more");
        }
        return all;
    }

    synchronized String output() {
        return output.toString();
    }
}
