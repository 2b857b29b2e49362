package org.ravine.path;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.newton.NewtonSystem;

/**
 * Mehrotra's start, for general limits: the least-squares solutions of the primal and the dual equations, with slacks
 * and multipliers then shifted well inside the positive orthant.
 */
public final class StartingPoint {
    /** A limit this many times further off than any quantity is large, such as 1e10 for "none", sets no scale. */
    private static final double FAR = 100;
    /** The least shift, as a share of the largest quantity or cost. */
    private static final double LEAST_SHIFT = 1e-3;

    public final Point point;
    public final Sizes sizes;

    private final Program program;
    /** For each quantity, its value and its net multiplier. */
    private final double[] value;

    private final double[] price;
    private final double[] gradient;

    /** Without a Newton system, the start is the least point within the bounds, with no prices on the rows. */
    public StartingPoint(Program program, @Nullable NewtonSystem system) {
        this.program = program;
        point = new Point(program);
        value = new double[program.columns + program.rows];
        price = new double[value.length];
        gradient = new double[program.columns];
        if (system != null) {
            fit(system);
        } else {
            Arrays.setAll(point.x, this::anchor);
            program.gradient(point.x, gradient);
            System.arraycopy(gradient, 0, price, 0, program.columns);
        }
        double[] activity = new double[program.rows];
        program.transpose.multiplyTransposed(point.x, activity);
        Arrays.setAll(value, q -> q < program.columns ? point.x[q] : activity[q - program.columns]);
        sizes = moveInside();
    }

    /**
     * Finds the quantities nearest to the least ones within their limits, and the prices that leave the least costs.
     */
    private void fit(NewtonSystem system) {
        int columns = program.columns;
        double[] d = new double[columns];
        double[] e = new double[program.rows];
        double[] f = new double[columns];
        double[] g = new double[program.rows];
        double[] y = new double[program.rows];
        Arrays.setAll(d, this::stiffness);
        Arrays.setAll(e, i -> 1 / stiffness(columns + i));
        system.factorize(d, e, 1e-12);
        Arrays.setAll(f, j -> -d[j] * anchor(j));
        Arrays.setAll(g, i -> anchor(columns + i));
        system.solve(f, g, point.x, y);

        Arrays.fill(g, 0);
        program.gradient(point.x, gradient);
        system.solve(gradient, g, f, y);
        program.matrix.multiplyTransposed(y, f);
        Arrays.setAll(price, q -> q < columns ? gradient[q] - f[q] : y[q - columns]);
    }

    /** How strongly the fit holds a quantity at its anchor. Q is part of the system too, and must not outweigh that. */
    private double stiffness(int q) {
        double unit = program.curvature > 0 ? 100 * program.curvature : 1;
        if (program.lower[q] == program.upper[q]) {
            return 1e8 * unit;
        }
        return program.lower[q] == NEGATIVE_INFINITY && program.upper[q] == POSITIVE_INFINITY ? 1e-2 * unit : unit;
    }

    private double anchor(int q) {
        return Math.max(program.lower[q], Math.min(program.upper[q], 0));
    }

    private Sizes moveInside() {
        double typical = typicalLimit();
        double largestCost = Math.max(Vectors.largest(gradient), LEAST_SHIFT * program.curvature * typical);
        double priceSize = largestCost > 0 ? largestCost : 1;
        double valueSize = Math.max(Vectors.largest(value), typical);
        double shiftW = Math.max(LEAST_SHIFT * valueSize, typical);
        double shiftY = LEAST_SHIFT * priceSize;
        for (int k = 0; k < program.constraints; k++) {
            int q = program.quantity[k];
            point.y[k] = program.sign[k] * price[q];
            if (k < program.inequalities) {
                // In a range, the other side takes a price of the wrong sign.
                point.y[k] =
                        program.upper[q] - program.lower[q] < POSITIVE_INFINITY ? Math.max(0, point.y[k]) : point.y[k];
                point.w[k] = program.sign[k] * (value[q] - program.limit[k]);
                shiftW = Math.max(shiftW, -1.5 * point.w[k]);
                shiftY = Math.max(shiftY, -1.5 * point.y[k]);
            }
        }
        // A second shift keeps every product within reach of the mean.
        double far = FAR * (valueSize + shiftW);
        double sumW = 0;
        double sumY = 0;
        double products = 0;
        int near = 0;
        for (int k = 0; k < program.inequalities; k++) {
            if (point.w[k] <= far) {
                sumW += point.w[k] + shiftW;
                sumY += point.y[k] + shiftY;
                products += (point.w[k] + shiftW) * (point.y[k] + shiftY);
                near++;
            }
        }
        double moreW = near > 0 ? 0.5 * products / sumY : 0;
        double moreY = near > 0 ? 0.5 * products / sumW : 0;
        double slack = near > 0 ? sumW / near + moreW : valueSize;
        double multiplier = near > 0 ? sumY / near + moreY : priceSize;
        for (int k = 0; k < program.inequalities; k++) {
            point.y[k] = point.w[k] > far ? slack * multiplier / point.w[k] : point.y[k] + shiftY + moreY;
            point.w[k] += shiftW + moreW;
        }
        return new Sizes(slack, multiplier, largestCost > 0 ? largestCost : multiplier);
    }

    /** The geometric mean of the limits. It gives a scale even where x = 0 is a plan. */
    private double typicalLimit() {
        // Bounds far beyond the rows' limits usually stand for none.
        double ofRows = meanLimit(program.columns, POSITIVE_INFINITY, POSITIVE_INFINITY);
        return meanLimit(0, FAR * FAR * ofRows, 1);
    }

    /** The geometric mean of the nonzero limits up to a size, from one quantity on. */
    private double meanLimit(int firstQuantity, double largest, double ifNone) {
        double sum = 0;
        int count = 0;
        for (int k = 0; k < program.constraints; k++) {
            double size = Math.abs(program.limit[k]);
            if (program.quantity[k] >= firstQuantity && size > 0 && size <= largest) {
                sum += Math.getExponent(size);
                count++;
            }
        }
        return count == 0 ? ifNone : Math.pow(2, sum / count);
    }
}
