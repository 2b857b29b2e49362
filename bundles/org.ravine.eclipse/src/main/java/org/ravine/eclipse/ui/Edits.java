package org.ravine.eclipse.ui;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.ravine.eclipse.core.Remedy;
import org.ravine.editing.Edit;
import org.ravine.editing.Place;

/** Makes the core's edits in Eclipse's documents. */
public final class Edits {
    private Edits() {}

    /** The edits of each file, as one. */
    public static Map<Path, MultiTextEdit> byFile(List<Edit> edits) {
        Map<Path, MultiTextEdit> files = new LinkedHashMap<>();
        for (Edit edit : edits) {
            Place place = edit.place();
            files.computeIfAbsent(place.file(), any -> new MultiTextEdit())
                    .addChild(new ReplaceEdit(place.start(), place.end() - place.start(), edit.text()));
        }
        return files;
    }

    /**
     * Opens the files and edits them, as one step to undo in each, and saves none. If a text is not the one that the
     * remedy was made for, nothing is changed, and a dialog says so.
     */
    public static void apply(Remedy remedy) {
        Map<ITextEditor, MultiTextEdit> ready = new LinkedHashMap<>();
        for (Map.Entry<Path, MultiTextEdit> file : byFile(remedy.fix().edits()).entrySet()) {
            Optional<ITextEditor> editor = Ui.open(file.getKey());
            if (editor.isEmpty()
                    || (editor.get() instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState())) {
                return;
            } else if (!Ui.document(editor.get()).get().equals(remedy.basis().text(file.getKey()))) {
                MessageDialog.openInformation(
                        editor.get().getSite().getShell(),
                        "Nothing Was Changed",
                        Ui.plain(file.getKey().getFileName() + " has been edited since this change was worked out."
                                + " For a repair, solve again."));
                return;
            }
            ready.put(editor.get(), file.getValue());
        }
        ready.forEach((editor, edit) -> {
            apply(editor, edit);
            TextEdit first = edit.getChildren()[0];
            editor.selectAndReveal(first.getOffset(), first.getLength());
        });
        remedy.afterwards().run();
    }

    /** Makes an edit that fits an editor's text, as one step to undo. */
    public static void apply(ITextEditor editor, MultiTextEdit edit) {
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        try {
            new RewriteSessionEditProcessor(Ui.document(editor), edit, TextEdit.UPDATE_REGIONS).performEdits();
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            target.endCompoundChange();
        }
    }
}
