package org.ravine.linalg.smooth;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.linalg.dense.Vectors;

/**
 * Shows that a point with small KKT residuals is no minimum: a saddle, a maximum or an inflection. It walks along the
 * direction of least curvature, bending with the rows, to a point that is as feasible and better than the residuals can
 * explain. Finding none is no proof, since to decide that is NP-hard.
 */
public final class Descent {
    /** How often limits that are met with no multiplier may be held, and the search begun again. */
    private static final int ROUNDS = 6;

    private static final double[] LENGTHS = {1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7};
    private static final int CORRECTIONS = 6;

    /** A row that has drifted by this share of its size is back where it was. */
    private static final double DRIFT = 1e-11;

    private final Lagrangian at;
    private final Problem problem;
    private final TangentSpace space;

    /** A gain that the rounding of the objective's terms can explain. */
    private final double noise;

    private Descent(Lagrangian at, Monitor monitor) {
        this.at = at;
        problem = at.functions.problem();
        space = new TangentSpace(at, monitor);
        double terms = Math.abs(at.objective);
        for (int j = 0; j < at.x.length; j++) {
            terms += at.x[j] == 0 ? 0 : Math.abs(at.gradient[j] * at.x[j]) + at.curvature[j] * at.x[j] * at.x[j];
        }
        noise = 1e-10 * at.objectiveUnit + 1e-14 * terms;
    }

    /**
     * A point nearby that is better, or on the way to one.
     *
     * @throws CancellationException if the monitor stops it
     */
    public static Optional<double[]> from(Lagrangian at, Monitor monitor) {
        return new Descent(at, monitor).search();
    }

    private Optional<double[]> search() {
        for (int round = 0; round < ROUNDS; round++) {
            double[] d = space.leastCurved();
            double[] bent = new double[d.length];
            at.functions.hessianPattern().multiplySymmetric(at.hessian, d, bent);
            double curvature = Vectors.dot(d, bent);
            for (double length : LENGTHS) {
                // Where the curvature is positive, a fall must dwarf it, or it may lie beyond a ridge.
                double least = noise + 2 * Math.max(0, curvature) * length * length;
                Optional<double[]> better = walk(d, length, least).or(() -> walk(d, -length, least));
                if (better.isPresent()) {
                    return better;
                }
            }
            if (!space.holdCrossed(d)) {
                // More rows may be held than can bend together. The curvature then speaks for itself.
                return space.isConcave(d, curvature) ? Optional.of(moved(at.x.clone(), d, LENGTHS[0])) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private Optional<double[]> walk(double[] d, double length, double leastGain) {
        double[] point = moved(at.x.clone(), d, length);
        double[] rows = new double[at.rows.length];
        double[] drift = new double[rows.length];
        for (int round = 0; round < CORRECTIONS; round++) {
            double gain = at.objective - at.functions.evaluate(point, rows);
            Arrays.setAll(drift, i -> at.rows[i] - rows[i]);
            if (isAsFeasible(rows, true)) {
                return isAsFeasible(rows, false) && gain > leastGain + 2 * firstOrder(point, drift)
                        ? Optional.of(point)
                        : Optional.empty();
            }
            moved(point, space.correction(drift), 1);
        }
        return Optional.empty();
    }

    /** Moves a point along a direction, and into the bounds. */
    private double[] moved(double[] point, double[] d, double length) {
        Arrays.setAll(
                point,
                j -> Math.max(
                        problem.columnLower().get(j),
                        Math.min(problem.columnUpper().get(j), point[j] + length * d[j])));
        return point;
    }

    /** Whether the held rows are where they were, or else whether no other row is further beyond its limits. */
    private boolean isAsFeasible(double[] rows, boolean ofHeld) {
        for (int i = 0; i < rows.length; i++) {
            double lower = ofHeld ? at.rows[i] : Math.min(problem.rowLower().get(i), at.rows[i]);
            double upper = ofHeld ? at.rows[i] : Math.max(problem.rowUpper().get(i), at.rows[i]);
            double room = DRIFT * Math.max(at.rowUnits[i], Math.abs(at.rows[i]));
            if (space.holdsRow(i) == ofHeld && !(rows[i] >= lower - room && rows[i] <= upper + room)) {
                return false;
            }
        }
        return true;
    }

    /** The most that the residuals and the rows' changes gain by themselves. */
    private double firstOrder(double[] point, double[] drift) {
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
            sum += point[j] == at.x[j] ? 0 : Math.abs(at.reducedCosts[j] * (point[j] - at.x[j]));
        }
        for (int i = 0; i < drift.length; i++) {
            sum += Math.abs(at.y[i] * drift[i]);
        }
        return sum;
    }
}
