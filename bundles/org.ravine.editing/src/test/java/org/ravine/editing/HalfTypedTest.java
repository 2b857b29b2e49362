package org.ravine.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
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
import org.ravine.model.analysis.DeepStack;
import org.ravine.model.source.SourceText;

/** Every feature on damaged texts, and formatting on disordered ones. */
class HalfTypedTest {
    private static final List<String> PIECES = List.of(
            ";", "{", "}", "(", ")", "[", "]", "'", "/*", "#", "\n", "\r\n", " ", ":=", ":", ",", "..", ".", "-", "<<",
            " in ", "for ", "param ", "data;", "end;", "1e9", "\uD83D", "\0", "RHS", "\\");
    private static final String LP =
            "\\ A dairy.\nMaximize\n gain: 3 milk + [ 2 ice^2 ] / 2\nSubject To\n vat: milk + 2 ice <= 10\n -1 <= milk - ice <= 4\nBounds\n ice free\nGeneral\n milk\nEnd\n";

    private static final SortedMap<String, String> TEXTS = texts();

    private static SortedMap<String, String> texts() {
        SortedMap<String, String> texts = new TreeMap<>(Map.of("dairy.lp", LP));
        try (Stream<Path> files = Files.list(Desk.EXAMPLES)) {
            files.filter(file -> Language.of(file).isPresent())
                    .forEach(file -> texts.put(file.getFileName().toString(), Desk.read(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }

    static List<String> examples() {
        return List.copyOf(TEXTS.keySet());
    }

    /** Each feature would otherwise start a thread with a deep stack, which costs more than its work on these texts. */
    private static void onOneThread(Runnable work) {
        DeepStack.call(() -> {
            work.run();
            return true;
        });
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
        String text = TEXTS.get(name);
        onOneThread(() -> {
            for (int end = 0; end < text.length(); end++) {
                boolean isThorough = !Character.isLetterOrDigit(text.charAt(end)) && end % 5 == 0;
                useEverything(name, text.substring(0, end), end, isThorough);
            }
        });
    }

    @Property(tries = 1000, seed = "1")
    void mutations(@ForAll long seed) {
        Random random = new Random(seed);
        String name = examples().get(random.nextInt(TEXTS.size()));
        StringBuilder text = new StringBuilder(TEXTS.get(name));
        int at = IntStream.range(0, random.nextInt(1, 4))
                .map(count -> damage(text, random))
                .reduce(0, (earlier, last) -> last);
        onOneThread(() -> useEverything(name, text.toString(), at, true));
    }

    /** Makes one edit, and says where. */
    private static int damage(StringBuilder text, Random random) {
        int at = random.nextInt(text.length());
        text.replace(
                at, at + random.nextInt(6), random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
        return at;
    }

    /** What the service remembers from one keystroke to the next must not show. */
    @Property(tries = 40, seed = "3")
    void afterAnyEditsTheIssuesAreThoseOfANewService(@ForAll long seed) {
        Random random = new Random(seed);
        Desk desk = Desk.with("m.mod", TEXTS.get("bicycles.mod")).and("plan.dat", TEXTS.get("bicycles.dat"));
        onOneThread(() -> {
            for (int edit = 0; edit < 5; edit++) {
                String name = random.nextBoolean() ? "m.mod" : "plan.dat";
                StringBuilder text = new StringBuilder(desk.text(name));
                damage(text, random);
                desk.and(name, text.toString());
                Snapshot fresh = Desk.newService().open(desk.file, desk.workspace(), Monitor.NONE);
                assertThat(desk.issues()).isEqualTo(fresh.issues(Monitor.NONE));
            }
        });
    }

    @Property(tries = 150, seed = "2")
    void formattingKeepsTheProblemAndTheCommentsAndIsIdempotent(@ForAll long seed) {
        onOneThread(() -> disorderAndFormat(new Random(seed)));
    }

    private static void disorderAndFormat(Random random) {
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
