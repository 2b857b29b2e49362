package org.ravine.solver.integer.textbook;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Basis;
import org.ravine.api.Option;
import org.ravine.api.Problem;

/** The nodes that have been solved and wait to be split, in the order of a node rule. */
final class ActiveNodes {
    static final Option<String> RULE = Option.choice(
            "node-rule", List.of("least-bound", "last-solved"), "the active node that branch-and-bound splits next");

    /** What a node takes beside its basis: itself, a branch or two, and its places in the two orders. */
    private static final int NODE_BYTES = 300;

    private static final List<Basis.State> STATES = List.of(Basis.State.values());

    private final NavigableSet<Node> byBound;
    private final NavigableSet<Node> byRule;
    private final int columns;
    private final int rows;

    /** The last of the bounds that lead from the root to a node. */
    record Branch(@Nullable Branch before, int column, boolean isUp, double limit) {}

    /** It will be split into column ≤ floor and column ≥ floor + 1. */
    record Node(long number, @Nullable Branch branch, double bound, int column, double floor, BitSet basis) {}

    /**
     * Starts with none. Of nodes with equal bounds the newest is taken, unless an integer variable lacks a bound: a
     * descent might then never end, while taking the oldest comes to every plan in time.
     */
    ActiveNodes(Problem problem, boolean takesLastSolved) {
        columns = problem.columns();
        rows = problem.rows();
        boolean isBounded = problem.integers().stream()
                .allMatch(j -> Double.isFinite(
                        problem.columnUpper().get(j) - problem.columnLower().get(j)));
        Comparator<Node> oldest = Comparator.comparingLong(Node::number);
        byBound = new TreeSet<>(
                Comparator.comparingDouble(Node::bound).thenComparing(isBounded ? oldest.reversed() : oldest));
        byRule = takesLastSolved ? new TreeSet<>(oldest.reversed()) : byBound;
    }

    double bytes() {
        return byBound.size() * (NODE_BYTES + (columns + rows) / 4.0);
    }

    void add(Node node) {
        byBound.add(node);
        byRule.add(node);
    }

    boolean isEmpty() {
        return byBound.isEmpty();
    }

    Node take() {
        Node node = byRule.first();
        byRule.remove(node);
        byBound.remove(node);
        return node;
    }

    double leastBound() {
        return isEmpty() ? POSITIVE_INFINITY : byBound.first().bound();
    }

    /** Two bits for each column and row. */
    static BitSet pack(Basis basis) {
        int columns = basis.columns().size();
        int lines = columns + basis.rows().size();
        BitSet bits = new BitSet(2 * lines);
        for (int k = 0; k < lines; k++) {
            int code = STATES.indexOf(
                    k < columns ? basis.columns().get(k) : basis.rows().get(k - columns));
            bits.set(2 * k, code % 2 == 1);
            bits.set(2 * k + 1, code >= 2);
        }
        return bits;
    }

    Basis unpack(BitSet bits) {
        List<Basis.State> states = IntStream.range(0, columns + rows)
                .mapToObj(k -> STATES.get((bits.get(2 * k) ? 1 : 0) + (bits.get(2 * k + 1) ? 2 : 0)))
                .toList();
        return new Basis(states.subList(0, columns), states.subList(columns, columns + rows));
    }
}
