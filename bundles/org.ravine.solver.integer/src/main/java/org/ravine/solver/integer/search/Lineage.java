package org.ravine.solver.integer.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ravine.solver.integer.model.Domain;

/** Moves a domain from node to node, by undoing only what lies below their common ancestor. */
final class Lineage {
    private final Domain domain;

    /** The nodes from the root down whose bounds are in the domain, and the trail's length after each. */
    private final List<Node> nodes = new ArrayList<>();

    private int[] marks = new int[64];

    Lineage(Domain domain) {
        this.domain = domain;
    }

    /** Notes that the domain is that of a node which is about to be split. */
    void hold(Node node) {
        if (node.depth == marks.length) {
            marks = Arrays.copyOf(marks, 2 * marks.length);
        }
        nodes.add(node);
        marks[node.depth] = domain.mark();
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
        Node ancestor = node.parent;
        while (ancestor != null && !(ancestor.depth < nodes.size() && nodes.get(ancestor.depth) == ancestor)) {
            missing.push(ancestor);
            ancestor = ancestor.parent;
        }
        keep(ancestor == null ? 0 : ancestor.depth + 1);
        for (Node step : missing) {
            domain.tighten(step.column, step.isUpper, step.value);
            step.deductions.apply(domain);
            if (!domain.propagate()) {
                return false;
            }
            hold(step);
        }
        return true;
    }
}
