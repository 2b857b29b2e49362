package org.ravine.solver.nonlinear.barrier;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.smooth.Box;
import org.ravine.linalg.smooth.Descent;
import org.ravine.linalg.smooth.Functions;
import org.ravine.linalg.smooth.Lagrangian;
import org.ravine.solver.nonlinear.barrier.BarrierMethod.End;

/** One run of the barrier method from one plan, and what it leaves. */
final class Run implements BarrierMethod.Guide {
    /** A run that stalls with less error than this may still pass the engine's check. */
    private static final double PROMISING = 1e-4;

    /** After the engine has refused so many ever finer points, the fault may be that they are near no minimum. */
    private static final int REFUSALS = 3;

    private static final double SLIGHT = 1e-7;
    private static final int RESTORATIONS = 10;

    private final Functions functions;
    private final StandardForm form;
    private final Logbook logbook;
    private final Monitor monitor;
    private @Nullable Restoration restoration;
    private @Nullable Solution optimum;
    private double @Nullable [] below;
    private int refusals;
    private int restorations;

    /** How far from the bounds a run begins, and with what μ. */
    enum Footing {
        COLD(1e-2, 0.1),
        /** At or beside the end of another run, which a large μ would undo. */
        WARM(1e-7, 1e-6);

        final double push;
        final double mu;

        Footing(double push, double mu) {
            this.push = push;
            this.mu = mu;
        }
    }

    /**
     * The end of a run.
     *
     * @param optimum a claim that the engine accepts
     * @param below a better plan beside the last one, if that is stationary and no minimum
     */
    record Outcome(End end, Solution last, Optional<Solution> optimum, Optional<Values> below) {}

    private Run(Functions functions, StandardForm form, Logbook logbook, Monitor monitor) {
        this.functions = functions;
        this.form = form;
        this.logbook = logbook;
        this.monitor = monitor;
    }

    /** Runs from a plan strictly within the box, where the functions and their slopes are defined. */
    static Outcome from(
            double[] plan, Footing footing, Functions functions, Box box, Logbook logbook, Monitor monitor) {
        StandardForm form = new StandardForm(functions, box, plan);
        return new Run(functions, form, logbook, monitor).follow(plan, footing);
    }

    private Iterate startAt(double[] plan, Footing footing) {
        Iterate start = new Iterate(form);
        System.arraycopy(form.unknowns(plan, footing.push), 0, start.v, 0, start.v.length);
        start.evaluate();
        start.differentiate();
        if (footing == Footing.COLD) {
            Arrays.setAll(start.zLower, u -> Double.isFinite(start.lower[u]) ? 1 : 0);
            Arrays.setAll(start.zUpper, u -> Double.isFinite(start.upper[u]) ? 1 : 0);
        } else {
            start.centre(footing.mu, Double.POSITIVE_INFINITY);
        }
        return start;
    }

    private Outcome follow(double[] plan, Footing footing) {
        Iterate start = startAt(plan, footing);
        NewtonEquations equations = new NewtonEquations(form, monitor);
        equations.fitMultipliers(start);
        logbook.beginRun();
        BarrierMethod method = new BarrierMethod(start, footing.mu, equations, this);
        End end = method.run();
        Iterate last = method.iterate();
        if (end == End.JAMMED) {
            // Either the constraints cannot hold here, or they leave no interior.
            Optional<End> violated = restoration().exhaust(last, footing.mu);
            last = violated.isPresent() ? last : startAt(plan, footing);
            end = violated.isPresent() ? violated.get() : restoration().penalize(last, footing.mu);
        }
        if (end == End.STALLED && last.error(0) <= PROMISING && (isContent(last) || seeksWayDown(last))) {
            end = End.DONE;
        }
        double[] reached = form.plan(last.v);
        return new Outcome(
                end,
                claim(reached, form.duals(last, reached, false)),
                Optional.ofNullable(optimum),
                Optional.ofNullable(below).map(Values::of));
    }

    @Override
    public Optional<End> visit(Iterate at, double error) {
        return logbook.enter(form.plan(at.v), error)
                .or(() -> Optional.of(End.STALE).filter(end -> form.isStale(at)));
    }

    /** A claim with exact zeros reads better, so it is offered first. */
    @Override
    public boolean isContent(Iterate at) {
        for (boolean rounded : List.of(true, false)) {
            double[] plan = rounded ? form.roundedPlan(at) : form.plan(at.v);
            if (!Double.isFinite(logbook.sight(plan).objective())) {
                continue;
            }
            double[] duals = form.duals(at, plan, rounded);
            Solution claim = claim(plan, duals);
            if (monitor.accepts(claim)) {
                optimum = claim;
                return true;
            }
        }
        if (refusals == 0) {
            form.narrow(at.v);
            at.evaluate();
        }
        return ++refusals == REFUSALS && seeksWayDown(at);
    }

    private boolean seeksWayDown(Iterate at) {
        double[] plan = form.plan(at.v);
        Lagrangian point = new Lagrangian(functions, plan, form.duals(at, plan, true));
        below = Descent.from(point, false, SLIGHT, monitor).orElse(null);
        return below != null;
    }

    private Solution claim(double[] plan, double[] duals) {
        int sign = functions.problem().sense().sign();
        return Solution.of(Status.LOCALLY_OPTIMAL)
                .withPlan(Values.of(plan))
                .withDuals(
                        Values.of(Arrays.stream(duals).map(y -> sign * y + 0.0).toArray()));
    }

    @Override
    public Optional<End> restore(Iterate at, double mu, Filter filter) {
        return ++restorations > RESTORATIONS
                ? Optional.of(End.JAMMED)
                : restoration().restore(at, mu, filter);
    }

    private Restoration restoration() {
        if (restoration == null) {
            restoration = new Restoration(form, this, monitor);
        }
        return restoration;
    }
}
