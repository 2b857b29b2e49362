package org.ravine.conformance.checks;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ravine.api.Options;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.models.Case;
import org.ravine.conformance.models.Planted;

/** Cancellation and time limits. */
record StopChecks(Subject subject) {
    /** With fewer polls than this, half of them says nothing about half of the work. */
    private static final int MANY_POLLS = 3;

    private static final Duration SHORT = Duration.ofMillis(60);

    List<Trial> trials() {
        return List.of(
                new Trial("stop/before-the-start", 1, this::beforeTheStart),
                new Trial("stop/midway", 1, this::midway),
                new Trial("stop/no-time", 1, over -> timeLimit(subject.samples().get(0), Duration.ZERO, over)),
                new Trial("stop/time-limit", 1, over -> timeLimit(large(), SHORT, over)),
                new Trial("stop/ample-time", 1, this::ampleTime));
    }

    private void beforeTheStart(BooleanSupplier over) {
        for (Case model : subject.samples()) {
            // The first call loads classes, which is not the work that is timed.
            subject.ask(model.problem(), over);
            Watch watch = new Watch(model.problem(), over);
            watch.stop();
            Breach.within(model.id(), () -> requireCancelled(stopped(model, subject.options(), watch, Stopping.NEVER)));
        }
    }

    /** The stop comes at a chosen poll and not at a time, so this is the same in every run. */
    private void midway(BooleanSupplier over) {
        for (Case model : subject.samples()) {
            Watch whole = new Watch(model.problem(), over);
            Solution usual = subject.ask(model.problem(), subject.options(), whole);
            long polls = whole.polls();
            for (long poll :
                    LongStream.of(2, polls / 2, polls - 1, polls).distinct().toArray()) {
                Watch watch = new Watch(model.problem(), over);
                watch.atPoll(poll, watch::stop);
                Breach.within(model.id() + ", stopped at poll " + poll + " of " + polls, () -> {
                    Solution claim = stopped(model, subject.options(), watch, Stopping.NEVER);
                    boolean wasNearItsEnd = polls < MANY_POLLS || poll > polls / 2;
                    if (watch.isStopped() && !(wasNearItsEnd && claim.status() == usual.status())) {
                        requireCancelled(claim);
                    }
                });
            }
            Breach.unless(
                    subject.ask(model.problem(), over).status() == usual.status(),
                    model.id() + ": after a solve was stopped, the next ends in another status");
        }
    }

    private static void requireCancelled(Solution claim) {
        Breach.unless(
                claim.status() == Status.CANCELLED,
                "it was told to stop, and returned " + claim.status().id() + " in place of cancelled");
    }

    private Case large() {
        return subject.firstTaken(Stream.<Supplier<Case>>of(
                        () -> Planted.general("large", 800, 1200, 7), () -> Planted.network("large", 120, 150, 8))
                .map(Supplier::get));
    }

    private void timeLimit(Case model, Duration limit, BooleanSupplier over) {
        subject.ask(subject.samples().get(0).problem(), over);
        Watch watch = new Watch(model.problem(), over);
        if (limit.isZero()) {
            watch.stop();
        }
        Solution claim = stopped(model, subject.options().withTimeLimit(limit), watch, limit);
        Breach.unless(claim.status() != Status.FAILED, Expect.noVerdict(claim));
    }

    private Solution stopped(Case model, Options options, Watch watch, Duration limit) {
        Solution claim = Stopping.run(watch, limit, () -> subject.ask(model.problem(), options, watch));
        Expect.noLie(model, claim);
        return claim;
    }

    /** The longest limit overflows a count of nanoseconds, and one of milliseconds too. */
    private void ampleTime(BooleanSupplier over) {
        Case model = subject.samples().get(0);
        for (Duration limit : List.of(Duration.ofHours(1), Duration.ofSeconds(Long.MAX_VALUE))) {
            Options options = subject.options().withTimeLimit(limit);
            Breach.within(
                    "with a limit of " + limit.toSeconds() + " s",
                    () -> new VerdictChecks(subject)
                            .settle(
                                    model,
                                    subject.ask(model.problem(), options, new Watch(model.problem(), over)),
                                    over));
        }
    }
}
