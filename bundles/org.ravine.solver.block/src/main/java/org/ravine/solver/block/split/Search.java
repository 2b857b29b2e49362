package org.ravine.solver.block.split;

import java.util.Arrays;
import java.util.BitSet;
import org.ravine.api.Monitor;

/** Looks for the linking columns of the least {@link Components#cost()}. */
final class Search {
    private Search() {}

    static Components best(Hypergraph graph, Monitor monitor) {
        int[] counts = new int[graph.nets()];
        Arrays.setAll(counts, graph::size);
        int[] order = new Groups(counts, graph.nodes + 1).inOrder();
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
        return Components.without(graph, linking);
    }
}
