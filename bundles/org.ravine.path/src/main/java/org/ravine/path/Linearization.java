package org.ravine.path;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.NewtonSystem;

/**
 * Newton's equations for the path at one iterate. For constraint k on the quantity v, with sign s:
 *
 * <pre>
 * s Δv + (ε + δ) Δy - Δw = p,    y Δw + w Δy = q,    and for the columns    A'Δy - (Q + ρ) Δx = r.
 * </pre>
 *
 * <p>Eliminating Δw gives Δy = d (p + q/y - s Δv) with d = 1 / (w/y + ε + δ), and summing over the constraints of each
 * quantity leaves a {@link NewtonSystem}. An equality has no w, and a soft constraint adds its softness to ε. The terms
 * ρ and δ are proximal: they damp a step without moving the path, and keep the system definite when columns are free or
 * rows dependent.
 */
public final class Linearization {
    /** ρ and δ, relative to the sizes of x and y. */
    private static final double PROXIMAL = 1e-10;

    private static final double PIVOTED_PROXIMAL = 1e-18;

    /** A free column gets this share of μ/x², which is the weight of a bounded one far from its bound. */
    private static final double FREE_WEIGHT = 1e-2;
    /** The share by which the factorization enlarges its diagonal. */
    private static final double SHIFT = 1e-15;
    /** A step may leave this share of the residuals that it should remove. */
    private static final double ACCURACY = 1e-2;
    /** A solve that misses its tolerance by this factor shows that the factorization broke down. */
    private static final double BREAKDOWN = 1e4;

    /** The share of the first dual residual, for each unit of μ, that {@link #tether} keeps. */
    private static final double TETHER = 1e-2;

    private static final double MAX_CAUTION = 1e6;

    private final Program program;
    private final NewtonSystem system;
    private final Point point;
    private final Residuals residuals;
    private final Sizes sizes;
    /** For each constraint, d. */
    private final double[] weight;
    /** For each constraint, p + q/y. */
    private final double[] demand;
    /** For each quantity, the sum of its d. */
    private final double[] stiffness;
    /** For each quantity, the sum of its s d (p + q/y). */
    private final double[] pull;
    /** For each quantity, Δv. */
    private final double[] change;

    private final double[] columnDiagonal;
    private final double[] rowDiagonal;
    private final double[] columnSide;
    private final double[] rowSide;
    private final double[] rowStep;
    /** The dual residual that a step leaves, for each unit of the least μ so far. */
    private final double[] tether;

    private double leastProduct = POSITIVE_INFINITY;
    private boolean pivoting;
    private double epsilon;
    /** ε + δ. */
    private double damping;

    private double primalTolerance;
    private double dualTolerance;
    /** The factor on all regularization, which rises at a breakdown and then falls back. */
    private double caution = 1;
    /** Whether a solve with this factorization was so accurate that the later ones need no check. */
    private boolean trusted;
    /** The residual of the last solve that was checked, over its tolerance. */
    private double error;

    /** Linearizes at a point and its residuals, both of which change from one iteration to the next. */
    public Linearization(Program program, NewtonSystem system, Point point, Residuals residuals, Sizes sizes) {
        this.program = program;
        this.system = system;
        this.point = point;
        this.residuals = residuals;
        this.sizes = sizes;
        weight = new double[program.constraints];
        demand = new double[program.constraints];
        stiffness = new double[program.columns + program.rows];
        pull = new double[stiffness.length];
        change = new double[stiffness.length];
        columnDiagonal = new double[program.columns];
        columnSide = new double[program.columns];
        rowDiagonal = new double[program.rows];
        rowSide = new double[program.rows];
        rowStep = new double[program.rows];
        tether = new double[program.columns];
    }

    /**
     * Makes the present dual residual shrink only as fast as μ. With no costs, the barrier would otherwise push the
     * columns ever further along any open direction, until rounding drowned a small shift.
     */
    public void tether() {
        if (residuals.meanProduct > 0) {
            Vectors.add(tether, TETHER / residuals.meanProduct, residuals.dual);
        }
    }

