package org.ravine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;

/** The archive, unpacked into a folder with an awkward name and run under a German locale. */
@DisabledOnOs(OS.WINDOWS)
class CommandLineIT {
    private static final String BREWERY = "examples/brewery.mps";

    private static final String OVERBOOKED = "examples/overbooked.mps";

    @TempDir
    static Path scratch;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Path folder = Files.createDirectory(scratch.resolve("100% my tools"));
        assertThat(new ProcessBuilder(
                                "tar",
                                "xzf",
                                Jars.DISTRIBUTION.resolve("ravine-bin.tar.gz").toString())
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        home = folder.resolve("ravine");
    }

    private static Ran run(String... arguments) throws IOException, InterruptedException {
        return Ran.finish(Ran.command(home, arguments).start());
    }

    private static String file(String name, String lines) throws IOException {
        return Files.writeString(scratch.resolve(name), lines.replace('|', '\n'))
                .toString();
    }

    @Test
    void printsTheVerdictFirstAndNothingOnStandardError() throws Exception {
        Ran ran = run("solve", BREWERY);
        assertThat(ran.out()).startsWith("Optimal: profit = 20253.928\n").containsPattern("wheat +0 +0 +-5.79547");
        assertThat(ran.err()).isEmpty();
        assertThat(ran.code()).isZero();
    }

    @Test
    void jsonHasThePlanAndTheDuals() throws Exception {
        JsonObject json = run(
                        "solve",
                        "--json",
                        file("odd.mps", "ROWS| N c| G \"<б>\\|COLUMNS| x c 3 \"<б>\\ 2|RHS| r \"<б>\\ 8|ENDATA"))
                .json();
        assertThat(json.keySet())
                .contains("model", "status", "solver", "iterations", "objective", "feasible", "seconds");
        assertThat(json.getAsJsonObject("variables")
                        .getAsJsonObject("x")
                        .get("value")
                        .getAsDouble())
                .isEqualTo(4);
        assertThat(json.getAsJsonObject("constraints")
                        .getAsJsonObject("\"<б>\\")
                        .get("dual")
                        .getAsDouble())
                .isEqualTo(1.5);
    }

    @Test
    void aBatchGoesOnAndExitsWithTheHighestCode() throws Exception {
        String unbounded = file("ray.mps", "ROWS| N c|COLUMNS| x c -1|ENDATA");
        Ran ran = run("batch", "--json", "missing.mps", unbounded, "examples/overbooked.mps", BREWERY);
        assertThat(ran.out()
                        .lines()
                        .map(line -> JsonParser.parseString(line)
                                .getAsJsonObject()
                                .get("status")
                                .getAsString()))
                .containsExactly("error", "unbounded", "infeasible", "optimal");
        assertThat(ran.code()).isEqualTo(4);
    }

