package org.ravine.linalg.smooth;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;

/**
 * Goes from a stationary point along a tangent, in growing strides and bending with the held rows, for as long as the
 * way is feasible and does not rise.
 */
final class Walk {
    /** Lengths are relative to the variables' sizes. */
    private static final double SHORTEST = 1e-7;

    private static final double LONGEST = 1e15;
    private static final double GROWTH = 3;
    private static final double STEP = 1e-2;
    private static final int CORRECTIONS = 6;
    private static final int HALVINGS = 20;

    /** A row that has drifted by this share of its size is back where it was. */
    private static final double DRIFT = 1e-11;

    private final Lagrangian at;
    private final Problem problem;
    private final TangentSpace space;
    private final Monitor monitor;
    private final double[] rows;
    private final double[] drift;

    /** A gain above this is too much for a minimum, even if the residuals explain it. */
    private final double allowance;

    Walk(Lagrangian at, TangentSpace space, double tolerance, Monitor monitor) {
        this.at = at;
        this.space = space;
        this.monitor = monitor;
        problem = at.functions.problem();
        rows = new double[at.rows.length];
        drift = new double[rows.length];
        allowance = tolerance * Math.max(at.objectiveUnit / 100, Math.abs(at.objective));
    }

    /** A change that the rounding of the objective's terms can explain. They cancel in a multiplied-out square. */
    private double noise(double[] point) {
        double terms = Math.abs(at.objective) + Math.abs(problem.offset());
        for (int j = 0; j < point.length; j++) {
            double slope = Double.isFinite(at.gradient[j]) ? Math.abs(at.gradient[j]) : 0;
            terms += (slope + Math.abs(problem.cost().get(j))) * Math.abs(point[j]);
        }
        return 1e-10 * at.objectiveUnit + 1e-14 * terms;
    }

    /** The lowest point of the way, if it shows that the start is no minimum. */
    Optional<double[]> along(double[] d, int sign) {
        if (Arrays.stream(d).allMatch(entry -> entry == 0)) {
            return Optional.empty();
        }
        Optional<double[]> lowest = Optional.empty();
        double best = 0;
        for (double length = SHORTEST; length < LONGEST; length *= GROWTH) {
            double[] point = moved(at.x.clone(), d, sign * length);
            double gain = at.objective - valueOnRows(point);
            double explained = firstOrder(point);
            double noise = noise(point);
            if (!(gain >= best - noise - (lowest.isEmpty() ? explained : 0))) {
                return lowest.isPresent() || length < STEP
                        ? lowest
                        : offPlateau(d, sign * length / GROWTH, sign * length);
            } else if (gain > best + noise) {
                lowest = lowest.isPresent() || gain > noise + Math.min(allowance, 2 * explained)
                        ? Optional.of(point)
                        : lowest;
                best = gain;
            }
        }
        return lowest;
    }

    /** A stride from a plateau may have passed over a valley. This halves it towards the plateau's edge. */
    private Optional<double[]> offPlateau(double[] d, double level, double higher) {
        double from = level;
        double to = higher;
        for (int round = 0; round < HALVINGS; round++) {
            double middle = (from + to) / 2;
            double[] point = moved(at.x.clone(), d, middle);
            double gain = at.objective - valueOnRows(point);
            double blur = noise(point) + firstOrder(point);
            if (gain > 2 * blur) {
                return Optional.of(point);
            } else if (gain >= -blur) {
                from = middle;
            } else {
                to = middle;
            }
        }
        return Optional.empty();
    }

    /** A short way along a direction, whatever the rows do. */
    double[] step(double[] d) {
        return moved(at.x.clone(), d, STEP);
    }

    /** Corrects a point until the held rows are as they were, and returns its objective; NaN if it is less feasible. */
    private double valueOnRows(double[] point) {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
        for (int round = 0; round < CORRECTIONS; round++) {
            double objective = at.functions.evaluate(point, rows);
            Arrays.setAll(drift, i -> at.rows[i] - rows[i]);
            double[] terms = space.rowTerms(point);
            if (isAsFeasible(terms, true)) {
                return isAsFeasible(terms, false) && Double.isFinite(objective) ? objective : Double.NaN;
            }
            moved(point, space.correction(drift), 1);
        }
        return Double.NaN;
    }

    /** Moves a point along a direction, and into the bounds. */
    private double[] moved(double[] point, double[] d, double length) {
        Arrays.setAll(point, j -> at.clamp(j, point[j] + length * d[j]));
        return point;
    }

    /** Whether the held rows are where they were, or else whether no other row is further beyond its limits. */
    private boolean isAsFeasible(double[] terms, boolean ofHeld) {
        for (int i = 0; i < rows.length; i++) {
            double lower = ofHeld ? at.rows[i] : Math.min(problem.rowLower().get(i), at.rows[i]);
            double upper = ofHeld ? at.rows[i] : Math.max(problem.rowUpper().get(i), at.rows[i]);
            double room = DRIFT * Math.max(at.rowUnits[i], Math.abs(at.rows[i])) + 1e-15 * terms[i];
            boolean counts = space.holdsRow(i) == ofHeld && !Double.isNaN(at.rows[i]);
            if (counts && !(rows[i] >= lower - room && rows[i] <= upper + room)) {
                return false;
            }
        }
        return true;
    }

    /** The most that the residuals and the rows' changes gain by themselves. */
    private double firstOrder(double[] point) {
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
            sum += point[j] == at.x[j] ? 0 : Math.abs(at.reducedCosts[j] * (point[j] - at.x[j]));
        }
        for (int i = 0; i < drift.length; i++) {
            sum += at.y[i] == 0 ? 0 : Math.abs(at.y[i] * drift[i]);
        }
        return sum;
    }
}
