package org.ravine.linalg.ldl;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.ordering.EliminationTree;

/**
 * Solves L D L' x = b. A large factor is shared out in <em>lanes</em>: whole subtrees, and then the rows of each large
 * panel of the trunk above them. Where lanes meet, each has its own vector to add to. Their number is fixed, so the
 * bits do not depend on the threads.
 */
final class TriangularSolve {
    private static final int LANES = 4;

    /** With fewer entries than these, a factor or a panel is not shared. */
    private static final int LARGE_FACTOR = 60_000;

    private static final int LARGE_PANEL = 16_000;

    /** Starting on a panel costs about as much as this many entries. */
    private static final int PANEL_COST = 12;

    private final Panels panels;
    private final PanelSolve steps;
    private final double[] pivots;
    private final Team team;

    /** Runs of whole subtrees, as pairs of the first panel and the end. */
    private final int[] runs;

    /** Lane k has the runs from laneStart[k] up to laneStart[k + 1]. */
    private final int[] laneStart = new int[LANES + 1];

    private final int[] trunk;
    private final double[][] own;
    private final IntConsumer forwardSubtrees = this::forwardSubtrees;
    private final IntConsumer backwardSubtrees = this::backwardSubtrees;
    private final IntConsumer forwardRows = this::forwardRows;
    private final IntConsumer backwardRows = this::backwardRows;

    /** What the lanes are working on. */
    private double[] x = {};

    private int shared;

    TriangularSolve(Panels panels, double[] factor, double[] pivots, DenseKernel kernel, Team team) {
        this.panels = panels;
        this.pivots = pivots;
        this.team = team;
        steps = new PanelSolve(panels, factor, kernel);
        double[] subtree = new double[panels.count];
        for (int p = 0; p < panels.count; p++) {
            subtree[p] += cost(p);
            if (panels.parent[p] != EliminationTree.NONE) {
                subtree[panels.parent[p]] += subtree[p];
            }
        }
        double grain = (factor.length + (double) PANEL_COST * panels.count) / (2 * LANES);
        trunk = IntStream.range(0, panels.count).filter(p -> subtree[p] > grain).toArray();
        runs = deal(p -> subtree[p] > grain);
        own = factor.length < LARGE_FACTOR ? new double[0][] : new double[LANES][pivots.length];
    }

    private int cost(int panel) {
        return PANEL_COST + panels.valueStart[panel + 1] - panels.valueStart[panel];
    }

    /** Gives each lane about the same share of the subtrees, in their order. */
    private int[] deal(IntPredicate isTrunk) {
        double total = IntStream.range(0, panels.count)
                .filter(isTrunk.negate())
                .mapToDouble(this::cost)
                .sum();
        IntStream.Builder ends = IntStream.builder();
        double done = 0;
        int count = 0;
        int lane = 0;
        for (int p = 0, from = 0; p < panels.count; p++) {
            if (isTrunk.test(p)) {
                from = p + 1;
                continue;
            }
            done += cost(p);
            boolean endsSubtree = panels.parent[p] == EliminationTree.NONE || isTrunk.test(panels.parent[p]);
            boolean fillsLane = endsSubtree && lane < LANES - 1 && done >= total * (lane + 1) / LANES;
            if (fillsLane || p + 1 == panels.count || isTrunk.test(p + 1)) {
                ends.add(from).add(p + 1);
                from = p + 1;
                Arrays.fill(laneStart, lane + 1, LANES + 1, ++count);
                lane += fillsLane ? 1 : 0;
            }
        }
        return ends.build().toArray();
    }

    void solve(double[] vector) {
        x = vector;
        if (own.length == 0) {
            steps.forward(0, panels.count, x);
            divide(0, panels.count, x);
            steps.backward(0, panels.count, x);
            return;
        }
        team.run(LANES, forwardSubtrees);
        for (int panel : trunk) {
            forwardTrunk(panel);
        }
        for (int k = trunk.length - 1; k >= 0; k--) {
            backwardTrunk(trunk[k]);
        }
        team.run(LANES, backwardSubtrees);
    }

    private void divide(int from, int to, double[] source) {
        for (int k = panels.first[from], end = panels.first[to]; k < end; k++) {
            x[k] = source[k] / pivots[k];
        }
    }

    private void forwardSubtrees(int lane) {
        for (int run = laneStart[lane]; run < laneStart[lane + 1]; run++) {
            int from = runs[2 * run];
            int to = runs[2 * run + 1];
            System.arraycopy(
                    x, panels.first[from], own[lane], panels.first[from], panels.first[to] - panels.first[from]);
            steps.forward(from, to, own[lane]);
            divide(from, to, own[lane]);
        }
    }

    private void backwardSubtrees(int lane) {
        for (int run = laneStart[lane]; run < laneStart[lane + 1]; run++) {
            steps.backward(runs[2 * run], runs[2 * run + 1], x);
        }
    }

    private void forwardTrunk(int panel) {
        collect(panel);
        if (isLarge(panel)) {
            steps.forwardSquare(panel, x);
            shared = panel;
            team.run(LANES, forwardRows);
        } else {
            steps.forward(panel, panel + 1, x);
        }
        divide(panel, panel + 1, x);
    }

    private void backwardTrunk(int panel) {
        if (isLarge(panel)) {
            shared = panel;
            team.run(LANES, backwardRows);
            collect(panel);
            steps.backwardSquare(panel, x);
        } else {
            steps.backward(panel, panel + 1, x);
        }
    }

    private boolean isLarge(int panel) {
        return panels.width(panel) * (panels.height[panel] - panels.width(panel)) >= LARGE_PANEL;
    }

    /** Moves what the lanes have for a panel of the trunk into x. */
    private void collect(int panel) {
        for (double[] sums : own) {
            for (int k = panels.first[panel]; k < panels.first[panel + 1]; k++) {
                x[k] += sums[k];
                sums[k] = 0;
            }
        }
    }

    private void forwardRows(int lane) {
        steps.forwardRows(shared, firstRow(lane), firstRow(lane + 1), x);
    }

    private void backwardRows(int lane) {
        steps.backwardRows(shared, firstRow(lane), firstRow(lane + 1), x, own[lane]);
    }

    private int firstRow(int lane) {
        int width = panels.width(shared);
        return width + (panels.height[shared] - width) * lane / LANES;
    }
}
