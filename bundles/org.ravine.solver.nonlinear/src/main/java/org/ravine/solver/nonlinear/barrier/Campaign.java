package org.ravine.solver.nonlinear.barrier;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.smooth.Box;
import org.ravine.linalg.smooth.Functions;
import org.ravine.solver.nonlinear.barrier.BarrierMethod.End;
import org.ravine.solver.nonlinear.barrier.Run.Footing;

/** The runs of one solve: from each start, and again from beside each point where a run ends short of a minimum. */
final class Campaign {
    /** The most saddles that are left behind from one start. */
    private static final int ESCAPES = 20;

    /** A way down that gains less than this share leads only further along a tail, such as that of exp(-x). */
    private static final double TRIFLE = 1e-20;

    private static final int RESCALINGS = 10;
    private static final double FAR = 1e14;

    /** The least violation may be a saddle too, so runs are begun at these relative distances from it. */
    private static final double[] SHAKES = {0.1, 1, 10};

    /** With more variables than this, a long shake only throws away what was found. */
    private static final int SMALL = 100;

    /** Two optima whose values are relatively closer count as one. */
    private static final double SAME = 1e-6;

    private final Functions functions;
    private final Box box;
    private final Launch launch;
    private final Logbook logbook;
    private final Monitor monitor;
    private final List<Double> values = new ArrayList<>();
    private @Nullable Solution best;

    /** The last end of a run that was as good as any iterate. Unlike those, it has duals to show. */
    private @Nullable Solution nearest;

    private End lastEnd = End.STALLED;

    Campaign(Functions functions, Box box, Launch launch, Logbook logbook, Monitor monitor) {
        this.functions = functions;
        this.box = box;
        this.launch = launch;
        this.logbook = logbook;
        this.monitor = monitor;
    }

    Solution solve(double[] first, int starts) {
        Solution claim;
        try {
            search(first);
            for (int k = 1; k < starts; k++) {
                launch.anywhere(first, Footing.COLD.push).ifPresent(this::descend);
            }
            claim = best == null ? failure(first) : starts == 1 ? best : best.withMessage(tally(starts));
        } catch (CancellationException e) {
            claim = best == null
                    ? Solution.of(Status.CANCELLED).withPlan(logbook.best().plan())
                    : best.withStatus(Status.CANCELLED);
        }
        return claim.withIterations(logbook.iterations());
    }

    private void search(double[] start) {
        Run.Outcome outcome = descend(start);
        int shakes = start.length <= SMALL ? SHAKES.length : 1;
        for (int k = 0; k < shakes && isStuck(outcome.end()); k++) {
            outcome = launch.around(planOf(outcome.last()), SHAKES[k], Footing.COLD.push)
                    .map(this::descend)
                    .orElse(outcome);
        }
    }

    /** Of linear constraints, the least violation is global. */
    private boolean isStuck(End end) {
        return best == null
                && end != End.EXHAUSTED
                && end != End.DIVERGED
                && functions.problem().nonlinear().isPresent();
    }

    private Run.Outcome descend(double[] start) {
        Run.Outcome outcome = finish(run(start, Footing.COLD));
        double level = Double.POSITIVE_INFINITY;
        double trifle = TRIFLE * Math.min(1, Math.abs(logbook.sight(start).objective()));
        for (int escape = 0; escape < ESCAPES && outcome.optimum().isEmpty(); escape++) {
            double value = logbook.sight(planOf(outcome.last())).objective();
            Optional<double[]> next = outcome.below().flatMap(plan -> launch.near(plan.toArray(), Footing.WARM.push));
            if (next.isEmpty()
                    || value > level
                    || Math.abs(value - logbook.sight(next.get()).objective()) < trifle) {
                break;
            }
            level = value - 1e-9 * Math.abs(value);
            outcome = finish(run(next.get(), Footing.WARM));
        }
        return outcome;
    }

    private Run.Outcome finish(Run.Outcome first) {
        Run.Outcome outcome = first;
        for (int k = 0; k < RESCALINGS && outcome.end() == End.STALE; k++) {
            outcome = resume(outcome, Footing.COLD);
        }
        return outcome.end() == End.STALLED ? resume(outcome, Footing.WARM) : outcome;
    }

    private Run.Outcome resume(Run.Outcome outcome, Footing footing) {
        return launch.near(planOf(outcome.last()), footing.push)
                .map(plan -> run(plan, footing))
                .orElse(outcome);
    }

    private Run.Outcome run(double[] start, Footing footing) {
        Run.Outcome outcome = Run.from(start, footing, functions, box, logbook, monitor);
        lastEnd = outcome.end();
        Logbook.Sighting reached = logbook.sight(planOf(outcome.last()));
        double least = logbook.best().objective();
        if (reached.isFeasible() && reached.objective() - least <= SAME * Math.max(1, Math.abs(least))) {
            nearest = outcome.last();
        }
        outcome.optimum().ifPresent(this::keep);
        return outcome;
    }

    private void keep(Solution optimum) {
        double value = logbook.sight(planOf(optimum)).objective();
        if (values.stream().allMatch(known -> value < known)) {
            best = optimum;
        }
        values.add(value);
    }

    private String tally(int starts) {
        double least = values.stream().min(Double::compare).orElseThrow();
        long hits = values.stream()
                .filter(value -> value - least <= SAME * Math.max(1, Math.abs(least)))
                .count();
        return "of " + starts + " starts, " + values.size() + " reached an optimum, and " + hits + " this value";
    }

    /** No run has reached an optimum. */
    private Solution failure(double[] start) {
        Logbook.Sighting seen = logbook.best();
        Solution claim = (nearest == null ? Solution.of(Status.LIMIT).withPlan(seen.plan()) : nearest)
                .withStatus(lastEnd == End.EXHAUSTED ? Status.LIMIT : Status.IMPRECISE);
        String limit = lastEnd == End.EXHAUSTED ? "the iteration limit was reached" : "";
        if (nearest == null && !seen.isFeasible()) {
            return claim.withMessage(limit + (limit.isEmpty() ? "" : ", and ")
                    + "no feasible plan was found, which does not prove that there is none; the least "
                    + "violation found is " + brief(seen.total()) + " in all, and " + brief(seen.worst()) + " in '"
                    + functions.problem().rowLabels().name(seen.worstRow()) + "'");
        } else if (!limit.isEmpty()) {
            return claim.withMessage(limit);
        }
        return claim.withMessage(
                lastEnd == End.DIVERGED || seen.plan().largest() > FAR * (1 + Vectors.largest(start))
                        ? "the plans grow without end, so the model may be unbounded or its best value not attained"
                        : "no step improves the plan, yet it misses the KKT conditions; a function may not be smooth"
                                + " there, the constraints may meet in a cusp, or the best value is not attained");
    }

    private static double[] planOf(Solution claim) {
        return claim.plan().orElseThrow().toArray();
    }

    private static String brief(double number) {
        return new BigDecimal(number, new MathContext(6)).stripTrailingZeros().toPlainString();
    }
}
