package org.ravine.conformance;

import org.ravine.conformance.checks.Trial;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.guard.Guard;
import org.ravine.conformance.guard.Skip;

/** One demand on one subject, ready to run. */
public final class Check {
    private final String subject;
    private final Trial trial;
    private final Guard guard;
    private final int level;

    Check(String subject, Trial trial, Guard guard, int level) {
        this.subject = subject;
        this.trial = trial;
        this.guard = guard;
        this.level = level;
    }

    /** {@code SOLVER}, {@code SOLVER:METHOD} or {@code penalty=ID}. */
    public String subject() {
        return subject;
    }

    /** Such as {@code duals/at-most/maximize}. One that ends in {@code /*} stands for a group that does not apply. */
    public String id() {
        return trial.id();
    }

    /** The level of the suite that added this check. */
    public int since() {
        return trial.since();
    }

    /**
     * Runs the check on a thread of its own, and returns even if the subject throws or hangs. After a hang, the other
     * checks of that subject from the same list are skipped.
     *
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public Outcome run() {
        if (since() > level) {
            return new Outcome(Outcome.Kind.SKIPPED, "it was added in level " + since());
        }
        try {
            return guard.run(over -> {
                trial.body().accept(over);
                return new Outcome(Outcome.Kind.PASSED, "");
            });
        } catch (Breach e) {
            return new Outcome(Outcome.Kind.FAILED, e.reason());
        } catch (Skip e) {
            return new Outcome(Outcome.Kind.SKIPPED, e.reason());
        }
    }

    @Override
    public String toString() {
        return subject + " " + id();
    }
}
