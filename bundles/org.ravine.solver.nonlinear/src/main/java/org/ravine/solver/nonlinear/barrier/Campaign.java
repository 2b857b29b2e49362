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
import org.ravine.linalg.smooth.Box;
import org.ravine.linalg.smooth.Functions;
import org.ravine.solver.nonlinear.barrier.BarrierMethod.End;
import org.ravine.solver.nonlinear.barrier.Run.Footing;

/** The runs of one solve: from each start, and again from beside each point where a run ends short of a minimum. */
final class Campaign {
    /** The most saddles that are left behind from one start. */
    private static final int ESCAPES = 20;

    /** The least violation may be a saddle too, so runs are begun at these relative distances from it. */
    private static final double[] SHAKES = {0.1, 1};

    /** Two optima whose values are relatively closer count as one. */
    private static final double SAME = 1e-6;

    private final Functions functions;
    private final Box box;
    private final Launch launch;
    private final Logbook logbook;
    private final Monitor monitor;
    private final List<Double> values = new ArrayList<>();
    private @Nullable Solution best;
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
            claim = best == null ? failure() : starts == 1 ? best : best.withMessage(tally(starts));
        } catch (CancellationException e) {
            claim = best == null
                    ? Solution.of(Status.CANCELLED).withPlan(logbook.best().plan())
                    : best.withStatus(Status.CANCELLED);
        }
        return claim.withIterations(logbook.iterations());
    }

    private void search(double[] start) {
        Run.Outcome outcome = descend(start);
        for (int k = 0; k < SHAKES.length && isStuck(outcome.end()); k++) {
            outcome = launch.around(outcome.last().toArray(), SHAKES[k], Footing.COLD.push)
                    .map(this::descend)
                    .orElse(outcome);
        }
    }

    private boolean isStuck(End end) {
        return best == null
                && (end == End.VIOLATED || end == End.STALLED)
                && functions.problem().nonlinear().isPresent();
    }

    private Run.Outcome descend(double[] start) {
        Run.Outcome outcome = run(start, Footing.COLD);
        for (int escape = 0; escape < ESCAPES && outcome.optimum().isEmpty(); escape++) {
            Optional<double[]> next = outcome.below().flatMap(plan -> launch.near(plan.toArray(), Footing.WARM.push));
            if (next.isEmpty()) {
                break;
            }
            outcome = run(next.get(), Footing.WARM);
        }
        return outcome;
    }

    private Run.Outcome run(double[] start, Footing footing) {
        Run.Outcome outcome = Run.from(start, footing, functions, box, logbook, monitor);
        lastEnd = outcome.end();
        outcome.optimum().ifPresent(this::keep);
        return outcome;
    }

    private void keep(Solution optimum) {
        double value = logbook.sight(optimum.plan().orElseThrow().toArray()).objective();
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
    private Solution failure() {
        Logbook.Sighting seen = logbook.best();
        Solution claim = Solution.of(lastEnd == End.EXHAUSTED ? Status.LIMIT : Status.IMPRECISE)
                .withPlan(seen.plan());
        if (lastEnd == End.EXHAUSTED) {
            return claim.withMessage("the iteration limit was reached");
        } else if (!seen.isFeasible()) {
            return claim.withMessage("no feasible plan was found, which does not prove that there is none; the least "
                    + "violation found is " + brief(seen.total()) + " in all, and " + brief(seen.worst()) + " in '"
                    + functions.problem().rowLabels().name(seen.worstRow()) + "'");
        }
        return claim.withMessage(
                lastEnd == End.DIVERGED
                        ? "the plans grow without end, so the model may be unbounded or its best value not attained"
                        : "no step improves the plan, yet it misses the KKT conditions; a function may not be smooth"
                                + " there, or the best value not attained");
    }

    private static String brief(double number) {
        return new BigDecimal(number, new MathContext(6)).stripTrailingZeros().toPlainString();
    }
}
