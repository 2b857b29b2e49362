package org.ravine.conformance.models;

import java.math.BigInteger;
import java.util.random.RandomGenerator;
import org.ravine.api.Scenarios;
import org.ravine.api.SparseMatrix;

/** Sells y at 3 a unit, up to the stock x and to a demand of 2, 5 or 8, whose chances are 0.3, 0.4 and 0.3. */
final class Sales implements Scenarios {
    @Override
    public BigInteger count() {
        return BigInteger.valueOf(3);
    }

    @Override
    public Scenario get(long index) {
        return new Scenario(
                index == 1 ? 0.4 : 0.3,
                SparseMatrix.ofRows(new double[] {-1}),
                Sketch.minimize(-3).atMost(0, 1).bound(0, 0, 2 + 3.0 * index).problem());
    }

    @Override
    public Scenario sample(RandomGenerator random) {
        double draw = random.nextDouble();
        return get(draw < 0.3 ? 0 : draw < 0.7 ? 1 : 2);
    }
}
