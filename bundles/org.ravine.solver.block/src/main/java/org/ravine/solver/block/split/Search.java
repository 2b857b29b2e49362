package org.ravine.solver.block.split;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;

/**
 * Looks for the linking columns of the least {@link Components#cost()}. With many blocks they are the longest columns.
 * With few, they are what a bisection cuts: any even cut between whole scenarios cuts the first stage and no more.
 */
final class Search {
    /** The bisections together read about so many nonzeros, unless the first alone takes more. */
    private static final long WORK = 600_000;

    private static final int ATTEMPTS = 8;
    private static final int DEPTH = 4;
    /** A split of this spread, in which few columns link, ends the search. */
    private static final int WIDE = 16;

    private final Hypergraph graph;
    private final Monitor monitor;
    private final Bisection bisection;
    private Components best;
    private long work;

    private Search(Hypergraph graph, Monitor monitor) {
        this.graph = graph;
        this.monitor = monitor;
        bisection = new Bisection(1, monitor);
        best = sweep(IntStream.range(0, graph.nets()).map(graph::size).toArray());
    }

    /** The best split found, which may have fewer than two parts. */
    static Components best(Hypergraph graph, Monitor monitor) {
        Search search = new Search(graph, monitor);
        Components longest = search.best;
        if (longest.count() == 0 || search.settled()) {
            return longest;
        }
        Components whole = Components.without(graph, new BitSet());
        for (int attempt = 0; attempt < ATTEMPTS && search.work < WORK; attempt++) {
            search.deepen(attempt == 1 ? longest : whole);
        }
        return search.best;
    }

    private boolean settled() {
        return best.spread() >= WIDE && (long) WIDE * best.linking().cardinality() <= graph.nets();
    }

    /** Joins the columns by ascending key, and takes the best state on the way. */
    private Components sweep(int[] key) {
        int[] order = new Groups(key, graph.nodes + 1).inOrder();
        Components parts = new Components(graph);
        double least = Double.POSITIVE_INFINITY;
        int joined = order.length;
        for (int k = 0; k < order.length; k++) {
            Split.poll(monitor);
            parts.join(order[k]);
            if (parts.cost() < least) {
                least = parts.cost();
                joined = k + 1;
            }
        }
        BitSet linking = new BitSet();
        Arrays.stream(order, joined, order.length).forEach(linking::set);
        return trimmed(linking);
    }

    /** Takes back the linking columns that do not pay. */
    private Components trimmed(BitSet linking) {
        Components parts = Components.without(graph, linking);
        for (int pass = 0; pass < 2; pass++) {
            parts.linking().stream().forEach(j -> {
                Split.poll(monitor);
                if (parts.gainsBy(j)) {
                    parts.join(j);
                }
            });
        }
        return parts;
    }

    /** Bisects the largest part again and again, while there is hope. */
    private void deepen(Components from) {
        Components parts = from;
        for (int depth = 0; depth < DEPTH && work < WORK; depth++) {
            parts = trimmed(bisected(parts));
            if (parts.cost() < best.cost()) {
                best = parts;
            } else if (parts.cost() > 1.3 * best.cost()) {
                return;
            }
        }
    }

    /** The linking columns, with those that a bisection of the largest part cuts. */
    private BitSet bisected(Components parts) {
        int root = parts.root(IntStream.range(0, graph.nodes)
                .boxed()
                .max(Comparator.comparingInt(parts::size))
                .orElseThrow());
        int[] image = new int[graph.nodes];
        int count = 0;
        for (int i = 0; i < graph.nodes; i++) {
            image[i] = parts.root(i) == root ? count++ : -1;
        }
        BitSet linking = parts.linking();
        int[] own = IntStream.range(0, graph.nets())
                .filter(j -> !linking.get(j) && image[graph.pins[graph.start[j]]] >= 0)
                .toArray();
        double[] weight = new double[count];
        Arrays.fill(weight, 1);
        for (int j : own) {
            for (int k = graph.start[j]; k < graph.start[j + 1]; k++) {
                weight[image[graph.pins[k]]] += 1.0 / graph.size(j);
            }
        }
        work += graph.pins.length;
        int[] side = bisection.sides(graph.contracted(image, count, linking), weight);
        for (int j : own) {
            for (int k = graph.start[j] + 1; k < graph.start[j + 1]; k++) {
                if (side[image[graph.pins[k]]] != side[image[graph.pins[k - 1]]]) {
                    linking.set(j);
                }
            }
        }
        return linking;
    }
}
