package org.ravine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** From a model with a slip, through its contradiction, to a best plan. */
final class RepairSteps {
    private static final String FARM = "farm.mod";

    private RepairSteps() {}

    static void mendError() throws Exception {
        Bench.add(FARM);
        ITextEditor editor = Bench.open(FARM);
        Screen.eventually(() -> {
            IMarker error = Bench.markers(FARM, "problem").stream()
                    .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                    .findFirst()
                    .orElseThrow();
            assertThat(error.getAttribute(IMarker.LINE_NUMBER, 0)).isEqualTo(9);
            assertThat(error.getAttribute(IMarker.CHAR_START, 0)).isEqualTo(Bench.offset(editor, "aera"));
            assertThat(error.getAttribute(IMarker.CHAR_END, 0))
                    .isEqualTo(Bench.offset(editor, "aera") + "aera[c]".length());
        });
        Screen.eventually(() -> {
            Tree problems = Screen.first(Bench.view(IPageLayout.ID_PROBLEM_VIEW), Tree.class);
            Screen.pick(problems, "Errors", SWT.Expand);
            problems.getSelection()[0].setExpanded(true);
            assertThat(Screen.lines(problems)).anyMatch(line -> line.contains("aera") && line.contains(FARM));
        });
        quickFix(editor, "aera", "error");
        Screen.eventually(() -> {
            assertThat(Bench.document(editor).get()).contains("sum{c in CROPS} area[c] <= 40");
            assertThat(Bench.marks(FARM, "problem")).isEmpty();
            assertThat(editor.isDirty()).as("the check is of the unsaved text").isTrue();
        });
    }

    /** The contracts need 30 + 16 acres, and there are 40. The least repair moves each of the three limits by 2. */
    static void findConflict() throws Exception {
        Bench.keysAt(Bench.open(FARM), "land:", "ctrl+r");
        Screen.eventually(() -> assertThat(Bench.marks(FARM, "conflict"))
                .anyMatch(mark -> mark.startsWith("9: ") && mark.contains("land") && mark.contains("+2"))
                .anyMatch(mark -> mark.startsWith("10: ") && mark.contains("contract[wheat]") && mark.contains("-2"))
                .anyMatch(mark -> mark.startsWith("10: ") && mark.contains("contract[barley]")));
        Screen.eventually(() -> assertThat(
                        Bench.page().isPartVisible(Bench.page().findView(Bench.PLUGIN + "conflicts")))
                .isTrue());
        Bench.awaitJobs();
        Screen.eventually(() -> {
            Control view = Bench.view("conflicts");
            assertThat(Screen.words(view)).contains("Infeasible");
            assertThat(Screen.lines(Screen.first(view, Tree.class)))
                    .contains(
                            "land|at most|40|+2|42||farm.mod:9|farm.mod:9",
                            "contract[wheat]|at least|30|-2|28||farm.mod:10|farm.mod:15",
                            "contract[barley]|at least|16|-2|14||farm.mod:10|farm.mod:16");
        });
        Screen.run(() -> Screen.pick(
                Screen.first(Bench.view("conflicts"), Tree.class), "contract[barley]", SWT.DefaultSelection));
        Screen.eventually(() -> assertThat(Bench.selection()).isEqualTo("farm.mod:10 contract"));
        Screen.shoot("conflict");
    }

    static void applyRepair() throws Exception {
        ITextEditor editor = Bench.open(FARM);
        for (IMarker marker : Bench.markers(FARM, "conflict")) {
            assertThat(Screen.get(() -> IDE.getMarkerHelpRegistry().getResolutions(marker)))
                    .isNotEmpty();
        }
        quickFix(editor, "land:", "quick-fix");
        Screen.eventually(() -> {
            assertThat(Bench.document(editor).get()).contains("<= 42;", "wheat   300  28", "barley  260  14");
            assertThat(Bench.marks(FARM, "conflict")).isEmpty();
        });
        Bench.keysAt(editor, "land:", "ctrl+r");
        Bench.awaitVerdict("Optimal", "income = 12040");
        assertThat(Bench.marks(FARM, "conflict")).isEmpty();
        Screen.shoot("optimal");
        Screen.eventually(
                () -> assertThat(Screen.words(Bench.view("conflicts"))).contains("There is no conflict"));
        Screen.shoot("no-conflict");
        Screen.run(() -> Bench.page().saveEditor(editor, false));
    }

    static void repairData() throws Exception {
        String strike = "bicycles-strike.dat";
        ITextEditor data = Bench.open(strike);
        String before = Screen.get(() -> Bench.document(data).get());
        Bench.keysAt(data, "months", "ctrl+r");
        Bench.awaitVerdict("Infeasible", "bicycles.mod, " + strike);
        assertThat(Bench.marks("bicycles.mod", "conflict")).anyMatch(mark -> mark.contains("labour[5]"));
        Screen.run(() -> Bench.view("conflicts"));
        ITextEditor model = Bench.open("bicycles.mod");
        Screen.run(() -> {
            model.selectAndReveal(Bench.offset(model, "labour{"), 0);
            Bench.widget(model).setTopIndex(13);
        });
        Screen.shoot("conflicts-bicycles");

        Bench.replace(data, "param months", "param  months");
        apply();
        Shell refusal = Screen.dialog("Nothing Was Changed");
        Screen.shoot("stale-repair");
        Screen.finish(refusal, "OK");
        Bench.replace(data, "param  months", "param months");
        assertThat(Screen.get(() -> Bench.document(data).get())).isEqualTo(before);

        apply();
        Screen.eventually(
                () -> assertThat(Screen.words(Bench.view("conflicts"))).contains("is written into the text"));
        assertThat(Screen.get(() -> Bench.document(data).get())).isNotEqualTo(before);
        Screen.shoot("repaired-data");
        apply();
        Bench.awaitVerdict("Optimal", strike);
        Screen.run(() -> Bench.page().closeAllEditors(false));
    }

    /** Follows the first link below the conflicts. */
    private static void apply() throws Exception {
        Link link = Screen.await(() -> Screen.first(Bench.view("conflicts"), Link.class));
        Screen.begin(() -> link.notifyListeners(SWT.Selection, new Event()));
    }

    private static void quickFix(ITextEditor editor, String at, String picture) throws Exception {
        Bench.awaitJobs();
        Bench.keysAt(editor, at, "ctrl+1");
        Screen.eventually(
                () -> assertThat(Screen.lines(Screen.popups(Table.class).get(0)))
                        .isNotEmpty()
                        .noneMatch(line -> line.contains("No suggestions")));
        Screen.shoot(picture);
        Screen.input("key", "Return");
    }
}
