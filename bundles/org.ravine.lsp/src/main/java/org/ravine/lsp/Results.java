package org.ravine.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.editing.Fix;
import org.ravine.editing.Run;
import org.ravine.editing.Snapshot;

/** The latest run of each model. */
final class Results {
    private final Map<Path, Solved> byModel = new ConcurrentHashMap<>();

    /** A run, with its repairs once they are found. */
    record Solved(Run run, List<Fix> repairs) {
        /** Whether the texts that were solved are still those of the editor and of the disk. */
        boolean isCurrent(View view, Monitor monitor) {
            List<Path> files = run.instance().files();
            Snapshot then = run.snapshot();
            Predicate<Path> isOpen = view.open::containsKey;
            try {
                return files.stream().anyMatch(isOpen)
                        && files.stream()
                                .filter(isOpen)
                                .allMatch(file -> then.text(file)
                                        .equals(view.workspace.texts().get(file)))
                        && files.stream()
                                .filter(isOpen.negate())
                                .allMatch(file -> then.text(file)
                                        .equals(view.snapshot(then.file(), monitor)
                                                .text(file)));
            } catch (InputException e) {
                return false;
            }
        }
    }

    void put(Run run, List<Fix> repairs) {
        byModel.put(run.instance().model(), new Solved(run, repairs));
    }

    Optional<Solved> of(Path model) {
        return Optional.ofNullable(byModel.get(model));
    }

    List<Solved> all() {
        return List.copyOf(byModel.values());
    }

    /** A run holds its whole problem, so it goes once one of its files is closed and none stays open. */
    void closed(Path file, View view) {
        byModel.values().removeIf(solved -> view.wasLastOpen(file, solved.run().instance()));
    }
}
