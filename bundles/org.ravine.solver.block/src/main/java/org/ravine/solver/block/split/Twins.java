package org.ravine.solver.block.split;

import java.util.Arrays;
import org.ravine.api.Monitor;

/**
 * Finds the copies of a row by colour refinement: rows keep one colour as long as their columns have the same colours,
 * and columns likewise. Only the pattern counts, since scenarios differ in their numbers. A linking column meets a copy
 * of the same row in every scenario, while other columns meet two only where a scenario is symmetric in itself.
 */
final class Twins {
    private static final int ROUNDS = 5;

    private Twins() {}

    /** For each column, the most rows of one colour that it meets. */
    static int[] met(Hypergraph graph, Monitor monitor) {
        long[] colour = new long[graph.nodes];
        for (int round = 0; round < ROUNDS; round++) {
            Split.poll(monitor);
            colour = refined(graph, colour);
        }
        int[] most = new int[graph.nets()];
        for (int j = 0; j < most.length; j++) {
            long[] colours = new long[graph.size(j)];
            for (int k = 0; k < colours.length; k++) {
                colours[k] = colour[graph.pins[graph.start[j] + k]];
            }
            Arrays.sort(colours);
            int run = 0;
            for (int k = 0; k < colours.length; k++) {
                run = k > 0 && colours[k] == colours[k - 1] ? run + 1 : 1;
                most[j] = Math.max(most[j], run);
            }
        }
        return most;
    }

    /** A sum of hashes stands for a multiset, whatever its order. */
    private static long[] refined(Hypergraph graph, long[] colour) {
        long[] next = colour.clone();
        for (int j = 0; j < graph.nets(); j++) {
            long sum = 0;
            for (int k = graph.start[j]; k < graph.start[j + 1]; k++) {
                sum += hash(colour[graph.pins[k]]);
            }
            for (int k = graph.start[j]; k < graph.start[j + 1]; k++) {
                next[graph.pins[k]] += hash(sum);
            }
        }
        return next;
    }

    static long hash(long value) {
        long mixed = (value ^ value >>> 31 ^ 1) * 0x9E3779B97F4A7C15L;
        return (mixed ^ mixed >>> 29) * 0x9E3779B97F4A7C15L;
    }
}
