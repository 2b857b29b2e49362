package org.ravine.model.values;

/**
 * Knuth's subtractive generator, a(n) = a(n - 55) - a(n - 24) mod 2^31. GLPK uses it too, so a model with random data
 * gets the same numbers from the same seed.
 */
public final class Dice {
    private static final int MASK = Integer.MAX_VALUE;
    private static final int LONG_LAG = 55;
    private static final int SHORT_LAG = 24;

    private final int[] state = new int[LONG_LAG];
    private int unread;

    public Dice(int seed) {
        int shifted = seed & MASK;
        int previous = shifted;
        int next = 1;
        state[LONG_LAG - 1] = previous;
        for (int k = 1; k < LONG_LAG; k++) {
            int stored = next;
            state[21 * k % LONG_LAG - 1] = stored;
            shifted = shifted >> 1 | (shifted & 1) << 30;
            next = (previous - stored - shifted) & MASK;
            previous = stored;
        }
        for (int round = 0; round < 5; round++) {
            refill();
        }
        unread--;
    }

    private void refill() {
        for (int k = 0; k < LONG_LAG; k++) {
            state[k] = (state[k] - state[(k + LONG_LAG - SHORT_LAG) % LONG_LAG]) & MASK;
        }
        unread = LONG_LAG;
    }

    /** A number from 0 to 2^31 - 1. */
    public int next() {
        if (unread == 0) {
            refill();
        }
        return state[--unread];
    }

    public double uniform() {
        return next() / 0x1p31;
    }

    /** Marsaglia's polar method. */
    public double normal() {
        while (true) {
            double x = 2 * uniform() - 1;
            double y = 2 * uniform() - 1;
            double square = x * x + y * y;
            if (square > 0 && square <= 1) {
                return y * Math.sqrt(-2 * StrictMath.log(square) / square);
            }
        }
    }
}
