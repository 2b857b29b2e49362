package org.ravine.engine.scenario;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;

/** Which scenarios the options ask for: all, or a sample. */
public final class Sampling {
    private static final int MOST = 10_000_000;
    private static final Option<Integer> SIZE =
            Option.integer("scenarios", 0, 0, MOST, "how many scenarios to draw as a sample; 0 takes them all");
    private static final Option<Integer> SEED =
            Option.integer("seed", 1, 0, Integer.MAX_VALUE, "the seed of a sample of scenarios");
    public static final List<Option<?>> OPTIONS = List.of(SIZE, SEED);

    private Sampling() {}

    /** Whether the options ask for a sample. */
    public static boolean isAsked(Options options) {
        return options.get(SIZE) > 0;
    }

    /**
     * The sample to take in place of the problem's scenarios, if any. What a repair has left of a sample is not
     * sampled again.
     *
     * @throws InputException if none is asked for, and the scenarios are too many
     */
    public static Optional<Sample> of(Problem problem, Options options) {
        return problem.scenarios().filter(all -> !(all instanceof Rest)).flatMap(all -> {
            BigInteger count = all.count();
            if (!isAsked(options) && count.compareTo(BigInteger.valueOf(MOST)) > 0) {
                String number = count.bitLength() < Long.SIZE
                        ? count.toString()
                        : String.format(Locale.ROOT, "%.3g", new BigDecimal(count));
                throw new InputException("the model has " + number + " scenarios, and at most " + MOST
                        + " are taken whole; draw a sample with --set scenarios=N");
            }
            return isAsked(options) && count.signum() > 0
                    ? Optional.of(new Sample(all, options.get(SIZE), options.get(SEED), 0))
                    : Optional.empty();
        });
    }

    /** The problem with the scenarios that the options ask for. */
    public static Problem apply(Problem problem, Options options) {
        return of(problem, options)
                .map(sample -> problem.toBuilder().scenarios(sample).build())
                .orElse(problem);
    }
}
