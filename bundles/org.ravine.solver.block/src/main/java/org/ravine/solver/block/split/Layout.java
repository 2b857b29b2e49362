package org.ravine.solver.block.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ravine.api.Problem;
import org.ravine.solver.block.split.Census.Part;

/**
 * Decides which connected parts make a block, and which belong to the first stage, group 0. A scenario that fell apart
 * is one block again. The odd parts beside the scenarios are the first stage's own variables and constraints, which
 * the master would otherwise have to learn from feasibility cuts.
 */
final class Layout {
    /** A part is tiny if the largest is more than so many times its size. */
    private static final int TINY = 16;

    private final Hypergraph graph;
    private final Census census;
    private final Map<Part, Integer> groups = new HashMap<>();
    private int blocks;

    /** With {@code mayGrow}, parts may move to the first stage. */
    Layout(Hypergraph graph, Census census, boolean mayGrow) {
        this.graph = graph;
        this.census = census;
        blocks = census.scenarios;
        List<Part> odd = new ArrayList<>();
        for (Part part : census.parts) {
            if (part.scenario >= 0) {
                groups.put(part, part.scenario + 1);
            } else {
                odd.add(part);
            }
        }
        double room = mayGrow && census.components.links() > 0 ? room() : 0;
        List<Part> first = Census.size(odd) <= room && blocks > 0
                ? odd
                : odd.stream().filter(part -> part.lone).toList();
        if (Census.size(first) <= room) {
            first.forEach(part -> groups.put(part, 0));
        }
        pack(odd.stream().filter(part -> !groups.containsKey(part)).toList(), mayGrow);
    }

    /** The size that the first stage may take in: that of 2 to 4 blocks, if most parts have their like. */
    private double room() {
        if (census.scenarios > 0) {
            return Math.max(2, Math.min(4, census.scenarios / 4.0)) * census.inScenarios / census.scenarios;
        }
        List<Part> alike = census.parts.stream().filter(part -> !part.lone).toList();
        return 2 * Census.size(alike) < Census.size(census.parts) ? 0 : 2.0 * Census.largest(alike);
    }

    /**
     * Makes a block of each part that is not tiny. A tiny one is mostly a limit on the linking columns, with a slack or
     * two: such parts go to the first stage if they are few, and are else gathered into blocks.
     */
    private void pack(List<Part> odd, boolean mayGrow) {
        int largest = Census.largest(census.parts);
        List<Part> tiny = new ArrayList<>();
        for (Part part : odd) {
            if ((long) TINY * part.size < largest) {
                tiny.add(part);
            } else {
                groups.put(part, ++blocks);
            }
        }
        boolean few = mayGrow && blocks >= 2 && Census.size(tiny) <= largest;
        int room = 0;
        for (Part part : tiny) {
            if (few && part.linked()) {
                groups.put(part, 0);
                continue;
            }
            if (part.size > room) {
                blocks++;
                room = largest;
            }
            room -= part.size;
            groups.put(part, blocks);
        }
    }

    /** The rows of the first stage, then those of each block, and last the rows that every plan meets. */
    Groups rows(Problem lp) {
        int[] group = new int[graph.nodes];
        Arrays.setAll(group, i -> lp.rowLower().get(i) <= 0 && lp.rowUpper().get(i) >= 0 ? blocks + 1 : 0);
        for (int row : graph.pins) {
            group[row] = 0;
        }
        for (int i = 0; i < group.length; i++) {
            if (census.components.size(i) > 1) {
                group[i] = Objects.requireNonNull(groups.get(census.of(i)));
            }
        }
        return new Groups(group, blocks + 2);
    }

    Groups columns(Groups rows) {
        int[] group = new int[graph.nets()];
        Arrays.setAll(group, j -> census.components.links(j) ? 0 : rows.groupOf(graph.pins[graph.start[j]]));
        return new Groups(group, blocks + 1);
    }
}
