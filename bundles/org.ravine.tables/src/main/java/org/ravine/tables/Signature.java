package org.ravine.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.SourcePosition;

/** What a file's first bytes say of its kind. */
final class Signature {
    private static final String ZIP = "PK\3\4";
    private static final String COMPOUND_FILE = "\u00D0\u00CF\u0011\u00E0";

    private Signature() {}

    static boolean isWorkbook(ModelFormat.Source file) throws IOException {
        String head;
        try (InputStream in = file.open()) {
            head = new String(in.readNBytes(4), ISO_8859_1);
        }
        if (head.equals(COMPOUND_FILE)) {
            throw new InputException(
                    new SourcePosition(file.name(), 0, 0),
                    "this is an old .xls workbook, or one with a password; save it as xlsx without a password, or as CSV");
        }
        return head.equals(ZIP);
    }
}
