package org.ravine.conformance.checks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ravine.api.Solution;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.guard.Skip;
import org.ravine.conformance.guard.Task;

/** A call gives the same bits whatever came before it, and whatever runs beside it. */
record Isolation(Supplier<List<Call>> calls) {
    private static final int THREADS = 4;

    /** A solver may take its calls in turn, and then the second cannot end while the first is held up. */
    private static final Duration TURN = Duration.ofMillis(100);

    /**
     * One call of a service.
     *
     * @param goal what its monitor accepts
     * @param work returns something that is equal for equal bits
     */
    record Call(String name, Predicate<Solution> goal, Function<Watch, Object> work) {
        Object run(BooleanSupplier over) {
            return work.apply(new Watch(goal, over));
        }
    }

    List<Trial> trials(String prefix) {
        return List.of(
                new Trial(prefix + "repeatable/same-bits", 1, this::sameBits),
                new Trial(prefix + "concurrent/overlapping", 1, this::overlapping),
                new Trial(prefix + "concurrent/in-parallel", 1, this::inParallel));
    }

    /** The second round runs backwards on another thread, so that each call has another past. */
    void sameBits(BooleanSupplier over) {
        List<Call> all = calls.get();
        List<Object> first = all.stream().map(call -> call.run(over)).toList();
        for (int k = all.size() - 1; k >= 0; k--) {
            Call call = all.get(k);
            Breach.unless(
                    Task.start(() -> call.run(over)).result().equals(first.get(k)),
                    call.name() + ": a second call gave other bits");
        }
    }

    private static List<Object> alone(List<Call> all, BooleanSupplier over) {
        List<Object> first = all.stream().map(call -> call.run(over)).toList();
        if (!first.equals(all.stream().map(call -> call.run(over)).toList())) {
            throw new Skip("its answers differ even one at a time");
        }
        return first;
    }

    /** One call is held up in a poll while another runs from start to end, which needs no luck with threads. */
    private void overlapping(BooleanSupplier over) {
        List<Call> all = calls.get();
        List<Object> alone = alone(all, over);
        for (int k = 0; k < all.size(); k++) {
            Call held = all.get(k);
            int next = (k + 1) % all.size();
            Object expected = alone.get(k);
            String overlap = "calls share state: " + all.get(next).name() + " during " + held.name();
            Watch whole = new Watch(held.goal(), over);
            Breach.unless(held.work().apply(whole).equals(expected), "calls share state: an answer changed later on");
            for (long poll : LongStream.of(1, whole.polls() / 2).distinct().toArray()) {
                AtomicReference<Task<Object>> other = new AtomicReference<>();
                Watch watch = new Watch(held.goal(), over);
                watch.atPoll(poll, () -> {
                    Task<Object> task = Task.start(() -> all.get(next).run(over));
                    other.set(task);
                    task.endsWithin(TURN);
                });
                Breach.within(overlap, () -> {
                    Object answer = held.work().apply(watch);
                    Task<Object> task = other.get();
                    Breach.unless(
                            answer.equals(expected)
                                    && (task == null || task.result().equals(alone.get(next))),
                            "an answer changed");
                });
            }
        }
    }

    private void inParallel(BooleanSupplier over) {
        List<Call> all = calls.get();
        List<Object> alone = alone(all, over);
        CountDownLatch ready = new CountDownLatch(THREADS);
        List<Task<Boolean>> tasks = new ArrayList<>();
        IntStream.range(0, THREADS)
                .forEach(first -> tasks.add(Task.start(() -> {
                    ready.countDown();
                    ready.await();
                    for (int k = first; k < first + all.size(); k++) {
                        Call call = all.get(k % all.size());
                        Breach.unless(
                                call.run(over).equals(alone.get(k % all.size())),
                                "calls share state: " + call.name() + " gave another answer beside others");
                    }
                    return true;
                })));
        tasks.forEach(Task::result);
    }
}
