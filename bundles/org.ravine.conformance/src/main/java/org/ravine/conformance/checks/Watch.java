package org.ravine.conformance.checks;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.conformance.judge.Judge;

/** The monitor that a solver gets. It judges as the engine's would, and can act at a chosen poll. */
class Watch implements Monitor {
    private final Predicate<Solution> goal;
    private final BooleanSupplier over;
    private final AtomicLong polls = new AtomicLong();
    private volatile boolean stopped;
    private volatile long chosenPoll;
    private volatile Runnable action = () -> {};

    Watch(Problem problem, BooleanSupplier over) {
        this(new Judge(problem)::accepts, over);
    }

    Watch(Predicate<Solution> goal, BooleanSupplier over) {
        this.goal = goal;
        this.over = over;
    }

    /** Polls are counted from 1. */
    final void atPoll(long poll, Runnable act) {
        action = act;
        chosenPoll = poll;
    }

    final void stop() {
        stopped = true;
    }

    final boolean isStopped() {
        return stopped;
    }

    final long polls() {
        return polls.get();
    }

    @Override
    public final boolean shouldStop() {
        if (polls.incrementAndGet() == chosenPoll) {
            action.run();
        }
        return stopped || over.getAsBoolean();
    }

    @Override
    public boolean accepts(Solution candidate) {
        return goal.test(candidate);
    }
}
