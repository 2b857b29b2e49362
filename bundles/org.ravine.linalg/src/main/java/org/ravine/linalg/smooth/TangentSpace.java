package org.ravine.linalg.smooth;

import static org.ravine.linalg.smooth.Lagrangian.irregular;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.ravine.api.Feature;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.indefinite.Places;
import org.ravine.linalg.indefinite.SymmetricSystem;

/**
 * The directions from a stationary point that keep the <em>held</em> variables and rows as they are. At first those are
 * the equalities, and the limits that are met and have a multiplier. With J for the held rows and M for a diagonal
 * metric, the Hessian H + shift M is definite on that space if and only if
 *
 * <pre>
 * [ H + shift M   J' ]
 * [ J             0  ]
 * </pre>
 *
 * has a positive eigenvalue for each variable.
 */
final class TangentSpace {
    /** A limit this near, for the size of its variable or row, is met. An interior method stops as far from some. */
    private static final double NEAR = 1e-4;

    /** A multiplier is noise if a move of the size of its variable or row costs this share of the objective's unit. */
    private static final double NOISE = 1e-5;

    /** Dependent rows would leave pivots of pure noise, so each gives way by this share. */
    private static final double GIVE = 1e-12;

    private static final double LEAK = 1e-10;

    /** Curvature below this share of the metric may come from the point's own error, unless the Hessian is constant. */
    private static final double BLUR = 1e-4;

    private static final double CONSTANT_BLUR = 1e-9;
    private static final double LAG = 0.2;
    private static final double GREATEST_SHIFT = 1e8;

    private final Lagrangian at;
    private final int columns;
    private final Pattern jacobian;

    /** The Jacobian, with 0 for what is not finite. */
    private final double[] slopes;

    private final Places places = new Places();
    private final SymmetricSystem system;
    private final double[] metric;
    private final double blur;

    /** For the variables and then the rows: the way into the interior from a limit that is met, or 0 if none is. */
    private final int[] inward;

    private final boolean[] held;
    private final boolean[] heldAtFirst;

    /** For the variables and then the rows, how much a move of the variables by their sizes can change each. */
    private final double[] reach;

    /** The shift that the present factors were asked for with; NaN if there are none for what is held. */
    private double factorizedFrom = Double.NaN;

    TangentSpace(Lagrangian at, Monitor monitor) {
        this.at = at;
        columns = at.x.length;
        jacobian = at.functions.jacobianPattern();
        slopes = Arrays.stream(at.jacobian)
                .map(slope -> Double.isFinite(slope) ? slope : 0)
                .toArray();
        int size = columns + at.rows.length;
        metric = new double[columns];
        boolean isConstant = at.functions.problem().features().equals(Set.of(Feature.QUADRATIC));
        blur = isConstant ? CONSTANT_BLUR : BLUR;
        for (int j = 0; j < columns; j++) {
            double plain = at.objectiveUnit / (at.size(j) * at.size(j));
            metric[j] = isConstant && at.curvature[j] > 0 ? at.curvature[j] : Math.max(at.curvature[j], plain);
        }
        inward = new int[size];
        held = new boolean[size];
        reach = new double[size];
        for (int u = 0; u < size; u++) {
            places.add(u, u);
        }
        addPlaces(at.functions.hessianPattern(), 0);
        addPlaces(jacobian, columns);
        system = new SymmetricSystem(size, places, monitor);
        system.sharpen();
        classifyAll(at.functions.problem());
        heldAtFirst = held.clone();
    }

    private void classifyAll(Problem problem) {
        for (int j = 0; j < columns; j++) {
            reach[j] = at.size(j);
            classify(
                    j,
                    at.x[j] - problem.columnLower().get(j),
                    problem.columnUpper().get(j) - at.x[j],
                    at.reducedCosts[j]);
            for (int k = jacobian.start(j); k < jacobian.start(j + 1); k++) {
                reach[columns + jacobian.index(k)] += Math.abs(slopes[k]) * at.size(j);
            }
        }
        for (int i = 0; i < at.rows.length; i++) {
            classify(
                    columns + i,
                    at.rows[i] - problem.rowLower().get(i),
                    problem.rowUpper().get(i) - at.rows[i],
                    at.y[i]);
        }
    }

