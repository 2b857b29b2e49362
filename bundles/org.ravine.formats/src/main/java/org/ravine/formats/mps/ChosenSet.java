package org.ravine.formats.mps;

import java.util.LinkedHashSet;
import java.util.Set;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.formats.matrix.Names;

/** Picks one of the named sets of a RHS, RANGES or BOUNDS section: the one that was asked for, or the first. */
final class ChosenSet {
    private static final String ALL = "*";
    /** Messages name no more of the other sets than this. */
    private static final int MOST_NAMED = 20;

    private final Option<String> option;
    private final String wanted;
    private final Set<String> skipped = new LinkedHashSet<>();
    private final Set<String> merged = new LinkedHashSet<>();
    private String chosen;
    private String latest = "";
    private boolean found;

    ChosenSet(Option<String> option, Options options) {
        this.option = option;
        wanted = options.get(option);
        chosen = wanted;
    }

    /** Whether to take a line of the named set. A line that names none goes on with the one before. */
    boolean takes(String written, Fields fields) {
        if (merges()) {
            if (!written.isEmpty() && merged.size() < MOST_NAMED) {
                merged.add(written);
            }
            return true;
        }
        String name = written.isEmpty() ? latest : written;
        latest = name;
        if (chosen.isEmpty()) {
            chosen = name;
        }
        found |= name.equals(chosen);
        if (name.isEmpty() || name.equals(chosen)) {
            return true;
        }
        if (skipped.size() < MOST_NAMED && skipped.add(name) && wanted.isEmpty()) {
            fields.warn("the set " + Names.quoted(name) + " is ignored, and the first, " + Names.quoted(chosen)
                    + ", is used; --set " + option.key() + "=NAME chooses another, and * merges them as HiGHS does");
        }
        return false;
    }

    /** Whether all sets are read as one, as HiGHS reads them. The first value for each place then wins. */
    boolean merges() {
        return wanted.equals(ALL);
    }

    MpsModel.SetNames names() {
        Set<String> used = merges() || chosen.isEmpty() ? merged : Set.of(chosen);
        return new MpsModel.SetNames(Set.copyOf(used), Set.copyOf(skipped));
    }

    void requireFound(Fields fields) {
        if (!found && !wanted.isEmpty() && !merges()) {
            throw fields.fault(option.key() + " asks for the set '" + wanted + "', but the file has "
                    + (skipped.isEmpty() ? "none" : skipped));
        }
    }
}