    void factorize(double pathEpsilon) {
        epsilon = pathEpsilon;
        trusted = false;
        leastProduct = Math.min(leastProduct, residuals.meanProduct);
        caution = error < 1 ? Math.max(1, caution / 10) : caution;
        double proximal = pivoting ? PIVOTED_PROXIMAL : PROXIMAL;
        double xSize = sizes.value() + Vectors.largest(point.x);
        double largestY = Vectors.largest(point.y);
        double costSize = program.isSoft && largestY > 0 ? largestY : sizes.cost();
        double ySize = costSize + largestY;
        double rho = caution * proximal * costSize / xSize;
        double delta = caution * proximal * sizes.value() / ySize;
        damping = epsilon + delta;
        primalTolerance = Math.max(ACCURACY * residuals.primalNorm, 1e-13 * sizes.value() + 1e-15 * xSize);
        dualTolerance = Math.max(ACCURACY * residuals.dualNorm, 1e-12 * costSize + 1e-15 * ySize);

        Arrays.fill(stiffness, 0);
        for (int k = 0; k < weight.length; k++) {
            double give = give(k);
            weight[k] = k < program.inequalities ? point.y[k] / (point.w[k] + give * point.y[k]) : 1 / give;
            stiffness[program.quantity[k]] += weight[k];
        }
        for (int j = 0; j < program.columns; j++) {
            double size = Math.abs(point.x[j]) + sizes.value();
            columnDiagonal[j] =
                    rho + (stiffness[j] > 0 ? stiffness[j] : FREE_WEIGHT * residuals.meanProduct / (size * size));
        }
        for (int i = 0; i < program.rows; i++) {
            rowDiagonal[i] = 1 / Math.max(stiffness[program.columns + i], 1e-150); // a free row has no constraint
        }
        if (pivoting) {
            system.factorizeWithPivoting(columnDiagonal, rowDiagonal, xSize / ySize);
        } else {
            system.factorize(columnDiagonal, rowDiagonal, SHIFT * Math.sqrt(caution));
        }
    }

    /** How far a constraint yields to a unit of its multiplier. A soft one needs no δ. */
    private double give(int k) {
        return program.softness[k] > 0 ? epsilon + program.softness[k] : damping;
    }

    /** A factorization with pivoting costs far more, and needs next to no regularization. */
    void setPivoting(boolean isWanted) {
        caution = 1;
        pivoting = isWanted;
    }

    public boolean isPivoting() {
        return pivoting;
    }

    /** Regularizes more from now on, and says whether there was room to. */
    boolean regularizeMore() {
        if (caution >= MAX_CAUTION) {
            return false;
        }
        caution *= 100;
        return true;
    }

    /**
     * Finds the step that removes the residuals, changes the products w y by q, and ends where the term εy is
     * {@code sigma} times what it is now.
     *
     * @return whether the step can be used
     */
    boolean solve(double sigma, double[] q, Point step) {
        int columns = program.columns;
        double kept = sigma * epsilon;
        Arrays.fill(pull, 0);
        for (int k = 0; k < demand.length; k++) {
            double p = -(residuals.primal[k] + kept * point.y[k]);
            demand[k] = k < program.inequalities ? p + q[k] / point.y[k] : p;
            pull[program.quantity[k]] += program.sign[k] * weight[k] * demand[k];
        }
        for (int j = 0; j < columns; j++) {
            columnSide[j] = residuals.dual[j] - pull[j] - sigma * leastProduct * tether[j];
        }
        for (int i = 0; i < program.rows; i++) {
            rowSide[i] = pull[columns + i] * rowDiagonal[i];
        }
        system.solve(columnSide, rowSide, step.x, rowStep);
        error = trusted ? error : system.refine(columnSide, rowSide, step.x, rowStep, dualTolerance, primalTolerance);
        trusted = error < 1e-3;

        System.arraycopy(step.x, 0, change, 0, columns);
        for (int i = 0; i < program.rows; i++) {
            change[columns + i] = rowSide[i] - rowStep[i] * rowDiagonal[i];
        }
        for (int k = 0; k < program.inequalities; k++) {
            double growth = program.sign[k] * change[program.quantity[k]];
            step.y[k] = weight[k] * (demand[k] - growth);
            step.w[k] = growth + give(k) * step.y[k] + residuals.primal[k] + kept * point.y[k];
        }
        for (int k = program.inequalities; k < demand.length; k++) {
            int v = program.quantity[k];
            step.y[k] = v >= columns ? rowStep[v - columns] : weight[k] * (demand[k] - change[v]);
        }
        return error < BREAKDOWN;
    }
}
