package org.ravine.engine.verify;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Basis;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.presolve.Transformation;

/** What the check of a claim found: the status that it earned, and the evidence that stood. */
public final class Finding {
    private final Solution solution;
    private final @Nullable CheckedPlan plan;
    private final @Nullable CheckedDuals duals;
    private final Result.@Nullable Residuals residuals;
    private final @Nullable Source source;
    private final @Nullable Fault fault;

    /**
     * Where a problem with scenarios is infeasible or unbounded.
     *
     * @param scenarios the numbers of those that the proof needs, in ascending order
     * @param proof has the certificate or the ray, for the first stage with only those written out
     */
    public record Fault(List<Long> scenarios, Finding proof) {}

    /** The claim as its solver made it, about a presolved problem, with the way back from there. */
    public record Source(Transformation way, Solution claim) {}

    Finding(
            Solution solution,
            @Nullable CheckedPlan plan,
            @Nullable CheckedDuals duals,
            Result.@Nullable Residuals residuals) {
        this(solution, plan, duals, residuals, null, null);
    }

    private Finding(
            Solution solution,
            @Nullable CheckedPlan plan,
            @Nullable CheckedDuals duals,
            Result.@Nullable Residuals residuals,
            @Nullable Source source,
            @Nullable Fault fault) {
        this.fault = fault;
        this.source = source;
        this.solution = solution;
        this.plan = plan;
        this.duals = duals;
        this.residuals = residuals;
    }

    /** A finding with no evidence. */
    public static Finding of(Status status, String message) {
        return new Finding(Solution.of(status).withMessage(message), null, null, null);
    }

    /** The finding when a solver throws. */
    public static Finding ofFailure(Throwable failure) {
        return failure instanceof OutOfMemoryError
                ? of(Status.LIMIT, "the solve ran out of memory; raise the Java heap with -Xmx")
                : of(Status.FAILED, "the solver threw " + failure);
    }

    /** The same finding, knowing where it came from. */
    public Finding from(Source origin) {
        return new Finding(solution, plan, duals, residuals, origin, fault);
    }

    Finding at(Fault cause) {
        return new Finding(solution, plan, duals, residuals, source, cause);
    }

    public Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }

    /** The same finding, with a value that no plan beats. */
    Finding withBound(double bound) {
        return new Finding(solution.withBound(bound), plan, duals, residuals, source, fault);
    }

    public Optional<Source> source() {
        return Optional.ofNullable(source);
    }

    public Status status() {
        return solution.status();
    }

    /** Whether it is proven that a ratio only comes near its {@link #bound()}, along the {@link #ray()}. */
    public boolean isUnattained() {
        return bound().isPresent() && ray().isPresent();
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

    public Optional<Values> farkas() {
        return solution.farkas();
    }

    public OptionalDouble objective() {
        return plan == null || status() == Status.UNBOUNDED || !Double.isFinite(plan.objective())
                ? OptionalDouble.empty()
                : OptionalDouble.of(plan.objective());
    }

    public OptionalDouble bound() {
        return solution.bound();
    }

    public Optional<Values> activities() {
        return Optional.ofNullable(plan).map(CheckedPlan::activities);
    }

    public Optional<Values> duals() {
        return Optional.ofNullable(duals).map(CheckedDuals::duals);
    }

    public Optional<Values> reducedCosts() {
        return Optional.ofNullable(duals).map(CheckedDuals::reducedCosts);
    }

    /** The basis that came with an optimal plan, if the plan stands on the limits that it names. */
    public Optional<Basis> basis() {
        return solution.basis();
    }

    public Optional<Result.Residuals> residuals() {
        return Optional.ofNullable(residuals);
    }
}