    @Test
    void badInputGetsItsPlaceAndCodeTwo() throws Exception {
        String bad = file("bad.mps", "ROWS| N c|COLUMNS| x d\u001b 1|ENDATA");
        assertThat(run("solve", bad))
                .isEqualTo(new Ran(2, "", "error: " + bad + ":4: the row 'd?' is not declared in ROWS\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "'',2",
        "solve,2",
        "solve examples/brewery.mps --threads 0,2",
        "solvers --deploy nowhere,2",
        "solve --help,0",
        "explain examples/overbooked.mps,3",
        "solve examples/brewery.mps --report page.mps,2",
        "solve examples/brewery.mps --report nowhere/page.html,2",
        "solve examples/overbooked.mps,3",
        "solve examples/brewery.mps --time-limit 0,5"
    })
    void exitCodes(String arguments, int code) throws Exception {
        Ran ran = run(arguments.isEmpty() ? new String[0] : arguments.split(" "));
        assertThat(ran.code()).isEqualTo(code);
        assertThat(ran.err()).doesNotContain("Exception");
    }

    @Test
    void aContradictoryModelGetsItsConflictRepairAndPlanAndIsLeftAlone() throws Exception {
        String before = Files.readString(home.resolve(OVERBOOKED));

        Ran ran = run("solve", OVERBOOKED, "--write-repaired", "repaired.mps", "--report", "report.html");

        assertThat(ran.out())
                .containsSubsequence(
                        "Infeasible", "needs 560, has 540", "Least repair", "repaired model: profit = 15920.541");
        assertThat(ran.code()).isEqualTo(3);
        assertThat(run("solve", "repaired.mps").out()).startsWith("Optimal: profit = 15920.541");
        assertThat(home.resolve("report.html")).content(UTF_8).contains("needs 560, has 540");
        assertThat(run("solve", OVERBOOKED, "--write-repaired", "./" + OVERBOOKED)
                        .err())
                .contains("this is an input");
        assertThat(home.resolve(OVERBOOKED)).hasContent(before);
    }

    @Test
    void jsonHasTheRepairUnlessItIsTurnedOff() throws Exception {
        JsonObject repair = run("solve", "--json", "--set", "repair.protect=pub*", OVERBOOKED)
                .json()
                .getAsJsonObject("repair");

        assertThat(repair.get("constraints")).hasToString("{\"tank_days\":20.0}");
        assertThat(repair.get("costs")).hasToString("{}");
        assertThat(repair.get("norm").getAsDouble()).isEqualTo(20);
        assertThat(run("solve", "--json", "--no-repair", OVERBOOKED).json().keySet())
                .doesNotContain("repair", "variables");
    }

    @Test
    void explainListsTheConflictsOrSaysThatThereIsNone() throws Exception {
        JsonObject conflict = run("explain", "--json", OVERBOOKED)
                .json()
                .getAsJsonArray("conflicts")
                .get(0)
                .getAsJsonObject();

        assertThat(conflict.get("constraints")).hasToString("[\"tank_days\",\"pub_contract\"]");
        assertThat(conflict.get("bounds")).hasToString("[\"pale_ale\",\"stout\",\"wheat\"]");
        assertThat(run("explain", "--json", BREWERY).json().get("conflicts")).hasToString("[]");
        assertThat(run("explain", BREWERY).out()).contains("There is no conflict");
    }

    @Test
    void compareLeavesOutUnaskedSolversThatRefuseTheModel() throws Exception {
        Ran ran = run("compare", "examples/silo.mod");
        assertThat(ran.out()).containsPattern("nonlinear +locally-optimal").doesNotContain("regime");
    }

    @Test
    void compareGivesEachSolverItsOwnOptions() throws Exception {
        Ran ran = run(
                "compare",
                BREWERY,
                "--solvers",
                "penalty/iterations=1,penalty:exterior,simplex",
                "--set",
                "penalty=h3",
                "--report",
                "paths.html");

        assertThat(ran.out())
                .containsPattern("penalty/iterations=1 +limit")
                .containsPattern("penalty:exterior +optimal +20253.9")
                .containsPattern("simplex +optimal +20253.928");
        assertThat(home.resolve("paths.html")).content(UTF_8).contains("line c0", "line c1", "line c2");
    }

    @Test
    void parametricGivesEveryBreakpoint() throws Exception {
        String model = file("two.mps", "ROWS| N c| G need|COLUMNS| x c 1 need 1| y c 3 need 1|RHS| r need 2|ENDATA");

        Ran ran = run("parametric", model, "--cost", "x=1", "--report", "sweep.html");

        assertThat(ran.out())
                .containsPattern("-inf +-1 +unbounded\n +-1 +2 +optimal +2 \\+ 2t +2 +0\n +2 +inf +optimal +6 +0 +2");
        assertThat(home.resolve("sweep.html")).content(UTF_8).contains("<svg");
        assertThat(run("parametric", model, "--json", "--limit", "need=1", "--from", "0")
                        .json()
                        .getAsJsonArray("intervals"))
                .hasSize(1);
        assertThat(run("parametric", model, "--cost", "z=1").err()).contains("no variable is called 'z'");
    }

    @Test
    void aTraceShowsTableauxBesideTheResult() throws Exception {
        Ran ran = run("solve", BREWERY, "--solver", "simplex:primal", "--trace", "--ranges", "--json");

        assertThat(ran.err()).containsSubsequence("iteration 0", "estimate", " enters, and ", "iteration 1");
        assertThat(ran.json()
                        .getAsJsonObject("variables")
                        .getAsJsonObject("wheat")
                        .keySet())
                .contains("basis", "costRange");
    }

    @Test
    void theDualHasTheSameOptimum() throws Exception {
        assertThat(run("convert", "--dual", BREWERY, "dual.mps").code()).isZero();
        assertThat(run("solve", "dual.mps").out())
                .startsWith("Optimal: profit = 20253.928")
                .containsPattern("Variable .*\nmalt_kg");
    }

    @Test
    void aConvertedModelHasTheSameOptimum() throws Exception {
        assertThat(run("convert", BREWERY, "copy.mps.gz")).isEqualTo(new Ran(0, "", ""));
        assertThat(run("batch", "copy.mps.gz").out()).startsWith("copy.mps.gz: Optimal: profit = 20253.928");
    }

    @Test
    void deploysAtStartAndKeepsStandardOutputForJson() throws Exception {
        Path folder = Files.createDirectory(scratch.resolve("deploy"));
        Files.copy(Jars.EXAMPLE, folder.resolve("h4.jar"));
        Files.write(folder.resolve("probe.jar"), Jars.probe("one"));
        Files.writeString(folder.resolve("junk.jar"), "junk");
        Ran ran = run("solvers", "--json", "--deploy", folder.toString());
        assertThat(ran.json().get("penalties")).hasToString("[\"h1\",\"h2\",\"h3\",\"h4\"]");
        assertThat(ran.err()).contains("junk.jar is not deployed", "chatter");
        assertThat(run("solvers").out()).contains("penalty:composite", "h1, h2, h3\n");
    }

    @Test
    void aSolverThatIsMissingIsNamedBeforeItsOptionsAndTheModel() throws Exception {
        Ran ran = run("solve", "missing.mps", "--solver", "nope", "--set", "ties=1");
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).startsWith("error: there is no solver 'nope'");
    }

