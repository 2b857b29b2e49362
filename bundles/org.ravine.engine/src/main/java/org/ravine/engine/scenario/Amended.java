package org.ravine.engine.scenario;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;

/** Scenarios of which some, by their numbers, have other blocks. */
public record Amended(Scenarios all, Map<Long, Problem> blocks) implements Scenarios, Serializable {
    public Amended {
        blocks = Map.copyOf(blocks);
    }

    @Override
    public BigInteger count() {
        return all.count();
    }

    @Override
    public Scenario get(long index) {
        Scenario given = all.get(index);
        Problem block = blocks.get(index);
        return block == null ? given : new Scenario(given.probability(), given.linking(), block);
    }

    @Override
    public String name(long index) {
        return all.name(index);
    }

    @Override
    public Scenario sample(RandomGenerator random) {
        throw new UnsupportedOperationException("a draw has no number, and so cannot be amended");
    }
}
