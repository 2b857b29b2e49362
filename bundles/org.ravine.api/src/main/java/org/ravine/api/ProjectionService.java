package org.ravine.api;

import java.util.BitSet;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** A solver that also eliminates variables, for {@link Optimizer#project}. Register it as a {@link SolverService}. */
@ConsumerType
public interface ProjectionService extends SolverService {
    /**
     * Projects the plans of a linear program onto some of its columns. The costs are ignored. The answer may have
     * redundant rows, and needs no names: the engine checks its limits, drops those that others imply, and names them.
     *
     * @throws java.util.concurrent.CancellationException if the monitor stops it
     */
    Projection project(Problem problem, BitSet columns, Sieve sieve, Options options, Monitor monitor);

    /** The engine's test of redundancy, for the systems on the way. It solves a linear program or two for each row. */
    @ProviderType
    interface Sieve {
        /** Some rows that imply all the others. The system has free variables, and each row has one limit. */
        BitSet neededRows(Problem system);
    }
}
