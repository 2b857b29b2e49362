package org.ravine.conformance.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.ravine.api.Basis;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Solution;
import org.ravine.api.Values;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.models.Case;

/** How a method takes its options, and how it treats its monitor. */
record UsageChecks(Subject subject, List<Option<?>> options) {
    /** An odd setting may rightly make a method crawl, so it is stopped after so many polls. */
    private static final long CRAWL = 5000;

    List<Trial> trials() {
        List<Trial> trials = new ArrayList<>(List.of(
                new Trial("monitor/reports", 1, this::reports),
                new Trial("monitor/refusals", 1, this::refusals),
                new Trial("options/threads", 1, this::threads),
                new Trial("options/start", 1, this::start)));
        for (Option<?> option : options) {
            trials.add(new Trial("options/set/" + option.key(), 1, over -> set(option, over)));
        }
        return trials;
    }

    private void settle(Case model, Options given, Watch watch, BooleanSupplier over) {
        Breach.within(
                model.id(),
                () -> new VerdictChecks(subject).settle(model, subject.ask(model.problem(), given, watch), over));
    }

    private void reports(BooleanSupplier over) {
        for (Case model : subject.samples()) {
            AtomicReference<String> fault = new AtomicReference<>();
            Watch watch = new Watch(model.problem(), over) {
                @Override
                public boolean wantsIterates() {
                    return true;
                }

                @Override
                public void progress(long iteration, double objective, double infeasibility, double gap) {
                    if (iteration < 0) {
                        fault.set("it reported the iteration " + iteration);
                    }
                }

                @Override
                public void iterate(Values plan) {
                    if (plan.size() != model.problem().columns()) {
                        fault.set(model.id() + ": it showed an iterate of " + plan.size() + " entries");
                    }
                }
            };
            settle(model, subject.options(), watch, over);
            Expect.noFault(Optional.ofNullable(fault.get()));
        }
    }

    /** The engine judges in other units than the solver's, and so may refuse a claim that looks good. */
    private void refusals(BooleanSupplier over) {
        for (Case model : subject.samples()) {
            AtomicInteger refusals = new AtomicInteger(1);
            Watch watch = new Watch(model.problem(), over) {
                @Override
                public boolean accepts(Solution candidate) {
                    return super.accepts(candidate) && refusals.getAndDecrement() <= 0;
                }
            };
            Breach.within(
                    model.id(), () -> Expect.noLie(model, subject.ask(model.problem(), subject.options(), watch)));
        }
    }

    private void threads(BooleanSupplier over) {
        Case model = subject.samples().get(0);
        for (int count : new int[] {1, 3}) {
            Options given = subject.options().withThreads(count);
            Breach.within(
                    "on " + count + " threads", () -> settle(model, given, new Watch(model.problem(), over), over));
        }
    }

    /** Any basis will do as a start, and a method may ignore it. */
    private void start(BooleanSupplier over) {
        Basis odd = new Basis(List.of(Basis.State.BASIC, Basis.State.AT_UPPER), List.of(Basis.State.BASIC));
        for (Case model : subject.samples()) {
            settle(model, subject.options().withStart(odd), new Watch(model.problem(), over), over);
        }
    }

    /** A setting may cost the verdict, or be refused. It may not bring a false one. */
    private void set(Option<?> option, BooleanSupplier over) {
        Case model = subject.samples().get(0);
        Options usual = subject.options().without(option.key());
        Options spelt = usual.with(option.key(), String.valueOf(option.defaultValue()));
        Object unset = Expect.bits(subject.ask(model.problem(), usual, new Watch(model.problem(), over)));
        Breach.unless(
                unset.equals(Expect.bits(subject.ask(model.problem(), spelt, new Watch(model.problem(), over))))
                        || !unset.equals(
                                Expect.bits(subject.ask(model.problem(), usual, new Watch(model.problem(), over)))),
                "setting it to its default changes the answer");
        for (String value : values(option)) {
            Watch watch = new Watch(model.problem(), over);
            watch.atPoll(CRAWL, watch::stop);
            Breach.within(option.key() + "=" + value, () -> {
                try {
                    option.parse(value);
                    Expect.noLie(model, subject.ask(model.problem(), usual.with(option.key(), value), watch));
                } catch (InputException refusal) {
                    Breach.unless(!String.valueOf(refusal.getMessage()).isBlank(), "it was refused with no reason");
                }
            });
        }
    }

    private static List<String> values(Option<?> option) {
        return option.defaultValue() instanceof Number usual
                ? DoubleStream.of(0, 1, usual.doubleValue() / 2, usual.doubleValue() * 2)
                        .distinct()
                        .mapToObj(String::valueOf)
                        .toList()
                : option.choices();
    }
}
