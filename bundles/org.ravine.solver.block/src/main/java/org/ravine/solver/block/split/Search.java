package org.ravine.solver.block.split;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;

/**
 * Looks for the linking columns of the least {@link Components#cost()}. With many blocks they are the longest columns.
 * With few, they are those that meet {@link Twins}, or those that a {@link Bisection} cuts: a cut between whole
 * scenarios goes through the first stage and nothing else.
 */
final class Search {
    /** The bisections together read about so many nonzeros, unless the first alone takes more. */
    private static final long WORK = 600_000;

    private static final int ATTEMPTS = 8;
    private static final int DEPTH = 4;
    /** The largest part is bisected again unless the split costs more than so many times the best. */
    private static final double HOPE = 1.3;
    /** A split of this spread, in which at most 1 column in 100 links, ends the search. */
    private static final int WIDE = 16;

    private final Hypergraph graph;
    private final Monitor monitor;
    /** For each column, a number of scenarios that it cannot link more of. */
    private int[] reach;

    private Census best;
    private long work;

    private Search(Hypergraph graph, Monitor monitor) {
        this.graph = graph;
        this.monitor = monitor;
        reach = IntStream.range(0, graph.nets()).map(graph::size).toArray();
        best = completed(sweep());
    }

    /** The best split found, which may have fewer than two parts. */
    static Census best(Hypergraph graph, Monitor monitor) {
        Search search = new Search(graph, monitor);
        Components longest = search.best.components;
        boolean settled = longest.spread() >= WIDE && 100L * longest.links() <= graph.nets();
        if (longest.count() > 0 && !settled) {
            search.widen(longest);
        }
        return search.best;
    }

    private void widen(Components longest) {
        reach = Twins.met(graph, monitor);
        consider(longest);
        consider(sweep());
        BitSet twinned = new BitSet();
        IntStream.range(0, graph.nets()).filter(j -> reach[j] > 1).forEach(twinned::set);
        consider(Components.without(graph, twinned));
        Components whole = Components.without(graph, new BitSet());
        Bisection bisection = new Bisection(1, monitor);
        for (int attempt = 0; attempt < ATTEMPTS && work < WORK; attempt++) {
            Components parts = attempt == 1 ? longest : whole;
            for (int depth = 0; depth < DEPTH && work < WORK; depth++) {
                parts = trimmed(bisected(parts, bisection));
                if (consider(parts) > HOPE * cost(best)) {
                    break;
                }
            }
        }
    }

    /** Keeps a split if it is the best so far, and returns its cost. */
    private double consider(Components parts) {
        Census census = completed(parts);
        if (cost(census) < cost(best)) {
            best = census;
        }
        return cost(census);
    }

    /** Scenarios count for up to twice as much as other blocks, since they can share a basis and its factors. */
    private static double cost(Census census) {
        return census.components.cost() / (1 + (double) census.inScenarios / census.components.total());
    }

    /**
     * A first-stage variable that meets only a small part of each scenario does not pay as a linking one, but it leaves
     * an odd part that grows with their number. This takes such variables out again.
     */
    private Census completed(Components parts) {
        Census census = new Census(graph, parts);
        if (census.scenarios == 0 || parts.links() == 0) {
            return census;
        }
        BitSet linking = parts.linking();
        int added = 0;
        for (int j = linking.nextClearBit(0); j < graph.nets(); j = linking.nextClearBit(j + 1)) {
            if (reach[j] >= census.scenarios && census.of(graph.pins[graph.start[j]]).scenario < 0) {
                linking.set(j);
                added++;
            }
        }
        Census more = added == 0 ? census : new Census(graph, Components.without(graph, linking));
        return more.inScenarios > census.inScenarios + added ? more : census;
    }

    /** Joins the columns by ascending reach, and takes the best state on the way. */
    private Components sweep() {
        int[] order = new Groups(reach, graph.nodes + 1).inOrder();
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

    /** The linking columns, with those that a bisection of the largest part cuts. */
    private BitSet bisected(Components parts, Bisection bisection) {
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
