package org.ravine.solver.integer.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.PriorityQueue;

/**
 * The nodes that wait. A plunge goes on with a child or a recent sibling, whose basis is near, while its bound is not
 * far above the least. The next plunge starts at the least bound.
 */
final class OpenNodes {
    /** The share of the gap by which a child, or a sibling, may be above the least bound. */
    private static final double CHILD_REACH = 0.6;

    private static final double SIBLING_REACH = 0.3;

    /** One plunge in so many goes down to a leaf whatever its bounds, since plans are found there. */
    private static final int DEEP_PLUNGES = 8;

    private static final int LONGEST_PLUNGE = 200;

    /** What the nodes and their ancestors take. */
    long bytes;

    /** The nodes that the present plunge has taken. */
    int plunged;

    private final PriorityQueue<Node> queue = new PriorityQueue<>(
            (a, b) -> a.bound != b.bound ? Double.compare(a.bound, b.bound) : Long.compare(b.serial, a.serial));

    /** The children and siblings of the present plunge, newest last. Their bounds rise from first to last. */
    private final ArrayDeque<Node> recent = new ArrayDeque<>();

    private long serial;
    private long plunges;
    private boolean hasChild;

    /** Adds the children of a node, of which the first is preferred. */
    void split(Node parent, Node first, Node second) {
        parent.waiting = 2;
        parent.unfinished = 2;
        bytes += 2 * Node.BYTES + parent.deductions.bytes() + (parent.basis == null ? 0 : parent.basis.bytes());
        add(second);
        add(first);
        hasChild = true;
    }

    void add(Node node) {
        node.serial = serial++;
        recent.addLast(node);
    }

    boolean isEmpty() {
        return queue.isEmpty() && recent.isEmpty();
    }

    double leastBound() {
        Node best = queue.peek();
        Node oldest = recent.peekFirst();
        return Math.min(
                best == null ? POSITIVE_INFINITY : best.bound, oldest == null ? POSITIVE_INFINITY : oldest.bound);
    }

    Node take(double cutoff) {
        Node last = recent.peekLast();
        boolean isChild = hasChild;
        hasChild = false;
        if (last != null && (isChild || plunged < LONGEST_PLUNGE)) {
            double least = leastBound();
            double reach = isChild ? CHILD_REACH : SIBLING_REACH;
            boolean isNear =
                    Double.isFinite(cutoff) ? last.bound - least <= reach * (cutoff - least) : isChild || plunged < 50;
            if (isNear || last.bound >= cutoff || (isChild && plunges % DEEP_PLUNGES == 0)) {
                plunged++;
                return recent.removeLast();
            }
        }
        queue.addAll(recent);
        recent.clear();
        plunged = 0;
        plunges++;
        return queue.remove();
    }

    /** Notes that a node has no more need of its parent's basis. */
    void started(Node node) {
        Node parent = node.parent;
        if (parent != null && --parent.waiting == 0 && parent.basis != null) {
            bytes -= parent.basis.bytes();
            parent.basis = null;
        }
    }

    /** Notes that a node has no children, which may leave its ancestors with none either. */
    void closed(Node leaf) {
        for (Node node = leaf.parent; node != null && --node.unfinished == 0; node = node.parent) {
            bytes -= 2 * Node.BYTES + node.deductions.bytes();
        }
    }
}
