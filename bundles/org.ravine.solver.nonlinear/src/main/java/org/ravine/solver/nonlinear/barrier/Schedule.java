package org.ravine.solver.nonlinear.barrier;

/** Sets the barrier parameter μ. */
final class Schedule {
    /** A barrier problem is solved when its error is this many times μ. */
    private static final double SOLVED = 10;

    /** So many steps in a row that the bounds cut below {@link #SHORT} raise μ, until one is {@link #FREE}. */
    private static final int SHORT_STEPS = 3;

    private static final double SHORT = 0.1;
    private static final double FREE = 0.5;
    private static final double VIOLATED = 1e-4;
    private static final int RAISES = 8;

    private final Filter filter;
    private double mu;
    private int shortSteps;
    private int raises;
    private boolean isRaised;

    /** The filter's entries hold for one μ only, so each change clears it. */
    Schedule(double mu, Filter filter) {
        this.mu = mu;
        this.filter = filter;
    }

    double mu() {
        return mu;
    }

    /**
     * Lowers μ while its problem is solved: by a factor of 5 at first, and superlinearly at the end.
     *
     * @param isStuck whether to lower it at least once, since the steps have become too small to solve that problem
     * @return whether it fell
     */
    boolean lower(Iterate at, double tolerance, boolean isStuck) {
        double least = tolerance / (SOLVED + 1);
        double before = mu;
        while (!isRaised && mu > least && ((isStuck && mu == before) || at.error(mu) <= SOLVED * mu)) {
            set(at, Math.max(least, Math.min(0.2 * mu, mu * Math.sqrt(mu))));
        }
        return mu < before;
    }

    /**
     * An infeasible point can be held fast by bounds whose multipliers are far too small for where it must go. A larger
     * μ frees it, where it would otherwise creep.
     *
     * @return whether μ rose, so that the step is out of date
     */
    boolean raise(Iterate at, Step step) {
        double limit = step.primalLimit();
        isRaised &= limit < FREE;
        shortSteps = limit < SHORT && at.infeasibility() > VIOLATED ? shortSteps + 1 : 0;
        if (shortSteps < SHORT_STEPS || raises == RAISES) {
            return false;
        }
        shortSteps = 0;
        raises++;
        isRaised = true;
        set(at, 10 * mu);
        return true;
    }

    private void set(Iterate at, double value) {
        mu = value;
        filter.clear();
        at.program.follow(mu);
        at.evaluate();
        at.differentiate();
    }
}
