package org.ravine.solver.block.shard;

/**
 * Chooses where the simplex method starts. After a short move of x, a block's own last basis is nearly right. After a
 * long one, that of the block before it is nearer, and is factorized already. So each round tries both.
 */
final class Starts {
    /** Loading and factorizing a basis costs about as much as so many pivots. */
    private static final int LOAD = 8;

    /** One solve in so many takes the start that seems worse, since it may have become the better one. */
    private static final int PROBE = 24;

    private static final int FIRST_TRIES = 4;

    /** The recent pivots from the neighbour's basis, and from the block's own. */
    private final double[] cost = new double[2];

    private int round;
    private int solves;

    void turnTo(int next) {
        solves = next == round ? solves : 0;
        round = next;
    }

    boolean takeOwn() {
        if (solves < FIRST_TRIES) {
            return solves % 2 == 0 || cost[0] > 2 * cost[1];
        }
        return (cost[1] <= cost[0]) != (solves % PROBE == 0);
    }

    void note(boolean wasOwn, long pivots) {
        int k = wasOwn ? 1 : 0;
        double spent = pivots + (wasOwn ? LOAD : 0);
        cost[k] += (spent - cost[k]) * (solves < 2 ? 1 : 0.3);
        solves++;
    }
}
