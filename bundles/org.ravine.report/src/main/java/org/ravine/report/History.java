package org.ravine.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Stage;
import org.ravine.api.Values;

/** Records the progress of a solve for a plot, and passes everything on. Thread-safe. */
public final class History extends Relay {
    /** When there are more points than this, every second one is dropped. */
    private static final int MAX_POINTS = 2000;

    private final List<Step> steps = new ArrayList<>();
    private final List<Values> path = new ArrayList<>();
    private final boolean keepsPath;
    private Stage stage = Stage.SOLVE;

    /** One reported iteration. In a search, the objective is the incumbent's, and the infeasibility is NaN. */
    public record Step(
            Stage stage, long iteration, double objective, double infeasibility, double gap, Optional<Search> search) {
        /** The value that no plan beats; not finite if none is known. */
        public double bound() {
            return search.map(Search::bound).orElse(Double.NaN);
        }

        /** This step in a line. */
        public String text() {
            return search.map(known -> Text.search(known.nodes(), objective, known.bound(), gap))
                    .orElseGet(() -> Text.progress(iteration, objective, infeasibility, gap));
        }
    }

    /** What only a search among integer plans reports. */
    public record Search(long nodes, double bound) {}

    /** Records a solve of the given problem, with its iterates if they can be drawn. */
    public History(Problem problem, Monitor next) {
        super(next);
        keepsPath = RegionChart.suits(problem) || Terrain.suits(problem);
    }

    /** Records a solve whose problem is not yet known, without its iterates. */
    public History(Monitor next) {
        super(next);
        keepsPath = false;
    }

    synchronized List<Values> path() {
        return List.copyOf(path);
    }

    @Override
    public boolean wantsIterates() {
        return keepsPath;
    }

    /** A path that is too long keeps its beginning and its last point. */
    @Override
    public synchronized void iterate(Values plan) {
        if (keepsPath && Arrays.stream(plan.toArray()).allMatch(Double::isFinite)) {
            if (path.size() == MAX_POINTS) {
                path.remove(MAX_POINTS - 1);
            }
            path.add(plan);
        }
    }

    /** The iterations so far. */
    public synchronized List<Step> steps() {
        return List.copyOf(steps);
    }

    @Override
    public synchronized void stage(Stage begun) {
        stage = begun;
        next.stage(begun);
    }

    @Override
    public synchronized void progress(long iteration, double objective, double infeasibility, double gap) {
        add(new Step(stage, iteration, objective, infeasibility, gap, Optional.empty()));
        next.progress(iteration, objective, infeasibility, gap);
    }

    @Override
    public synchronized void search(long iteration, long nodes, double incumbent, double bound, double gap) {
        add(new Step(stage, iteration, incumbent, Double.NaN, gap, Optional.of(new Search(nodes, bound))));
        next.search(iteration, nodes, incumbent, bound, gap);
    }

    private void add(Step step) {
        if (steps.size() == MAX_POINTS) {
            List<Step> kept = IntStream.range(0, MAX_POINTS / 2)
                    .mapToObj(k -> steps.get(2 * k))
                    .toList();
            steps.clear();
            steps.addAll(kept);
        }
        steps.add(step);
    }
}
