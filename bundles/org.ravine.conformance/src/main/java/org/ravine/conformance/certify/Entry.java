package org.ravine.conformance.certify;

import java.util.List;
import org.ravine.conformance.Outcome;

/** A check that has run. It holds text alone, so that the bundle can be collected. */
record Entry(String subject, String id, int since, Outcome outcome) {
    static long count(List<Entry> entries, Outcome.Kind kind) {
        return entries.stream().filter(entry -> entry.outcome().kind() == kind).count();
    }
}
