package org.ravine.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A solver that can go on from its last basis. Register it under this interface as well as {@link SolverService}. The
 * engine uses one to find conflicts, vertices and ranges, and other solvers use it to re-solve.
 */
@ConsumerType
public interface SimplexService extends SolverService {
    /**
     * Starts on a copy of a linear program. It is neither presolved nor scaled here, so its entries should be near 1.
     *
     * @param monitor stops and judges every solve of the session
     */
    SimplexSession open(Problem problem, Options options, Monitor monitor);
}
