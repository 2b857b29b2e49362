package org.ravine.solver.transport;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;

/**
 * The textbook's table: a row for each supplier, a column for each consumer, and their potentials u and v in the
 * margins.
 */
final class TransportTable {
    /** The most suppliers and consumers together for which the table can be read. */
    private static final int SMALL = 20;

    private TransportTable() {}

    /** The basic cells show their flows, and the others are blank unless they carry any. */
    static Optional<Worksheet> of(Network network, Tree tree, double[] flow, int entering) {
        if (network.root > SMALL) {
            return Optional.empty();
        }
        List<Integer> suppliers = ends(network, network.tail);
        List<Integer> consumers = ends(network, network.head);
        double[][] cells = new double[suppliers.size() + 1][consumers.size() + 1];
        Stream.of(cells).forEach(line -> Arrays.fill(line, Double.NaN));
        for (int a = 0; a < network.routes; a++) {
            int from = network.tail[a];
            int to = network.head[a];
            if (from != network.root
                    && to != network.root
                    && (flow[a] != 0 || tree.arc[from] == a || tree.arc[to] == a)) {
                cells[suppliers.indexOf(from)][consumers.indexOf(to)] = flow[a];
            }
        }
        double origin = suppliers.isEmpty() ? 0 : tree.potential[suppliers.get(0)];
        for (int s = 0; s < suppliers.size(); s++) {
            cells[s][consumers.size()] = tree.potential[suppliers.get(s)] - origin;
        }
        for (int c = 0; c < consumers.size(); c++) {
            cells[suppliers.size()][c] = origin - tree.potential[consumers.get(c)];
        }
        String title = entering == Tree.NONE
                ? ""
                : entering < network.routes
                        ? network.problem.columnLabels().name(entering) + " enters"
                        : "a dummy cell enters";
        return Optional.of(new Worksheet(
                title,
                names(network, consumers, "u"),
                names(network, suppliers, "v"),
                Stream.of(cells).map(Values::of).toList()));
    }

    private static List<Integer> ends(Network network, int[] end) {
        return Arrays.stream(end, 0, network.routes)
                .filter(node -> node != network.root)
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    private static List<String> names(Network network, List<Integer> nodes, String last) {
        return Stream.concat(nodes.stream().map(network.problem.rowLabels()::name), Stream.of(last))
                .toList();
    }
}
