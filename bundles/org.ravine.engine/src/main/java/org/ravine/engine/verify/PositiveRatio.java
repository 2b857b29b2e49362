package org.ravine.engine.verify;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Optional;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** A problem with a fractional objective, whose denominator is proven to exceed a positive floor under every plan. */
public final class PositiveRatio {
    private final Problem problem;
    private final double floor;

    private PositiveRatio(Problem problem, double floor) {
        this.problem = problem;
        this.floor = floor;
    }

    /** The system that has no plan if the denominator stays above a floor. */
    public static Problem below(Problem problem, double floor) {
        return Ratios.slice(problem, NEGATIVE_INFINITY, floor);
    }

    /** Checks a Farkas certificate of {@link #below}, as strictly as one that would make a model infeasible. */
    public static Optional<PositiveRatio> prove(Problem problem, double floor, Values certificate) {
        Solution claim = Solution.of(Status.INFEASIBLE).withFarkas(certificate);
        return floor > 0 && new Verifier(below(problem, floor)).check(claim).status() == Status.INFEASIBLE
                ? Optional.of(new PositiveRatio(problem, floor))
                : Optional.empty();
    }

    public Problem problem() {
        return problem;
    }

    double floor() {
        return floor;
    }
}
