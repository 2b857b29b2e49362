package org.ravine.api;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a solver claims about the problem that it was given, with its evidence. The engine checks it and
 * makes a {@link Result}. Immutable.
 *
 * <table>
 * <caption>The evidence for each claim</caption>
 * <tr><td>optimal<td>a plan and duals; with integer variables, a plan and the bound of a finished search
 * <tr><td>infeasible<td>a Farkas certificate; with integer variables, an infinite bound from a finished search
 * <tr><td>unbounded<td>a plan and a ray
 * </table>
 *
 * <p>For a quadratic objective, the duals are those of its gradient c + Q x at the plan, and a ray d has Q d = 0. The
 * engine tests Q itself, and calls no plan optimal unless the objective is convex.
 *
 * <p>For a ratio (c0 + c'x) / (d0 + d'x) with the best value f, the duals are those of the costs c - f d, divided by
 * the plan's denominator, and the ray of an unbounded one has d'r = 0. If f is only approached, the claim is optimal
 * with a ray along which the ratio tends to f, and with the plan and the duals that are best for those costs.
 *
 * <p>With scenarios, the vectors here are those of the first stage, and {@link #blocks()} has the rest.
 *
 * <p>If a certificate, a ray or its plan is missing, the engine asks the same solver for the optimum of an
 * auxiliary linear program that yields it.
 */
public final class Solution {
    private final Parts parts;

    private Solution(Parts parts) {
        this.parts = parts;
    }

    /** A claim with no evidence yet. */
    public static Solution of(Status status) {
        return new Solution(new Parts()).withStatus(status);
    }

    public Status status() {
        return parts.status;
    }

    /** A value for each column. */
    public Optional<Values> plan() {
        return Optional.ofNullable(parts.plan);
    }

    /** For each row, the derivative of the objective by its right-hand side, whatever the sense. */
    public Optional<Values> duals() {
        return Optional.ofNullable(parts.duals);
    }

    /**
     * Row multipliers y, positive on a lower limit and negative on an upper one, such that no x within its
     * bounds lifts y'Ax to the same sum of the limits.
     */
    public Optional<Values> farkas() {
        return Optional.ofNullable(parts.farkas);
    }

    /** A direction that keeps every plan feasible and improves the objective. */
    public Optional<Values> ray() {
        return Optional.ofNullable(parts.ray);
    }

    /** The basis at which a simplex method stopped. */
    public Optional<Basis> basis() {
        return Optional.ofNullable(parts.basis);
    }

    /** An objective value that a search has shown no plan to beat. */
    public OptionalDouble bound() {
        return Double.isNaN(parts.bound) ? OptionalDouble.empty() : OptionalDouble.of(parts.bound);
    }

    /**
     * For each scenario by its number, its part of the plan, the duals, the certificate or the ray, as they would stand
     * in the {@link Problem#expanded()} problem. So duals carry the probability. A part of a certificate or a ray that
     * is missing is zero. The engine asks in ascending order, one at a time and perhaps more than once, so the parts
     * can be made on demand. They need last only until the solver's next claim.
     */
    public Optional<LongFunction<Solution>> blocks() {
        return Optional.ofNullable(parts.blocks);
    }

    public long iterations() {
        return parts.iterations;
    }

    /** A remark for the user, or the empty string. */
    public String message() {
        return parts.message;
    }

    public Solution withStatus(Status status) {
        Parts copy = parts.copy();
        copy.status = status;
        return new Solution(copy);
    }

    public Solution withPlan(Values plan) {
        Parts copy = parts.copy();
        copy.plan = plan;
        return new Solution(copy);
    }

    public Solution withDuals(Values duals) {
        Parts copy = parts.copy();
        copy.duals = duals;
        return new Solution(copy);
    }

    public Solution withFarkas(Values farkas) {
        Parts copy = parts.copy();
        copy.farkas = farkas;
        return new Solution(copy);
    }

    public Solution withRay(Values ray) {
        Parts copy = parts.copy();
        copy.ray = ray;
        return new Solution(copy);
    }

    public Solution withBasis(Basis basis) {
        Parts copy = parts.copy();
        copy.basis = basis;
        return new Solution(copy);
    }

    public Solution withBlocks(LongFunction<Solution> blocks) {
        Parts copy = parts.copy();
        copy.blocks = blocks;
        return new Solution(copy);
    }

    public Solution withBound(double bound) {
        Parts copy = parts.copy();
        copy.bound = bound;
        return new Solution(copy);
    }

    public Solution withIterations(long iterations) {
        Parts copy = parts.copy();
        copy.iterations = iterations;
        return new Solution(copy);
    }

    public Solution withMessage(String message) {
        Parts copy = parts.copy();
        copy.message = message;
        return new Solution(copy);
    }

    private static final class Parts {
        private Status status = Status.FAILED;
        private @Nullable Values plan;
        private @Nullable Values duals;
        private @Nullable Values farkas;
        private @Nullable Values ray;
        private @Nullable Basis basis;
        private @Nullable LongFunction<Solution> blocks;
        private double bound = Double.NaN;
        private long iterations;
        private String message = "";

        Parts copy() {
            Parts copy = new Parts();
            copy.status = status;
            copy.plan = plan;
            copy.duals = duals;
            copy.farkas = farkas;
            copy.ray = ray;
            copy.basis = basis;
            copy.blocks = blocks;
            copy.bound = bound;
            copy.iterations = iterations;
            copy.message = message;
            return copy;
        }
    }
}
