package org.ravine.eclipse.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Task;
import org.ravine.editing.LineIndex;
import org.ravine.editing.Place;
import org.ravine.editing.Snapshot;

/** Finds the mentions of a name, for the Search view. */
public final class References implements ISearchQuery {
    private final Path file;
    private final int offset;
    private final String name;
    private final Found found = new Found();

    /** A line with mentions, in a text as it was searched. */
    record Line(Path file, int number, String code, String text) {}

    References(ModelEditor.Subject subject, int offset) {
        file = subject.file();
        this.offset = offset;
        IRegion word = Hovers.word(subject.document(), offset);
        try {
            name = subject.document().get(word.getOffset(), word.getLength());
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public IStatus run(IProgressMonitor progress) {
        found.removeAll();
        try {
            Monitor monitor = Task.monitor(progress);
            Snapshot snapshot = Ravine.get().open(file, monitor);
            Map<Path, LineIndex> indexes = new HashMap<>();
            for (Place place : snapshot.references(offset, monitor)) {
                String text = snapshot.text(place.file());
                LineIndex lines = indexes.computeIfAbsent(place.file(), any -> new LineIndex(text));
                int number = lines.line(place.start());
                String code =
                        text.substring(lines.start(number), Math.min(lines.end(number), lines.start(number) + 300));
                found.addMatch(new Match(
                        new Line(place.file(), number + 1, code.strip(), text),
                        place.start(),
                        place.end() - place.start()));
            }
            return Status.OK_STATUS;
        } catch (InputException e) {
            return Status.error(e.getMessage());
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        }
    }

    @Override
    public String getLabel() {
        return "Finding references";
    }

    /** After an edit, the offset may be that of another word. */
    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return found;
    }

    /** The result, which {@link ReferencesPage} shows. */
    public final class Found extends AbstractTextSearchResult {
        @Override
        public String getLabel() {
            return "'" + name + "': " + org.ravine.report.Text.count(getMatchCount(), "reference");
        }

        @Override
        public String getTooltip() {
            return getLabel();
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return Ravine.get().icon("model");
        }

        @Override
        public ISearchQuery getQuery() {
            return References.this;
        }

        @Override
        public @Nullable IEditorMatchAdapter getEditorMatchAdapter() {
            return null;
        }

        @Override
        public @Nullable IFileMatchAdapter getFileMatchAdapter() {
            return null;
        }
    }
}
