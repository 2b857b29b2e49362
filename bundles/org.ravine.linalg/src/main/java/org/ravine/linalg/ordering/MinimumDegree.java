package org.ravine.linalg.ordering;

import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;

/**
 * Greedy orderings on a {@link QuotientGraph}: approximate minimum degree, and its variant that takes the variable of
 * least approximate fill.
 */
public final class MinimumDegree {
    /** Scores of fill are rounded to this many steps for each step of degree. */
    private static final int RESOLUTION = 4;
    /** Lists up to this length are never worth a sleep. */
    private static final int FIRST_LIMIT = 48;

    private final QuotientGraph graph;
    private final int[] stage;
    private final boolean byFill;
    private final DegreeLists queue;
    /** For a variable, the weight of the others in its newest element. */
    private final int[] joined;

    private int currentStage;
    /** Variables with longer lists sleep. It is kept at twice the pivots' degree or more. */
    private long limit = FIRST_LIMIT;

    private MinimumDegree(Graph graph, int[] stage, boolean byFill) {
        this.graph = new QuotientGraph(graph, stage);
        this.stage = stage;
        this.byFill = byFill;
        queue = new DegreeLists(stage.length, RESOLUTION * stage.length);
        joined = new int[stage.length];
    }

    /**
     * The nodes in the order in which to eliminate them, by least degree.
     *
     * @throws CancellationException if the monitor stops it
     */
    public static int[] order(Graph graph, Monitor monitor) {
        return new MinimumDegree(graph, new int[graph.size()], false).run(monitor);
    }

    /** The same by least fill, which mostly gives a smaller factor. */
    public static int[] orderByFill(Graph graph, Monitor monitor) {
        return orderByFill(graph, new int[graph.size()], monitor);
    }

    /** The same, where no node is chosen before those of a lower stage. */
    static int[] orderByFill(Graph graph, int[] stage, Monitor monitor) {
        return new MinimumDegree(graph, stage, true).run(monitor);
    }

    private int[] run(Monitor monitor) {
        refill();
        while (!graph.isFinished()) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            if (queue.isEmpty()) {
                limit *= isStageAsleep() ? 2 : 1;
                refill();
                continue;
            }
            int pivot = queue.removeLeast();
            if (2L * graph.degree(pivot) > limit) {
                limit *= 2;
                refill();
            } else {
                eliminate(pivot);
            }
        }
        return graph.order();
    }

    private boolean isStageAsleep() {
        for (int node = 0; node < stage.length; node++) {
            if (graph.weight(node) > 0 && stage[node] == currentStage) {
                return true;
            }
        }
        return false;
    }

    /** Queues the variables of the lowest stage that the limit leaves awake. */
    private void refill() {
        graph.wake(limit);
        currentStage = Integer.MAX_VALUE;
        for (int node = 0; node < stage.length; node++) {
            currentStage = graph.weight(node) > 0 ? Math.min(currentStage, stage[node]) : currentStage;
        }
        for (int node = 0; node < stage.length; node++) {
            if (!graph.isAwake(node) || !queue.contains(node)) {
                requeue(node);
            }
        }
    }

    private void eliminate(int pivot) {
        int clique = graph.eliminate(pivot);
        for (int k = 0; k < graph.touchedCount(); k++) {
            int variable = graph.touched(k);
            joined[variable] = clique - graph.weight(variable);
            requeue(variable);
        }
    }

    private void requeue(int node) {
        queue.remove(node);
        if (graph.isAwake(node) && stage[node] == currentStage) {
            queue.add(node, byFill ? fill(node) : graph.degree(node));
        }
    }

    /**
     * Of the d(d - 1) / 2 pairs of neighbours, the c(c - 1) / 2 in the newest element are joined already. A variable of
     * weight w eliminates w nodes for that fill; dividing by √w does better on linear programs than by 1 or by w. The
     * outer root brings the score into the range of a degree.
     */
    private int fill(int variable) {
        double d = graph.degree(variable);
        double c = Math.min(d, joined[variable]);
        return (int) (RESOLUTION * Math.sqrt((d * (d - 1) - c * (c - 1)) / Math.sqrt(graph.weight(variable))));
    }
}
