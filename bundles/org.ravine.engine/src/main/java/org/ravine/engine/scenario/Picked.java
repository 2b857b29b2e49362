package org.ravine.engine.scenario;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;

/** Some scenarios, under their own names and with their own probabilities. */
public record Picked(Scenarios all, List<Long> numbers) implements Scenarios, Serializable {
    public Picked {
        numbers = List.copyOf(numbers);
    }

    /** The first stage of a problem with only these scenarios, as one program. */
    public static Problem writtenOut(Problem problem, List<Long> numbers) {
        return problem.toBuilder()
                .scenarios(new Picked(problem.scenarios().orElseThrow(), numbers))
                .build()
                .expanded();
    }

    @Override
    public BigInteger count() {
        return BigInteger.valueOf(numbers.size());
    }

    @Override
    public Scenario get(long index) {
        return all.get(numbers.get((int) index));
    }

    @Override
    public String name(long index) {
        return all.name(numbers.get((int) index));
    }

    @Override
    public Scenario sample(RandomGenerator random) {
        throw new UnsupportedOperationException("a part of the scenarios is no distribution");
    }
}
