package org.ravine.linalg.smooth;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;

/**
 * Shows that a point with small KKT residuals is no minimum, by a feasible way that leads down from it. Residuals alone
 * miss a saddle, a maximum, an inflection, and a valley that falls slowly but far. Finding no way is no proof, since to
 * decide that is NP-hard.
 */
public final class Descent {
    /** How often limits that are met with no multiplier may be held, and the search begun again. */
    private static final int ROUNDS = 6;

    /** Under the first shift the least curvature stands out. Under the second, all that are nearly 0 are blended. */
    private static final double SHARP = 1e-14;

    private static final double BLUNT = 1e-3;
    private static final int SHARP_ITERATIONS = 20;
    private static final int BLUNT_ITERATIONS = 8;

    private final TangentSpace space;
    private final Walk walk;

    private Descent(Lagrangian at, double tolerance, Monitor monitor) {
        space = new TangentSpace(at, monitor);
        walk = new Walk(at, space, tolerance, monitor);
    }

    /**
     * A point that is better, or on the way to one.
     *
     * @param isConvex whether the problem is, so that only its slopes can lead down
     * @param tolerance the relative gain up to which the slopes may lead down from a minimum
     * @throws CancellationException if the monitor stops it
     */
    public static Optional<double[]> from(Lagrangian at, boolean isConvex, double tolerance, Monitor monitor) {
        Descent descent = new Descent(at, tolerance, monitor);
        return descent.bySlope().or(() -> isConvex ? Optional.empty() : descent.byCurvature());
    }

    private Optional<double[]> bySlope() {
        Optional<double[]> better = Optional.empty();
        boolean isBlocked = true;
        for (int round = 0; round < ROUNDS && isBlocked && better.isEmpty(); round++) {
            space.factorize(SHARP);
            double[] d = space.newtonDirection();
            better = walk.along(d, 1);
            isBlocked = space.holdCrossed(d);
        }
        space.release();
        return better;
    }

    private Optional<double[]> byCurvature() {
        for (int round = 0; round < ROUNDS; round++) {
            space.factorize(SHARP);
            double[] least = space.leastCurved(SHARP_ITERATIONS);
            Optional<double[]> better = bothWays(least);
            if (better.isPresent()) {
                return better;
            }
            space.factorize(BLUNT);
            double[] blend = space.leastCurved(BLUNT_ITERATIONS);
            better = bothWays(blend);
            if (better.isPresent()) {
                return better;
            }
            space.turnInwards(least);
            space.turnInwards(blend);
            if (!space.holdCrossed(least)) {
                if (space.isConcave(least)) {
                    return Optional.of(walk.step(least)); // more rows may be held than can bend together
                } else if (!space.holdCrossed(blend)) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<double[]> bothWays(double[] d) {
        return walk.along(d, 1).or(() -> walk.along(d, -1));
    }
}
