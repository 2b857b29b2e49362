package org.ravine.model.expand;

import java.util.List;
import org.ravine.api.Option;
import org.ravine.tables.Query;

/** The options of an expansion. */
public final class Settings {
    static final Option<String> OBJECTIVE =
            Option.text("mathprog.objective", "", "the objective to optimize, if not the first");
    static final Option<String> WEIGHTS =
            Option.text("mathprog.weights", "", "optimize a weighted sum of objectives, as in cost=1,risk=20");
    static final Option<String> RANGES =
            Option.text("mathprog.ranges", "", "keep objectives within ranges, as in risk=..5,time=10..20");
    static final Option<Integer> SEED =
            Option.integer("mathprog.seed", 1, 0, Integer.MAX_VALUE, "the seed of the random functions");
    static final Option<Double> MAX_SIZE = Option.number(
            "mathprog.max-size", 1e8, 1, 1e9, "the most members, terms and lines of output that a model may expand to");
    static final Option<Double> MAX_STEPS = Option.number(
            "mathprog.max-steps", 2e9, 1, 1e15, "the most rounds of loops that expanding a model may take");

    public static final List<Option<?>> ALL = List.of(
            OBJECTIVE, WEIGHTS, RANGES, SEED, Query.ENCODING, Query.SEPARATOR, Query.DECIMAL, MAX_SIZE, MAX_STEPS);

    private Settings() {}
}
