package org.ravine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;

/** The results view. */
final class ResultSteps {
    private ResultSteps() {}

    static void tables() throws Exception {
        Bench.keysAt(Bench.open("bicycles.mod"), "var build", "ctrl+r");
        Bench.awaitVerdict("Optimal", "42 variables");
        Screen.eventually(() -> {
            assertThat(Screen.lines(table("Variables"))).hasSize(42);
            assertThat(table("Variables").getColumns())
                    .extracting(TableColumn::getText)
                    .contains("Value", "Reduced cost", "Cost from", "Cost to");
        });
        Screen.shoot("results-variables");
        Screen.run(() -> Screen.first(Bench.view("results"), Text.class).setText("BUILD*cargo"));
        Screen.eventually(() -> assertThat(Screen.lines(table("Variables")))
                .hasSize(6)
                .allMatch(line -> line.startsWith("build[cargo,")));

        Screen.run(() -> {
            Table constraints = table("Constraints");
            assertThat(constraints.getColumns())
                    .extracting(TableColumn::getText)
                    .containsSubsequence("Shadow price", "Limit from", "Limit to");
            constraints.getColumn(4).notifyListeners(SWT.Selection, new Event());
            Screen.click(Screen.button(Bench.view("results"), "Only with a price"));
        });
        Screen.eventually(() -> assertThat(Screen.lines(table("Constraints")))
                .extracting(line -> Double.parseDouble(line.split("\\|", -1)[4]))
                .hasSizeGreaterThan(2)
                .doesNotContain(0.0)
                .isSorted());
        Screen.shoot("results-constraints");
        String name = Screen.get(() -> table("Constraints").getItem(0).getText().replaceAll("\\[.*", ""));
        Screen.run(() -> Screen.pick(table("Constraints"), 0, SWT.DefaultSelection));
        Screen.eventually(() -> assertThat(Bench.selection()).contains("s.t. " + name));

        Screen.run(() -> Screen.chooseTab(Bench.view("results"), "Output"));
        Screen.eventually(() -> assertThat(
                        Screen.first(Bench.view("results"), StyledText.class).getText())
                .contains("value of an hour"));
        Screen.shoot("results-output");
        Screen.run(() -> Screen.chooseTab(Bench.view("results"), "Convergence"));
        Screen.shoot("results-convergence");
        Screen.run(() -> table("Variables"));

        for (String file : List.of("result.csv", "result.html")) {
            Bench.command(
                    Bench.PLUGIN + "export",
                    Map.of("file", Bench.file(file).getLocation().toOSString()));
            Screen.eventually(() -> assertThat(Bench.file(file).readString()).contains("overtime"));
        }
    }

    static void otherVerdicts() throws Exception {
        solve("empty.mod", "var x >= ;\n");
        Bench.awaitVerdict("Error", "empty.mod:1:");
        Screen.shoot("results-error");
        solve("endless.mod", "var x >= 0;\nvar y >= 0;\nmaximize gain: x + y;\ns.t. lead: x - y <= 1;\n");
        Bench.awaitVerdict("Unbounded", "gain can rise without end");
        Screen.eventually(() -> assertThat(Screen.lines(table("Ray"))).isNotEmpty());
        Screen.shoot("results-ray");
        // A ratio has no ranges, for which the preferences ask.
        solve("ratio.mod", "var x >= 0, <= 3;\nmaximize r: (2 * x + 1) / (x + 1);\ns.t. c: x >= 1;\n");
        Bench.awaitVerdict("Optimal", "r = 1.75");
        Screen.run(() -> {
            table("Variables");
            Bench.page().closeAllEditors(false);
        });
        for (String name : List.of("empty.mod", "endless.mod", "ratio.mod")) {
            Bench.file(name).delete(true, null);
        }
    }

    static void large() throws Exception {
        String model = "var x{1..40000} >= 0, <= 1;\nmaximize total: sum{j in 1..40000} x[j];\n"
                + IntStream.rangeClosed(1, 2000)
                        .mapToObj(k -> "s.t. cap" + k + ": x[" + k + "] <= 0.5;\n")
                        .collect(Collectors.joining());
        solve("large.mod", model);
        Bench.awaitVerdict("Optimal", "total = 39000");
        Screen.eventually(() -> assertThat(table("Variables").getItemCount()).isEqualTo(40000));
        Screen.run(() -> Screen.first(Bench.view("results"), Text.class).setText("[39999]"));
        Screen.eventually(() -> assertThat(table("Variables").getItemCount()).isEqualTo(1));
        assertThat(Screen.get(() -> Screen.lines(table("Variables")).get(0))).startsWith("x[39999]|1|");
        ITextEditor editor = Bench.open("large.mod");
        Screen.input("key", "ctrl+End");
        Screen.eventually(
                () -> assertThat(Bench.widget(editor).getStyleRangeAtOffset(Bench.offset(editor, "cap2000")).foreground)
                        .isNotNull());
        Screen.shoot("large");
        Screen.run(() -> Bench.page().closeAllEditors(false));
        Bench.file("large.mod").delete(true, null);
    }

    private static void solve(String name, String text) throws Exception {
        Bench.file(name).create(text.getBytes(StandardCharsets.UTF_8), true, false, null);
        Bench.keysAt(Bench.open(name), "var", "ctrl+r");
    }

    private static Table table(String tab) throws PartInitException {
        Screen.chooseTab(Bench.view("results"), tab);
        return Screen.first(Bench.view("results"), Table.class);
    }
}
