package org.ravine.formats.mps;

import java.util.Map;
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
    QUADOBJ(3),
    QMATRIX(3),
    QSECTION(3),
    ENDATA(4);

    /** Sections that change the model in ways that we cannot read; skipping one would give another model. */
    private static final Map<String, String> UNSUPPORTED = Map.ofEntries(
            Map.entry("QCMATRIX", "quadratic constraints"),
            Map.entry("CSECTION", "cones"),
            Map.entry("SOS", "special ordered sets"),
            Map.entry("SETS", "special ordered sets"),
            Map.entry("INDICATORS", "indicator constraints"),
            Map.entry("GENCONS", "general constraints"),
            Map.entry("PWLOBJ", "piecewise-linear functions"),
            Map.entry("PWLNAM", "piecewise-linear functions"),
            Map.entry("PWLCON", "piecewise-linear functions"),
            Map.entry("LAZYCONS", "lazy constraints"),
            Map.entry("DELAYEDROWS", "lazy constraints"),
            Map.entry("USERCUTS", "user cuts"),
            Map.entry("MODELCUTS", "user cuts"),
            Map.entry("SCENARIOS", "scenarios"));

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

    /** What the unsupported section that an upper-case word opens would hold, or null. */
    static @Nullable String unsupported(String word) {
        return UNSUPPORTED.get(word);
    }

    boolean isQuadratic() {
        return this == QUADOBJ || this == QMATRIX || this == QSECTION;
    }
}
