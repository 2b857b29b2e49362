package org.ravine.language.parse;

import org.ravine.model.analysis.Words;

/**
 * A word, a literal or a sign.
 *
 * @param text as it was written; of a bad token, what is wrong with it
 * @param isName whether it is a word that is not reserved
 */
record Token(Kind kind, String text, int start, int end, boolean isName) {
    Token(Kind kind, String text, int start, int end) {
        this(kind, text, start, end, kind == Kind.WORD && !Words.isReserved(text) && !text.equals("s.t."));
    }

    enum Kind {
        /** A name or a keyword. */
        WORD,
        NUMBER,
        STRING,
        SIGN,
        /** In data, a run of characters that needs no quotes. */
        BARE,
        BAD,
        END
    }

    /** Whether this is a certain keyword or sign. */
    boolean is(String spelling) {
        return kind != Kind.BAD && text.equals(spelling);
    }

    /** How this changes the depth within a kind of brackets. */
    int nesting(String opening, String closing) {
        return is(opening) ? 1 : is(closing) ? -1 : 0;
    }

    boolean isItem() {
        return kind == Kind.BARE || kind == Kind.STRING;
    }
}
