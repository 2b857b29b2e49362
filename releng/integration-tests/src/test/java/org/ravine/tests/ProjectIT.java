package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** {@code ravine project} in the real distribution. */
@DisabledOnOs(OS.WINDOWS)
class ProjectIT {
    private static final String SHOP = """
            var make{{'a', 'b'}, 1..1} >= 0;
            var overtime >= 0, <= 4;
            s.t. hours: 2 * make['a', 1] + 3 * make['b', 1] <= 10 + overtime;
            s.t. budget: make['a', 1] + 2 * overtime <= 9;
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeModels() throws Exception {
        Files.writeString(folder.resolve("shop.mod"), SHOP);
        Files.writeString(folder.resolve("rush.mod"), SHOP + "s.t. order: make['b', 1] >= 5;\n");
    }

    @Test
    void printsEachLimitWithItsOrigins() throws Exception {
        Ran ran = Ran.in(folder, "project", "shop.mod", "--onto", "make[a,1],make[b,1]");
        assertThat(ran.code()).as(ran.err()).isZero();
        assertThat(ran.out().replaceAll(" {2,}", " | ").lines())
                .contains(
                        "shop.mod: projected onto 2 of 3 variables, with 2 constraints",
                        "2 make[a,1] + 3 make[b,1] <= 14 | from hours, overtime <= 4",
                        "5 make[a,1] + 6 make[b,1] <= 29 | from hours, budget",
                        "make[a,1] >= 0 | from make[a,1] >= 0");
    }

    @Test
    void printsJsonAndWritesAModel() throws Exception {
        JsonObject json = Ran.in(folder, "project", "shop.mod", "--onto", "make", "--json", "--write", "plane.lp")
                .json();
        assertThat(json.get("status").getAsString()).isEqualTo("projected");
        JsonObject row = json.getAsJsonObject("constraints").getAsJsonObject("hours&budget");
        assertThat(row.getAsJsonObject("coefficients").get("make[b,1]").getAsDouble())
                .isEqualTo(6);
        assertThat(row.get("upper").getAsDouble()).isEqualTo(29);
        assertThat(row.getAsJsonArray("upperFrom")).hasSize(2);
        Problem plane = Solving.OPTIMIZER.read(folder.resolve("plane.lp"));
        Solving.assertOptimal(
                Solving.solve(plane.toBuilder()
                        .objective(Sense.MAXIMIZE, Values.of(1, 1))
                        .build()),
                5.8);
    }

    @Test
    void everyFormatTakesAProjectionEvenAnEmptyOne() {
        for (String model : List.of("shop.mod", "rush.mod")) {
            Problem part = Solving.OPTIMIZER
                    .project(Solving.OPTIMIZER.read(folder.resolve(model)), "make", Options.defaults(), Monitor.NONE)
                    .problem()
                    .orElseThrow();
            for (String name : List.of("part.lp", "part.mps", "part.mod", "part.xmi")) {
                Solving.OPTIMIZER.write(part, folder.resolve(name), Options.defaults(), Monitor.NONE);
                assertThat(Solving.solve(Solving.OPTIMIZER.read(folder.resolve(name)))
                                .status())
                        .as(name)
                        .isEqualTo(model.equals("shop.mod") ? Status.OPTIMAL : Status.INFEASIBLE);
            }
        }
    }

    @Test
    void saysWhenThereIsNothingToShow() throws Exception {
        Ran empty = Ran.in(folder, "project", "rush.mod", "--onto", "overtime");
        assertThat(empty.code()).isEqualTo(3);
        assertThat(empty.out()).contains("the projection is empty", "hours, order");
        Ran slip = Ran.in(folder, "project", "shop.mod", "--onto", "made", "--json");
        assertThat(slip.code()).isEqualTo(2);
        assertThat(slip.json().get("message").getAsString()).isEqualTo("no variable is called 'made'");
        Ran own = Ran.in(folder, "project", "shop.mod", "--onto", "make", "--write", "shop.mod");
        assertThat(own.code()).isEqualTo(2);
        assertThat(folder.resolve("shop.mod")).hasContent(SHOP);
    }
}
