package org.ravine.cli;

import java.math.BigInteger;
import java.util.random.RandomGenerator;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;

/** The first of some scenarios, as if it were certain. Validators know only plain programs, and get this one. */
record FirstScenario(Scenarios all) implements Scenarios {
    static Problem writtenOut(Problem problem) {
        return problem.toBuilder()
                .scenarios(new FirstScenario(problem.scenarios().orElseThrow()))
                .build()
                .expanded();
    }

    @Override
    public BigInteger count() {
        return all.count().min(BigInteger.ONE);
    }

    @Override
    public Scenario get(long index) {
        Scenario first = all.get(0);
        return new Scenario(1, first.linking(), first.block());
    }

    @Override
    public String name(long index) {
        return all.name(0);
    }

    @Override
    public Scenario sample(RandomGenerator random) {
        return get(0);
    }
}
