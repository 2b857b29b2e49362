package org.ravine.formats.mps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ravine.api.InputException;
import org.ravine.api.Labels;
import org.ravine.api.Monitor;
import org.ravine.formats.text.Lines;

/** Names that are distinct and that every reader takes as one field. A name that already is so stays as it is. */
final class WrittenNames {
    private static final int FIXED_LENGTH = 8;

    private final boolean fixed;
    private final Set<String> taken = new HashSet<>();
    private final String[] names;

    WrittenNames(Labels labels, int count, boolean fixed, Monitor monitor) {
        this.fixed = fixed;
        names = new String[count];
        List<Integer> unfit = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            names[k] = labels.name(k);
            if (fixed && names[k].length() > FIXED_LENGTH) {
                throw new InputException("fixed MPS holds names of 8 characters, and '" + names[k]
                        + "' is longer; write free MPS instead");
            } else if (!names[k].equals(cleaned(names[k])) || !taken.add(names[k])) {
                unfit.add(k);
            }
        }
        for (int k : unfit) {
            names[k] = another(names[k]);
        }
        if (!unfit.isEmpty()) {
            int first = unfit.get(0);
            monitor.warn("MPS cannot hold the name '" + labels.name(first) + "', so it is written as '" + names[first]
                    + "'" + (unfit.size() > 1 ? "; " + (unfit.size() - 1) + " more names are changed likewise" : ""));
        }
    }

    String get(int index) {
        return names[index];
    }

    /** A new name, like the given one. */
    String another(String wish) {
        String stem = cleaned(wish);
        String suffix = "";
        for (int n = taken.size(); ; suffix = "_" + Integer.toString(n++, Character.MAX_RADIX)) {
            int room = fixed ? Math.min(stem.length(), FIXED_LENGTH - suffix.length()) : stem.length();
            String name = stem.substring(0, room) + suffix;
            if (taken.add(name)) {
                return name;
            }
        }
    }

    /** A leading dollar sign opens a comment in some dialects, and a leading quote could pass for a marker. */
    private String cleaned(String name) {
        char[] chars = name.toCharArray();
        for (int at = 0; at < chars.length; at++) {
            char c = chars[at];
            boolean innerSpace = fixed && c == ' ' && at > 0 && at < chars.length - 1;
            if ((Fields.isBlank(c) && !innerSpace)
                    || Character.isISOControl(c)
                    || c == Lines.UNDECODABLE
                    || (at == 0 && (c == '$' || c == '\''))) {
                chars[at] = '_';
            }
        }
        return chars.length == 0 ? "_" : new String(chars);
    }
}
