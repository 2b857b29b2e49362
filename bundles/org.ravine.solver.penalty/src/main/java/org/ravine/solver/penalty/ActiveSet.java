package org.ravine.solver.penalty;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.NewtonSystem;
import org.ravine.path.Point;
import org.ravine.path.Program;
import org.ravine.path.Residuals;
import org.ravine.path.Sizes;

/**
 * Jumps from near the end of a least-squares path to the end itself. A row that holds with neither slack nor shift
 * approaches that state only as √μ, and would be left with a small false shift. So the constraints whose slack is
 * vanishing are taken as equalities, the others are dropped, and that linear system is solved by proximal steps.
 */
final class ActiveSet {
    /** A slack is vanishing if it has shrunk to this share while μ fell by at least {@link #SPAN}. */
    private static final double VANISHING = 0.4;

    private static final double SPAN = 50;
    private static final double PROXIMAL = 1e-8;
    private static final double PIVOTED_PROXIMAL = 1e-13;
    private static final int MAX_ROUNDS = 8;

    /** More wrong guesses than this must halve in each round, or the guessing is given up. */
    private static final int FEW = 20;

    private static final int STEPS = 6;

    private final Program program;
    private final NewtonSystem system;
    private final Sizes sizes;

    /** The slacks at two earlier iterates; μ has fallen by the span since the older one. */
    private double[] older;

    private double[] newer;
    private double newerProduct = POSITIVE_INFINITY;

    ActiveSet(Program program, NewtonSystem system, Sizes sizes) {
        this.program = program;
        this.system = system;
        this.sizes = sizes;
        older = new double[program.inequalities];
        newer = new double[program.inequalities];
    }

    /** Takes note of an iterate. */
    void observe(Point point, double meanProduct) {
        if (meanProduct * SPAN <= newerProduct || meanProduct > newerProduct) {
            double[] free = older;
            older = newer;
            newer = free;
            System.arraycopy(point.w, 0, newer, 0, newer.length);
            newerProduct = meanProduct;
        }
    }

    /** The end of the path, if the monitor accepts it. A wrong guess is mended a few times. */
    @Nullable
    Solution solve(Point near, boolean pivoting, Monitor monitor) {
        boolean[] active = new boolean[program.constraints];
        for (int k = 0; k < active.length; k++) {
            active[k] = k >= program.inequalities || near.w[k] < VANISHING * older[k];
        }
        Point point = new Point(program);
        Residuals residuals = new Residuals(program);
        int before = Integer.MAX_VALUE;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            point.set(near);
            Arrays.fill(point.w, 0);
            settle(active, pivoting, point, residuals);
            int changes = revise(active, point, residuals);
            if (changes == 0) {
                Solution claim = point.claim(program, Status.OPTIMAL);
                return monitor.accepts(claim) ? claim : null;
            } else if (changes > (changes > FEW ? before / 2 : before)) {
                break;
            }
            before = changes;
        }
        return null;
    }

    private void settle(boolean[] active, boolean pivoting, Point point, Residuals residuals) {
        double ratio = Vectors.largest(point.y) / (sizes.value() + Vectors.largest(point.x));
        double[] d = Values.filled(program.columns, (pivoting ? PIVOTED_PROXIMAL : PROXIMAL) * ratio)
                .toArray();
        double[] e = Values.filled(program.rows, 1e100 / ratio).toArray();
        double[] give = new double[active.length];
        for (int k = 0; k < active.length; k++) {
            int q = program.quantity[k];
            give[k] = program.softness[k] + PROXIMAL * PROXIMAL / ratio;
            if (!active[k]) {
                point.y[k] = 0;
            } else if (q < program.columns) {
                d[q] += 1 / give[k];
            } else {
                e[q - program.columns] = 1 / (1 / e[q - program.columns] + 1 / give[k]);
            }
        }
        if (pivoting) {
            system.factorizeWithPivoting(d, e, 1 / ratio);
        } else {
            system.factorize(d, e, 1e-14);
        }
        double[] f = new double[program.columns];
        double[] g = new double[program.rows];
        double[] dx = new double[program.columns];
        double[] dy = new double[program.rows];
        for (int step = 0; step < STEPS; step++) {
            residuals.measure(point);
            System.arraycopy(residuals.dual, 0, f, 0, f.length);
            Arrays.fill(g, 0);
            for (int k = 0; k < active.length; k++) {
                int q = program.quantity[k];
                double pull = active[k] ? -program.sign[k] * residuals.primal[k] / give[k] : 0;
                if (q < program.columns) {
                    f[q] -= pull;
                } else {
                    g[q - program.columns] += pull * e[q - program.columns];
                }
            }
            system.solve(f, g, dx, dy);
            system.refine(f, g, dx, dy, 1e-14 * Vectors.largest(point.y), 1e-15 * sizes.value());
            Vectors.add(point.x, 1, dx);
            for (int k = 0; k < active.length; k++) {
                int i = program.quantity[k] - program.columns;
                if (active[k]) {
                    point.y[k] += i >= 0
                            ? program.sign[k] * dy[i]
                            : -(residuals.primal[k] + program.sign[k] * dx[program.quantity[k]]) / give[k];
                }
            }
        }
        residuals.measure(point);
    }

    /** Takes in the dropped constraints that are violated, and lets go of those that pull the wrong way. */
    private int revise(boolean[] active, Point point, Residuals residuals) {
        double valueNoise = 1e-13 * (sizes.value() + Vectors.largest(point.x));
        double multiplierNoise = 1e-11 * Vectors.largest(point.y);
        int changes = 0;
        for (int k = 0; k < program.inequalities; k++) {
            if (active[k] ? point.y[k] < -multiplierNoise : residuals.primal[k] < -valueNoise) {
                active[k] = !active[k];
                changes++;
            }
        }
        return changes;
    }
}