    private void addPlaces(Pattern pattern, int rowOffset) {
        for (int j = 0; j < columns; j++) {
            for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
                places.add(rowOffset + pattern.index(k), j);
            }
        }
    }

    private void classify(int u, double above, double below, double multiplier) {
        boolean isMet = Math.min(above, below) <= NEAR * Math.min(reach[u], above + below);
        inward[u] = !isMet ? 0 : above < below ? 1 : -1;
        held[u] = above + below <= 0 || (isMet && inward[u] * multiplier * reach[u] > NOISE * at.objectiveUnit);
    }

    boolean holdsRow(int row) {
        return held[columns + row];
    }

    /**
     * Whether a direction is tangent, and curves down by more than the errors of a stationary point explain. At a
     * vertex there is none, and {@link #leastCurved} gives only what leaks through the rows.
     */
    boolean isConcave(double[] d) {
        double[] bent = new double[columns];
        at.functions.hessianPattern().multiplySymmetric(at.hessian, d, bent);
        double length = 0;
        for (int j = 0; j < columns; j++) {
            length += metric[j] * d[j] * d[j];
        }
        double[] rowChange = rowChange(d);
        return Vectors.dot(d, bent) < -blur * length
                && IntStream.range(0, rowChange.length)
                        .allMatch(i -> !holdsRow(i) || Math.abs(rowChange[i]) <= LEAK * reach[columns + i]);
    }

    private double[] rowChange(double[] d) {
        double[] change = new double[at.rows.length];
        jacobian.multiply(slopes, d, change);
        return change;
    }

    /** Factorizes with the least shift, from the given one up, under which the Hessian is definite. */
    void factorize(double leastShift) {
        if (leastShift == factorizedFrom) {
            return;
        }
        double shift = leastShift;
        while (!isDefinite(shift) && shift < GREATEST_SHIFT) {
            shift *= shift < BLUR ? 30 : 3;
        }
        factorizedFrom = leastShift;
    }

    /** Newton's direction for the objective. Like the next, it has a largest relative entry of 1, or is all 0. */
    double[] newtonDirection() {
        double[] side = new double[columns];
        Arrays.setAll(side, j -> Double.isFinite(at.reducedCosts[j]) ? -at.reducedCosts[j] : 0);
        return direction(side);
    }

    /**
     * The directions of least curvature, as so many inverse iterations bring them out.
     *
     * @param steered in how many of the first the variables on their bounds are turned to the interior
     */
    double[] leastCurved(int iterations, int steered) {
        double[] d = new double[columns];
        for (int j = 0; j < columns; j++) {
            d[j] = (inward[j] == 0 ? irregular(j) : inward[j] * Math.abs(irregular(j))) / Math.sqrt(metric[j]);
        }
        for (int round = 0; round < iterations; round++) {
            for (int j = 0; j < columns; j++) {
                boolean lags = round > 0 && round < steered && inward[j] != 0 && inward[j] * d[j] < LAG * at.size(j);
                d[j] = metric[j] * (lags ? inward[j] * LAG * at.size(j) : d[j]);
            }
            d = direction(d);
        }
        return d;
    }

    private double[] direction(double[] side) {
        double[] solution = new double[held.length];
        for (int j = 0; j < columns; j++) {
            solution[j] = held[j] ? 0 : side[j];
        }
        system.solve(solution);
        double[] d = Arrays.copyOf(solution, columns);
        double largest = Double.MIN_NORMAL;
        for (int j = 0; j < columns; j++) {
            largest = Math.max(largest, Math.abs(d[j]) / at.size(j));
        }
        Vectors.scale(d, 1 / largest);
        return d;
    }

    /** For each row, about the sum of its terms' magnitudes at a point. */
    double[] rowTerms(double[] point) {
        double[] terms = new double[at.rows.length];
        for (int j = 0; j < columns; j++) {
            for (int k = jacobian.start(j); k < jacobian.start(j + 1); k++) {
                terms[jacobian.index(k)] += Math.abs(slopes[k] * point[j]);
            }
        }
        return terms;
    }

    /** The unknowns of what is not in play stay in the matrix, each alone with a unit diagonal. */
    private boolean isDefinite(double shift) {
        double[] values = new double[places.size()];
        int firstSlope = held.length + at.hessian.length;
        for (int k = held.length; k < values.length; k++) {
            int i = places.row(k);
            int j = places.column(k);
            if (k < firstSlope) {
                values[k] = held[i] || held[j] ? 0 : at.hessian[k - held.length];
            } else if (held[i] && !held[j]) {
                values[k] = slopes[k - firstSlope];
                values[i] -= GIVE * values[k] * values[k] / metric[j];
            }
        }
        for (int u = 0; u < held.length; u++) {
            if (u < columns) {
                values[u] = held[u] ? 1 : shift * metric[u];
            } else if (values[u] == 0) {
                values[u] = -1;
            }
        }
        return system.factorize(values).positive() >= columns;
    }

    /** A move of the variables that, to first order, changes the held rows by the given amounts. */
    double[] correction(double[] changes) {
        double[] move = new double[held.length];
        for (int i = 0; i < changes.length; i++) {
            move[columns + i] = holdsRow(i) ? changes[i] : 0;
        }
        system.solve(move);
        return Arrays.copyOf(move, columns);
    }

    /** Turns a direction round if its opposite crosses the met limits less. */
    void turnInwards(double[] d) {
        Vectors.scale(d, Arrays.stream(entering(d)).sum() < 0 ? -1 : 1);
    }

    /** Holds the met limits that a direction crosses, and says whether there were any. */
    boolean holdCrossed(double[] d) {
        double[] entering = entering(d);
        boolean any = false;
        for (int u = 0; u < held.length; u++) {
            held[u] |= entering[u] < 0;
            any |= entering[u] < 0;
        }
        factorizedFrom = any ? Double.NaN : factorizedFrom;
        return any;
    }

    /** Lets go of what {@link #holdCrossed} has held. */
    void release() {
        if (!Arrays.equals(held, heldAtFirst)) {
            System.arraycopy(heldAtFirst, 0, held, 0, held.length);
            factorizedFrom = Double.NaN;
        }
    }

    /** How fast a direction leaves each met limit that is not held, for the interior. */
    private double[] entering(double[] d) {
        double[] rowChange = rowChange(d);
        double[] entering = new double[held.length];
        for (int u = 0; u < held.length; u++) {
            double change = u < columns ? d[u] : rowChange[u - columns];
            entering[u] = held[u] || !(Math.abs(change) > NEAR * reach[u]) ? 0 : inward[u] * change / reach[u];
        }
        return entering;
    }
}
