package org.ravine.eclipse.core;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jface.preference.IPreferenceStore;

/** The keys of the preferences, and their defaults. */
public final class Preferences extends AbstractPreferenceInitializer {
    /** Whether a file is checked as it is typed, and not only when it is opened or saved. */
    public static final String LIVE = "check.live";

    /** In megabytes, the largest file that is coloured, outlined and checked. */
    public static final String LARGEST = "check.largest";

    /** In seconds, or empty. */
    public static final String TIME_LIMIT = "solve.timeLimit";

    public static final String CONFLICTS = "solve.conflicts";
    public static final String RANGES = "solve.ranges";

    @Override
    public void initializeDefaultPreferences() {
        IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(Ravine.ID);
        defaults.putBoolean(LIVE, true);
        defaults.putInt(LARGEST, 20);
        defaults.put(TIME_LIMIT, "");
        defaults.putInt(CONFLICTS, 3);
        defaults.putBoolean(RANGES, true);
    }

    /** Whether a text of this length is too long to analyse unasked. */
    public static boolean isTooLarge(long length) {
        return length > 1_000_000L * Ravine.get().getPreferenceStore().getInt(LARGEST);
    }

    /** How a model is solved that has no settings of its own. */
    public static Settings usualSettings() {
        IPreferenceStore store = Ravine.get().getPreferenceStore();
        Map<String, String> options = new TreeMap<>(Map.of("conflicts", store.getString(CONFLICTS)));
        if (store.getBoolean(RANGES)) {
            options.put("ranges", "true");
        }
        return new Settings("", List.of(), "", store.getString(TIME_LIMIT), "", options);
    }
}
