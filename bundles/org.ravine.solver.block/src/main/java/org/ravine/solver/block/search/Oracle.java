package org.ravine.solver.block.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.master.FirstStage;
import org.ravine.solver.block.master.Model;
import org.ravine.solver.block.master.Region;
import org.ravine.solver.block.shard.Cut;
import org.ravine.solver.block.shard.Degeneracy;
import org.ravine.solver.block.shard.Evaluate;
import org.ravine.solver.block.shard.Job;
import org.ravine.solver.block.shard.Reach;
import org.ravine.solver.block.shard.Subspace;
import org.ravine.solver.block.shard.Testimony;
import org.ravine.solver.block.shard.Workers;

/** The objective Φ as the methods see it. Every answer of the blocks goes into the model, and the best x is kept. */
public final class Oracle {
    /** Values of Φ within this share of each other are equal but for rounding. */
    private static final double TIE = 1e-13;

    private static final double COARSEST = 1e-4;

    public final FirstStage first;
    public final Model model;
    public final Region region;

    /** By how much the blocks' tolerance is divided. */
    double fineness = 1;

    /** The passes over the blocks so far. */
    int rounds;

    private final Workers workers;
    private final Set<Cut.Id> remembered = new LinkedHashSet<>();
    private Set<Cut.Id> pinned = Set.of();
    private @Nullable Trial best;
    private int latest;
    private int lastNews;

    Oracle(Problem problem, Job job, Workers workers, Monitor monitor) {
        this.workers = workers;
        first = new FirstStage(problem, job, monitor);
        model = new Model(first, job.groups());
        region = new Region(first, model, monitor);
    }

    /** The best point so far at which every block has a plan. There must be one. */
    public Trial best() {
        return Objects.requireNonNull(best);
    }

    boolean hasPlan() {
        return best != null;
    }

    /** The passes since the last that brought a new cut or a better point. */
    int idleRounds() {
        return rounds - lastNews;
    }

    /** Keeps the evaluations behind a bound, even when the model drops their cuts. */
    void pin(List<Testimony.Weight> weights) {
        pinned = weights.stream().map(Testimony.Weight::cut).collect(Collectors.toSet());
    }

    /** Solves all blocks at a point of the region. Of two points with one value, the later is kept. */
    public Trial evaluate(double[] x) {
        Trial trial = ask(x, false, Evaluate.Part.ALL);
        double before = best == null ? POSITIVE_INFINITY : best.value();
        if (trial.isFeasible() && (best == null || trial.value() <= before + TIE * Math.abs(before))) {
            lastNews = trial.value() < before - TIE * Math.abs(trial.value()) ? rounds : lastNews;
            best = trial;
        }
        return trial;
    }

    /** Solves the blocks of some groups. */
    Trial evaluate(double[] x, Evaluate.Part part) {
        return ask(x, false, part);
    }

    /** The slope of Φ far out along a direction. */
    Trial follow(double[] direction) {
        return ask(direction, true, Evaluate.Part.ALL);
    }

    /** Makes the tolerance finer, and drops the best point, which was judged by the coarser one. */
    void sharpen() {
        fineness *= 32;
        best = null;
        lastNews = rounds;
    }

    private Trial ask(double[] x, boolean isRay, Evaluate.Part part) {
        List<Cut.Id> forgotten = forgettable();
        latest = ++rounds;
        Evaluate request = new Evaluate(latest, Vectors.times(x, first.unit), isRay, part, fineness, forgotten);
        double[] slope = first.cost.clone();
        double value = Vectors.dot(slope, x) + (isRay ? 0 : first.offset);
        Set<Cut.Kind> kinds = EnumSet.noneOf(Cut.Kind.class);
        boolean isNews = false;
        for (Cut[] cuts : workers.askAll(request)) {
            for (Cut given : cuts) {
                Cut cut = new Cut(
                        given.id(),
                        given.kind(),
                        given.value(),
                        given.constant(),
                        Vectors.times(given.slope(), first.unit));
                remembered.add(cut.id());
                kinds.add(cut.kind());
                value += cut.value();
                Vectors.add(slope, 1, cut.slope());
                if (cut.kind() == Cut.Kind.OPTIMALITY || cut.kind() == Cut.Kind.FEASIBILITY) {
                    isNews |= model.add(cut, isRay ? null : x);
                }
            }
        }
        lastNews = isNews ? rounds : lastNews;
        Cut.Kind kind = Stream.of(Cut.Kind.FEASIBILITY, Cut.Kind.FAILED, Cut.Kind.UNBOUNDED)
                .filter(kinds::contains)
                .findFirst()
                .orElse(Cut.Kind.OPTIMALITY);
        if (kind == Cut.Kind.FAILED || (kind == Cut.Kind.FEASIBILITY && !isNews)) {
            // The point is as near the border as the master problem can put it. The check of the claim will judge that.
            fineness = Math.max(COARSEST, fineness / 8);
        }
        value = kind == Cut.Kind.OPTIMALITY
                ? value
                : kind == Cut.Kind.UNBOUNDED ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
        return new Trial(latest, x, kind, value, slope, isNews);
    }

    private List<Cut.Id> forgettable() {
        Set<Cut.Id> needed = model.sources();
        needed.addAll(pinned);
        int bestRound = best == null ? -1 : best.round();
        List<Cut.Id> idle = remembered.stream()
                .filter(id -> id.round() != bestRound && !needed.contains(id))
                .toList();
        idle.forEach(remembered::remove);
        return idle;
    }

    /** Adds the equations of the blocks that are degenerate at the best point. */
    void restrictToFloor(Subspace floor) {
        rounds++;
        workers.askAll(new Degeneracy(best().round(), Vectors.times(best().x(), first.unit), first.unit)).stream()
                .flatMap(Arrays::stream)
                .forEach(floor::restrict);
    }

    /** How far the bases of the best point stay feasible, from a point at which they are and along a direction. */
    Region.End reach(double[] x, double[] direction) {
        rounds++;
        Reach request = new Reach(best().round(), Vectors.times(x, first.unit), Vectors.times(direction, first.unit));
        Reach.Stop stop = Collections.min(workers.askAll(request), Comparator.comparingDouble(Reach.Stop::step));
        return new Region.End(stop.step(), Vectors.times(stop.equation(), first.unit));
    }
}
