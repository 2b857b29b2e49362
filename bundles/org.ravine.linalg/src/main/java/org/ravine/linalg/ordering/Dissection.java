package org.ravine.linalg.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;

/**
 * Nested dissection. A separator cuts the graph in two, and is eliminated after both parts, so that no fill joins them;
 * the parts are cut likewise. The separators only fix the stage of each node. Within a stage, {@link MinimumDegree}
 * orders the nodes on the whole graph, and so sees the separators that surround a part.
 */
public final class Dissection {
    /** How the separators are ordered among themselves. Neither way is always the better. */
    public enum Staging {
        /** Each comes after those of its parts. */
        NESTED,
        /** They form one stage, as in the multisection of Ashcraft and Liu. */
        TOGETHER
    }

    private static final int LEVELS = 5;
    /** Greedy elimination does as well on a part of this many nodes. */
    private static final int SMALLEST = 200;
    /** A separator this many times as heavy as a side saves nothing. */
    private static final int USELESS = 4;

    private final Staging staging;
    private final SplittableRandom random;
    private final Monitor monitor;
    /** The stage of each node of the compressed graph. */
    private final int[] stage;

    private Dissection(int size, Staging staging, Monitor monitor) {
        this.staging = staging;
        this.monitor = monitor;
        random = new SplittableRandom(staging == Staging.NESTED ? 0 : 1);
        stage = new int[size];
    }

    /**
     * The nodes in the order in which to eliminate them, always the same for the same arguments.
     *
     * @param attempts how often to look for the first separator; each further level gets half as many attempts
     * @throws CancellationException if the monitor stops it
     */
    public static int[] order(Graph graph, Staging staging, int attempts, Monitor monitor) {
        int[] image = new int[graph.size()];
        int count = compress(graph, image);
        Dissection dissection = new Dissection(count, staging, monitor);
        int[] names = new int[count];
        Arrays.setAll(names, node -> node);
        dissection.cut(WeightedGraph.of(graph).contract(image, count), names, LEVELS, attempts);
        int[] stages = new int[graph.size()];
        Arrays.setAll(stages, node -> image[node] == WeightedGraph.NONE ? LEVELS : dissection.stage[image[node]]);
        return MinimumDegree.orderByFill(graph, stages, monitor);
    }

    /**
     * Gives dense nodes no image, and twins, which are neighbours with the same other neighbours, a common one. Twins
     * are told by a hash alone: a collision could only cost some fill.
     */
    private static int compress(Graph graph, int[] image) {
        long[] hash = new long[graph.size()];
        int count = 0;
        for (int node = 0; node < graph.size(); node++) {
            if (graph.isDense(node)) {
                image[node] = WeightedGraph.NONE;
                continue;
            }
            long sum = scrambled(node);
            for (int e = graph.start(node); e < graph.start(node + 1); e++) {
                sum += scrambled(graph.neighbour(e));
            }
            hash[node] = sum;
            int twin = node;
            for (int e = graph.start(node); e < graph.start(node + 1) && twin == node; e++) {
                int other = graph.neighbour(e);
                twin = other < node && hash[other] == sum ? other : node;
            }
            image[node] = twin == node ? count++ : image[twin];
        }
        return count;
    }

    private static long scrambled(int node) {
        long bits = (node + 1) * 0x9E3779B97F4A7C15L;
        return (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
    }

    /** Finds a separator of a part, and then those of its sides. Levels count down to 1. */
    private void cut(WeightedGraph part, int[] names, int level, int attempts) {
        if (part.size <= SMALLEST) {
            return;
        }
        Bisection split = Bisection.best(part, attempts, random, monitor);
        if (Math.min(split.weight(0), split.weight(1)) * USELESS <= split.weight(Bisection.SEPARATOR)) {
            return;
        }
        for (int node = 0; node < part.size; node++) {
            if (split.side(node) == Bisection.SEPARATOR) {
                stage[names[node]] = staging == Staging.NESTED ? level : LEVELS;
            }
        }
        for (int side = 0; side < 2 && level > 1; side++) {
            int[] image = new int[part.size];
            int[] kept = new int[part.size];
            int count = 0;
            for (int node = 0; node < part.size; node++) {
                if (split.side(node) == side) {
                    kept[count] = names[node];
                    image[node] = count++;
                } else {
                    image[node] = WeightedGraph.NONE;
                }
            }
            cut(part.contract(image, count), kept, level - 1, (attempts + 1) / 2);
        }
    }
}
