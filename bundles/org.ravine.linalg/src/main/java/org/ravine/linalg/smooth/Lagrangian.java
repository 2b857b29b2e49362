package org.ravine.linalg.smooth;

import java.util.Arrays;
import org.ravine.api.Problem;
import org.ravine.linalg.dense.Vectors;

/**
 * The function f(x) - y'g(x) of a minimization at one point, with its derivatives and the sizes against which errors
 * are judged there. The arrays are lent, and must not be changed.
 */
public final class Lagrangian {
    /** Multiples of this number never repeat modulo 1, so that moves made of them do not cancel in a sum. */
    private static final double GOLDEN = 0.6180339887498949;

    public final Functions functions;
    public final double[] x;
    public final double[] y;
    public final double objective;
    public final double[] rows;
    public final double[] gradient;
    public final double[] jacobian;

    /** The gradient of the Lagrangian. */
    public final double[] reducedCosts;

    /** Its Hessian, with 0 for what is not finite. */
    public final double[] hessian;

    /** The largest entry in each column of that Hessian. */
    public final double[] curvature;

    /** For each row, 1, or if that is less, the most that a move of one variable by its size changes it by. */
    public final double[] rowUnits;

    /** About the same for the objective. */
    public final double objectiveUnit;

    public Lagrangian(Functions functions, double[] x, double[] y) {
        this.functions = functions;
        this.x = x;
        this.y = y;
        rows = new double[y.length];
        objective = functions.evaluate(x, rows);
        gradient = new double[x.length];
        jacobian = new double[functions.jacobianPattern().size()];
        reducedCosts = reduce(gradient, jacobian);
        Pattern pattern = functions.hessianPattern();
        hessian = new double[pattern.size()];
        functions.hessian(1, Arrays.stream(y).map(entry -> -entry).toArray(), hessian);
        curvature = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
                hessian[k] = Double.isFinite(hessian[k]) ? hessian[k] : 0;
                curvature[j] = Math.max(curvature[j], Math.abs(hessian[k]));
                curvature[pattern.index(k)] = Math.max(curvature[pattern.index(k)], Math.abs(hessian[k]));
            }
        }
        rowUnits = new double[y.length];
        measureRows();
        objectiveUnit = measureObjective();
    }

    /** The gradient of the Lagrangian at the point where the functions stand. */
    private double[] reduce(double[] objectiveSlopes, double[] rowSlopes) {
        functions.differentiate(objectiveSlopes, rowSlopes);
        Pattern pattern = functions.jacobianPattern();
        double[] z = objectiveSlopes.clone();
        for (int j = 0; j < z.length; j++) {
            for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
                z[j] -= y[pattern.index(k)] == 0 ? 0 : y[pattern.index(k)] * rowSlopes[k];
            }
        }
        return z;
    }

    /** The gradient, with the entries of a very near point where they jump by more than curvature can explain. */
    public double[] reducedCostsBeyondKinks(double[] point) {
        functions.evaluate(point, new double[rows.length]);
        double[] z = reduce(new double[x.length], new double[jacobian.length]);
        double[] move = point.clone();
        Vectors.add(move, -1, x);
        double[] change = new double[x.length];
        functions.hessianPattern().multiplySymmetric(hessian, move, change);
        for (int j = 0; j < z.length; j++) {
            double smooth = 2 * Math.abs(change[j]) + 1e-7 * objectiveUnit / size(j);
            z[j] = Math.abs(z[j] - reducedCosts[j]) > smooth ? z[j] : reducedCosts[j];
        }
        return z;
    }

    /** The size of a variable, which is at least 1. */
    public double size(int column) {
        return Math.max(1, Math.abs(x[column]));
    }

    /**
     * A point within the bounds where each variable has moved by up to a share of its size, in no special direction.
     */
    public double[] neighbour(double share) {
        double[] point = new double[x.length];
        Arrays.setAll(point, j -> clamp(j, x[j] + share * size(j) * irregular(j)));
        return point;
    }

    /** The nearest value within a variable's bounds. */
    double clamp(int column, double value) {
        Problem problem = functions.problem();
        return Math.max(
                problem.columnLower().get(column),
                Math.min(problem.columnUpper().get(column), value));
    }

    /** A number between 1/2 and 1 in magnitude, of no regular sign or size. */
    static double irregular(int index) {
        double fraction = (index + 1) * GOLDEN % 1;
        return fraction < 0.5 ? fraction - 1 : fraction;
    }

    private void measureRows() {
        Pattern pattern = functions.jacobianPattern();
        for (int j = 0; j < x.length; j++) {
            for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
                rowUnits[pattern.index(k)] = widened(rowUnits[pattern.index(k)], jacobian[k] * size(j));
            }
        }
    }

    /** Derivatives alone will not do, since all may vanish at a minimum such as that of x^4. */
    private double measureObjective() {
        Problem problem = functions.problem();
        double unit = 0;
        for (int j = 0; j < x.length; j++) {
            double span = Math.min(
                    size(j),
                    problem.columnUpper().get(j) - problem.columnLower().get(j));
            unit = widened(widened(unit, gradient[j] * span), curvature[j] * span * span);
        }
        double[] moved = new double[rows.length];
        for (double share : new double[] {0.5, -0.5}) {
            unit = widened(unit, functions.evaluate(neighbour(share), moved) - objective);
        }
        return unit == 0 ? 1 : unit;
    }

    private static double widened(double unit, double change) {
        return Double.isNaN(change) ? unit : Math.min(1, Math.max(unit, Math.abs(change)));
    }
}
