package org.ravine.formats.lp;

import org.ravine.formats.matrix.Names;

/**
 * A word, number or operator of an LP file.
 *
 * @param value that of a number, or 1 or -1 for a sign
 * @param opensLine whether no token precedes it on its line; true of the end of the file
 */
record Token(Kind kind, String text, double value, int line, int column, boolean opensLine) {
    enum Kind {
        NAME,
        NUMBER,
        SIGN,
        AT_MOST,
        AT_LEAST,
        EQUALS,
        COLON,
        TIMES,
        POWER,
        SLASH,
        OPEN,
        CLOSE,
        END_OF_FILE
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean isWord(String word) {
        return kind == Kind.NAME && text.equalsIgnoreCase(word);
    }

    boolean isRelation() {
        return kind == Kind.AT_MOST || kind == Kind.AT_LEAST || kind == Kind.EQUALS;
    }

    /** The token for a message. */
    String shown() {
        return kind == Kind.END_OF_FILE ? "the end of the file" : Names.quoted(text);
    }
}
