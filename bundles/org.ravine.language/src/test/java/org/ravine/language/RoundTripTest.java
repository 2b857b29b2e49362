package org.ravine.language;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Denominator;
import org.ravine.api.Document;
import org.ravine.api.Labels;
import org.ravine.api.ModelFormat;
import org.ravine.api.NonlinearTerms;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.language.files.MathProgFormat;
import org.ravine.language.files.XmiFormat;
import org.ravine.language.syntax.Level;
import org.ravine.model.Aggregate;
import org.ravine.model.Check;
import org.ravine.model.Conditional;
import org.ravine.model.Expression;
import org.ravine.model.IndexEntry;
import org.ravine.model.Iterated;
import org.ravine.model.Model;
import org.ravine.model.Operator;
import org.ravine.model.document.Nodes;
import org.ravine.model.embed.Models;
import org.ravine.model.source.SourceText;

class RoundTripTest {
    private static final ModelFormat TEXT = new MathProgFormat();
    private static final ModelFormat XMI = new XmiFormat();
    private static final List<String> NAMES =
            List.of("x", "x", "in", "set", "a b", "x[1,'a']", "3rd", "größe", "", "s.t.", "\"'", "objective");

    private static String xmi(Model model) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Models.save(model, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    @Test
    void samplesSurviveTextAndXmi() {
        for (String sample : Samples.models()) {
            Folder folder = Samples.folder();
            Document first = folder.open(sample);
            String stored = folder.save(XMI, first);
            Document loaded = folder.with("m.xmi", stored).open(XMI, "m.xmi");
            Document printed = folder.open(folder.save(TEXT, loaded));
            assertThat(folder.save(XMI, printed)).isEqualTo(stored);
            assertSame(loaded.problem(), first.problem());
            assertSame(printed.problem(), first.problem());
        }
    }

    /** The file is the stored form of version 1, which every release must open. It is never regenerated. */
    @Test
    void opensTheFirstStoredForm() {
        Folder folder = Samples.folder();
        folder.files.put("m.xmi", Samples.bytes(Path.of("src/test/resources/everything-1.xmi")));
        Document stored = folder.open(XMI, "m.xmi");
        Document parsed = folder.open(Samples.models().get(0));
        assertThat(folder.save(TEXT, stored)).isEqualTo(folder.save(TEXT, parsed));
        assertSame(stored.problem(), parsed.problem());
    }

    @Test
    void keepsAFixAndTheEndOfAMatrix() {
        String text = MathProg.print(MathProg.parse(new SourceText("m", """
                param p{1..2, 1..2}; var x; minimize o: x; fix x := p[2, 1];
                data; param p : 1 2 := 1 5 6, 2 1 7;
                """)));
        assertThat(Folder.problem(text).columnUpper()).isEqualTo(Values.of(7));
    }

    @Test
    void keepsComments() {
        Model model =
                MathProg.parse(new SourceText("m", "# above\nvar x /* in */ >= 0; # beside\nvar y;\n/* last\n one */"));
        assertThat(MathProg.print(model))
                .isEqualTo("# above\n# in\n# beside\nvar x >= 0;\nvar y;\n\n# last\n# one\nend;\n");
    }

    /** The parser does not check types, so any tree must come back, whatever brackets it needs. */
    @Property(tries = 1500, seed = "1")
    void anyExpressionComesBackFromItsText(@ForAll long seed) {
        Samples.onOneThread(() -> assertComesBack(tree(new Random(seed), 4)));
    }

    private static void assertComesBack(Expression expression) {
        Model model = MathProg.parse(new SourceText("m", "set S; param p; check: 1;"));
        ((Check) model.getStatements().get(2)).setCondition(expression);
        String text = MathProg.print(model);
        assertThat(xmi(MathProg.parse(new SourceText("m", text)))).as(text).isEqualTo(xmi(model));
    }

    private static Expression tree(Random random, int depth) {
        Supplier<Expression> child = () -> tree(random, random.nextInt(depth));
        return switch (depth == 0 ? random.nextInt(3) : 3 + random.nextInt(8)) {
            case 0 -> Nodes.number(random.nextBoolean() ? random.nextInt(9) - 3 : Math.exp(99 * random.nextGaussian()));
            case 1 -> Nodes.string(NAMES.get(random.nextInt(NAMES.size())));
            case 2 -> Nodes.reference("p");
            case 3 -> {
                Conditional choice = Nodes.FACTORY.createConditional();
                choice.setCondition(child.get());
                choice.setWhenTrue(child.get());
                choice.setWhenFalse(random.nextBoolean() ? child.get() : null);
                yield choice;
            }
            case 4 -> {
                Iterated iterated = Nodes.FACTORY.createIterated();
                iterated.setAggregate(Aggregate.get(random.nextInt(Aggregate.EACH_VALUE)));
                IndexEntry entry = Nodes.FACTORY.createIndexEntry();
                entry.getIndices().add(Nodes.dummy("i"));
                entry.setSet(child.get());
                iterated.setDomain(Nodes.FACTORY.createIndexing());
                iterated.getDomain().getEntries().add(entry);
                iterated.getDomain().setCondition(random.nextBoolean() ? child.get() : null);
                iterated.setBody(child.get());
                yield iterated;
            }
            default -> {
                Operator operator = Operator.get(random.nextInt(Operator.VALUES.size()));
                boolean isPair = operator == Operator.POWER || Level.of(operator) == Level.RELATION;
                int count =
                        operator == Operator.MINUS || operator == Operator.NOT ? 1 : isPair ? 2 : 2 + random.nextInt(2);
                yield Nodes.operation(
                        operator, Stream.generate(child).limit(count).toList());
            }
        };
    }

    @Property(tries = 200, seed = "2")
    void anyProblemComesBackFromEitherFormat(@ForAll long seed) {
        Samples.onOneThread(() -> assertComesBack(problem(new Random(seed))));
    }

    private static void assertComesBack(Problem problem) {
        for (ModelFormat format : List.of(TEXT, XMI)) {
            Folder folder = new Folder();
            assertSame(
                    folder.with("m", folder.save(format, () -> problem))
                            .open(format, "m")
                            .problem(),
                    problem);
        }
    }

    private static Problem problem(Random random) {
        int rows = random.nextInt(5);
        int columns = 1 + random.nextInt(5);
        DoubleSupplier number = () -> random.nextBoolean() ? random.nextInt(3) - 1 : random.nextGaussian() * 1e3;
        IntFunction<Values> vector =
                size -> Values.of(DoubleStream.generate(number).limit(size).toArray());
        BiFunction<Integer, Double, Values> limits = (size, none) ->
                Values.of(DoubleStream.generate(() -> random.nextInt(3) == 0 ? none : number.getAsDouble())
                        .limit(size)
                        .toArray());
        SparseMatrix.Builder matrix = SparseMatrix.builder();
        IntStream.range(0, rows * columns).forEach(k -> matrix.add(k % rows, k / rows, number.getAsDouble()));
        Labels labels = index -> NAMES.get((index + rows) % NAMES.size());
        Problem.Builder problem = Problem.builder(matrix.build(rows, columns))
                .objective(random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE, vector.apply(columns))
                .offset(number.getAsDouble())
                .rowBounds(limits.apply(rows, NEGATIVE_INFINITY), limits.apply(rows, POSITIVE_INFINITY))
                .columnBounds(limits.apply(columns, NEGATIVE_INFINITY), limits.apply(columns, POSITIVE_INFINITY))
                .integers(BitSet.valueOf(new long[] {random.nextInt(1 << columns)}))
                .rowLabels(labels)
                .columnLabels(labels);
        switch (random.nextInt(4)) {
            case 0 -> {
                SparseMatrix.Builder hessian = SparseMatrix.builder().add(0, 0, 3);
                IntStream.range(1, columns).forEach(j -> hessian.add(j, j / 2, number.getAsDouble()));
                problem.hessian(hessian.build(columns, columns));
            }
            case 1 -> problem.denominator(new Denominator(Values.filled(columns, 0.5), number.getAsDouble()));
            case 2 -> problem.start(vector.apply(columns));
            default -> problem.name("plain");
        }
        return problem.build();
    }

    private static void assertSame(Problem found, Problem expected) {
        Function<Problem, List<Object>> parts = problem -> List.of(
                problem.matrix(),
                problem.sense(),
                problem.cost(),
                problem.offset(),
                problem.rowLower(),
                problem.rowUpper(),
                problem.columnLower(),
                problem.columnUpper(),
                problem.integers(),
                problem.hessian(),
                problem.denominator(),
                problem.start(),
                problem.nonlinear().map(NonlinearTerms::hessianPattern));
        assertThat(parts.apply(found)).isEqualTo(parts.apply(expected));
    }
}
