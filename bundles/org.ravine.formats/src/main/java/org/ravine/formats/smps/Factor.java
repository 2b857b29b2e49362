package org.ravine.formats.smps;

import java.io.Serializable;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A discrete distribution that is independent of all others. A scenario takes one outcome from each. */
final class Factor implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[] probabilities;
    private final double[] cumulative;
    private final Changes[] inherited;
    private final Changes[] own;
    private final String[] names;

    /** The probabilities are positive and add up to 1. There is a name for each outcome, or none at all. */
    Factor(double[] probabilities, Changes[] inherited, Changes[] own, String[] names) {
        this.probabilities = probabilities;
        this.inherited = inherited;
        this.own = own;
        this.names = names;
        cumulative = probabilities.clone();
        for (int k = 1; k < cumulative.length; k++) {
            cumulative[k] += cumulative[k - 1];
        }
    }

    int size() {
        return probabilities.length;
    }

    boolean hasNames() {
        return names.length > 0;
    }

    String name(int outcome) {
        return names[outcome];
    }

    double probability(int outcome) {
        return probabilities[outcome];
    }

    /** Writes the values of an outcome over those of the core. */
    void apply(int outcome, double[] drawn) {
        inherited[outcome].applyTo(drawn);
        own[outcome].applyTo(drawn);
    }

    /** The first outcome whose cumulative probability exceeds a uniform number. */
    int draw(RandomGenerator random) {
        int at = Arrays.binarySearch(cumulative, random.nextDouble());
        return Math.min(at >= 0 ? at + 1 : -at - 1, cumulative.length - 1);
    }
}
