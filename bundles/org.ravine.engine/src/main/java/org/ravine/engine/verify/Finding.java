package org.ravine.engine.verify;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** What the check of a claim found: the status that it earned, and the evidence that stood. */
public final class Finding {
    private final Solution solution;
    private final @Nullable CheckedPlan plan;
    private final @Nullable CheckedDuals duals;
    private final Result.@Nullable Residuals residuals;

    Finding(
            Solution solution,
            @Nullable CheckedPlan plan,
            @Nullable CheckedDuals duals,
            Result.@Nullable Residuals residuals) {
        this.solution = solution;
        this.plan = plan;
        this.duals = duals;
        this.residuals = residuals;
    }

    /** A finding with no evidence. */
    public static Finding of(Status status, String message) {
        return new Finding(Solution.of(status).withMessage(message), null, null, null);
    }

    /** The same evidence, with another reason for having no verdict. */
    public Finding stoppedBy(Status status, String message) {
        return new Finding(solution.withStatus(status).withMessage(message), plan, duals, residuals);
    }

    public Status status() {
        return solution.status();
    }

    public String message() {
        return solution.message();
    }

    public boolean feasible() {
        return plan != null && plan.violation() <= Verifier.TOLERANCE;
    }

    public Optional<Values> plan() {
        return Optional.ofNullable(plan).map(CheckedPlan::plan);
    }

    /** A ray that passed the check. Without a feasible plan it is no verdict yet. */
    public Optional<Values> ray() {
        return solution.ray();
    }

    /** The result for the user. */
    public Result toResult(String solver, long iterations, Duration time) {
        Optional<CheckedPlan> primal = Optional.ofNullable(plan);
        Optional<CheckedDuals> dual = Optional.ofNullable(duals);
        return new CheckedResult(
                status(),
                message(),
                solver,
                iterations,
                time,
                feasible(),
                plan == null || status() == Status.UNBOUNDED
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(plan.objective()),
                solution.bound(),
                plan(),
                primal.map(CheckedPlan::activities),
                dual.map(CheckedDuals::duals),
                dual.map(CheckedDuals::reducedCosts),
                solution.farkas(),
                ray().filter(ray -> status() == Status.UNBOUNDED),
                Optional.ofNullable(residuals));
    }

    private record CheckedResult(
            Status status,
            String message,
            String solver,
            long iterations,
            Duration time,
            boolean feasible,
            OptionalDouble objective,
            OptionalDouble bound,
            Optional<Values> plan,
            Optional<Values> activities,
            Optional<Values> duals,
            Optional<Values> reducedCosts,
            Optional<Values> farkas,
            Optional<Values> ray,
            Optional<Residuals> residuals)
            implements Result {}
}
