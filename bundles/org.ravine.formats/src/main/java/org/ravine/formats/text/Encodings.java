package org.ravine.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** What a file's first bytes say of its encoding. */
final class Encodings {
    /** The first so many bytes decide. */
    static final int SAMPLE = 4096;

    private Encodings() {}

    /** The encoding that a file shows by its mark or its zero bytes. It may start with any character. */
    static Optional<Charset> shown(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(UTF_8);
        } else if (isUtf32(sample(bytes, ByteOrder.BIG_ENDIAN))) {
            return Optional.of(Charset.forName("UTF-32BE"));
        } else if (isUtf32(sample(bytes, ByteOrder.LITTLE_ENDIAN))) {
            return Optional.of(Charset.forName("UTF-32LE"));
        } else if (startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        } else if (startsWith(bytes, 0xFF, 0xFE)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        int big = asciiUnits(sample(bytes, ByteOrder.BIG_ENDIAN));
        int little = asciiUnits(sample(bytes, ByteOrder.LITTLE_ENDIAN));
        // Text in any script has its digits, separators and line endings in ASCII, unlike a stray zero byte.
        if (Math.max(big, little) < 2 || 40 * Math.max(big, little) < Math.min(bytes.length, SAMPLE)) {
            return Optional.empty();
        }
        return Optional.of(big > little ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        int matched = 0;
        while (matched < Math.min(mark.length, bytes.length) && bytes[matched] == (byte) mark[matched]) {
            matched++;
        }
        return matched == mark.length;
    }

    private static ByteBuffer sample(byte[] bytes, ByteOrder order) {
        return ByteBuffer.wrap(bytes, 0, Math.min(bytes.length, SAMPLE)).order(order);
    }

    private static boolean isUtf32(ByteBuffer sample) {
        boolean isText = false;
        while (sample.remaining() >= Integer.BYTES) {
            int unit = sample.getInt();
            if (!Character.isValidCodePoint(unit)) {
                return false;
            }
            isText |= unit > 0 && Character.isBmpCodePoint(unit);
        }
        return isText;
    }

    private static int asciiUnits(ByteBuffer sample) {
        int count = 0;
        while (sample.remaining() >= Character.BYTES) {
            char unit = sample.getChar();
            count += '\t' <= unit && unit <= '~' ? 1 : 0;
        }
        return count;
    }
}
