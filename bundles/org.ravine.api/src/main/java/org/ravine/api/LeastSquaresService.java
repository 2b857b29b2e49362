package org.ravine.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A solver that also finds the least-squares shift of a contradictory system. The engine uses one for every repair in
 * the metric l2. Register it as a {@link SolverService}.
 */
@ConsumerType
public interface LeastSquaresService extends SolverService {
    /**
     * Minimizes Σ (wᵢ rᵢ)² over the columns within their bounds, where rᵢ is the amount by which row i misses its
     * limits. The costs are ignored.
     *
     * @param weights a positive w for each row; a row whose weight is infinite must be met, and can be
     * @return the plan, with duals that are any positive multiple of wᵢ² rᵢ, signed as in a Farkas certificate
     */
    Solution leastSquares(Problem problem, Values weights, Options options, Monitor monitor);
}
