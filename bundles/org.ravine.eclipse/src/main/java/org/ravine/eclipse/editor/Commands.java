package org.ravine.eclipse.editor;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Task;
import org.ravine.eclipse.ui.Edits;
import org.ravine.eclipse.ui.Ui;
import org.ravine.editing.Snapshot;

/** Handles the commands that work on the text. */
public final class Commands extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor editor
                && editor.subject().isPresent()) {
            ModelEditor.Subject subject = editor.subject().get();
            switch (event.getCommand().getId().substring(Ravine.ID.length())) {
                case ".declaration" -> openDeclaration(editor, editor.caret());
                case ".references" -> NewSearchUI.runQueryInBackground(new References(subject, editor.caret()));
                case ".rename" -> rename(editor, editor.caret());
                case ".format" -> format(editor, subject);
                default -> throw new ExecutionException("no such command: " + event.getCommand());
            }
        }
        return null;
    }

    static void openDeclaration(ModelEditor editor, int offset) {
        inBackground(
                "Finding the declaration",
                editor,
                snapshot -> snapshot.definition(offset)
                        .ifPresentOrElse(
                                place -> {
                                    String text = snapshot.text(place.file());
                                    Ui.later(() -> Ui.show(place, text));
                                },
                                () -> editor.tell("There is no declared name here.")));
    }

    private static void rename(ModelEditor editor, int offset) {
        inBackground(
                "Preparing to rename",
                editor,
                snapshot -> snapshot.renamable(offset)
                        .map(place -> snapshot.text(place.file()).substring(place.start(), place.end()))
                        .ifPresentOrElse(
                                name -> Ui.later(() -> new RenameWizard(new Rename(snapshot, offset, name))
                                        .open(editor.getSite().getShell())),
                                () -> editor.tell("There is no name here that can be renamed.")));
    }

    private static void format(ModelEditor editor, ModelEditor.Subject subject) {
        long stamp = subject.stamp();
        inBackground("Formatting", editor, snapshot -> {
            MultiTextEdit edit = Edits.byFile(snapshot.format()).get(subject.file());
            if (edit == null) {
                editor.tell(
                        "Nothing was changed: the text is laid out already, has a syntax error, or is not MathProg.");
                return;
            }
            Ui.later(() -> {
                if (editor.subject().isPresent() && stamp == subject.stamp() && editor.validateEditorInputState()) {
                    Edits.apply(editor, edit);
                }
            });
        });
    }

    private static void inBackground(String name, ModelEditor editor, Consumer<Snapshot> work) {
        editor.subject()
                .ifPresent(subject ->
                        new Task(name, monitor -> work.accept(Ravine.get().open(subject.file(), monitor))).schedule());
    }
}
