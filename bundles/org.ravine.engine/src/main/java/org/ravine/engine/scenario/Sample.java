package org.ravine.engine.scenario;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.ravine.api.Scenarios;

/**
 * Independent draws from some scenarios, all equally likely. Each is made on demand from a generator of its own, so a
 * larger sample begins with the smaller one.
 *
 * @param size below 2^24
 * @param stream below 256; samples of different streams are independent
 */
public record Sample(Scenarios all, int size, int seed, int stream) implements Scenarios, Serializable {
    @Override
    public BigInteger count() {
        return BigInteger.valueOf(size);
    }

    @Override
    public Scenario get(long index) {
        long key = (long) seed << 32 | (long) stream << 24 | Objects.checkIndex(index, size);
        // The first generator only scatters the keys, which lie side by side.
        Scenario drawn = all.sample(new SplittableRandom(new SplittableRandom(key).nextLong()));
        return new Scenario(1.0 / size, drawn.linking(), drawn.block());
    }

    @Override
    public Scenario sample(RandomGenerator random) {
        return get(random.nextInt(size));
    }
}
