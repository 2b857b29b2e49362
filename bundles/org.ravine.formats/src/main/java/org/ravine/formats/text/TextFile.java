package org.ravine.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.SourcePosition;

/** The whole text of a model, data or CSV file, however it was saved. */
public final class TextFile {
    /** The most bytes that a file may have, once unpacked. */
    public static final int MAX_BYTES = 256 << 20;

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char CONTROL_Z = '\u001A';

    /** Legacy text is UTF-8 by chance in far fewer than one place for this many faults. */
    private static final int FAULTS_PER_CHANCE = 4;

    private final String file;
    private final byte[] bytes;
    private final String optionKey;
    private final Monitor monitor;
    private final boolean keepsEndings;

    private TextFile(String file, byte[] bytes, String optionKey, Monitor monitor, boolean keepsEndings) {
        this.keepsEndings = keepsEndings;
        this.file = file;
        this.bytes = bytes;
        this.optionKey = optionKey;
        this.monitor = monitor;
    }

    /**
     * Decodes a file, with every line ending as {@code \n}. The monitor is warned of a code page that was inferred,
     * and of bytes that cannot be decoded with confidence. Those become {@link Lines#UNDECODABLE}, so that a comment
     * may hold anything; a caller that meets one where it matters fails with {@link #undecodable}.
     *
     * @param encoding the charset of a file that does not show its own, or "" to tell it from the bytes
     * @param optionKey the option that sets the encoding, for messages
     * @throws InputException if the file is too large or not text, or the encoding is unknown
     * @throws java.util.concurrent.CancellationException if the monitor stops it
     */
    public static String read(ModelFormat.Source source, String encoding, String optionKey, Monitor monitor)
            throws IOException {
        return read(source, encoding, optionKey, monitor, false);
    }

    /** Decodes as {@link #read} does, but keeps the line endings, as an editor does. */
    public static String readVerbatim(ModelFormat.Source source, String encoding, String optionKey, Monitor monitor)
            throws IOException {
        return read(source, encoding, optionKey, monitor, true);
    }

    private static String read(
            ModelFormat.Source source, String encoding, String optionKey, Monitor monitor, boolean keepsEndings)
            throws IOException {
        Optional<Charset> named = encoding.isBlank() ? Optional.empty() : Optional.of(charset(encoding, optionKey));
        byte[] bytes = Bytes.read(source, MAX_BYTES, monitor);
        return new TextFile(source.name(), bytes, optionKey, monitor, keepsEndings).decode(named);
    }

    /** The cause to give for a {@link Lines#UNDECODABLE} in a name or a value. */
    public static String undecodable(String optionKey) {
        return "some bytes here cannot be decoded; save the file as UTF-8, or name its encoding, as in --set "
                + optionKey + "=windows-1252";
    }

    private static Charset charset(String name, String optionKey) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    optionKey + " must name an encoding, such as UTF-8 or windows-1252, not '" + name + "'");
        }
    }

    private String decode(Optional<Charset> named) {
        Optional<Charset> shown = Encodings.shown(bytes);
        if (shown.isPresent()) {
            return decodeAs(shown.get());
        }
        String utf8 = new String(bytes, UTF_8);
        if (utf8.indexOf(Lines.UNDECODABLE) >= 0) {
            return named.map(this::decodeAs).orElseGet(() -> infer(utf8));
        } else if (named.isEmpty() || named.get().equals(UTF_8)) {
            return tidy(utf8);
        } else if (utf8.length() == bytes.length) {
            // Such as Cyrillic in UTF-16 with no ASCII at all, or the escapes of ISO 2022.
            return utf8.chars().anyMatch(TextFile::isControl) ? decodeAs(named.get()) : tidy(utf8);
        }
        // One option serves a model and all its tables, and seldom are all of them in the code page.
        monitor.warn(file + ": the file is valid UTF-8, and is read as such in spite of " + optionKey);
        return tidy(utf8);
    }

    private static boolean isControl(int c) {
        return c < ' ' && !Character.isWhitespace(c) && c != CONTROL_Z;
    }

    private String decodeAs(Charset charset) {
        String text = tidy(new String(bytes, charset));
        int fault = text.indexOf(Lines.UNDECODABLE);
        if (fault >= 0) {
            monitor.warn(position(text, fault) + ": some bytes are not text in " + charset.name()
                    + "; retype them, or name the file's encoding with --set " + optionKey + "=NAME");
        }
        return text;
    }

    private String infer(String utf8) {
        long faults = utf8.chars().filter(c -> c == Lines.UNDECODABLE).count();
        long valid = utf8.chars().filter(c -> c >= 0x80).count() - faults;
        boolean holdsReplacements = new String(bytes, ISO_8859_1).contains("\u00EF\u00BF\u00BD");
        if (holdsReplacements || FAULTS_PER_CHANCE * valid >= faults) {
            return decodeAs(UTF_8);
        }
        String ascii = tidy(new String(bytes, US_ASCII));
        List<CodePages.Reading> readings = CodePages.likely(bytes);
        String start = position(ascii, ascii.indexOf(Lines.UNDECODABLE)) + ": the file is not UTF-8";
        if (readings.size() == 1) {
            monitor.warn(start + ", and is read as " + readings.get(0).charset().name() + ", as in '"
                    + readings.get(0).example() + "'; if that is wrong, add --set " + optionKey + "=NAME");
            return decodeAs(readings.get(0).charset());
        }
        String choices = readings.stream()
                .map(reading ->
                        "'" + reading.example() + "' in " + reading.charset().name())
                .collect(Collectors.joining(" or "));
        monitor.warn(start + ", and its encoding cannot be told" + (choices.isEmpty() ? "" : ": it has " + choices)
                + "; save it as UTF-8, or add --set " + optionKey + "=NAME");
        return ascii;
    }

    /** Takes away what marks the ends of the file, and unifies the ends of its lines. */
    private String tidy(String raw) {
        int from = 0;
        while (from < raw.length() && raw.charAt(from) == BYTE_ORDER_MARK) {
            from++;
        }
        int to = raw.length();
        for (int at = to - 1; at >= from && raw.charAt(at) <= ' '; at--) {
            if (raw.charAt(at) == CONTROL_Z || raw.charAt(at) == 0) {
                to = at;
            }
        }
        // A program that writes CR LF through a stream that adds its own CR leaves two.
        String text = keepsEndings
                ? raw.substring(from, to)
                : raw.substring(from, to)
                        .replace("\r\r\n", "\n")
                        .replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .replace("\n" + BYTE_ORDER_MARK, "\n");
        int zero = text.indexOf(0);
        if (zero >= 0) {
            throw new InputException(position(text, zero), "there is a zero byte here, so this is not a text file");
        }
        return text;
    }

    private SourcePosition position(String text, int index) {
        long endings =
                text.chars().limit(Math.max(index, 0)).filter(c -> c == '\n').count();
        return new SourcePosition(file, (int) endings + 1, 0);
    }
}
