package org.ravine.model.values;

import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.model.algebra.Budget;

/** Counts one resource against its limit, and polls the monitor on the way. */
public final class Meter implements Budget {
    private static final long POLL_EVERY = 1 << 14;

    private final long limit;
    private final String refusal;
    private final Monitor monitor;
    private long spent;
    private long nextPoll;

    /** Ends the whole expansion. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Exceeded(String message) {
            super(message, null, false, false);
        }
    }

    /** Takes the option that sets the limit, and what is counted, in the plural. */
    public Meter(Option<Double> option, String unit, Options options, Monitor monitor) {
        limit = options.get(option).longValue();
        refusal = "expanding this takes more than " + limit + " " + unit + "; the option " + option.key()
                + " raises the limit";
        this.monitor = monitor;
    }

    @Override
    public void spend(long amount) {
        spent += Math.min(amount, limit + 1);
        if (spent >= nextPoll) {
            require(0);
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            nextPoll = Math.min(limit + 1, spent + POLL_EVERY);
        }
    }

    /** Gives back what was needed only for a while. */
    public void release(long amount) {
        spent -= amount;
    }

    /** Refuses at once what is sure to pass the limit. */
    public void require(double amount) {
        if (spent + amount > limit) {
            throw new Exceeded(refusal);
        }
    }

    public long spent() {
        return spent;
    }

    /**
     * Refuses early a loop that is on its way far past the limit. Its cost must be large already, and not falling.
     *
     * @param start what was spent when the loop began
     * @param half what was spent after half of the rounds done
     * @param share the rounds done, as a share of all
     */
    public void project(long start, long half, double share) {
        long used = spent - start;
        if (used > limit / 50 && spent - half >= 0.45 * used) {
            require(used / share / 4);
        }
    }
}
