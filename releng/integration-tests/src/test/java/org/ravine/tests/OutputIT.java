package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.tables.Cell;
import org.ravine.tables.Field;
import org.ravine.tables.Query;
import org.ravine.tables.Row;
import org.ravine.tables.Sheet;
import org.ravine.tables.Tables;

/** {@code --output} in the real distribution, where the table libraries run inside Felix. */
@DisabledOnOs(OS.WINDOWS)
class OutputIT {
    private static final String BREWERY =
            Jars.ROOT.resolve("examples/brewery.mps").toString();
    private static final String OVERBOOKED =
            Jars.ROOT.resolve("examples/overbooked.mps").toString();

    @TempDir
    Path folder;

    private record Saved(Path path) implements ModelFormat.Source {
        @Override
        public String name() {
            return path.toString();
        }

        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }
    }

    private Ran solve(String... arguments) throws Exception {
        return Ran.in(
                folder, Stream.concat(Stream.of("solve"), Stream.of(arguments)).toArray(String[]::new));
    }

    private List<List<Cell>> read(String file, String sheet, String... fields) throws IOException {
        Query query =
                Query.of(Stream.of(fields).map(name -> new Field(name, false)).toList());
        return Tables.read(new Saved(folder.resolve(file)), query.withSheet(sheet), Monitor.NONE).stream()
                .map(Row::cells)
                .toList();
    }

    private static List<Cell> row(Object... values) {
        return Stream.of(values)
                .<Cell>map(value -> value instanceof Number number
                        ? new Cell.Number(number.doubleValue())
                        : new Cell.Text((String) value))
                .toList();
    }

    private static double number(JsonObject json, String table, String name, String field) {
        return json.getAsJsonObject(table).getAsJsonObject(name).get(field).getAsDouble();
    }

    @Test
    void workbookHasTheNumbersOfTheJson() throws Exception {
        Ran ran = solve(BREWERY, "--json", "--ranges", "--output", "plan.xlsx");
        assertThat(ran.err()).isEmpty();
        JsonObject json = JsonParser.parseString(ran.out()).getAsJsonObject();
        assertThat(read("plan.xlsx", "summary", "name", "value"))
                .contains(
                        row("status", "optimal"),
                        row("objective", json.get("objective").getAsDouble()));
        assertThat(read("plan.xlsx", "variables", "name", "value", "reduced_cost", "basis"))
                .hasSize(4)
                .contains(row("wheat", 0, number(json, "variables", "wheat", "reducedCost"), "at-lower"));
        assertThat(read("plan.xlsx", "constraints", "name", "dual"))
                .contains(row("hops_kg", number(json, "constraints", "hops_kg", "dual")));
        assertThat(((Cell.Number) read("plan.xlsx", "variables", "cost_from")
                                .get(0)
                                .get(0))
                        .value())
                .isCloseTo(29.8, within(1e-9));
    }

    @Test
    void earlierResultIsReadAndReplaced() throws Exception {
        assertThat(solve(BREWERY, "--output", "plan.xlsx").code()).isZero();
        assertThat(solve(OVERBOOKED, "--output", "plan.xlsx").code()).isEqualTo(3);
        assertThat(Tables.sheetNames(new Saved(folder.resolve("plan.xlsx"))))
                .containsExactly("summary", "repaired variables", "repaired constraints", "repair", "conflicts");
        assertThat(read("plan.xlsx", "conflicts", "name", "side", "given")).contains(row("tank_days", "upper", 480));
        assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
    }

    @Test
    void repairedPlanIsMarkedInCsvAndSol() throws Exception {
        solve(OVERBOOKED, "--output", "plan.csv");
        assertThat(read("plan.csv", "", "section", "name"))
                .contains(
                        row("summary", "repaired objective"),
                        row("repaired variables", "lager"),
                        row("repair", "tank_days"))
                .doesNotContain(row("variables", "lager"));
        solve(OVERBOOKED, "--output", "plan.sol");
        assertThat(Files.readString(folder.resolve("plan.sol")))
                .contains("\n# Objective value = 15920.54", "\n# Status = infeasible\n", "REPAIRED", "\nlager 270.54");
    }

    @Test
    void resultWithoutAVerdictIsMarked() throws Exception {
        assertThat(solve(BREWERY, "--solver", "penalty", "--set", "iterations=1", "--output", "plan.csv")
                        .code())
                .isEqualTo(5);
        assertThat(Files.readString(folder.resolve("plan.csv")))
                .contains("summary,status,,limit", " variables,lager,")
                .doesNotContain("\nvariables,");
    }

    @Test
    void namesStayText() throws Exception {
        Files.writeString(folder.resolve("m.mps"), """
                NAME m
                ROWS
                 N cost
                COLUMNS
                 =1+1 cost 1
                 #2 cost 1
                BOUNDS
                 FX b =1+1 3
                 FX b #2 0.5
                ENDATA
                """);
        solve("m.mps", "--output", "m.csv");
        assertThat(Files.readString(folder.resolve("m.csv"))).contains("\nvariables,'=1+1,3,");
        assertThat(read("m.csv", "", "name", "value")).contains(row("=1+1", 3));
        assertThat(solve("m.mps", "--output", "m.sol").err()).contains("'#2'");
        assertThat(Files.readString(folder.resolve("m.sol")))
                .contains("# Objective value = 3.5\n")
                .endsWith("\n=1+1 3\n_2 0.5\n");
    }

    @Test
    void badOutputIsRefusedBeforeTheSolve() throws Exception {
        Path table = Files.writeString(folder.resolve("plants.csv"), "plant,capacity\nLeeds,3\n");
        try (OutputStream out = Files.newOutputStream(folder.resolve("plants.xlsx"))) {
            Tables.writeXlsx(List.of(new Sheet("plants", List.of("plant"), List.of(row("Leeds")))), out);
        }
        for (String output : List.of("plan.txt", "nowhere/plan.csv", "plants.csv", "plants.xlsx")) {
            Ran ran = solve(BREWERY, "--output", output);
            assertThat(ran.code()).isEqualTo(2);
            assertThat(ran.out()).isEmpty();
            assertThat(ran.err()).contains(output).hasLineCount(1);
        }
        assertThat(table).hasContent("plant,capacity\nLeeds,3\n");
        assertThat(read("plants.xlsx", "plants", "plant")).containsExactly(row("Leeds"));
    }
}
