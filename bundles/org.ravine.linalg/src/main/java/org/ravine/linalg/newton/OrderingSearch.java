package org.ravine.linalg.newton;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.ravine.linalg.ordering.Dissection;
import org.ravine.linalg.ordering.Dissection.Staging;
import org.ravine.linalg.ordering.EliminationTree;
import org.ravine.linalg.ordering.Graph;
import org.ravine.linalg.ordering.MinimumDegree;

/**
 * Chooses an ordering of one form by predicted cost. Orderings are tried in pairs, on two threads if there are two.
 * Counts alone decide which are tried, so neither threads nor timing change the result.
 */
record OrderingSearch(Form form, Graph graph, Means means) {
    /** On fewer entries, a second ordering does not repay waking a thread. */
    private static final int SMALL = 20_000;
    /** Where the factor is dear, dissection saves about a quarter of its cost, in each of about 30 iterations. */
    private static final double SAVING = 0.25 * 30;

    // The cost of a dissection, in the units of Form.cost.
    private static final double PER_DISSECTION = 1e7;
    private static final double PER_GRAPH_ENTRY = 150;
    private static final double PER_NODE = 1500;
    private static final double PER_FACTOR_ENTRY = 15;

    /** A further attempt at the separators is made for each time that the saving repays so many dissections. */
    private static final double PER_ATTEMPT = 3;

    private static final int MOST_ATTEMPTS = 6;

    /** The better of minimum fill and minimum degree. */
    EliminationTree greedy() {
        Supplier<int[]> byFill = () -> MinimumDegree.orderByFill(graph, means.monitor());
        return entries() < SMALL
                ? new EliminationTree(graph, byFill.get())
                : better(byFill, () -> MinimumDegree.order(graph, means.monitor()));
    }

    /** The better of a greedy ordering and nested dissection, if that is likely to repay its time. */
    EliminationTree improve(EliminationTree greedy) {
        double price = PER_DISSECTION
                + PER_GRAPH_ENTRY * entries()
                + PER_NODE * graph.size()
                + PER_FACTOR_ENTRY * (double) greedy.nonzeros();
        // No ordering saves the entries of the matrix itself.
        double fill = 1 - 0.5 * entries() / (double) Math.max(1, greedy.nonzeros());
        double repaid = SAVING * fill * form.factorCost(greedy) / price;
        if (repaid < 1) {
            return greedy;
        }
        int attempts = (int) Math.min(MOST_ATTEMPTS, 1 + repaid / PER_ATTEMPT);
        return cheaper(
                greedy,
                better(
                        () -> Dissection.order(graph, Staging.TOGETHER, attempts, means.monitor()),
                        () -> Dissection.order(graph, Staging.NESTED, attempts, means.monitor())));
    }

    private int entries() {
        return graph.start(graph.size());
    }

    private EliminationTree better(Supplier<int[]> first, Supplier<int[]> second) {
        AtomicReferenceArray<EliminationTree> trees = new AtomicReferenceArray<>(2);
        means.team().run(2, k -> trees.set(k, new EliminationTree(graph, (k == 0 ? first : second).get())));
        return cheaper(trees.get(0), trees.get(1));
    }

    private EliminationTree cheaper(EliminationTree first, EliminationTree second) {
        return form.cost(second) < form.cost(first) ? second : first;
    }
}
