package org.ravine.solver.nonlinear.textbook.descent;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.solver.nonlinear.common.SharedOptions;
import org.ravine.solver.nonlinear.textbook.core.Parameters;

/** The unconstrained methods. */
public enum Descents {
    REGULAR_SIMPLEX("reflects the worst vertex of a regular simplex", 0, Parameters.EDGE),
    DEFORMABLE_SIMPLEX(
            "reflects, stretches or shrinks a simplex",
            0,
            Parameters.EDGE,
            Parameters.SHAPE,
            Parameters.CONTRACTION,
            Parameters.REFLECTION,
            Parameters.EXPANSION,
            Parameters.RESTART),
    COORDINATE_DESCENT("exact steps along the axes in turn", 0),
    ACCELERATED_COORDINATE_DESCENT("the same, with a step along the way of each cycle", 0),
    RANDOM_SEARCH("steps along random directions", 0, Parameters.STEP_RULE, SharedOptions.SEED),
    CONJUGATE_DIRECTIONS("builds conjugate directions from values alone", 0, Parameters.EDGE),
    STEEPEST_DESCENT("exact steps against the gradient", 1),
    CONJUGATE_GRADIENT("Fletcher and Reeves's directions, with restarts", 1, Parameters.RESTART),
    NEWTON("full Newton steps", 2),
    DAMPED_NEWTON("exact steps along Newton's direction", 2),
    DFP("Davidon, Fletcher and Powell's estimate of the inverse Hessian", 1, Parameters.RESTART);

    /** The method that minimizes inside the penalty and barrier methods. */
    public static final Option<String> INNER = Option.choice(
            "inner",
            Stream.concat(Stream.of(DAMPED_NEWTON), Stream.of(values()))
                    .distinct()
                    .map(Descents::id)
                    .toList(),
            "penalty, barrier: the method for each unconstrained problem");

    private final String description;
    private final int derivatives;

    @SuppressWarnings("ImmutableEnumChecker") // The list and the options are immutable.
    private final List<Option<?>> options;

    Descents(String description, int derivatives, Option<?>... options) {
        this.description = description;
        this.derivatives = derivatives;
        this.options = List.of(options);
    }

    /** The one that {@link #INNER} names. */
    public static Descents inner(Options options) {
        return valueOf(options.get(INNER).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }

    /** The highest order of derivatives that it needs. */
    public int derivatives() {
        return derivatives;
    }

    /** Whether it keeps n by n numbers. */
    public boolean isDense() {
        return switch (this) {
            case REGULAR_SIMPLEX, DEFORMABLE_SIMPLEX, CONJUGATE_DIRECTIONS, NEWTON, DAMPED_NEWTON, DFP -> true;
            default -> false;
        };
    }

    public List<Option<?>> options() {
        return options;
    }

    /** The method with its parameters. */
    public Descent with(Options given) {
        return switch (this) {
            case REGULAR_SIMPLEX -> SimplexSearch.regular(given);
            case DEFORMABLE_SIMPLEX -> SimplexSearch.deformable(given);
            case COORDINATE_DESCENT -> DirectionSearch::byCoordinates;
            case ACCELERATED_COORDINATE_DESCENT -> DirectionSearch::accelerated;
            case RANDOM_SEARCH ->
                new RandomSearch(
                        given.get(SharedOptions.SEED),
                        given.get(Parameters.STEP_RULE).equals("exact"));
            case CONJUGATE_DIRECTIONS ->
                (surface, start, course) ->
                        DirectionSearch.conjugate(surface, start, course, given.get(Parameters.EDGE));
            case STEEPEST_DESCENT -> GradientMethods::steepest;
            case CONJUGATE_GRADIENT ->
                (surface, start, course) ->
                        GradientMethods.conjugate(surface, start, course, given.get(Parameters.RESTART));
            case NEWTON -> Newton::full;
            case DAMPED_NEWTON -> Newton::damped;
            case DFP ->
                (surface, start, course) -> GradientMethods.dfp(surface, start, course, given.get(Parameters.RESTART));
        };
    }
}
