package org.ravine.eclipse.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.ravine.eclipse.core.Buffers;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Solve;
import org.ravine.editing.Language;
import org.ravine.editing.LineIndex;
import org.ravine.editing.Place;

/** Ways onto the UI thread, and into the workbench's parts. */
public final class Ui {
    public static final String RESULTS = Ravine.ID + ".results";
    public static final String CONFLICTS = Ravine.ID + ".conflicts";
    public static final String SOLVERS = Ravine.ID + ".solvers";

    private Ui() {}

    /** Runs something on the UI thread, unless the workbench is closing. */
    public static void later(Runnable action) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!PlatformUI.getWorkbench().isClosing() && !display.isDisposed()) {
            display.asyncExec(action);
        }
    }

    /** The same, if a control is then still there. */
    public static void later(Control control, Runnable action) {
        later(() -> {
            if (!control.isDisposed()) {
                action.run();
            }
        });
    }

    /** Has a control updated now, and after each change for as long as it lives. */
    public static void follow(List<Runnable> listeners, Control control, Runnable update) {
        Runnable listener = () -> later(control, update);
        listeners.add(listener);
        control.addDisposeListener(event -> listeners.remove(listener));
        update.run();
    }

    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Objects.requireNonNullElse(
                        workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
                .getActivePage();
    }

    /** Brings a view to the top, and leaves the focus where it is. */
    public static void reveal(String view) {
        try {
            IViewPart part = page().showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
            page().bringToTop(part);
        } catch (PartInitException e) {
            complain(e);
        }
    }

    /** Shows the results of a solve that has begun, and at its end its conflicts if it has any. */
    public static void watch(Solve solve) {
        later(() -> reveal(RESULTS));
        solve.whenEnded(() -> later(() -> {
            boolean isShown = Ravine.get().solves().shown().equals(Optional.of(solve));
            if (isShown && solve.run().filter(run -> !run.conflicts().isEmpty()).isPresent()) {
                reveal(CONFLICTS);
            }
        }));
    }

    /** Opens a file in Ravine's editor. */
    public static Optional<ITextEditor> open(Path file) {
        IEditorInput input = Buffers.resource(file)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file.toFile())));
        String kind = switch (Language.of(file).orElse(Language.MODEL)) {
            case MODEL -> "model";
            case DATA -> "data";
            case LP, MPS -> "matrix";
        };
        try {
            return Optional.ofNullable(
                    Adapters.adapt(page().openEditor(input, Ravine.ID + ".editor." + kind), ITextEditor.class));
        } catch (PartInitException e) {
            complain(e);
            return Optional.empty();
        }
    }

    /** Selects a place that counts in an earlier text of its file, which is taken to have changed in one stretch. */
    public static void show(Place place, String earlier) {
        open(place.file()).ifPresent(editor -> {
            String now = document(editor).get();
            boolean hasMoved = !now.regionMatches(0, earlier, 0, place.end());
            int start = place.start() + (hasMoved ? now.length() - earlier.length() : 0);
            int length = place.end() - place.start();
            if (now.regionMatches(start, earlier, place.start(), length)) {
                editor.selectAndReveal(start, length);
            } else {
                showLine(editor, new LineIndex(earlier).line(place.start()));
            }
        });
    }

    /** Puts the caret on a line, counted from 0, or on the last. */
    public static void showLine(ITextEditor editor, int line) {
        IDocument document = document(editor);
        try {
            IRegion region = document.getLineInformation(Math.max(0, Math.min(line, document.getNumberOfLines() - 1)));
            editor.selectAndReveal(region.getOffset(), region.getLength());
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /** The file of an editor's input, or of anything that stands for a resource. */
    public static Optional<Path> fileOf(@Nullable Object element) {
        IFile file = Adapters.adapt(element, IFile.class);
        Optional<Path> path = file != null
                ? Buffers.path(file)
                : element instanceof IURIEditorInput input ? Buffers.path(input.getURI()) : Optional.empty();
        return path.filter(found -> Language.of(found).isPresent());
    }

    /** A user's text for a label, a tab or a menu, which would take an ampersand for a mnemonic. */
    public static String plain(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static IAction action(String text, ImageDescriptor icon, Runnable effect) {
        return new Action(text, icon) {
            @Override
            public void run() {
                effect.run();
            }
        };
    }

    public static void complain(CoreException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
}
