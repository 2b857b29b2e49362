package org.ravine.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Names that Excel accepts for sheets. */
final class SheetNames {
    private SheetNames() {}

    /** Excel ignores letter case in them, and keeps "History" for itself. */
    static List<String> legal(List<String> names) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.add("History");
        List<String> legal = new ArrayList<>();
        for (String name : names) {
            String candidate = legal(name, "");
            for (int copy = 2; !taken.add(candidate); copy++) {
                candidate = legal(name, " (" + copy + ")");
            }
            legal.add(candidate);
        }
        return legal;
    }

    private static String legal(String name, String suffix) {
        String clean = Texts.trim(name).replaceAll("[\\\\/?*:\\[\\]\\p{Cc}\\p{Cs}\\p{Cn}]", "_");
        int length = Math.min(clean.length(), Excel.MAX_SHEET_NAME - suffix.length());
        if (length > 0 && Character.isHighSurrogate(clean.charAt(length - 1))) {
            length--;
        }
        return (length == 0 ? "Sheet" : Texts.trim(clean.substring(0, length)).replaceAll("^'|'$", "_")) + suffix;
    }
}
