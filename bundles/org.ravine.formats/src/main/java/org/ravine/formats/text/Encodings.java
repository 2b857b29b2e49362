package org.ravine.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** What a file's first bytes say of its encoding. */
final class Encodings {
    private Encodings() {}

    /** A model starts with an ASCII character, so the wide encodings show by their marks or their zero bytes. */
    static Charset detect(byte[] head, Charset otherwise) {
        if (head.length < 4) {
            return otherwise;
        }
        int word = ByteBuffer.wrap(head).getInt();
        if (word >>> 8 == 0xEFBBBF) {
            return UTF_8;
        } else if (word >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        } else if ((word & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        } else if (word >>> 16 == 0xFEFF || head[0] == 0) {
            return StandardCharsets.UTF_16BE;
        } else if (word >>> 16 == 0xFFFE || head[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return otherwise;
    }
}
