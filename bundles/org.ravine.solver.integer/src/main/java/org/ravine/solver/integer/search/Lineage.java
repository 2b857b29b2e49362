package org.ravine.solver.integer.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ravine.solver.integer.model.Domain;

/** Moves a domain from node to node, by undoing only what lies below an ancestor that they share. */
final class Lineage {
    private final Domain domain;

    /** Some of the nodes from the root down whose bounds are in the domain, and the trail's length after each. */
    private final List<Node> nodes = new ArrayList<>();

    private int[] marks = new int[64];

    Lineage(Domain domain) {
        this.domain = domain;
    }

    /** Notes that the domain is that of a node, and has been propagated. */
    void hold(Node node) {
        if (nodes.size() == marks.length) {
            marks = Arrays.copyOf(marks, 2 * marks.length);
        }
        marks[nodes.size()] = domain.mark();
        nodes.add(node);
    }

    /** Goes back to the root. */
    void leave() {
        keep(Math.min(1, nodes.size()));
    }

    private void keep(int count) {
        nodes.subList(count, nodes.size()).clear();
        domain.undo(count == 0 ? 0 : marks[count - 1]);
    }

    /** Gives the domain the bounds of a node's parent, and says whether a plan may be left. */
    boolean approach(Node node) {
        ArrayDeque<Node> missing = new ArrayDeque<>();
        int held = nodes.size();
        for (Node ancestor = node.parent; ancestor != null; ancestor = ancestor.parent) {
            while (nodes.get(held - 1).depth > ancestor.depth) {
                held--;
            }
            if (nodes.get(held - 1) == ancestor) {
                break;
            }
            missing.push(ancestor);
        }
        keep(held);
        for (Node step : missing) {
            domain.tighten(step.column, step.isUpper, step.value);
            step.deductions.apply(domain);
        }
        // One propagation for the whole way costs far less than one for each step.
        boolean holds = domain.propagate();
        if (holds && !missing.isEmpty()) {
            hold(missing.getLast());
        }
        return holds;
    }
}
