package org.ravine.editing.script;

import java.util.List;
import org.ravine.editing.Edit;
import org.ravine.editing.Place;
import org.ravine.language.parse.Lexeme;
import org.ravine.language.parse.Sentence;

/** Edits that change the value of an expression, and keep the text around it tidy. */
public final class Amendments {
    private Amendments() {}

    /** Replaces a data entry, or a literal that is a term or a factor. A sign before a literal takes up a minus. */
    public static List<Edit> number(Script script, Place place, String number) {
        Script.Spot spot = script.at(place.start()).orElseThrow();
        if (spot.sentence().isDataBlock()) {
            return List.of(aligned(script, place, number));
        }
        Lexeme sign = spot.beside(-1);
        if (!number.startsWith("-") || !(sign.is("-") || sign.is("+"))) {
            return List.of(new Edit(place, number));
        }
        String opposite = sign.is("+") ? "-" : Spacing.isUnary(spot.sentence(), spot.index() - 1) ? "" : "+";
        return List.of(new Edit(script.place(sign), opposite), new Edit(place, number.substring(1)));
    }

    /** A longer number takes spare blanks on its left, so that its column stays straight. */
    private static Edit aligned(Script script, Place place, String number) {
        int start = place.start();
        while (place.end() - start < number.length() && script.text().startsWith("  ", start - 2)) {
            start--;
        }
        return new Edit(new Place(place.file(), start, place.end()), number);
    }

    /** Adds terms, each with its sign, to an expression that is a whole side or a whole bound. */
    public static List<Edit> terms(Script script, Place expression, List<String> terms) {
        Script.Spot first = script.at(expression.start()).orElseThrow();
        Sentence sentence = first.sentence();
        int from = first.index();
        int to = script.before(expression.end()).orElseThrow().index();
        while (sentence.word(from - 1).is("(") || sentence.word(from - 1).is("+")) {
            from--;
        }
        while (sentence.word(to + 1).is(")")) {
            to++;
        }
        boolean isOpenEnded = false;
        for (int k = from, depth = 0; k <= to; k++) {
            depth += sentence.word(k).nesting();
            isOpenEnded |=
                    depth == 0 && (sentence.word(k).is("if") || sentence.word(k).is("&"));
        }
        String gap = terms.size() > 1 ? script.lines().ending() + "    " : " ";
        int start = sentence.word(from).start();
        int end = sentence.word(to).end();
        Edit added =
                new Edit(new Place(script.file(), end, end), (isOpenEnded ? ")" : "") + gap + String.join(gap, terms));
        return isOpenEnded ? List.of(new Edit(new Place(script.file(), start, start), "("), added) : List.of(added);
    }
}
