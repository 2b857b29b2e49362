package org.ravine.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ravine.api.Document;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.language.files.MathProgFormat;
import org.ravine.language.files.XmiFormat;
import org.ravine.language.parse.Parser;
import org.ravine.model.analysis.Structure;
import org.ravine.model.document.Nodes;
import org.ravine.model.source.SourceText;
import org.ravine.model.validation.Validation;

/** Whatever is done to a file, reading it gives a model or diagnostics. The limits are low, to keep this quick. */
class MutationTest {
    private static final List<String> MODELS = Samples.models();
    private static final Validation VALIDATION = Validation.load();
    private static final List<Pattern> ALIKE = Stream.of("[A-Za-z]\\w*", "\\d+", "\".*\"", "[-+*/^]")
            .map(Pattern::compile)
            .toList();
    private static final Pattern PIECE = Pattern.compile("\"[^\"\\n]*\"|\\w+|\\s+|.", Pattern.DOTALL);
    private static final List<String> ODD = List.of(
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            ";",
            ":",
            ":=",
            "..",
            "'",
            "/*",
            "*",
            ".",
            "<<",
            "\0",
            "-",
            "0",
            "1e308",
            "1e9",
            "Infinity",
            "{}",
            " if ",
            " in ",
            " cross ",
            " sum",
            " solve;",
            " data;",
            " let ",
            ".dual",
            "\uD83D\uDE00");
    private static final List<List<String>> TEXTS =
            MODELS.stream().map(MutationTest::pieces).toList();
    private static final List<List<String>> STORED =
            MODELS.stream().map(MutationTest::piecesOfXmi).toList();

    private static List<String> pieces(String text) {
        return PIECE.matcher(text).results().map(MatchResult::group).toList();
    }

    private static List<String> piecesOfXmi(String model) {
        Folder folder = new Folder();
        return pieces(folder.save(new XmiFormat(), folder.open(model)));
    }

    /** Takes the samples in pieces. */
    private static String mutated(List<List<String>> samples, Random random) {
        List<String> pieces = new ArrayList<>(samples.get(random.nextBoolean() ? 0 : random.nextInt(samples.size())));
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            int at = random.nextInt(pieces.size());
            String other = pieces.get(random.nextInt(pieces.size()));
            switch (random.nextInt(12)) {
                case 0, 1 -> pieces.set(at, "");
                case 2 -> pieces.add(at, other);
                case 3 -> pieces.add(at, ODD.get(random.nextInt(ODD.size())));
                case 4 -> pieces.set(at, ODD.get(random.nextInt(ODD.size())));
                case 5 ->
                    pieces.subList(at + 1, Math.min(pieces.size(), at + 1 + random.nextInt(400)))
                            .clear();
                default -> swapAlike(pieces, random);
            }
        }
        return String.join("", pieces);
    }

    /** A word for a word, or a string for a string, mostly gets past the parser. */
    private static void swapAlike(List<String> pieces, Random random) {
        Matcher kind = ALIKE.get(random.nextInt(4)).matcher("");
        int[] alike = IntStream.range(0, pieces.size())
                .filter(k -> kind.reset(pieces.get(k)).matches())
                .toArray();
        if (alike.length > 0) {
            pieces.set(alike[random.nextInt(alike.length)], pieces.get(alike[random.nextInt(alike.length)]));
        }
    }

    @Property(tries = 1500, seed = "1")
    void text(@ForAll long seed) {
        Samples.onOneThread(() -> assertRead(new MathProgFormat(), mutated(TEXTS, new Random(seed))));
    }

    /** Editors take the parser's word for this. */
    @Property(tries = 1000, seed = "3")
    void theParserKnowsWhetherItsModelIsWellFormed(@ForAll long seed) {
        String text = mutated(TEXTS, new Random(seed));
        Parser parser = new Parser(Nodes.FACTORY.createModel(), Monitor.NONE);
        parser.readModel(new SourceText("m", text));
        assertThat(parser.isWellFormed())
                .as(text)
                .isEqualTo(Structure.faults(parser.model()).isEmpty());
    }

    @Property(tries = 500, seed = "2")
    void xmi(@ForAll long seed) {
        Samples.onOneThread(() -> assertRead(new XmiFormat(), mutated(STORED, new Random(seed))));
    }

    private static void assertRead(ModelFormat format, String text) {
        Folder folder = Samples.folder()
                .set("mathprog.max-steps", "1e5")
                .set("mathprog.max-size", "1e5")
                .with("m", text);
        Document document;
        try {
            document = folder.open(format, "m");
        } catch (InputException e) {
            assertThat(e.diagnostics()).isNotEmpty();
            return;
        }
        Validation.Review review = VALIDATION.check("m", document, folder);
        assertThat(review.diagnostics())
                .as(text)
                .noneMatch(found -> found.message().contains("the validator"));
        assertThat(review.hasErrors()).as(text).isEqualTo(review.problem().isEmpty());
        if (!review.hasErrors()) {
            Problem again =
                    folder.open(folder.save(new MathProgFormat(), document)).problem();
            assertThat(again.matrix()).as(text).isEqualTo(document.problem().matrix());
        }
    }
}
