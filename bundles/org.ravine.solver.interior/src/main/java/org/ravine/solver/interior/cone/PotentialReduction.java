package org.ravine.solver.interior.cone;

import java.util.Arrays;
import org.ravine.api.Options;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.Means;
import org.ravine.solver.interior.form.Iteration;
import org.ravine.solver.interior.form.Orthant;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.Projector;
import org.ravine.solver.interior.form.StandardForm;

/**
 * Lowers the potential of Tanabe, Todd and Ye, q ln(x'g) - Σ ln(x g), from a feasible pair. The Newton direction
 * towards the products x'g / q lowers it by at least 0.2 for any q ≥ n + √n, and a search along that direction does no
 * worse.
 */
public final class PotentialReduction implements Iteration {
    private final StandardForm form;
    private final Pair pair;
    private final Pair step;
    private final Projector projector;
    private final double q;
    private final double[] change;
    private final double[] columns;
    private final double[] rows;

    public PotentialReduction(StandardForm form, Pair pair, Options options, Means means) {
        this.form = form;
        this.pair = pair;
        step = new Pair(form);
        projector = new Projector(form.matrix, means);
        q = form.columns + Math.max(Math.sqrt(form.columns), options.get(ConeOptions.POTENTIAL) * form.columns);
        change = new double[form.columns];
        columns = new double[form.columns];
        rows = new double[form.rows];
    }

    @Override
    public boolean step() {
        findDirection(Vectors.dot(pair.x, pair.g) / q);
        double reach = Math.min(Orthant.reach(pair.x, step.x), Orthant.reach(pair.g, step.g));
        double length = Cone.last(this::fallsAt, 1e-9 * reach, (1 - 1e-6) * reach);
        if (!(potential(length) < potential(0))) {
            return false;
        }
        Vectors.add(pair.x, length, step.x);
        Vectors.add(pair.u, length, step.u);
        Vectors.add(pair.g, length, step.g);
        return true;
    }

    /** Solves g Δx + x Δg = target - x g, and removes what rounding has left in A x = b and g = c - A'u. */
    private void findDirection(double target) {
        Arrays.setAll(columns, j -> pair.x[j] / pair.g[j]);
        projector.weigh(columns);
        Arrays.setAll(change, j -> target / pair.x[j] - pair.g[j]);
        form.reducedCosts(pair.u, columns);
        Arrays.setAll(columns, j -> columns[j] - pair.g[j] - change[j]);
        form.residual(pair.x, rows);
        projector.solve(columns, rows, step.x, step.u);
        Arrays.setAll(step.g, j -> change[j] - pair.g[j] * step.x[j] / pair.x[j]);
    }

    /** The potential after a step of some length. */
    double potential(double length) {
        double gap = 0;
        double barrier = 0;
        for (int j = 0; j < form.columns; j++) {
            double product = (pair.x[j] + length * step.x[j]) * (pair.g[j] + length * step.g[j]);
            gap += product;
            barrier += Math.log(product);
        }
        return q * Math.log(gap) - barrier;
    }

    /** Whether its derivative is negative there. It has one minimum along the direction. */
    private boolean fallsAt(double length) {
        double gap = 0;
        double gapSlope = 0;
        double barrierSlope = 0;
        for (int j = 0; j < form.columns; j++) {
            double x = pair.x[j] + length * step.x[j];
            double g = pair.g[j] + length * step.g[j];
            gap += x * g;
            gapSlope += step.x[j] * g + x * step.g[j];
            barrierSlope += step.x[j] / x + step.g[j] / g;
        }
        return q * gapSlope / gap < barrierSlope;
    }

    @Override
    public Pair pair() {
        return pair;
    }
}
