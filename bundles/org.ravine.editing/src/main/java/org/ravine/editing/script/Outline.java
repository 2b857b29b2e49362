package org.ravine.editing.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ravine.editing.Kind;
import org.ravine.editing.Place;
import org.ravine.editing.Symbol;
import org.ravine.language.parse.Lexeme;
import org.ravine.language.parse.Sentence;

/** The declarations of a script, and its data blocks, which in a model stand under one entry. */
public final class Outline {
    private Outline() {}

    public static List<Symbol> of(Script script) {
        List<Symbol> symbols = new ArrayList<>();
        List<Symbol> blocks = new ArrayList<>();
        Sentence section = null;
        for (Sentence sentence : script.sentences()) {
            Heading.of(sentence).ifPresent(heading -> symbols.add(declaration(script, heading)));
            if (sentence.word(0).is("solve") && sentence.word(1).is(";")) {
                symbols.add(new Symbol(
                        "solve", Kind.SECTION, "", script.place(sentence), script.place(sentence.word(0)), List.of()));
            } else if (section == null
                    && !sentence.isInData()
                    && sentence.word(0).is("data")) {
                section = sentence;
            }
            for (Lexeme name : Script.targets(sentence)) {
                Kind kind = Colours.targetKind(sentence, sentence.words().indexOf(name));
                (section == null ? symbols : blocks)
                        .add(new Symbol(name.text(), kind, "", script.place(sentence), script.place(name), List.of()));
            }
        }
        if (section != null) {
            int end = blocks.isEmpty()
                    ? section.end()
                    : blocks.get(blocks.size() - 1).whole().end();
            Place whole = new Place(script.file(), section.start(), end);
            symbols.add(new Symbol("data", Kind.SECTION, "", whole, script.place(section.word(0)), blocks));
        }
        symbols.sort(Comparator.comparingInt(symbol -> symbol.head().start()));
        return List.copyOf(symbols);
    }

    private static Symbol declaration(Script script, Heading heading) {
        Lexeme name = heading.name();
        String domain = script.inLine(
                name.end(), heading.sentence().word(heading.last()).end());
        return new Symbol(
                name.text(), heading.kind(), domain, script.place(heading.sentence()), script.place(name), List.of());
    }
}
