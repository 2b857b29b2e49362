package org.ravine.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** What the editor does, by its keys and the pointer. */
final class EditorSteps {
    private static final String MODEL = "bicycles.mod";
    private static final String DATA = "bicycles.dat";

    private EditorSteps() {}

    static void coloursAndOutline() throws Exception {
        IFile foreign = Bench.file("go.mod");
        foreign.create(new ByteArrayInputStream("module plans\n".getBytes(UTF_8)), true, null);
        assertThat(Screen.get(() -> IDE.getEditorDescriptor(foreign, true, true).getId()))
                .doesNotStartWith(Bench.PLUGIN);
        foreign.delete(true, null);
        ITextEditor editor = Bench.open(MODEL);
        Screen.eventually(() -> assertColours(editor, "# A bicycle", "param months", "orders{", "build{"));
        Screen.eventually(() -> assertThat(Screen.lines(outline()))
                .anyMatch(line -> line.startsWith("MODELS"))
                .anyMatch(line -> line.startsWith("labour")));
        Screen.run(() -> Screen.pick(outline(), "labour", SWT.DefaultSelection));
        Screen.eventually(() -> assertThat(Bench.selection()).isEqualTo(MODEL + ":25 labour"));
        Bench.replace(editor, "param shelves", "param racks;\nparam shelves");
        Screen.eventually(() -> assertThat(Screen.lines(outline())).anyMatch(line -> line.startsWith("racks")));
        Bench.replace(editor, "param racks;\n", "");
    }

    static void completion() throws Exception {
        ITextEditor editor = Bench.open(MODEL);
        Bench.replace(editor, "<= shelves;", "<= o;");
        Bench.keysAt(editor, "o;", "ctrl+space");
        Screen.eventually(
                () -> assertThat(Screen.lines(Screen.popups(Table.class).get(0)))
                        .anyMatch(line -> line.startsWith("orders"))
                        .anyMatch(line -> line.startsWith("overtime_rate")));
        Screen.shoot("completion");
        Screen.input("type", "vertime_r");
        Screen.eventually(() ->
                assertThat(Screen.lines(Screen.popups(Table.class).get(0))).hasSize(1));
        Screen.input("key", "Return");
        Screen.eventually(() -> assertThat(Bench.document(editor).get()).contains("<= overtime_rate;"));
        Bench.replace(editor, "<= overtime_rate;", "<= shelves;");
        Screen.run(() -> Bench.page().saveEditor(editor, false));
    }

    static void hover() throws Exception {
        ITextEditor editor = Bench.open(MODEL);
        Bench.keysAt(editor, "overtime{", "ctrl+r");
        Bench.awaitVerdict("Optimal", "bicycles.mod, bicycles.dat");
        assertThat(hover(editor, "overtime[t] + sum", "hover"))
                .contains("var overtime{t in MONTHS} >= 0, <= ")
                .containsPattern("6\\]? +\\d");
        assertThat(hover(editor, "holding[m]", "hover-parameter")).contains("euros a bicycle and month");
    }

    static void navigation() throws Exception {
        Bench.keysAt(Bench.open(DATA), "shelves", "F3");
        Screen.eventually(() -> assertThat(Bench.selection()).isEqualTo(MODEL + ":15 shelves"));
        Bench.keysAt(Bench.open(MODEL), "shelves", "ctrl+shift+g");
        Callable<Table> found = () -> Screen.first(Bench.view("org.eclipse.search.ui.views.SearchView"), Table.class);
        Screen.eventually(() -> assertThat(Screen.lines(found.call()))
                .extracting(line -> line.split(" ", 2)[0])
                .containsExactly(MODEL + ":15", MODEL + ":26", "bicycles-strike.dat:5", DATA + ":4"));
        Screen.shoot("references");
        Screen.run(() -> Screen.pick(found.call(), 3, SWT.DefaultSelection));
        Screen.eventually(() -> assertThat(Bench.selection()).isEqualTo(DATA + ":4 shelves"));
    }

    static void rename() throws Exception {
        ITextEditor editor = Bench.open(MODEL);
        Bench.keysAt(editor, "shelves", "alt+shift+r");
        Shell dialog = Screen.dialog("Rename");
        Screen.run(() -> Screen.field(dialog, "New name", Text.class).setText("room"));
        Screen.shoot("rename");
        Screen.press(dialog, "Preview");
        Screen.eventually(() -> assertThat(
                        Screen.lines(Screen.first(Screen.display().getActiveShell(), Tree.class)))
                .filteredOn(line -> line.startsWith("bicycles"))
                .hasSize(3));
        Screen.shoot("rename-preview");
        Screen.finish(Screen.dialog("Rename"), "OK");
        Screen.eventually(() -> {
            assertThat(Bench.document(editor).get())
                    .contains("param room >= 0;", "<= room;")
                    .doesNotContain("shelves");
            assertThat(Bench.file("bicycles-strike.dat").readString()).contains("param room := 300;");
        });
        Bench.awaitJobs();
        assertThat(Bench.marks(MODEL, "problem")).isEmpty();
    }

