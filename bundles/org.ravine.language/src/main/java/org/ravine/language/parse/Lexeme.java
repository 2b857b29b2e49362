package org.ravine.language.parse;

import org.ravine.model.analysis.Words;

/** A token or a comment, as it was written. */
public record Lexeme(Type type, String text, int start) {
    /** The sorts of lexeme. */
    public enum Type {
        /** A name or a keyword. */
        WORD,
        NUMBER,
        STRING,
        SIGN,
        /** In data, a run of characters that needs no quotes. */
        BARE,
        BAD,
        COMMENT
    }

    public int end() {
        return start + text.length();
    }

    public boolean is(String spelling) {
        return text.equals(spelling);
    }

    public boolean isName() {
        return (type == Type.WORD || type == Type.BARE) && Words.isName(text);
    }

    /** How this changes the depth within brackets of all kinds. */
    public int nesting() {
        if (type != Type.SIGN) {
            return 0;
        }
        return "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
    }
}
