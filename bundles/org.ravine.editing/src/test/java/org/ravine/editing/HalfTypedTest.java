package org.ravine.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.editing.files.EditorSource;
import org.ravine.editing.files.Texts;
import org.ravine.language.MathProg;
import org.ravine.language.files.MathProgFormat;
import org.ravine.model.Model;
import org.ravine.model.Statement;
import org.ravine.model.source.SourceText;

/** Every feature on damaged texts, and formatting on disordered ones. */
class HalfTypedTest {
    private static final List<String> PIECES = List.of(
            ";", "{", "}", "(", ")", "[", "]", "'", "/*", "#", "\n", "\r\n", " ", ":=", ":", ",", "..", ".", "-", "<<",
            " in ", "for ", "param ", "data;", "end;", "1e9", "\uD83D", "\0", "RHS", "\\");
    private static final String LP =
            "\\ A dairy.\nMaximize\n gain: 3 milk + [ 2 ice^2 ] / 2\nSubject To\n vat: milk + 2 ice <= 10\n -1 <= milk - ice <= 4\nBounds\n ice free\nGeneral\n milk\nEnd\n";

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Desk.EXAMPLES)) {
            Stream<String> names = files.filter(file -> Language.of(file).isPresent())
                    .map(file -> file.getFileName().toString());
            return Stream.concat(names, Stream.of("dairy.lp")).sorted().toList();
        }
    }

    private static String text(String name) {
        return name.endsWith(".lp") ? LP : Desk.read(Desk.EXAMPLES.resolve(name));
    }

    private static void useEverything(String name, String text, int offset, boolean isThorough) {
        Desk desk = isThorough ? new Desk(Desk.EXAMPLES).and(name, text) : Desk.with(name, text);
        int done = 0;
        for (Token token : Desk.EDITING.tokens(Language.of(desk.file).orElseThrow(), text)) {
            assertThat(done <= token.start() && token.start() < token.end() && token.end() <= text.length())
                    .as(text)
                    .isTrue();
            done = token.end();
        }
        Snapshot snapshot = desk.open();
        snapshot.completions(offset);
        snapshot.outline()
                .forEach(symbol ->
                        assertThat(symbol.whole().touches(symbol.head().end())).isTrue());
        if (isThorough) {
            for (Issue issue : snapshot.issues(Monitor.NONE)) {
                assertThat(issue.place().end())
                        .isBetween(
                                issue.place().start(),
                                snapshot.text(issue.place().file()).length());
                issue.fixes().forEach(fix -> Edit.apply(fix.edits(), desk.file, text));
            }
            snapshot.hover(offset, Optional.empty());
            snapshot.renamable(offset);
            snapshot.references(offset, Monitor.NONE);
            assertThat(withoutBlanks(Edit.apply(snapshot.format(), desk.file, text)))
                    .isEqualTo(withoutBlanks(text));
        }
    }

    private static String withoutBlanks(String text) {
        return text.replaceAll("\\s", "");
    }

    /** The costly features take a fifth of the prefixes that end a word. */
    @ParameterizedTest
    @MethodSource("examples")
    void everyPrefix(String name) {
        String text = text(name);
        for (int end = 0; end < text.length(); end++) {
            useEverything(
                    name, text.substring(0, end), end, !Character.isLetterOrDigit(text.charAt(end)) && end % 5 == 0);
        }
    }

    @Property(tries = 1000, seed = "1")
    void mutations(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String name = examples().get(random.nextInt(examples().size()));
        StringBuilder text = new StringBuilder(text(name));
        int at = 0;
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(6),
                    random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
        }
        useEverything(name, text.toString(), at, true);
    }

    @Property(tries = 150, seed = "2")
    void formattingKeepsTheProblemAndTheCommentsAndIsIdempotent(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> models =
                examples().stream().filter(name -> name.endsWith(".mod")).toList();
        String name = models.get(random.nextInt(models.size()));
        Desk tidy = Desk.example(name);
        List<String> gaps = List.of(" ", "\t", "\n", "\r\n\r\n\r\n", "    # note\n", " /* a\n b */", "/**/");
        StringBuilder text = new StringBuilder(tidy.text());
        List<Token> tokens = Desk.EDITING.tokens(Language.MODEL, tidy.text());
        for (int k = tokens.size() - 1; k >= 0; k--) {
            if (tokens.get(k).kind() != Kind.COMMENT && random.nextInt(4) == 0) {
                text.insert(tokens.get(k).start(), gaps.get(random.nextInt(gaps.size())));
            }
        }
        Desk untidy = new Desk(Desk.EXAMPLES).and(name, text.toString());
        Desk formatted = untidy.edited(untidy.open().format());
        assertThat(formatted.text()).isNotEqualTo(untidy.text());
        assertThat(withoutBlanks(formatted.text())).isEqualTo(withoutBlanks(untidy.text()));
        assertThat(formatted.open().format()).as(formatted.text()).isEmpty();
        assertThat(expansion(formatted)).isEqualTo(expansion(tidy));
    }

    /** The examples with tables read their columns under the old names. */
    @ParameterizedTest
    @ValueSource(strings = {"bicycles.mod", "feed.mod", "battery.mod", "project.mod"})
    void renamingEveryDeclarationKeepsTheOptimum(String name) {
        Desk desk = Desk.example(name);
        double before = desk.solve().result().objective().orElseThrow();
        for (int k = 0; k < desk.open().outline().size(); k++) {
            Symbol symbol = desk.open().outline().get(k);
            if (desk.open().renamable(symbol.head().start()).isPresent()) {
                desk = desk.edited(desk.open().rename(symbol.head().start(), symbol.name() + "_new", Monitor.NONE));
            }
        }
        assertThat(desk.open().outline())
                .filteredOn(symbol -> symbol.kind() != Kind.SECTION)
                .allMatch(symbol -> symbol.name().endsWith("_new"));
        assertThat(desk.solve().result().objective()).hasValue(before);
    }

    /** The printed algebra stands for the nonlinear terms, which have no equality. */
    private static List<Object> expansion(Desk desk) {
        Model model = MathProg.parse(new SourceText("m", desk.text().replace("\r", "")));
        model.setComment(null);
        model.eAllContents().forEachRemaining(node -> {
            if (node instanceof Statement statement) {
                statement.setComment(null);
            }
        });
        Instance instance = desk.open().instance().orElseThrow();
        try {
            Texts texts = new Texts(desk.workspace());
            EditorSource source = EditorSource.of(texts, instance, false);
            List<ModelFormat.Source> data = instance.data().stream()
                    .map(file -> source.neighbour(file.toString()))
                    .toList();
            Problem problem = new MathProgFormat().read(source, data, Options.defaults(), Monitor.NONE);
            return List.of(
                    MathProg.print(model),
                    problem.matrix(),
                    problem.cost(),
                    problem.rowLower(),
                    problem.rowUpper(),
                    problem.columnLower(),
                    problem.columnUpper(),
                    problem.integers());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
