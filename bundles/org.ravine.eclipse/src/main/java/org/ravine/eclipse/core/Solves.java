package org.ravine.eclipse.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.editing.Instance;
import org.ravine.editing.Run;
import org.ravine.editing.Workspace;

/** The latest solves, of which the views show one. Thread-safe. */
public final class Solves {
    /** Each holds its whole problem, so few are kept. */
    private static final int KEPT = 6;

    private final Ravine ravine;
    private final List<Solve> latest = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Map<Path, List<Path>> chosenData = new ConcurrentHashMap<>();
    private final Map<Path, Instance> marked = new ConcurrentHashMap<>();
    private volatile @Nullable Solve shown;

    Solves(Ravine ravine) {
        this.ravine = ravine;
    }

    /** Solves a model or a data file as the preferences say. */
    public Solve start(Path file) {
        return start(file, Preferences.usualSettings(), true);
    }

    /**
     * Solves with stored settings. From now on, their model is also checked with their data.
     *
     * @throws InputException if they name a file that is not there
     */
    public Solve start(Settings settings) {
        Path model = Buffers.find(settings.model());
        List<Path> data = settings.data().stream().map(Buffers::find).toList();
        if (!data.equals(Objects.requireNonNullElse(chosenData.put(model, data), List.of()))) {
            ravine.checks().request(List.of(model));
        }
        return start(model, settings, false);
    }

    synchronized Solve start(Path file, Settings settings, boolean isUsual) {
        Solve solve = new Solve(ravine, file, settings, isUsual);
        latest.add(0, solve);
        latest.removeIf(old -> latest.indexOf(old) >= KEPT && old.ending().isPresent());
        show(solve);
        solve.start();
        return solve;
    }

    /** The newest first. */
    public List<Solve> latest() {
        return List.copyOf(latest);
    }

    public Optional<Solve> shown() {
        return Optional.ofNullable(shown);
    }

    public void show(Solve solve) {
        shown = solve;
        changed();
    }

    /** The run whose values belong in the hovers of a file: the one that is shown, or else the newest. */
    public Optional<Run> runOf(Path file) {
        return Stream.concat(shown().stream(), latest.stream())
                .flatMap(solve -> solve.run().stream())
                .filter(run -> run.instance().files().contains(file))
                .findFirst();
    }

    /** The listeners, which are called on any thread. */
    public List<Runnable> listeners() {
        return listeners;
    }

    void changed() {
        listeners.forEach(Runnable::run);
    }

    Workspace withChosenData(Workspace workspace, Path file) {
        return chosenData.entrySet().stream()
                .filter(choice -> !choice.getValue().isEmpty())
                .filter(choice ->
                        choice.getKey().equals(file) || choice.getValue().contains(file))
                .findFirst()
                .map(choice -> workspace.withData(choice.getKey(), choice.getValue()))
                .orElse(workspace);
    }

    void marked(Instance instance) {
        marked.put(instance.model(), instance);
    }

    /** The files in which the last solve of a model may have left marks. */
    List<Path> markedFor(Path model) {
        return Optional.ofNullable(marked.get(model)).map(Instance::files).orElse(List.of());
    }
}
