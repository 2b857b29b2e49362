package org.ravine.solver.inequalities.search;

import java.util.Arrays;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.Means;
import org.ravine.path.Program;
import org.ravine.solver.interior.form.Projector;

/**
 * The method for (53): A x - s = 0, with each of the variables v = (x, s) in an interval. It starts at their middles,
 * and weighs each by the square of its distance to the nearer end. The intervals add no rows.
 */
final class Interval implements Search {
    /** An interval this many times wider than an ordinary value has a far end that stands for none. */
    private static final double WIDE = 1e4;

    /** The weight of a variable that may not move. */
    private static final double RIGID = 1e-100;

    private final SparseMatrix matrix;
    private final Projector projector;
    private final double gamma;
    private final double size;
    private final double[] v;

    /** The distances to the ends, which v itself is too coarse to give once they are small. */
    private final double[] below;

    private final double[] above;
    private final double[] weight;
    private final double[] step;
    private final double[] noCosts;
    private final double[] residual;
    private final double[] u;

    /** The size is that of an ordinary value, for intervals with no middle. */
    Interval(Program program, double size, double gamma, Means means) {
        this.gamma = gamma;
        this.size = size;
        SparseMatrix.Builder entries = program.matrix.toBuilder();
        for (int i = 0; i < program.rows; i++) {
            entries.add(i, program.columns + i, -1);
        }
        matrix = entries.build(program.rows, program.columns + program.rows);
        projector = new Projector(matrix, means);
        v = new double[matrix.columns()];
        below = new double[v.length];
        above = new double[v.length];
        Arrays.setAll(v, q -> start(program.lower[q], program.upper[q]));
        Arrays.setAll(below, q -> v[q] - program.lower[q]);
        Arrays.setAll(above, q -> program.upper[q] - v[q]);
        weight = new double[v.length];
        step = new double[v.length];
        noCosts = new double[v.length];
        residual = new double[program.rows];
        u = new double[program.rows];
    }

    private double start(double lower, double upper) {
        return upper - lower <= WIDE * size ? (lower + upper) / 2 : Math.max(lower + size, Math.min(upper - size, 0));
    }

    @Override
    public void step() {
        for (int q = 0; q < v.length; q++) {
            // A variable with no end in sight weighs as an ordinary one. More would only cost the others their digits.
            double ordinary = size + Math.abs(v[q]);
            double nearer = Math.min(below[q], above[q]);
            double distance = nearer > WIDE * ordinary ? ordinary : nearer;
            weight[q] = Math.max(RIGID, distance * distance);
        }
        projector.weigh(weight);
        matrix.multiply(v, residual);
        Vectors.scale(residual, -1);
        projector.solve(noCosts, residual, step, u);
        double fastest = 0;
        for (int q = 0; q < v.length; q++) {
            step[q] = weight[q] == RIGID ? 0 : step[q];
            fastest = step[q] == 0 ? fastest : Math.max(fastest, step[q] / (step[q] > 0 ? above[q] : -below[q]));
        }
        double lambda = Search.length(1 / fastest, gamma);
        Vectors.add(v, lambda, step);
        Vectors.add(below, lambda, step);
        Vectors.add(above, -lambda, step);
    }

    @Override
    public void read(double[] plan, double[] multipliers) {
        System.arraycopy(v, 0, plan, 0, plan.length);
        System.arraycopy(u, 0, multipliers, 0, u.length);
    }
}
