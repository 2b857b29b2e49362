package org.ravine.eclipse.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.ravine.api.InputException;
import org.ravine.eclipse.core.Buffers;
import org.ravine.eclipse.core.Task;
import org.ravine.eclipse.ui.Edits;
import org.ravine.eclipse.ui.Ui;
import org.ravine.editing.Snapshot;

/** Renames in a model and its data files, with Eclipse's preview and one undo for all of them. */
final class Rename extends Refactoring {
    private final Snapshot snapshot;
    private final int offset;
    private final String oldName;
    private volatile String newName;
    private volatile List<Change> changes = List.of();

    Rename(Snapshot snapshot, int offset, String oldName) {
        this.snapshot = snapshot;
        this.offset = offset;
        this.oldName = oldName;
        newName = oldName;
    }

    String oldName() {
        return oldName;
    }

    void setNewName(String name) {
        newName = name;
    }

    @Override
    public String getName() {
        return "Rename " + oldName;
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor progress) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor progress) throws CoreException {
        try {
            List<Change> found = new ArrayList<>();
            for (Map.Entry<Path, MultiTextEdit> file : Edits.byFile(
                            snapshot.rename(offset, newName, Task.monitor(progress)))
                    .entrySet()) {
                TextChange change = change(file.getKey());
                if (!change.getCurrentContent(null).equals(snapshot.text(file.getKey()))) {
                    throw new InputException(
                            change.getName() + " has changed, or Eclipse reads it in another encoding");
                }
                change.setEdit(file.getValue());
                found.add(change);
            }
            changes = found;
            return new RefactoringStatus();
        } catch (InputException e) {
            return RefactoringStatus.createFatalErrorStatus(Ui.capitalized(String.valueOf(e.getMessage())));
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
    }

    private static TextChange change(Path file) {
        String name = String.valueOf(file.getFileName());
        Optional<IFile> resource = Buffers.resource(file);
        if (resource.isPresent()) {
            return new TextFileChange(name, resource.get());
        }
        ITextFileBuffer buffer = Buffers.open().get(file);
        if (buffer == null) {
            throw new InputException("open " + name + " first, since it is outside the workspace and must change too");
        }
        return new DocumentChange(name, buffer.getDocument());
    }

    @Override
    public Change createChange(IProgressMonitor progress) {
        return new CompositeChange(getName(), changes.toArray(Change[]::new));
    }
}
