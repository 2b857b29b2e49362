package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.tests.fixtures.HouseRules;

/** MathProg in the real distribution, where EMF and the validators run inside Felix. */
@DisabledOnOs(OS.WINDOWS)
class ModellingIT {
    private static final String FARM = "var x >= 0, <= 2.5;\nmaximize gain: 3 * x;\n";

    @TempDir
    Path folder;

    private Ran run(String model, String... arguments) throws Exception {
        Files.writeString(folder.resolve("m.mod"), model);
        return Ran.in(folder, arguments);
    }

    @Test
    void showsEachErrorUnderItsLine() throws Exception {
        String model = "var make >= 0\nminimize cost:\t2 * mkae;\n";
        Ran solved = run(model, "solve", "m.mod");
        assertThat(solved.err()).isEqualTo("""
                error: m.mod:1:14: a ';' is missing here
                    var make >= 0
                                 ^
                error: m.mod:2:20: 'mkae' is not declared; did you mean 'make'?
                    minimize cost: 2 * mkae;
                                       ^^^^
                """);
        assertThat(solved.code()).isEqualTo(2);
        assertThat(run(model, "check", "m.mod").out()).isEqualTo(solved.err() + "2 errors, 0 warnings\n");

        JsonObject json = run(model, "solve", "--json", "m.mod").json();
        assertThat(json.get("status").getAsString()).isEqualTo("error");
        assertThat(json.getAsJsonArray("diagnostics").get(1).toString()).contains("\"line\":2,\"column\":20");
    }

    @Test
    void checkStatesTheClassAndSizeOfAnyFormat() throws Exception {
        Ran ran = run(FARM + "var n integer; c: x + n <= 4; param idle := 1;", "check", "m.mod");
        assertThat(ran.out())
                .startsWith("warning: m.mod:3:37: 'idle' is never used\n")
                .endsWith(
                        "m.mod: mixed-integer linear program with 2 variables (1 integer), 1 constraint and 2 nonzeros\n"
                                + "0 errors, 1 warning\n");
        assertThat(ran.code()).isZero();

        Files.writeString(folder.resolve("p.lp"), "max\n o: x + [ x^2 ] / 2\nst\n c: x <= 1\nend\n");
        JsonObject json = Ran.in(folder, "check", "--json", "p.lp").json();
        assertThat(json.get("class").getAsString()).isEqualTo("quadratic program");
        assertThat(json.get("diagnostics").toString()).contains("o is not concave");
    }

    @Test
    void aDeployedValidatorJoinsTheCheck() throws Exception {
        Files.write(
                Files.createDirectory(folder.resolve("deploy")).resolve("rules.jar"),
                Jars.bundle(
                        HouseRules.class,
                        "1",
                        "org.ravine.api,org.ravine.model,org.ravine.model.validation,org.eclipse.emf.common.util"));
        Ran ran = run(FARM, "check", "m.mod", "--deploy", "deploy");
        assertThat(ran.out())
                .contains(
                        "warning: m.mod:1:5: this is the last column", "error: m.mod:2:10: an objective needs a title");
        assertThat(ran.code()).isEqualTo(2);
    }

    @Test
    void theModelsOwnOutputNeverMixesWithJson() throws Exception {
        String model = FARM + "solve; printf 'x is %g', x;";
        assertThat(run(model, "solve", "m.mod").out()).startsWith("x is 2.5\n\nOptimal: gain = 7.5\n");
        Ran ran = run(model, "solve", "--json", "m.mod");
        assertThat(ran.json().get("objective").getAsDouble()).isEqualTo(7.5);
        assertThat(ran.err()).isEqualTo("x is 2.5");
    }

    @Test
    void aFailureBelowTheSolveKeepsTheResult() throws Exception {
        Ran ran = run(FARM + "solve; printf 'half' > 'out.txt'; check x < 1;", "solve", "m.mod");
        assertThat(ran.out()).startsWith("Optimal: gain = 7.5\n");
        assertThat(ran.err()).contains("the check fails: 2.5 < 1 is false");
        assertThat(ran.code()).isEqualTo(2);
        assertThat(folder.resolve("out.txt")).doesNotExist();
    }

    @Test
    void solvesAWorkbookModelThroughXmi() throws Exception {
        Files.copy(
                Jars.ROOT.resolve("examples/tables/farm.xlsx"),
                Files.createDirectory(folder.resolve("tables")).resolve("farm.xlsx"));
        String model = Jars.ROOT.resolve("examples/battery.mod").toString();
        assertThat(Ran.in(folder, "convert", model, "battery.xmi").code()).isZero();
        assertThat(Ran.in(folder, "solve", "battery.xmi").out()).startsWith("Optimal: bill = 28.42266");
    }
}
