package org.ravine.linalg.ldl;

import org.ravine.linalg.ordering.EliminationTree;

/**
 * Runs of panels for threads to take in turn. Whole subtrees come first, since they wait for nothing. The panels
 * above them follow one by one, so that a thread applies the early updates of one while another finishes the panel
 * before it.
 */
final class Schedule {
    /** Tasks for each thread: enough that uneven ones even out. */
    private static final int GRAIN = 16;
    /** With fewer multiply-adds than this, waking a thread costs more than it gains. */
    private static final double PARALLEL_WORK = 2e6;

    final int[] from;
    final int[] to;
    final boolean parallel;
    int count;

    Schedule(Panels panels, int threads) {
        from = new int[panels.count];
        to = new int[panels.count];
        double[] own = new double[panels.count];
        double[] subtree = new double[panels.count];
        double total = 0;
        for (int p = 0; p < panels.count; p++) {
            own[p] = work(panels, p);
            total += own[p];
            subtree[p] += own[p];
            if (panels.parent[p] != EliminationTree.NONE) {
                subtree[panels.parent[p]] += subtree[p];
            }
        }
        parallel = threads > 1 && total > PARALLEL_WORK;
        double grain = total / (GRAIN * threads);
        double gathered = 0;
        boolean open = false;
        for (int p = 0; p < panels.count; p++) {
            if (subtree[p] > grain) {
                open = false;
                continue;
            }
            if (!open) {
                from[count++] = p;
                gathered = 0;
            }
            to[count - 1] = p + 1;
            gathered += own[p];
            boolean endsSubtree = panels.parent[p] == EliminationTree.NONE || subtree[panels.parent[p]] > grain;
            open = !endsSubtree || gathered < grain / 2;
        }
        for (int p = 0; p < panels.count; p++) {
            if (subtree[p] > grain) {
                from[count] = p;
                to[count++] = p + 1;
            }
        }
    }

    /** Multiply-adds, where moving a number counts as several. */
    private static double work(Panels panels, int panel) {
        double overhead = 16;
        double work = (double) panels.height[panel] * panels.width(panel) * (panels.width(panel) + overhead);
        for (int u = panels.updateStart[panel]; u < panels.updateStart[panel + 1]; u++) {
            int source = panels.updateSource[u];
            double rows = panels.height[source] - panels.updateFrom[u];
            work += rows * (panels.updateTo[u] - panels.updateFrom[u]) * (panels.width(source) + overhead);
        }
        return work;
    }
}
