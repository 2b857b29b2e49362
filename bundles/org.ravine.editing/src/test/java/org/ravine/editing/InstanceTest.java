package org.ravine.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstanceTest {
    private static final String MODEL = "set I; param p{I}; param q;";

    private static List<String> files(Desk desk, String name, Workspace workspace) {
        return Desk.EDITING.instance(desk.folder.resolve(name), workspace).stream()
                .flatMap(instance -> instance.files().stream())
                .map(file -> file.getFileName().toString())
                .toList();
    }

    private static List<String> files(Desk desk, String name) {
        return files(desk, name, desk.workspace());
    }

    @Test
    void alternativesAreNotMixed() {
        Desk desk = new Desk(Desk.EXAMPLES);
        assertThat(files(desk, "bicycles.mod")).containsExactly("bicycles.mod", "bicycles.dat");
        assertThat(files(desk, "bicycles-strike.dat")).containsExactly("bicycles.mod", "bicycles-strike.dat");
        assertThat(files(desk, "depots.mod")).containsExactly("depots.mod");
    }

    @Test
    void partsAreJoined() {
        Desk desk = Desk.model(MODEL)
                .and("common.dat", "param : I : p := a 1;")
                .and("m-high.dat", "param q := 2;")
                .and("m-low.dat", "param q := 1;")
                .and("other.dat", "param r := 1;");
        assertThat(files(desk, "m.mod")).containsExactly("m.mod", "m-high.dat", "common.dat");
        assertThat(files(desk, "m-low.dat")).containsExactly("m.mod", "m-low.dat", "common.dat");
        assertThat(files(desk, "other.dat")).isEmpty();
    }

    @Test
    void theLongestNameWins() {
        Desk desk = Desk.model(MODEL).and("m2.mod", MODEL).and("m2-a.dat", "param q := 1;");
        assertThat(files(desk, "m.mod")).containsExactly("m.mod");
        assertThat(files(desk, "m2-a.dat")).containsExactly("m2.mod", "m2-a.dat");
    }

    @Test
    void aChoiceComesFirst() {
        Desk desk = Desk.model(MODEL).and("m.dat", "param q := 1;").and("sub/x.dat", "param q := 2;");
        Workspace chosen = desk.workspace().withData(desk.file, List.of(desk.folder.resolve("sub/x.dat")));
        assertThat(files(desk, "m.mod", chosen)).containsExactly("m.mod", "x.dat");
        assertThat(files(desk, "sub/x.dat", chosen)).containsExactly("m.mod", "x.dat");
    }

    @Test
    void offsetsInAClosedFileCountItsLineEndings(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("m.dat"), "\uFEFF# é\r\nparam q := x;\r\n");
        Desk desk = new Desk(folder).and("m.mod", "param q; var x >= q;");
        assertThat(desk.errors()).extracting(Issue::place).containsExactly(new Place(folder.resolve("m.dat"), 16, 17));
    }

    @Test
    void goModIsNoModel() {
        Desk desk = Desk.model(MODEL).and("go.mod", "module m").and("new.dat", "");
        assertThat(files(desk, "go.mod")).isEmpty();
        assertThat(files(desk, "new.dat")).containsExactly("m.mod", "new.dat");
    }

    @Test
    void dataInTheModelAreNotGivenAgain() {
        for (String marker : List.of("data;", "data\r\n ;", "data /* own */;", "data # own\n;")) {
            Desk desk = Desk.model("param q; " + marker + " param q := 1;").and("m.dat", "param q := 2;");
            assertThat(files(desk, "m.mod")).as(marker).containsExactly("m.mod");
        }
    }
}
