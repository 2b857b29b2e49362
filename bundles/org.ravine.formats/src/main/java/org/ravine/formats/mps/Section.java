package org.ravine.formats.mps;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts of an MPS file. */
enum Section {
    NAME(0),
    OBJSENSE(0),
    OBJNAME(0),
    ROWS(1),
    COLUMNS(2),
    RHS(3),
    RANGES(3),
    BOUNDS(3),
    ENDATA(4);

    /** Sections that change the model in ways that we cannot read; skipping one would give another model. */
    private static final Set<String> UNSUPPORTED = Set.of(
            "QUADOBJ",
            "QMATRIX",
            "QSECTION",
            "QCMATRIX",
            "CSECTION",
            "SOS",
            "SETS",
            "INDICATORS",
            "GENCONS",
            "PWLOBJ",
            "PWLNAM",
            "PWLCON",
            "LAZYCONS",
            "USERCUTS",
            "DELAYEDROWS",
            "MODELCUTS",
            "SCENARIOS");

    /** Sections of one stage may come in any order. */
    final int stage;

    Section(int stage) {
        this.stage = stage;
    }

    /** The section that an upper-case word opens, or null. */
    static @Nullable Section openedBy(String word) {
        for (Section section : values()) {
            if (section.name().equals(word)) {
                return section;
            }
        }
        return word.equals("OBJSEN") ? OBJSENSE : null;
    }

    static boolean isUnsupported(String word) {
        return UNSUPPORTED.contains(word);
    }
}
