package org.ravine.engine.scenario;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ravine.api.Scenarios;

/** The scenarios that remain when some are taken out, under their own names and with their own probabilities. */
public record Rest(Scenarios all, List<Long> taken) implements Scenarios, Serializable {
    public Rest {
        taken = taken.stream().sorted().toList();
    }

    @Override
    public BigInteger count() {
        return all.count().subtract(BigInteger.valueOf(taken.size()));
    }

    @Override
    public Scenario get(long index) {
        return all.get(number(index));
    }

    @Override
    public String name(long index) {
        return all.name(number(index));
    }

    @Override
    public Scenario sample(RandomGenerator random) {
        throw new UnsupportedOperationException("a part of the scenarios is no distribution");
    }

    /** Before the k-th that is taken, taken(k) - k remain. */
    private long number(long index) {
        int low = 0;
        int high = taken.size();
        while (low < high) {
            int k = (low + high) >>> 1;
            if (taken.get(k) - k <= index) {
                low = k + 1;
            } else {
                high = k;
            }
        }
        return index + low;
    }
}
