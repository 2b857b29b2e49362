package org.ravine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** The workbench's files, editors, views and commands. Unless a method waits, it is for the UI thread. */
final class Bench {
    static final String PLUGIN = "org.ravine.eclipse.";

    private Bench() {}

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static IFile file(String name) {
        return ResourcesPlugin.getWorkspace().getRoot().getProject("plans").getFile(name);
    }

    /** Copies one of the test's files into the project. */
    static IFile add(String name) throws CoreException {
        file(name).create(Bench.class.getResourceAsStream("/files/" + name), true, null);
        return file(name);
    }

    /** Opens a file in whichever editor Eclipse takes for it, and waits until that has the keyboard. */
    static ITextEditor open(String name) throws Exception {
        ITextEditor editor = Screen.get(() -> (ITextEditor) IDE.openEditor(page(), file(name)));
        assertThat(editor.getSite().getId()).startsWith(PLUGIN);
        Screen.eventually(() -> {
            editor.getSite().getShell().forceActive();
            page().activate(editor);
            editor.setFocus();
            assertThat(widget(editor).isFocusControl()).isTrue();
        });
        return editor;
    }

    static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    static StyledText widget(ITextEditor editor) {
        return (StyledText) editor.getAdapter(Control.class);
    }

    static int offset(ITextEditor editor, String text) {
        assertThat(document(editor).get()).contains(text);
        return document(editor).get().indexOf(text);
    }

    static void replace(ITextEditor editor, String old, String text) throws Exception {
        Screen.run(() -> document(editor).replace(offset(editor, old), old.length(), text));
    }

    /** Puts the caret just inside a text, and presses keys. */
    static void keysAt(ITextEditor editor, String text, String keys) throws Exception {
        open(editor.getEditorInput().getName());
        Screen.run(() -> editor.selectAndReveal(offset(editor, text) + 1, 0));
        Screen.input("key", keys);
    }

    /** The file, the line and the selected text of the active editor. */
    static String selection() {
        ITextEditor editor = (ITextEditor) page().getActiveEditor();
        ITextSelection selection =
                (ITextSelection) editor.getSelectionProvider().getSelection();
        return editor.getEditorInput().getName() + ":" + (selection.getStartLine() + 1) + " " + selection.getText();
    }

    static List<IMarker> markers(String name, String type) throws CoreException {
        return List.of(file(name).findMarkers(PLUGIN + type, false, IResource.DEPTH_ZERO));
    }

    /** Each marker as its line and its message. */
    static List<String> marks(String name, String type) throws CoreException {
        return markers(name, type).stream()
                .map(marker ->
                        marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": " + marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    static int worstProblem(String name) throws CoreException {
        return file(name).findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    }

    /** Brings a view up, and returns its widgets. */
    static Control view(String id) throws PartInitException {
        IViewPart view = page().showView(id.contains(".") ? id : PLUGIN + id);
        return (Control) view.getSite().getService(MPart.class).getWidget();
    }

    static IAction tool(String view, String text) throws PartInitException {
        return Stream.of(page().showView(PLUGIN + view)
                        .getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .filter(ActionContributionItem.class::isInstance)
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().startsWith(text) && action.isEnabled())
                .findFirst()
                .orElseThrow(() -> new AssertionError(text + " is not on offer"));
    }

    /** Starts a command, with the names and values of its parameters. */
    static void command(String id, Map<String, String> parameters) {
        Screen.begin(() -> {
            IWorkbenchWindow window = page().getWorkbenchWindow();
            Command command = window.getService(ICommandService.class).getCommand(id);
            window.getService(IHandlerService.class)
                    .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
        });
    }

    /** Waits until the results view says all of some things. */
    static void awaitVerdict(String... parts) throws Exception {
        awaitJobs();
        Screen.eventually(() -> assertThat(Screen.words(view("results"))).contains(parts));
    }

    static void awaitJobs() throws Exception {
        Screen.eventually(
                () -> assertThat(Job.getJobManager().find("org.ravine.eclipse")).isEmpty());
    }
}
