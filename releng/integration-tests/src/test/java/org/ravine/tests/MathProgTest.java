package org.ravine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.Document;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** Models in algebra, from their files to their own reports. */
class MathProgTest {
    private static final Path EXAMPLES = Path.of("../../examples");
    private static final String FARM = """
            var wheat >= 0; var oats >= 0, <= 3; var idle >= 1;
            maximize profit: 5 * wheat + 6 * oats + 100;
            s.t. land: wheat + oats <= 10;
            s.t. seed: wheat >= 2;
            """;

    private final Optimizer optimizer = Optimizer.load();
    private final StringBuilder printed = new StringBuilder();
    private final List<String> warnings = new ArrayList<>();
    private final Monitor monitor = new Monitor() {
        @Override
        public void print(String text) {
            printed.append(text);
        }

        @Override
        public void warn(String message) {
            warnings.add(message);
        }
    };

    @TempDir
    Path folder;

    private Result run(Path model, List<Path> data, Options options) {
        Document document = optimizer.open(model, data, options, monitor);
        Result result = optimizer.solve(document.problem(), options.with("vertex", "true"), Monitor.NONE);
        document.conclude(result);
        return result;
    }

    private Result run(String model) throws IOException {
        return run(Files.writeString(folder.resolve("m.mod"), model), List.of(), Options.defaults());
    }

    /** The values are glpsol's, on the file or on its conversion. That of the voyage is the best of its vertices. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            battery    |              | 28.42266163 |
            bicycles   | bicycles.dat | 8604.666667 | 65.0             14.00
            depots     |              | 14240       |
            dispatch   |              | 101601.5    |
            feed       |              | 252.1989871 | maize would pay below 234.27 euros
            project    |              | 480         | Hurry plaster by 2.
            rota       |              | 20169       | full-time from
            voyage     |              | 10291.00257 | 111200 euros in 10.8 days
            warehouses |              | 2147.02752  |
            """)
    void solvesAnExample(String name, String data, double objective, String output) {
        List<Path> files = data == null ? List.of() : List.of(EXAMPLES.resolve(data));
        Result result = run(EXAMPLES.resolve(name + ".mod"), files, Options.defaults());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(objective, within(1e-7 * objective));
        assertThat(printed.toString()).contains(output == null ? "" : output);
    }

    @Test
    void explainsTheStrikeInTheModelsOwnNames() {
        Path model = EXAMPLES.resolve("bicycles.mod");
        List<Path> data = List.of(EXAMPLES.resolve("bicycles-strike.dat"));
        Result result = run(model, data, Options.defaults().with("repair.protect", "deliver,store"));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        Problem problem = optimizer.read(model, data, Options.defaults(), Monitor.NONE);
        Values moved = result.repair().orElseThrow().problem().rowUpper();
        assertThat(IntStream.range(0, problem.rows())
                        .filter(i -> moved.get(i) > problem.rowUpper().get(i) + 1e-6)
                        .mapToObj(problem.rowLabels()::name))
                .contains("labour[5]")
                .allMatch(name -> name.startsWith("labour"));
        assertThat(warnings).containsExactly("the statements below the solve report the plan of the repaired model");
    }

    @Test
    void tradesCostForCarbon() {
        Path model = EXAMPLES.resolve("dispatch.mod");
        Options least = Options.defaults().with("mathprog.objective", "carbon");
        double free = run(model, List.of(), least).objective().orElseThrow();
        Result capped = run(model, List.of(), least.with("mathprog.ranges", "cost=..110000"));
        assertThat(capped.objective().orElseThrow()).isGreaterThan(free + 1);
        assertThat(capped.activities().orElseThrow().get(5)).isCloseTo(110_000, within(1e-3));
    }

    /** The value solves the optimality conditions with no bound active, by dense elimination. */
    @Test
    void solvesThePortfolio() {
        Solving.assertOptimal(run(EXAMPLES.resolve("portfolio.mod"), List.of(), Options.defaults()), 62.68577138);
    }

