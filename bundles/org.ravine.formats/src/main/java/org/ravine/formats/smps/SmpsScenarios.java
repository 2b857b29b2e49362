package org.ravine.formats.smps;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ravine.api.Scenarios;
import org.ravine.api.Values;

/**
 * Every combination of one outcome from each factor. An index is a number whose digits are the outcomes, and the last
 * factor of the file changes fastest.
 *
 * <p>It can be serialized by a stream that replaces {@link Problem}, {@link SparseMatrix} and {@link Values}.
 */
final class SmpsScenarios implements Scenarios, Serializable {
    private static final long serialVersionUID = 1L;

    private final Factor[] factors;
    private final double[] original;
    private final RandomMatrix linking;
    private final RandomStage block;
    private final BigInteger count;

    SmpsScenarios(List<Factor> all, Values original, RandomMatrix linking, RandomStage block) {
        factors = all.stream()
                .filter(factor -> factor.size() > 1 || factor.hasNames())
                .toArray(Factor[]::new);
        this.original = original.toArray();
        this.linking = linking;
        this.block = block;
        count = all.stream().map(factor -> BigInteger.valueOf(factor.size())).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    @Override
    public BigInteger count() {
        return count;
    }

    @Override
    public Scenario get(long index) {
        checkIndex(index);
        double[] drawn = original.clone();
        double probability = 1;
        long rest = index;
        for (int f = factors.length - 1; f >= 0; f--) {
            Factor factor = factors[f];
            int outcome = 0;
            if (rest > 0) {
                outcome = (int) (rest % factor.size());
                rest /= factor.size();
            }
            factor.apply(outcome, drawn);
            probability *= factor.probability(outcome);
        }
        return scenario(probability, drawn);
    }

    /** Beside other factors, a name from an SC line would stand for several scenarios. */
    @Override
    public String name(long index) {
        checkIndex(index);
        return factors.length == 1 && factors[0].hasNames() ? factors[0].name((int) index) : Scenarios.super.name(index);
    }

    @Override
    public Scenario sample(RandomGenerator random) {
        double[] drawn = original.clone();
        double probability = 1;
        for (Factor factor : factors) {
            int outcome = factor.draw(random);
            factor.apply(outcome, drawn);
            probability *= factor.probability(outcome);
        }
        return scenario(probability, drawn);
    }

    private void checkIndex(long index) {
        if (index < 0 || (count.bitLength() < Long.SIZE && index >= count.longValue())) {
            throw new IndexOutOfBoundsException("there is no scenario " + index + " among " + count);
        }
    }

    private Scenario scenario(double probability, double[] drawn) {
        return new Scenario(probability, linking.isChangedBy(drawn) ? linking.of(drawn) : linking.base(), block.of(drawn));
    }
}
