package org.ravine.solver.block.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides which connected parts make a block, and which belong to the first stage. Parts are alike if they have as
 * many rows and columns, and meet the same linking columns, as the copies of a scenario do.
 */
final class Layout {
    /** A part is tiny if the largest is more than so many times its size. */
    private static final int TINY = 16;
    /** Among scenarios, the first stage takes in parts up to the size of so many scenarios. */
    private static final int FIRST_STAGE = 4;

    private final Hypergraph graph;
    private final Components components;
    /** By the root of each part, in the order of their first rows. */
    private final Map<Integer, Part> parts = new LinkedHashMap<>();

    private int blocks;

    private static final class Part {
        int size;
        int rows;
        long links;
        int lastLink = -1;
        /** 0 is the first stage, and -1 is undecided. */
        int group = -1;
    }

    private record Shape(int size, int rows, long links) {}

    /** With {@code mayGrow}, parts may move to the first stage. */
    Layout(Hypergraph graph, Components components, boolean mayGrow) {
        this.graph = graph;
        this.components = components;
        measure();
        Map<Shape, List<Part>> kinds = new LinkedHashMap<>();
        for (Part part : parts.values()) {
            kinds.computeIfAbsent(new Shape(part.size, part.rows, part.links), key -> new ArrayList<>())
                    .add(part);
        }
        List<Part> heaviest = kinds.values().stream()
                .filter(kind -> kind.size() > 1)
                .max(Comparator.comparingLong(Layout::size))
                .orElse(List.of());
        List<List<Part>> repeated = kinds.values().stream()
                .filter(kind -> !heaviest.isEmpty() && kind.size() % heaviest.size() == 0)
                .toList();
        long inScenarios = repeated.stream().mapToLong(Layout::size).sum();
        long room = 0;
        if (2 * inScenarios >= size(List.copyOf(parts.values())) && !heaviest.isEmpty()) {
            deal(repeated, heaviest.size());
            room = FIRST_STAGE * inScenarios / blocks;
        }
        List<Part> rest = parts.values().stream().filter(part -> part.group < 0).toList();
        List<Part> linked = rest.stream().filter(part -> part.lastLink >= 0).toList();
        if (mayGrow && size(linked) <= room) {
            linked.forEach(part -> part.group = 0);
        }
        pack(rest.stream().filter(part -> part.group < 0).toList(), mayGrow);
    }

    private void measure() {
        Part[] byRoot = new Part[graph.nodes];
        for (int i = 0; i < graph.nodes; i++) {
            int root = components.root(i);
            if (components.size(root) > 1) {
                if (byRoot[root] == null) {
                    byRoot[root] = new Part();
                    byRoot[root].size = components.size(root);
                    parts.put(root, byRoot[root]);
                }
                byRoot[root].rows++;
            }
        }
        components.linking().stream().forEach(j -> {
            for (int k = graph.start[j]; k < graph.start[j + 1]; k++) {
                Part part = byRoot[components.root(graph.pins[k])];
                if (part != null && part.lastLink != j) {
                    part.lastLink = j;
                    part.links = part.links * 0x9E3779B97F4A7C15L + j + 1;
                }
            }
        });
    }

    private static long size(List<Part> some) {
        return some.stream().mapToLong(part -> part.size).sum();
    }

    /** Puts scenarios that fell apart together again: each gets an equal share of every kind of part, in order. */
    private void deal(List<List<Part>> kinds, int scenarios) {
        blocks = scenarios;
        for (List<Part> kind : kinds) {
            for (int k = 0; k < kind.size(); k++) {
                kind.get(k).group = 1 + k / (kind.size() / scenarios);
            }
        }
    }

    /**
     * Makes a block of each part that is not tiny. A tiny one is mostly a limit on the linking columns, with a slack or
     * two: such parts go to the first stage if they are few, and are else gathered into blocks.
     */
    private void pack(List<Part> rest, boolean mayGrow) {
        int largest = parts.values().stream().mapToInt(part -> part.size).max().orElse(0);
        List<Part> tiny = new ArrayList<>();
        for (Part part : rest) {
            if ((long) TINY * part.size < largest) {
                tiny.add(part);
            } else {
                part.group = ++blocks;
            }
        }
        boolean few = mayGrow && blocks >= 2 && size(tiny) <= largest;
        int room = 0;
        for (Part part : tiny) {
            if (few && part.lastLink >= 0) {
                part.group = 0;
                continue;
            }
            if (part.size > room) {
                blocks++;
                room = largest;
            }
            room -= part.size;
            part.group = blocks;
        }
    }

    /** The rows of the first stage, and then those of each block. */
    Groups rows() {
        int[] byRoot = groupsByRoot();
        int[] group = new int[graph.nodes];
        Arrays.setAll(group, i -> byRoot[components.root(i)]);
        return new Groups(group, blocks + 1);
    }

    Groups columns() {
        int[] byRoot = groupsByRoot();
        int[] group = new int[graph.nets()];
        Arrays.setAll(group, j -> components.links(j) ? 0 : byRoot[components.root(graph.pins[graph.start[j]])]);
        return new Groups(group, blocks + 1);
    }

    private int[] groupsByRoot() {
        int[] byRoot = new int[graph.nodes];
        parts.forEach((root, part) -> byRoot[root] = part.group);
        return byRoot;
    }
}
