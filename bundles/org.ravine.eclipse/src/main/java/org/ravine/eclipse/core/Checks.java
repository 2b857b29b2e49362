package org.ravine.eclipse.core;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.eclipse.core.runtime.CoreException;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.editing.Issue;
import org.ravine.editing.Language;
import org.ravine.editing.Place;
import org.ravine.editing.Snapshot;

/** Keeps the problem markers in step with the texts, one file at a time. Thread-safe. */
public final class Checks {
    /** So long a pause in the typing starts a check. */
    private static final long PAUSE_MILLIS = 30;

    private final Ravine ravine;
    private final Task task = Task.quiet("Checking models", this::work);

    /** The files to check, the latest first. */
    private final Deque<Path> wanted = new ConcurrentLinkedDeque<>();

    private volatile boolean isWarm;

    Checks(Ravine ravine) {
        this.ravine = ravine;
    }

    /** Checks a file soon, with those that go with it. A check under way stops, and is taken up again later. */
    public void request(Collection<Path> files) {
        for (Path file : files) {
            wanted.remove(file);
            wanted.addFirst(file);
        }
        task.cancel();
        task.schedule(PAUSE_MILLIS);
    }

    private void work(Monitor monitor) throws CoreException {
        for (Path file = wanted.pollFirst(); file != null; file = wanted.pollFirst()) {
            try {
                Set<Path> covered = check(file, true, monitor);
                // Other data for the same model may have become wrong, or right.
                for (Path other : Buffers.open().keySet()) {
                    if (!covered.contains(other) && isDataBeside(other, file)) {
                        check(other, false, monitor);
                    }
                }
            } catch (CancellationException e) {
                wanted.addLast(file);
                throw e;
            }
        }
        if (!isWarm) {
            isWarm = true;
            ravine.editing().warmUp(monitor);
        }
    }

    private static boolean isDataBeside(Path data, Path model) {
        return Language.of(data).equals(Optional.of(Language.DATA))
                && Language.of(model).equals(Optional.of(Language.MODEL))
                && Objects.equals(data.getParent(), model.getParent());
    }

    /** Returns the files that it has marked. */
    private Set<Path> check(Path file, boolean withInstance, Monitor monitor) throws CoreException {
        Set<Path> files = new LinkedHashSet<>(List.of(file));
        if (Preferences.isTooLarge(file.toFile().length())) {
            say(file, Issue.Severity.NOTE, "this file is larger than Ravine's preferences allow for a check");
            return files;
        }
        try {
            Snapshot snapshot = ravine.open(file, monitor);
            List<Issue> issues = snapshot.issues(monitor);
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            snapshot.instance().filter(any -> withInstance).ifPresent(instance -> files.addAll(instance.files()));
            for (Path marked : files) {
                ravine.marks()
                        .replace(
                                Marks.PROBLEM,
                                marked,
                                snapshot.text(marked),
                                issues,
                                issue -> issue.fixes().stream()
                                        .map(fix -> new Remedy(fix, snapshot, () -> {}))
                                        .toList());
            }
        } catch (InputException e) {
            say(file, Issue.Severity.ERROR, String.valueOf(e.getMessage()));
        }
        return files;
    }

    private void say(Path file, Issue.Severity severity, String message) throws CoreException {
        Issue issue = new Issue(severity, new Place(file, 0, 0), message, List.of());
        ravine.marks().replace(Marks.PROBLEM, file, "", List.of(issue), any -> List.of());
    }
}
