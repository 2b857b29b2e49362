package org.ravine.formats.text;

import java.util.ArrayList;
import java.util.List;
import org.ravine.api.Monitor;
import org.ravine.api.SourcePosition;

/** Holds warnings back until a reading has succeeded, and keeps a file with one fault on every line from flooding. */
public final class Warnings {
    private static final int MOST = 20;

    private final List<String> messages = new ArrayList<>();
    private int dropped;

    public void add(SourcePosition position, String message) {
        if (messages.size() < MOST) {
            messages.add(position + ": " + message);
        } else {
            dropped++;
        }
    }

    public void sendTo(Monitor monitor) {
        messages.forEach(monitor::warn);
        if (dropped > 0) {
            monitor.warn("and " + dropped + " more warnings");
        }
    }
}
