package org.ravine.linalg.ldl;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import org.ravine.api.Monitor;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.ordering.EliminationTree;

/**
 * The factorization L D L' of quasi-definite matrices with one pattern. All symbolic work and all allocation happen
 * in the constructor. Rows and columns are numbered as in the {@link EliminationTree}.
 *
 * <p>It looks left: one thread assembles a panel, applies its updates in a fixed order and eliminates it. No two
 * threads write to one place, so the bits do not depend on the number of threads or on their timing.
 */
public final class Ldl {
    /** The numbers of a matrix, a column at a time. Several threads call it at once. */
    @FunctionalInterface
    public interface Columns {
        /** Adds the entries on and below the diagonal to {@code sum}, by row. The diagonal is not zero. */
        void addTo(int column, double[] sum);
    }

    private final Panels panels;
    private final Schedule schedule;
    private final Columns matrix;
    private final DenseKernel kernel;
    private final Team team;
    private final Monitor monitor;
    private final double[] factor;
    private final double[] pivots;
    private final TriangularSolve triangles;
    private final Worker[] workers;
    private final IntConsumer job;
    private final AtomicInteger nextTask = new AtomicInteger();
    /** For each panel, the last round in which it was finished. */
    private final AtomicIntegerArray finished;

    private int round;
    private double enlargement;
    private volatile boolean abandoned;

    /** Prepares to factorize the matrix, whose numbers are read anew at each {@link #factorize}. */
    public Ldl(EliminationTree tree, Columns matrix, DenseKernel kernel, Team team, Monitor monitor) {
        this.matrix = matrix;
        this.kernel = kernel;
        this.team = team;
        this.monitor = monitor;
        panels = new Panels(tree);
        schedule = new Schedule(panels, team.size());
        factor = new double[panels.valueStart[panels.count]];
        pivots = new double[tree.graph().size()];
        triangles = new TriangularSolve(panels, factor, pivots, kernel, team);
        finished = new AtomicIntegerArray(panels.count);
        workers = new Worker[schedule.parallel ? team.size() : 1];
        for (int member = 0; member < workers.length; member++) {
            workers[member] = new Worker();
        }
        job = member -> workers[member].takeTasks();
    }

    /**
     * Factorizes the matrix as it is now.
     *
     * @param shift the share by which each diagonal entry is enlarged. A little more than the rounding error keeps a
     *     singular matrix definite, where a pivot of pure noise would ruin all later ones.
     * @throws CancellationException if the monitor stops it
     */
    public void factorize(double shift) {
        enlargement = 1 + shift;
        round++;
        nextTask.set(0);
        abandoned = false;
        if (schedule.parallel) {
            team.run(workers.length, job);
        } else {
            job.accept(0);
        }
        if (abandoned) {
            throw new CancellationException();
        }
    }

    /** Whether a pivot of any factorization so far vanished or had the wrong sign, and so was replaced. */
    public boolean hasReplacedPivots() {
        return Arrays.stream(workers).anyMatch(worker -> worker.elimination.hasReplaced);
    }

    /** Replaces a right-hand side by the solution. */
    public void solve(double[] x) {
        triangles.solve(x);
    }

    private final class Worker {
        private final PanelUpdate update = new PanelUpdate(panels, factor, pivots, kernel);
        private final PanelElimination elimination = new PanelElimination(panels, factor, pivots, kernel);
        private final double[] column = new double[pivots.length];

        void takeTasks() {
            boolean ended = false;
            try {
                int task = nextTask.getAndIncrement();
                while (task < schedule.count && complete(task)) {
                    task = nextTask.getAndIncrement();
                }
                ended = task >= schedule.count;
            } finally {
                if (!ended) {
                    abandoned = true; // or the others would wait for this thread's panel for ever
                }
            }
        }

        private boolean complete(int task) {
            for (int panel = schedule.from[task]; panel < schedule.to[task]; panel++) {
                if ((panel - schedule.from[task]) % 64 == 0 && monitor.shouldStop()) {
                    return false;
                }
                assemble(panel);
                for (int u = panels.updateStart[panel]; u < panels.updateStart[panel + 1]; u++) {
                    if (schedule.parallel && !await(panels.updateSource[u])) {
                        return false;
                    }
                    update.apply(u);
                }
                elimination.eliminate(panel);
                finished.setRelease(panel, round);
            }
            return true;
        }

        private boolean await(int source) {
            for (int turn = 0; finished.getAcquire(source) != round; turn++) {
                if (abandoned) {
                    return false;
                }
                Team.pause(turn);
            }
            return true;
        }

        private void assemble(int panel) {
            update.aimAt(panel);
            Arrays.fill(factor, panels.valueStart[panel], panels.valueStart[panel + 1], 0);
            for (int j = panels.first[panel], c = 0; j < panels.first[panel + 1]; j++, c++) {
                matrix.addTo(j, column);
                column[j] *= enlargement;
                pivots[j] = column[j];
                move(j, c);
                for (int e = panels.entryStart[j], end = panels.entryStart[j + 1]; e < end; e++) {
                    move(panels.entryRow[e], c);
                }
            }
        }

        private void move(int row, int c) {
            factor[update.rowAt(row) + c] = column[row];
            column[row] = 0;
        }
    }
}
