package org.ravine.conformance.guard;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Gives each piece of work on one subject a time, and gives up on a subject that hangs or is always late. */
public final class Guard {
    private static final int MOST_LATE = 3;
    private static final Duration LAST_CHANCE = Duration.ofSeconds(1);

    private final Duration patience;
    private final AtomicInteger late = new AtomicInteger();
    private volatile boolean hung;

    public Guard(Duration patience) {
        this.patience = patience;
    }

    /**
     * Runs work, which is given a flag that rises when it is no longer waited for.
     *
     * @throws Breach if it fails, throws or is late
     * @throws Skip if it does not apply, or the subject has been given up
     */
    public <T> T run(Function<BooleanSupplier, T> work) {
        if (hung || late.get() >= MOST_LATE) {
            throw new Skip(hung ? "an earlier check hung" : MOST_LATE + " earlier checks ran out of time");
        }
        AtomicBoolean over = new AtomicBoolean();
        Task<T> task = Task.start(() -> work.apply(over::get));
        try {
            if (task.endsWithin(patience)) {
                return task.result();
            }
            over.set(true);
            task.interrupt();
            late.incrementAndGet();
            String reason = "it did not end within " + seconds(patience);
            throw task.endsWithin(LAST_CHANCE) ? new Breach(reason) : Breach.hang(reason + ", nor when told to stop");
        } catch (Breach e) {
            if (e.isHang()) {
                hung = true;
            }
            throw e;
        } finally {
            over.set(true);
        }
    }

    /** A time, for messages. */
    public static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }
}
