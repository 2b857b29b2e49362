package org.ravine.report;

import org.ravine.api.Monitor;

/** A monitor that watches a solve on behalf of another, which still decides when to stop and gets the warnings. */
abstract class Relay implements Monitor {
    final Monitor next;

    Relay(Monitor next) {
        this.next = next;
    }

    @Override
    public final boolean shouldStop() {
        return next.shouldStop();
    }

    @Override
    public final void warn(String message) {
        next.warn(message);
    }
}
