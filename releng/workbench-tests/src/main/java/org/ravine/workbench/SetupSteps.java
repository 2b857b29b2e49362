package org.ravine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditor;

/** Wizards, the builder and preferences. */
final class SetupSteps {
    private SetupSteps() {}

    static void wizard() throws Exception {
        Bench.command("org.eclipse.ui.newWizard", Map.of("newWizardId", Bench.PLUGIN + "newProject"));
        Shell wizard = Screen.dialog("New Ravine Project");
        Screen.run(() -> Screen.field(wizard, "Project name", Text.class).setText("plans"));
        Screen.shoot("wizard-name");
        Screen.press(wizard, "Next");
        Screen.eventually(() -> {
            assertThat(Screen.lines(Screen.first(wizard, Table.class))).contains("bicycles", "feed", "brewery");
            assertThat(Screen.first(wizard, StyledText.class).getText()).contains("A bicycle works");
        });
        Screen.shoot("wizard-example");
        Screen.press(wizard, "Finish");
        Screen.finish(Screen.dialog("Open Associated Perspective"), "Open Perspective");
        Screen.eventually(() -> {
            assertThat(Bench.page().getPerspective().getLabel()).isEqualTo("Ravine");
            assertThat(Bench.page().getActiveEditor().getTitle()).isEqualTo("bicycles.mod");
            assertThat(Bench.file("bicycles.dat").exists()).isTrue();
            assertThat(Bench.file("bicycles-strike.dat").exists()).isTrue();
        });
        Bench.awaitJobs();
        Screen.eventually(() -> assertThat(Screen.words(Bench.view("results"))).contains("Nothing is solved yet"));
        Screen.shoot("first-sight");
    }

    static void builderAndNewModel() throws Exception {
        Screen.run(() -> Bench.page().closeAllEditors(false));
        IFile closed = Bench.file("closed.mod");
        closed.create("var x >= nowhere;\n".getBytes(StandardCharsets.UTF_8), true, false, null);
        Screen.eventually(() -> assertThat(Bench.marks("closed.mod", "problem")).anyMatch(m -> m.contains("nowhere")));
        closed.delete(true, null);

        Bench.command("org.eclipse.ui.newWizard", Map.of("newWizardId", Bench.PLUGIN + "newModel"));
        Shell wizard = Screen.dialog("New Ravine Model");
        Screen.run(() -> Screen.first(wizard, Text.class).setText("plans"));
        Screen.shoot("wizard-model");
        Screen.finish(wizard, "Finish");
        Bench.keysAt(Bench.open("model.mod"), "var", "ctrl+r");
        Bench.awaitVerdict("Optimal", "profit = 1480");
    }

    static void workbooks() throws Exception {
        Bench.command("org.eclipse.ui.newWizard", Map.of("newWizardId", Bench.PLUGIN + "newProject"));
        Shell wizard = Screen.dialog("New Ravine Project");
        Screen.run(() -> Screen.field(wizard, "Project name", Text.class).setText("power"));
        Screen.press(wizard, "Next");
        Screen.eventually(() -> {
            Table examples = Screen.first(wizard, Table.class);
            Screen.pick(examples, Screen.lines(examples).indexOf("battery"), SWT.Selection);
        });
        Screen.finish(wizard, "Finish");
        Screen.eventually(
                () -> assertThat(Bench.page().getActiveEditor().getTitle()).isEqualTo("battery.mod"));
        Bench.command(Bench.PLUGIN + "solve", Map.of());
        Bench.awaitVerdict("Optimal", "battery.mod");
        IFile workbook = Bench.file("result.xlsx");
        Bench.command(
                Bench.PLUGIN + "export", Map.of("file", workbook.getLocation().toOSString()));
        Screen.eventually(() -> assertThat(workbook.readAllBytes()).startsWith((byte) 'P', (byte) 'K'));
    }

