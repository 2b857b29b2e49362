package org.ravine.formats.smps;

/** One outcome of each factor, and the values that they give the slots. */
final class Draw {
    final int[] outcomes;
    final double[] values;
    double probability = 1;

    /** Starts from the core's values. */
    Draw(int factors, double[] original) {
        outcomes = new int[factors];
        values = original.clone();
    }

    void take(int index, Factor factor, int outcome) {
        outcomes[index] = outcome;
        factor.apply(outcome, values);
        probability *= factor.probability(outcome);
    }
}
