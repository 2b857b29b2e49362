package org.ravine.language.parse;

import java.util.List;

/**
 * The tokens of one statement. Of a loop, the head and the closing brace are sentences of their own.
 *
 * @param depth the number of loops around it
 * @param isInData whether it stands in a data section
 */
public record Sentence(List<Lexeme> words, int depth, boolean isInData) {
    private static final Lexeme NOTHING = new Lexeme(Lexeme.Type.BAD, "", 0);

    /** Past either end, a word without text. */
    public Lexeme word(int index) {
        return 0 <= index && index < words.size() ? words.get(index) : NOTHING;
    }

    public Lexeme last() {
        return word(words.size() - 1);
    }

    public int start() {
        return word(0).start();
    }

    public int end() {
        return last().end();
    }

    public boolean isDataBlock() {
        return isInData && Splitter.opensBlock(word(0).text());
    }
}
