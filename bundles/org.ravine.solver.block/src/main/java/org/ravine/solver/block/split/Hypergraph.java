package org.ravine.solver.block.split;

import java.util.Arrays;
import java.util.BitSet;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;

/**
 * Nodes, and nets that each join some of them. For a program, the nodes are its rows and the nets its columns, so the
 * nets that a partition cuts are the linking variables. Net e has the nodes pins[start[e]] to pins[start[e + 1] - 1].
 */
final class Hypergraph {
    final int nodes;
    final int[] start;
    final int[] pins;

    Hypergraph(int nodes, int[] start, int[] pins) {
        this.nodes = nodes;
        this.start = start;
        this.pins = pins;
    }

    /** A row without limits ties nothing together, so it is in no net. */
    static Hypergraph of(Problem lp) {
        SparseMatrix matrix = lp.matrix();
        int[] start = new int[lp.columns() + 1];
        int[] pins = new int[matrix.nonzeros()];
        int count = 0;
        for (int j = 0; j < lp.columns(); j++) {
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                if (limits(lp, matrix.index(k))) {
                    pins[count++] = matrix.index(k);
                }
            }
            start[j + 1] = count;
        }
        return new Hypergraph(lp.rows(), start, count == pins.length ? pins : Arrays.copyOf(pins, count));
    }

    private static boolean limits(Problem lp, int row) {
        return Double.isFinite(lp.rowLower().get(row))
                || Double.isFinite(lp.rowUpper().get(row));
    }

    int nets() {
        return start.length - 1;
    }

    int size(int net) {
        return start[net + 1] - start[net];
    }

    /** Merges node v into image[v], or drops it if that is -1. Drops the given nets, and those left with one node. */
    Hypergraph contracted(int[] image, int count, BitSet dropped) {
        int[] lastNet = new int[count];
        Arrays.fill(lastNet, -1);
        int[] first = new int[start.length];
        int[] kept = new int[pins.length];
        int nets = 0;
        for (int e = dropped.nextClearBit(0); e < nets(); e = dropped.nextClearBit(e + 1)) {
            int end = first[nets];
            for (int k = start[e]; k < start[e + 1]; k++) {
                int node = image[pins[k]];
                if (node >= 0 && lastNet[node] != e) {
                    lastNet[node] = e;
                    kept[end++] = node;
                }
            }
            if (end - first[nets] > 1) {
                first[++nets] = end;
            }
        }
        return new Hypergraph(count, Arrays.copyOf(first, nets + 1), Arrays.copyOf(kept, first[nets]));
    }

    /** The same incidences, with nodes and nets exchanged. */
    Hypergraph transposed() {
        int[] first = new int[nodes + 1];
        for (int pin : pins) {
            first[pin + 1]++;
        }
        for (int v = 0; v < nodes; v++) {
            first[v + 1] += first[v];
        }
        int[] next = first.clone();
        int[] nets = new int[pins.length];
        for (int e = 0; e < nets(); e++) {
            for (int k = start[e]; k < start[e + 1]; k++) {
                nets[next[pins[k]]++] = e;
            }
        }
        return new Hypergraph(nets(), first, nets);
    }
}
