package org.ravine.formats.mps;

import java.util.Locale;
import java.util.Set;
import org.ravine.api.InputException;
import org.ravine.api.Labels;
import org.ravine.api.Monitor;
import org.ravine.formats.matrix.Names;
import org.ravine.formats.matrix.WrittenNames;
import org.ravine.formats.text.Lines;

/**
 * The names that every reader of MPS takes as one field.
 *
 * @param opensLines whether the names stand first on their lines, as those of columns do
 */
record MpsSpelling(boolean fixed, boolean opensLines) implements WrittenNames.Spelling {
    private static final int FIXED_LENGTH = 8;

    /** HiGHS takes a line that starts with one of these for a header, however it is indented. */
    private static final Set<String> HEADERS = Set.of("NAME", "OBJSENSE", "QSECTION", "QCMATRIX", "CSECTION");

    @Override
    public String format() {
        return "MPS";
    }

    /** A leading dollar sign opens a comment in some dialects, and a leading quote could pass for a marker. */
    @Override
    public String cleaned(String name) {
        if (name.isEmpty() || (opensLines && HEADERS.contains(name.toUpperCase(Locale.ROOT)))) {
            return "_" + name;
        }
        StringBuilder clean = new StringBuilder(name.length());
        for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
            int c = name.codePointAt(at);
            boolean innerSpace = fixed && c == ' ' && at > 0 && at < name.length() - 1;
            boolean opensOther = at == 0 && (c == '$' || c == '\'');
            clean.appendCodePoint(innerSpace || (isVisible(c) && !opensOther) ? c : '_');
        }
        return clean.toString();
    }

    private static boolean isVisible(int c) {
        return !Character.isSpaceChar(c)
                && !Character.isISOControl(c)
                && c != Lines.UNDECODABLE
                && Character.getType(c) != Character.SURROGATE;
    }

    @Override
    public boolean fits(String name) {
        return fixed ? name.length() <= FIXED_LENGTH : WrittenNames.Spelling.super.fits(name);
    }

    /** Settles the names of all rows or all columns. Cut to 8 characters, they would tell their reader nothing. */
    WrittenNames names(Labels labels, int count, Monitor monitor) {
        for (int k = 0; fixed && k < count; k++) {
            if (!fits(labels.name(k))) {
                throw new InputException("fixed MPS holds names of 8 characters, and " + Names.quoted(labels.name(k))
                        + " is longer; write free MPS instead");
            }
        }
        return new WrittenNames(labels, count, this, monitor);
    }
}
