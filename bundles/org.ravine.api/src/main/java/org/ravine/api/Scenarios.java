package org.ravine.api;

import java.math.BigInteger;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Blocks that the problem's own variables x link: each adds its probability times its optimum to the
 * objective. They are made on demand, so that they never all stand in memory. Implementations are
 * immutable and thread-safe. If any block has integer variables, the first one has.
 */
@ConsumerType
public interface Scenarios {
    /** The number of scenarios, which may be far too many to list. */
    BigInteger count();

    /** One scenario, by its number from 0. */
    Scenario get(long index);

    /** What a scenario is called in messages. No other has that name. */
    default String name(long index) {
        return String.valueOf(index + 1);
    }

    /** A scenario drawn according to the probabilities. */
    Scenario sample(RandomGenerator random);

    /**
     * One block, in its own variables y. Scenarios share the matrices that they do not change.
     *
     * @param probability its weight in the objective
     * @param linking the matrix T: the rows of the block limit T x + A y
     * @param block the costs, the matrix A and the limits, in the sense of the whole problem
     */
    record Scenario(double probability, SparseMatrix linking, Problem block) {}
}