    static void menus() throws Exception {
        ITextEditor editor = Bench.open("model.mod");
        assertMenu(() -> Bench.widget(editor).getMenu(), "menu-editor", "Solve With", "Find References", "Format");
        Screen.eventually(() -> {
            Menu runAs = Stream.of(Bench.widget(editor).getMenu().getItems())
                    .filter(item -> item.getText().replace("&", "").equals("Run As"))
                    .findFirst()
                    .orElseThrow()
                    .getMenu();
            runAs.notifyListeners(SWT.Show, new Event());
            assertThat(runAs.getItems()).anyMatch(item -> item.getText().contains("Ravine Solve"));
        });

        Callable<Tree> files = () -> Screen.first(Bench.view(IPageLayout.ID_PROJECT_EXPLORER), Tree.class);
        Screen.eventually(() -> Screen.pick(files.call(), "farm.mod", SWT.Selection));
        assertMenu(() -> files.call().getMenu(), "menu-file", "Solve With");
        Bench.command(Bench.PLUGIN + "solveWith", Map.of());
        Shell dialog = Screen.dialog("Edit Configuration");
        Screen.eventually(() ->
                assertThat(Screen.field(dialog, "Model", Text.class).getText()).isEqualTo("/plans/farm.mod"));
        Screen.press(dialog, "Browse");
        Shell chooser = Screen.dialog("Model");
        Screen.eventually(() -> Screen.pick(Screen.first(chooser, Tree.class), "rucksack.mod", SWT.Selection));
        Screen.shoot("browse");
        Screen.finish(chooser, "Cancel");
        Screen.finish(dialog, "Close");
        Screen.eventually(
                () -> assertThat(DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations())
                        .noneMatch(settings -> settings.getName().equals("farm")));

        Screen.eventually(() -> {
            Bench.view("results");
            ToolItem earlier = Screen.all(editor.getSite().getShell(), ToolBar.class).stream()
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(item -> "Earlier Solves".equals(item.getToolTipText()))
                    .findFirst()
                    .orElseThrow();
            earlier.notifyListeners(SWT.Selection, new Event());
        });
        Screen.shoot("menu-earlier");
        Screen.input("key", "Down", "Down", "Return");
        Bench.awaitVerdict("most = 7");
    }

    private static void assertMenu(Callable<Menu> owner, String picture, String... entries) throws Exception {
        Menu menu = Screen.get(owner);
        Screen.run(() -> {
            menu.setLocation(500, 130);
            menu.setVisible(true);
        });
        Screen.eventually(() -> assertThat(Stream.of(menu.getItems())
                        .map(item -> item.getText().replace("&", ""))
                        .collect(Collectors.joining("|")))
                .contains(entries));
        Screen.shoot(picture);
        Screen.run(() -> menu.setVisible(false));
    }

    static void preferences() throws Exception {
        Bench.command("org.eclipse.ui.window.preferences", Map.of("preferencePageId", Bench.PLUGIN + "preferences"));
        Shell dialog = Screen.dialog("Preferences");
        Screen.eventually(() -> typeTimeLimit(dialog, "soon"));
        Screen.eventually(() ->
                assertThat(Screen.button(dialog, "Apply and Close").isEnabled()).isFalse());
        Screen.run(() -> {
            typeTimeLimit(dialog, "600");
            Screen.click(Screen.button(dialog, "Find the ranges"));
            Screen.click(Screen.button(dialog, "Check while typing"));
        });
        Screen.shoot("preferences");
        Screen.finish(dialog, "Apply and Close");

        ITextEditor editor = Bench.open("model.mod");
        Bench.keysAt(editor, "var", "ctrl+r");
        Screen.eventually(() -> {
            Screen.chooseTab(Bench.view("results"), "Variables");
            assertThat(Screen.first(Bench.view("results"), Table.class).getColumns())
                    .extracting(TableColumn::getText)
                    .contains("Value")
                    .doesNotContain("Cost from");
        });
        Bench.awaitJobs();
        Bench.replace(editor, "30 * chairs", "30 * stools");
        Bench.awaitJobs();
        assertThat(Bench.worstProblem("model.mod")).isLessThan(IMarker.SEVERITY_ERROR);
        Screen.run(() -> Bench.page().saveEditor(editor, false));
        Screen.eventually(() -> assertThat(Bench.marks("model.mod", "problem")).anyMatch(m -> m.contains("stools")));
    }

    private static void typeTimeLimit(Shell dialog, String text) {
        Text field = Screen.field(dialog, "Time limit", Text.class);
        field.setText(text);
        field.notifyListeners(SWT.KeyUp, new Event());
    }
}
