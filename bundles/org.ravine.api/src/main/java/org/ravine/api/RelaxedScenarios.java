package org.ravine.api;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.random.RandomGenerator;

/** Scenarios with every variable continuous. */
record RelaxedScenarios(Scenarios given) implements Scenarios, Serializable {
    @Override
    public BigInteger count() {
        return given.count();
    }

    @Override
    public Scenario get(long index) {
        return relaxed(given.get(index));
    }

    @Override
    public String name(long index) {
        return given.name(index);
    }

    @Override
    public Scenario sample(RandomGenerator random) {
        return relaxed(given.sample(random));
    }

    private static Scenario relaxed(Scenario scenario) {
        return new Scenario(
                scenario.probability(), scenario.linking(), scenario.block().relaxed());
    }
}
