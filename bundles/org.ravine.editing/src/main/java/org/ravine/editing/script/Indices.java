package org.ravine.editing.script;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ravine.language.parse.Lexeme;
import org.ravine.language.parse.Sentence;

/** Finds dummy indices by their place before {@code in}. */
final class Indices {
    private Indices() {}

    /** The names that the word at an index introduces, if it is the {@code in} of an indexing. */
    static List<Lexeme> introducedAt(Sentence sentence, int index) {
        if (!sentence.word(index).is("in")) {
            return List.of();
        }
        int first = index - 1;
        if (sentence.word(first).is(")")) {
            while (first > 0
                    && !sentence.word(first).is("(")
                    && !sentence.word(first).is("in")) {
                first--;
            }
        }
        boolean startsEntry =
                sentence.word(first - 1).is("{") || sentence.word(first - 1).is(",");
        return startsEntry
                ? sentence.words().subList(first, index).stream()
                        .filter(Lexeme::isName)
                        .toList()
                : List.of();
    }

    /** The indices that may be in scope after a word, the innermost first, each with the text of its entry. */
    static Map<String, String> inScope(Script script, Script.Spot spot) {
        Map<String, String> scope = new LinkedHashMap<>();
        collect(script, spot.sentence(), spot.index(), scope);
        int depth = spot.sentence().depth();
        for (int k = script.sentenceBefore(spot.sentence().start()); k >= 0 && depth > 0; k--) {
            Sentence outer = script.sentences().get(k);
            if (outer.depth() < depth) {
                depth = outer.depth();
                collect(script, outer, outer.words().size() - 1, scope);
            }
        }
        return scope;
    }

    /** Walks backwards, and passes over what stands in parentheses that are closed. */
    private static void collect(Script script, Sentence sentence, int last, Map<String, String> scope) {
        int closed = 0;
        for (int k = last; k >= 0; k--) {
            Lexeme word = sentence.word(k);
            if (!word.is("{") && !word.is("}")) {
                closed = Math.max(0, closed - word.nesting());
            }
            for (Lexeme name : closed == 0 ? introducedAt(sentence, k) : List.<Lexeme>of()) {
                scope.putIfAbsent(name.text(), "in " + script.inLine(word.end(), endOfEntry(sentence, k)));
            }
        }
    }

    private static int endOfEntry(Sentence sentence, int in) {
        int last = in;
        for (int depth = 0; last + 1 < sentence.words().size(); last++) {
            Lexeme next = sentence.word(last + 1);
            depth += next.nesting();
            if (depth < 0 || (depth == 0 && (next.is(",") || next.is(":")))) {
                break;
            }
        }
        return sentence.word(last).end();
    }
}
