package org.ravine.solver.block.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.master.Master;
import org.ravine.solver.block.shard.Cut;
import org.ravine.solver.block.shard.Job;
import org.ravine.solver.block.shard.Workers;

/**
 * The course that all methods share: find an x at which every block has a plan, and then let the method step until the
 * master problem's bound meets the best value.
 */
public final class Search {
    /** The relative gap at which the first claim is made. Each refusal asks for more digits everywhere. */
    private static final double GAP = 2e-8;

    private static final int MOST_REFUSALS = 3;

    /** After so many steps without a new cut or a better point, there will be none. */
    private static final int PATIENCE = 40;

    private static final int BOXED_STEPS = 6;

    private static final String STUCK = "rounding errors left no new cut and no better point";

    private final Job job;
    private final Oracle oracle;
    private final Master master;
    private final Claims claims;
    private final SimplexService simplex;
    private final Monitor monitor;
    private final int mostRounds;

    private Master.@Nullable Answer bound;
    private int refusals;
    private int idleSteps;
    private int blindSteps;
    private int boxedSteps;

    /** The last point that was tried in the search for a plan. */
    private double[] guess = {};

    public Search(Problem problem, Job job, Workers workers, SimplexService simplex, int mostRounds, Monitor monitor) {
        this.job = job;
        this.simplex = simplex;
        this.monitor = monitor;
        this.mostRounds = mostRounds;
        oracle = new Oracle(problem, job, workers, monitor);
        master = new Master(oracle.first, oracle.model, simplex, monitor);
        claims = new Claims(job, workers, oracle.first.unit);
    }

    public Solution run(Function<Oracle, Method> methodOn) {
        Method method = methodOn.apply(oracle);
        Solution end = null;
        try {
            guess = oracle.first.start(simplex, monitor);
            while (end == null) {
                int before = oracle.rounds;
                end = oracle.hasPlan() ? improve(method) : seekPlan();
                idleSteps = oracle.idleRounds() >= oracle.rounds - before ? idleSteps + 1 : 0;
                end = end == null ? checkRoom() : end;
            }
        } catch (CancellationException e) {
            end = unfinished(Status.CANCELLED, "");
        }
        return end.withIterations(oracle.rounds);
    }

    /** Each try is the nearest point to the last that the feasibility cuts allow. */
    private @Nullable Solution seekPlan() {
        Optional<double[]> near = idleSteps % 2 == 0 ? oracle.region.nearest(guess) : Optional.empty();
        if (near.isEmpty()) {
            Master.Answer any = master.findPoint(digits());
            if (any.status() == Status.INFEASIBLE) {
                return claims.infeasible(any);
            }
            near = Optional.of(oracle.region.snapped(any.x(), 0));
        }
        guess = near.get();
        Trial trial = oracle.evaluate(guess);
        if (!trial.isFeasible()) {
            monitor.progress(oracle.rounds, Double.NaN, Double.NaN, Double.NaN);
        }
        return trial.kind() == Cut.Kind.FAILED && idleSteps > 4
                ? unfinished(Status.IMPRECISE, "rounding errors kept a block from being solved")
                : null;
    }

    private @Nullable Solution improve(Method method) {
        Trial best = oracle.best();
        if (best.kind() == Cut.Kind.UNBOUNDED) {
            return offer(claims.unbounded(best, null));
        }
        if (boxedSteps > 0 && stepInBox(method)) {
            return null;
        }
        Master.Answer lowest = master.minimize(digits());
        boxedSteps = lowest.status() == Status.UNBOUNDED ? BOXED_STEPS : 0;
        if (lowest.status() == Status.UNBOUNDED) {
            return followRay(lowest.x());
        } else if (lowest.status() != Status.OPTIMAL) {
            return goOnBlind(method);
        }
        bound = lowest;
        blindSteps = 0;
        oracle.pin(lowest.cuts());
        double gap = gapTo(lowest);
        report(best, gap);
        if (gap <= GAP / Math.pow(10, refusals)) {
            return offer(claims.plan(Status.OPTIMAL, best, lowest));
        }
        method.step(lowest);
        return null;
    }

    private double gapTo(Master.Answer lowest) {
        double best = oracle.best().value();
        return (best - lowest.bound()) / Math.max(Math.abs(best), Math.pow(1e-4, refusals));
    }

    /**
     * Rays alone would close the model one variable at a time. So between them, the method steps as if x were held in a
     * box around the best point. Says whether there was anything to gain there.
     */
    private boolean stepInBox(Method method) {
        boxedSteps--;
        double size = Vectors.largest(oracle.best().x());
        Master.Answer lowest = master.minimizeWithin(oracle.best().x(), size > 0 ? size : 1, digits());
        boolean gains = lowest.status() == Status.OPTIMAL && gapTo(lowest) > GAP;
        if (gains) {
            report(oracle.best(), Double.NaN);
            method.step(lowest);
        }
        return gains;
    }

    /** A very steep cut can defeat the master problem. The last bound still holds, and the cut will age away. */
    private @Nullable Solution goOnBlind(Method method) {
        if (bound == null || ++blindSteps > PATIENCE || isNear(bound)) {
            return unfinished(Status.IMPRECISE, "rounding errors kept the master problem from being solved");
        }
        method.step(bound);
        return null;
    }

    /**
     * Where the model falls without end, either Φ does too, or its slope at infinity gives the cuts that were missing.
     */
    private @Nullable Solution followRay(double[] ray) {
        double[] direction = ray.clone();
        Vectors.scale(direction, 1 / Vectors.largest(ray));
        Trial far = oracle.follow(direction);
        double terms = Vectors.dot(absolute(oracle.first.cost), absolute(direction));
        return far.kind() == Cut.Kind.OPTIMALITY && far.value() < -1e-9 * terms
                ? offer(claims.unbounded(oracle.best(), far))
                : null;
    }

    private static double[] absolute(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).toArray();
    }

    /** Null if the claim was refused, and the search goes on with finer tolerances. */
    private @Nullable Solution offer(Solution claim) {
        if (monitor.accepts(claim) || refusals == MOST_REFUSALS) {
            return claim;
        } else if (monitor.shouldStop()) {
            throw new CancellationException();
        }
        refusals++;
        guess = oracle.best().x();
        oracle.sharpen();
        return null;
    }

    private int digits() {
        return 2 + refusals;
    }

    private void report(Trial best, double gap) {
        monitor.progress(oracle.rounds, job.sign() * best.value(), 0, Math.max(0, gap));
        if (monitor.wantsIterates()) {
            monitor.iterate(Values.of(Vectors.times(best.x(), oracle.first.unit)));
        }
    }

    private @Nullable Solution checkRoom() {
        if (monitor.shouldStop()) {
            return unfinished(Status.CANCELLED, "");
        } else if (oracle.rounds >= mostRounds) {
            return unfinished(Status.LIMIT, "the iteration limit was reached");
        }
        return idleSteps > PATIENCE ? unfinished(Status.IMPRECISE, STUCK) : null;
    }

    private Solution unfinished(Status status, String message) {
        if (!oracle.hasPlan()) {
            return Solution.of(status).withMessage(message);
        }
        Solution optimum = claims.plan(Status.OPTIMAL, oracle.best(), bound);
        boolean isEnough = status == Status.IMPRECISE && bound != null && isNear(bound) && monitor.accepts(optimum);
        return isEnough ? optimum : optimum.withStatus(status).withMessage(message);
    }

    private boolean isNear(Master.Answer lowest) {
        return gapTo(lowest) <= 5 * GAP;
    }
}
