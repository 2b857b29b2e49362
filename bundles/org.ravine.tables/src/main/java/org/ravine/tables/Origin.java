package org.ravine.tables;

import java.util.Optional;
import org.ravine.api.InputException;
import org.ravine.api.SourcePosition;

/** The file, and in a workbook the sheet, that a table comes from. */
record Origin(String file, Optional<String> sheet) {
    Origin(String file) {
        this(file, Optional.empty());
    }

    SourcePosition position(int line) {
        return new SourcePosition(file, line, 0);
    }

    /** An error at a line, or at 0 for the table as a whole. */
    InputException fault(int line, String cause) {
        return new InputException(
                position(line),
                sheet.map(name -> "sheet " + Texts.shown(name) + ": ").orElse("") + cause);
    }

    /** A column, from 0, as the user's program names it. */
    String column(int index) {
        return sheet.isPresent() ? letters(index) : Integer.toString(index + 1);
    }

    private static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
