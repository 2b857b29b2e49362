package org.ravine.solver.block.split;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The connected parts of a split, and which of them are scenarios. Parts are alike if they have as many rows and
 * columns, and meet the same linking columns. The kind that is largest in all gives the number of scenarios, and every
 * kind that comes in a multiple of that number belongs to them. They must make up half of all parts' size.
 */
final class Census {
    final Components components;
    /** In the order of their first rows. */
    final List<Part> parts = new ArrayList<>();
    /** The number of scenarios, or 0. */
    final int scenarios;
    /** The size of all scenarios together. */
    final long inScenarios;

    private final Part[] byRoot;

    /** Its size counts rows and columns. */
    static final class Part {
        final int size;
        /** From 0, or -1 for a part that is in none. */
        int scenario = -1;
        /** Whether no other part is like it. */
        boolean lone;

        private int rows;
        private long linksHash;
        private int lastLink = -1;

        private Part(int size) {
            this.size = size;
        }

        boolean linked() {
            return lastLink >= 0;
        }
    }

    private record Shape(int size, int rows, long linksHash) {}

    Census(Hypergraph graph, Components components) {
        this.components = components;
        byRoot = new Part[graph.nodes];
        measure(graph);
        Map<Shape, List<Part>> kinds = new LinkedHashMap<>();
        for (Part part : parts) {
            kinds.computeIfAbsent(new Shape(part.size, part.rows, part.linksHash), key -> new ArrayList<>())
                    .add(part);
        }
        kinds.values().forEach(kind -> kind.get(0).lone = kind.size() == 1);
        int copies = kinds.values().stream()
                .filter(kind -> kind.size() > 1)
                .max(Comparator.comparingLong(Census::size))
                .map(List::size)
                .orElse(0);
        List<List<Part>> repeated = kinds.values().stream()
                .filter(kind -> copies > 0 && kind.size() % copies == 0)
                .toList();
        long covered = repeated.stream().mapToLong(Census::size).sum();
        scenarios = 2 * covered >= size(parts) ? copies : 0;
        inScenarios = scenarios > 0 ? covered : 0;
        for (List<Part> kind : repeated) {
            for (int k = 0; scenarios > 0 && k < kind.size(); k++) {
                kind.get(k).scenario = k / (kind.size() / scenarios);
            }
        }
    }

    private void measure(Hypergraph graph) {
        for (int i = 0; i < graph.nodes; i++) {
            int root = components.root(i);
            if (components.size(root) > 1) {
                if (byRoot[root] == null) {
                    byRoot[root] = new Part(components.size(root));
                    parts.add(byRoot[root]);
                }
                byRoot[root].rows++;
            }
        }
        components.linking().stream().forEach(j -> {
            for (int k = graph.start[j]; k < graph.start[j + 1]; k++) {
                Part part = byRoot[components.root(graph.pins[k])];
                if (part != null && part.lastLink != j) {
                    part.lastLink = j;
                    part.linksHash = part.linksHash * 0x9E3779B97F4A7C15L + j + 1;
                }
            }
        });
    }

    /** The part of a row that is in one. */
    Part of(int row) {
        return byRoot[components.root(row)];
    }

    static int largest(Collection<Part> some) {
        return some.stream().mapToInt(part -> part.size).max().orElse(0);
    }

    static long size(Collection<Part> some) {
        return some.stream().mapToLong(part -> part.size).sum();
    }
}