    static void format() throws Exception {
        ITextEditor editor = Bench.open("farm.mod");
        Bench.replace(editor, "var area{CROPS} >= 0;", "var   area { CROPS }>=0 ;");
        Bench.keysAt(editor, "var ", "ctrl+shift+f");
        Screen.eventually(() -> assertThat(Bench.document(editor).get()).contains("var area{CROPS} >= 0;"));
        Screen.input("key", "ctrl+z");
        Screen.eventually(() -> assertThat(Bench.document(editor).get()).contains("var   area { CROPS }>=0 ;"));
        Screen.run(() -> Bench.page().closeAllEditors(false));
    }

    static void otherFiles() throws Exception {
        ITextEditor data = Bench.open(DATA);
        Screen.eventually(() -> assertColours(data, "param", "300"));
        Bench.replace(data, "param overtime_rate", "param overtime_rat");
        Screen.eventually(() -> assertThat(Bench.marks(DATA, "problem")).anyMatch(m -> m.contains("overtime_rat")));
        Screen.eventually(() -> assertThat(
                        Screen.lines(Screen.first(Bench.view(IPageLayout.ID_PROBLEM_VIEW), Tree.class)))
                .anyMatch(line -> line.startsWith("Errors")));
        Screen.shoot("editor-data");
        // The mark goes with the edit that is not saved.
        Screen.run(() -> Bench.page().closeEditor(data, false));
        Screen.eventually(() -> assertThat(Bench.marks(DATA, "problem")).isEmpty());

        Bench.add("mill.lp");
        ITextEditor lp = Bench.open("mill.lp");
        Screen.eventually(() -> assertColours(lp, "\\ A", "Maximize", "120"));
        Bench.replace(lp, "<= 120", "<= <= 120");
        Screen.eventually(() -> assertThat(Bench.marks("mill.lp", "problem")).anyMatch(m -> m.startsWith("5: ")));
        Screen.shoot("editor-lp");

        Bench.add("mill.mps");
        ITextEditor mps = Bench.open("mill.mps");
        Screen.eventually(() -> assertColours(mps, "* A", "COLUMNS", "120"));
        Bench.keysAt(mps, "ROWS", "ctrl+r");
        Screen.eventually(() -> assertThat(Bench.marks("mill.mps", "conflict")).anyMatch(m -> m.contains("wood")));
        Bench.awaitJobs();
        Screen.shoot("editor-mps");
        Bench.replace(mps, "chairs    wood", "chairs    wool");
        Screen.eventually(() -> assertThat(Bench.marks("mill.mps", "problem")).anyMatch(m -> m.contains("wool")));
    }

    static void outsideFile() throws Exception {
        Path file = Files.writeString(Path.of("outside.mod").toAbsolutePath(), "var x <= 7;\nmaximize most: y;\n");
        ITextEditor editor = Screen.get(() -> (ITextEditor)
                IDE.openEditorOnFileStore(Bench.page(), EFS.getLocalFileSystem().fromLocalFile(file.toFile())));
        Screen.eventually(() -> assertThat(editor.getDocumentProvider()
                        .getAnnotationModel(editor.getEditorInput())
                        .getAnnotationIterator())
                .toIterable()
                .anyMatch(annotation -> annotation.getType().endsWith(".error")));
        Bench.replace(editor, ": y", ": x");
        Bench.command(Bench.PLUGIN + "solve", Map.of());
        Bench.awaitVerdict("Optimal", "most = 7");
    }

    static void darkTheme() throws Exception {
        ITextEditor editor = Bench.open(MODEL);
        Screen.eventually(() -> {
            StyledText text = Bench.widget(editor);
            assertThat(text.getBackground().getRGB().getHSB()[2]).isLessThan(0.3f);
            Color keyword = text.getStyleRangeAtOffset(Bench.offset(editor, "param months")).foreground;
            assertThat(keyword.getRGB().getHSB()[2]).isGreaterThan(0.7f);
        });
        Bench.keysAt(editor, "var build", "ctrl+r");
        Bench.awaitVerdict("Optimal", MODEL);
        Screen.shoot("dark-results");
        Screen.run(() -> Screen.chooseTab(Bench.view("results"), "Convergence"));
        Screen.shoot("dark-convergence");
    }

    /** Each of the texts starts in a colour of its own. */
    private static void assertColours(ITextEditor editor, String... texts) {
        assertThat(texts)
                .extracting(text -> Bench.widget(editor).getStyleRangeAtOffset(Bench.offset(editor, text)).foreground)
                .doesNotContainNull()
                .doesNotHaveDuplicates();
    }

    private static Tree outline() throws PartInitException {
        return Screen.first(Bench.view(IPageLayout.ID_OUTLINE), Tree.class);
    }

    private static String hover(ITextEditor editor, String at, String picture) throws Exception {
        Bench.keysAt(editor, at, "Escape");
        Point word = Screen.get(() ->
                Bench.widget(editor).toDisplay(Bench.widget(editor).getLocationAtOffset(Bench.offset(editor, at) + 2)));
        Screen.input("mousemove", "" + word.x, "" + (word.y + 5), "sleep", "0.1", "mousemove_relative", "2", "2");
        String text = Screen.await(() -> Screen.popups(StyledText.class).get(0).getText());
        Screen.shoot(picture);
        Screen.input("mousemove", "700", "5");
        Screen.eventually(() -> assertThat(Screen.popups(StyledText.class)).isEmpty());
        return text;
    }
}
