package org.ravine.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.SourcePosition;

/** The whole text of a model, data or CSV file, however it was saved. */
public final class TextFile {
    /** The most bytes that a file may have, once unpacked. */
    public static final int MAX_BYTES = 256 << 20;

    private TextFile() {}

    /**
     * Decodes a file, with every line ending as {@code \n}. Bytes that cannot be decoded become
     * {@link Lines#UNDECODABLE}, so that a comment may hold anything; a caller that meets one where it matters
     * fails with {@link #undecodable}.
     *
     * @param encoding the name of a charset, or "" to tell it from the bytes
     * @param optionKey the option that sets the encoding, for messages
     */
    public static String read(ModelFormat.Source source, String encoding, String optionKey, Monitor monitor)
            throws IOException {
        byte[] bytes;
        try (InputStream in = source.open()) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        }
        if (bytes.length > MAX_BYTES) {
            throw new InputException(new SourcePosition(source.name(), 0, 0), "the file is larger than 256 MB");
        }
        Charset charset = Encodings.detect(bytes, encoding.isEmpty() ? UTF_8 : Charset.forName(encoding));
        return new String(bytes, charset).replaceAll("^\uFEFF|\u001A$", "").replaceAll("\r\n?", "\n");
    }

    /** The cause to give for a {@link Lines#UNDECODABLE} in a name or a value. */
    public static String undecodable(String optionKey) {
        return "some bytes here are not text in the encoding that was taken; save the file as UTF-8, or name its"
                + " encoding, as in --set " + optionKey + "=windows-1252";
    }
}