    /** With the height that holds the volume, the best pitch has the sine 95 / 195. The radius is from a fine grid. */
    @Test
    void solvesTheSilo() {
        Result result = run(EXAMPLES.resolve("silo.mod"), List.of(), Options.defaults());
        assertThat(result.status()).isEqualTo(Status.LOCALLY_OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(55354.1105, within(1e-3));
    }

    @Test
    void expandsTheExamplesThatAreNotLinear() {
        Problem portfolio = optimizer.read(EXAMPLES.resolve("portfolio.mod"));
        double[] column = new double[4];
        portfolio.hessian().orElseThrow().multiply(new double[] {1, 0, 0, 0}, column);
        assertThat(column).containsExactly(new double[] {50, 24, 16, 30}, within(1e-12));

        Problem silo = optimizer.read(EXAMPLES.resolve("silo.mod"));
        double[] rows = new double[2];
        double cost = silo.nonlinear()
                .orElseThrow()
                .evaluator()
                .evaluate(silo.start().orElseThrow().toArray(), rows);
        assertThat(cost).isCloseTo(Math.PI * (95 * 120 + 25 * (160 + 130 / Math.cos(0.5))), within(1e-9));
        assertThat(rows[0]).isCloseTo(Math.PI * 25 * (12 + 5 * Math.tan(0.5) / 3), within(1e-9));
    }

    @Test
    void givesSuffixesTheirValues() throws IOException {
        run(FARM + """
                solve;
                param share := oats / (wheat + oats);
                printf '%g %g %g %g %g|', profit, wheat, share, land, idle;
                printf '%g %g %g %g|', land.dual, seed.dual, oats.dual, oats.ub;
                printf '%d %d %d %d', wheat.status, oats.status, land.status, seed.status;
                """);
        assertThat(printed).hasToString("153 7 0.3 10 1|5 0 1 3|1 3 3 1");
    }

    @Test
    void writesItsFilesOnlyWhenConcluded() throws IOException {
        String model = FARM + """
                printf 'old' > 'log.txt'; printf 'start\\n' > 'log.txt';
                solve;
                printf {i in 1..2} '%d ', i >> 'log.txt';
                printf 'more' >> 'kept.txt';
                table a OUT 'CSV' 'plan.csv': '=1+1' ~ crop, wheat ~ 'Area (ha)';
                table b {i in 1..2} OUT 'xlsx' 'plan.xlsx' 'Plan': '=A' & i ~ crop, i * oats ~ area;
                table c OUT 'xlsx' 'plan.xlsx': land.dual ~ rent;
                """;
        Files.writeString(folder.resolve("kept.txt"), "kept ");
        optimizer.read(Files.writeString(folder.resolve("m.mod"), model));
        assertThat(folder.resolve("log.txt")).doesNotExist();

        run(model);
        assertThat(folder.resolve("log.txt")).hasContent("start\n1 2 ");
        assertThat(folder.resolve("kept.txt")).hasContent("kept more");
        assertThat(Files.readString(folder.resolve("plan.csv"))).doesNotContainPattern("(?m)^\"?=");
        run("""
                set C; set D; param area{C}; param hectares{D}; set R;
                table b IN 'xlsx' 'plan.xlsx' 'Plan': C <- [crop], area;
                table c IN 'xlsx' 'plan.xlsx' 'c': R <- [rent];
                table a IN 'CSV' 'plan.csv': D <- [crop], hectares ~ 'Area (ha)';
                printf {k in C} '%s %g,', k, area[k]; printf {k in D, r in R} '%s %g %g', k, hectares[k], r;
                """);
        assertThat(printed).hasToString("=A1 3,=A2 6,=1+1 7 5");
    }

    @Test
    void neverLosesAnInputOrAnotherSheet() throws IOException {
        Files.writeString(folder.resolve("in.csv"), "k\n1\n");
        assertThatThrownBy(
                        () -> run("set K; table a IN 'CSV' 'in.csv': K <- [k]; table b OUT 'CSV' './in.csv': 2 ~ k;"))
                .hasMessageContaining("this is an input");
        assertThatThrownBy(() -> run("printf 'x' > 'm.mod';")).hasMessageContaining("this is an input");
        assertThat(folder.resolve("in.csv")).hasContent("k\n1\n");

        run("table mine OUT 'xlsx' 'book.xlsx': 1 ~ k;");
        run("table mine OUT 'xlsx' 'book.xlsx': 2 ~ k;");
        byte[] before = Files.readAllBytes(folder.resolve("book.xlsx"));
        assertThatThrownBy(() -> run("table other OUT 'xlsx' 'book.xlsx': 3 ~ k;"))
                .hasMessageContaining("its sheet 'mine' would be lost");
        assertThat(folder.resolve("book.xlsx")).hasBinaryContent(before);
    }

    @Test
    void reportsNothingWithoutAPlan() throws IOException {
        Path model =
                Files.writeString(folder.resolve("m.mod"), FARM + "c: wheat >= 11; solve; printf 'x' > 'out.txt';");
        run(model, List.of(), Options.defaults().with("repair", "false"));
        assertThat(folder.resolve("out.txt")).doesNotExist();
        assertThat(warnings).containsExactly("the statements below the solve are not run, since there is no plan");
    }

    @Test
    void convertsBetweenAllFormats() throws IOException {
        Path file = EXAMPLES.resolve("depots.mod");
        for (String name : List.of("a.xmi", "b.mod.gz", "c.lp", "d.xmi", "e.mps", "f.mod", "g.qps", "h.lp.gz")) {
            Document document = optimizer.open(file, List.of(), Options.defaults(), Monitor.NONE);
            file = folder.resolve(name);
            optimizer.save(document, file, Options.defaults(), Monitor.NONE);
            assertThat(optimizer.solve(optimizer.read(file)).objective().orElseThrow())
                    .as(name)
                    .isCloseTo(14_240, within(1e-3));
        }
        assertThat(Files.readString(folder.resolve("a.xmi"))).contains("ROADS");
    }

    @Test
    void refusesWhatUnpacksPastTheLimit() throws IOException {
        Path bomb = folder.resolve("bomb.mod.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(bomb))) {
            byte[] blanks = " ".repeat(1 << 20).getBytes(UTF_8);
            for (int megabytes = 0; megabytes < 65; megabytes++) {
                out.write(blanks);
            }
        }
        assertThatThrownBy(() -> optimizer.read(bomb)).hasMessageContaining("it unpacks to more than 64 MB");
    }

    @Test
    void saysThatTheModelComesBeforeItsData() {
        List<Path> model = List.of(EXAMPLES.resolve("bicycles.mod"));
        assertThatThrownBy(() -> run(EXAMPLES.resolve("bicycles.dat"), model, Options.defaults()))
                .hasMessageContaining("name the model first");
    }
}
