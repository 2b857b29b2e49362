package org.ravine.path;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.Blocks;
import org.ravine.linalg.quadratic.Curvature;

/**
 * A program as the methods see it: minimize c'x + x'Qx/2 under constraints that each limit one <em>quantity</em>. The
 * quantities v are the columns x, followed by the rows Ax.
 *
 * <p>Constraint k reads {@code sign[k] (v[quantity[k]] - limit[k]) >= 0}, or = 0 from {@link #inequalities} on. Bounds
 * and rows are treated alike, as in the paper, and a range is two constraints.
 */
public final class Program {
    public final Problem problem;
    public final SparseMatrix matrix;
    public final SparseMatrix transpose;

    /** Both triangles of Q. */
    final SparseMatrix hessian;

    /** The largest magnitude in Q, which is 0 in a linear program. */
    final double curvature;

    public final int columns;
    public final int rows;
    public final double[] cost;
    public final double[] lower;
    public final double[] upper;
    public final int inequalities;
    public final int constraints;
    private final int equalityRows;
    public final int[] quantity;
    public final double[] sign;
    public final double[] limit;

    /**
     * For each constraint, the e for which it may be missed by e y, at the cost e y²/2. It is 0 in a linear program.
     */
    public final double[] softness;

    final boolean isSoft;

    /** The factor by which the softness exceeds 1/w², for the user's weights w. */
    public double softnessUnit = 1;

    public static Program of(Problem problem) {
        return soft(problem, Values.filled(problem.rows(), POSITIVE_INFINITY));
    }

    /** Makes the rows with a finite weight soft. */
    public static Program soft(Problem problem, Values weights) {
        return new Program(problem, weights, false);
    }

    /** The papers' form, in which an equality is two inequalities. */
    public static Program split(Problem problem) {
        return new Program(problem, Values.filled(problem.rows(), POSITIVE_INFINITY), true);
    }

    private Program(Problem problem, Values weights, boolean split) {
        this.problem = problem;
        matrix = problem.matrix();
        transpose = matrix.transpose();
        hessian = Curvature.of(problem);
        curvature = Vectors.largest(Curvature.diagonal(hessian));
        columns = problem.columns();
        rows = problem.rows();
        cost = new double[columns];
        Arrays.setAll(cost, j -> problem.sense().sign() * problem.cost().get(j));
        lower = join(problem.columnLower(), problem.rowLower());
        upper = join(problem.columnUpper(), problem.rowUpper());
        quantity = new int[2 * lower.length];
        sign = new double[quantity.length];
        limit = new double[quantity.length];
        int k = 0;
        for (int q = 0; q < lower.length; q++) {
            if (lower[q] < upper[q] || split) {
                k = add(k, q, 1, lower[q]);
                k = add(k, q, -1, upper[q]);
            }
        }
        inequalities = k;
        int equalities = 0;
        for (int q = 0; q < lower.length; q++) {
            if (lower[q] == upper[q]) {
                k = split ? k : add(k, q, 1, lower[q]);
                equalities += q >= columns && weights.get(q - columns) == POSITIVE_INFINITY ? 1 : 0;
            }
        }
        constraints = k;
        equalityRows = equalities;
        softness = new double[constraints];
        Arrays.setAll(softness, c -> quantity[c] < columns ? 0 : Math.pow(weights.get(quantity[c] - columns), -2));
        isSoft = Vectors.largest(softness) > 0;
    }

    /** The fixed parts of the Newton system. */
    public Blocks blocks() {
        return new Blocks(matrix, transpose, hessian, equalityRows > 0 ? Blocks.Rows.REGULARIZED : Blocks.Rows.SLACK);
    }

    /** Stores the gradient c + Q x. */
    void gradient(double[] x, double[] result) {
        if (curvature == 0) {
            System.arraycopy(cost, 0, result, 0, columns);
        } else {
            hessian.multiplyTransposed(x, result);
            Vectors.add(result, 1, cost);
        }
    }

    /** Scales the softness to a geometric mean. That changes the unit of the multipliers, and not the shift. */
    public void setOrdinarySoftness(double mean) {
        double factor = mean
                / Math.exp(Arrays.stream(softness)
                        .filter(e -> e > 0)
                        .map(Math::log)
                        .average()
                        .orElse(0));
        Vectors.scale(softness, factor);
        softnessUnit *= factor;
    }

    private int add(int k, int limited, int side, double value) {
        if (Double.isInfinite(value)) {
            return k;
        }
        quantity[k] = limited;
        sign[k] = side;
        limit[k] = value;
        return k + 1;
    }

    private static double[] join(Values first, Values second) {
        double[] both = Arrays.copyOf(first.toArray(), first.size() + second.size());
        System.arraycopy(second.toArray(), 0, both, first.size(), second.size());
        return both;
    }

    /** The user's objective for a value of the minimized one. */
    double objective(double minimized) {
        return problem.sense().sign() * minimized + problem.offset();
    }
}
