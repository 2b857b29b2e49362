package org.ravine.solver.nonlinear.common;

import java.util.List;
import org.ravine.api.Option;
import org.ravine.api.Options;

/** The settings that methods of every kind read. */
public final class SharedOptions {
    public static final Option<Integer> ITERATIONS = Option.integer(
            "iterations",
            3000,
            0,
            Integer.MAX_VALUE,
            "the most iterations in one run; unless it is set, the textbook's methods allow more");
    public static final Option<Integer> SEED =
            Option.integer("seed", 1, 0, Integer.MAX_VALUE, "the seed of random starts and directions");
    public static final List<Option<?>> ALL = List.of(ITERATIONS, SEED);

    private SharedOptions() {}

    /** The limit that was set, or else a method's own. */
    public static int iterations(Options options, int own) {
        return options.settings().containsKey(ITERATIONS.key()) ? options.get(ITERATIONS) : own;
    }
}
