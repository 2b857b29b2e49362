package org.ravine.conformance.models;

import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ravine.api.Scenarios;

/** Scenarios that all stand in memory. */
record Listed(List<Scenario> all) implements Scenarios {
    @Override
    public BigInteger count() {
        return BigInteger.valueOf(all.size());
    }

    @Override
    public Scenario get(long index) {
        return all.get((int) index);
    }

    @Override
    public Scenario sample(RandomGenerator random) {
        double left = random.nextDouble();
        int k = 0;
        while (k < all.size() - 1 && left >= all.get(k).probability()) {
            left -= all.get(k++).probability();
        }
        return all.get(k);
    }
}
