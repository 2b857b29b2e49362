package org.ravine.formats.smps;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ravine.api.Scenarios;
import org.ravine.api.SparseMatrix;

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
    private final SharedPart<SparseMatrix> linking;
    private final RandomBlock block;
    private final BigInteger count;
    /** The factor whose outcomes name the scenarios, or -1. */
    private final int naming;

    @SuppressWarnings("serial") // the stream replaces it
    private final SparseMatrix baseLinking;

    SmpsScenarios(
            Randomness randomness, SparseMatrix baseLinking, SharedPart<SparseMatrix> linking, RandomBlock block) {
        factors = randomness.factors().toArray(Factor[]::new);
        original = randomness.original().toArray();
        this.baseLinking = baseLinking;
        this.linking = linking;
        this.block = block;
        count = Arrays.stream(factors).map(SmpsScenarios::size).reduce(BigInteger.ONE, BigInteger::multiply);
        // Beside other random factors, a name from an SC line would stand for several scenarios.
        naming = IntStream.range(0, factors.length)
                .filter(f -> factors[f].hasNames() && size(factors[f]).equals(count))
                .findFirst()
                .orElse(-1);
    }

    private static BigInteger size(Factor factor) {
        return BigInteger.valueOf(factor.size());
    }

    @Override
    public BigInteger count() {
        return count;
    }

    @Override
    public Scenario get(long index) {
        checkIndex(index);
        Draw draw = new Draw(factors.length, original);
        long rest = index;
        for (int f = factors.length - 1; f >= 0; f--) {
            int size = factors[f].size();
            long higher = rest < size ? 0 : rest / size;
            draw.take(f, factors[f], (int) (rest - higher * size));
            rest = higher;
        }
        return scenario(draw);
    }

    @Override
    public String name(long index) {
        checkIndex(index);
        return naming < 0 ? Scenarios.super.name(index) : factors[naming].name((int) index);
    }

    @Override
    public Scenario sample(RandomGenerator random) {
        Draw draw = new Draw(factors.length, original);
        for (int f = 0; f < factors.length; f++) {
            draw.take(f, factors[f], factors[f].draw(random));
        }
        return scenario(draw);
    }

    private void checkIndex(long index) {
        if (index < 0 || (count.bitLength() < Long.SIZE && index >= count.longValue())) {
            throw new IndexOutOfBoundsException("there is no scenario " + index + " among " + count);
        }
    }

    private Scenario scenario(Draw draw) {
        return new Scenario(draw.probability, linking.in(draw, baseLinking), block.in(draw));
    }
}