    /** The JVM takes the signal of {@code destroy} and that of Ctrl-C alike. */
    @Test
    void aSignalPrintsWhatIsKnown() throws Exception {
        Path folder = Files.createDirectory(scratch.resolve("signal"));
        Files.write(folder.resolve("probe.jar"), Jars.probe("one"));
        Process process = Ran.command(
                        home, "solve", "--json", "--solver", "probe", "--deploy", folder.toString(), BREWERY)
                .start();
        assertThat(process.errorReader().lines().anyMatch(line -> line.contains("started")))
                .isTrue();
        process.toHandle().destroy();
        Ran ran = Ran.finish(process);
        assertThat(ran.json().get("status").getAsString()).isEqualTo("cancelled");
        assertThat(ran.json().getAsJsonObject("variables").keySet()).contains("lager");
        assertThat(ran.code()).isEqualTo(5);
    }

    @Test
    void aSignalEndsASearchWithItsBestPlanAndItsBound() throws Exception {
        Process process = Ran.command(home, "solve", "--json", "--trace", file("split.mod", Models.ENDLESS_SEARCH))
                .start();
        assertThat(process.errorReader().lines().anyMatch(line -> line.matches(".*incumbent .* bound .* gap .*%")))
                .isTrue();
        process.toHandle().destroy();
        process.errorReader().transferTo(Writer.nullWriter());

        JsonObject json = JsonParser.parseReader(process.inputReader()).getAsJsonObject();
        assertThat(json.toString()).contains("\"status\":\"cancelled\"", "\"feasible\":true", "\"x[60]\"");
        assertThat(json.get("bound").getAsDouble())
                .isBetween(1.0, json.get("objective").getAsDouble());
        assertThat(process.waitFor()).isEqualTo(5);
    }

    /** The two kernels round differently, so on a model with dense work they cannot give the same bits. */
    @Test
    void theLauncherEnablesTheVectorKernelAndThePortableOneServesWithoutIt() throws Exception {
        Models.Planted planted = Models.planted(new Random(5), 3000, 3000);
        Optimizer.load().write(planted.problem(), home.resolve("large.mps"), Options.defaults(), Monitor.NONE);
        ProcessBuilder command = Ran.command(home, "solve", "--json", "--set", "presolve=false", "large.mps");
        JsonObject vector = Ran.finish(command.start()).json();
        command.environment().put("RAVINE_JAVA_OPTS", "-Dravine.vector=false");
        JsonObject portable = Ran.finish(command.start()).json();
        assertThat(List.of(vector, portable))
                .allSatisfy(json ->
                        assertThat(json.get("objective").getAsDouble()).isCloseTo(planted.objective(), within(1e-3)));
        assertThat(vector.get("variables").equals(portable.get("variables"))).isFalse();
    }
}
