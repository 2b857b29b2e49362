package org.ravine.solver.nonlinear.barrier;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ravine.api.Monitor;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.indefinite.Inertia;
import org.ravine.linalg.indefinite.Places;
import org.ravine.linalg.indefinite.SymmetricSystem;

/**
 * The primal-dual equations, with inertia correction:
 *
 * <pre>
 * [ W + Σ + δ I    J'  ] [ dv ]     [ ∇φ + J'y ]
 * [ J            -γ I ] [ dy ] = - [ c        ]
 * </pre>
 *
 * W is the Lagrangian's Hessian, and Σ the bounds' multipliers over their distances. The step descends along the
 * constraints if there is one positive eigenvalue for each unknown, and δ grows until there is. γ stays 0 unless the
 * rows of J depend on each other.
 */
final class NewtonEquations {
    private static final double FIRST_SHIFT = 1e-4;
    private static final double LEAST_SHIFT = 1e-20;
    private static final double GREATEST_SHIFT = 1e30;
    private static final double ACCURATE = 1e-10;
    private static final double USABLE = 1e-5;

    /** Multipliers that fit the start by least squares are dropped if they are larger than this. */
    private static final double PLAUSIBLE = 1e3;

    private static final double LEAP = 1e8;
    private static final int RIDGE_STEPS = 10;

    private final int unknowns;
    private final int rows;
    private final SymmetricSystem system;
    private final double[] hessian;

    /** The diagonal, W and J. */
    private final double[] values;

    private double lastShift;
    private int shiftedSteps;

    NewtonEquations(Program program, Monitor monitor) {
        unknowns = program.lower().length;
        rows = program.rows();
        Places places = new Places();
        for (int u = 0; u < unknowns + rows; u++) {
            places.add(u, u);
        }
        places.addAll(program.hessianPlaces(), 0);
        places.addAll(program.jacobianPlaces(), unknowns);
        system = new SymmetricSystem(unknowns + rows, places, monitor);
        hessian = new double[program.hessianPlaces().size()];
        values = new double[places.size()];
    }

    /**
     * The Newton step at the point where the program stands; empty if no shift makes the equations solvable.
     *
     * @param leastShift the δ to begin with
     */
    Optional<Step> step(Iterate at, double mu, double leastShift) {
        at.program.hessian(1, at.y, hessian);
        Arrays.setAll(hessian, k -> Double.isFinite(hessian[k]) ? hessian[k] : 0);
        double shift = leastShift;
        double give = 0;
        while (shift < GREATEST_SHIFT) {
            Inertia inertia = factorize(at, shift, give);
            boolean isRight = inertia.zero() == 0 && inertia.negative() == rows;
            Optional<double[]> change = isRight ? solve(at, mu, shift) : Optional.empty();
            if (change.isPresent()) {
                lastShift = shift > 0 ? shift : lastShift;
                shiftedSteps = shift > 0 ? shiftedSteps + 1 : 0;
                return Optional.of(new Step(at, mu, change.get()));
            }
            boolean isSingular = inertia.zero() > 0 || inertia.negative() <= rows;
            if (isSingular && give == 0 && rows > 0) {
                give = 1e-8 * Math.sqrt(Math.sqrt(mu));
            } else {
                shift = raised(shift);
            }
        }
        return Optional.empty();
    }

    /** Empty if the solution is worthless, however stably the matrix is factorized. */
    private Optional<double[]> solve(Iterate at, double mu, double shift) {
        double[] side = rightSide(at, mu, at.c);
        if (shift > 0 && shiftedSteps % RIDGE_STEPS == RIDGE_STEPS - 1) {
            jolt(side);
        }
        double[] change = side.clone();
        double error = system.solve(change);
        while (!(error <= ACCURATE) && system.sharpen()) {
            if (system.factorize(values).negative() != rows) {
                return Optional.empty();
            }
            change = side.clone();
            error = system.solve(change);
        }
        return error <= USABLE && (shift > 0 || !leaps(at, change)) ? Optional.of(change) : Optional.empty();
    }

    /** A pivot of pure rounding, in a direction that changes nothing, makes a step of no sense. */
    private boolean leaps(Iterate at, double[] change) {
        return Vectors.largest(Arrays.copyOf(change, unknowns)) > LEAP * (1 + Vectors.largest(at.v));
    }

    /**
     * On the crest of a ridge no slope leads off it, and the shift that its curvature calls for makes every step along
     * it short. A slight push in no special direction starts the fall.
     */
    private void jolt(double[] side) {
        double size = 1e-3 * Vectors.largest(Arrays.copyOf(side, unknowns));
        SplittableRandom random = new SplittableRandom(shiftedSteps);
        for (int u = 0; u < unknowns; u++) {
            side[u] += size * random.nextDouble(-1, 1);
        }
    }

    /** A third of the last shift that worked is tried first. With none to go by, the shift grows faster. */
    private double raised(double shift) {
        if (shift == 0) {
            return lastShift == 0 ? FIRST_SHIFT : Math.max(LEAST_SHIFT, lastShift / 3);
        }
        return shift * (lastShift == 0 || shift > 1e5 * lastShift ? 100 : 8);
    }

    private Inertia factorize(Iterate at, double shift, double give) {
        for (int u = 0; u < unknowns; u++) {
            values[u] = shift + at.zLower[u] / (at.v[u] - at.lower[u]) + at.zUpper[u] / (at.upper[u] - at.v[u]);
        }
        return factorizeWithDiagonal(at, give);
    }

    private Inertia factorizeWithDiagonal(Iterate at, double give) {
        Arrays.fill(values, unknowns, unknowns + rows, -give);
        System.arraycopy(hessian, 0, values, unknowns + rows, hessian.length);
        System.arraycopy(at.jacobian, 0, values, unknowns + rows + hessian.length, at.jacobian.length);
        return system.factorize(values);
    }

    private double[] rightSide(Iterate at, double mu, double[] c) {
        double[] priced = at.priced();
        double[] side = new double[unknowns + rows];
        Arrays.setAll(side, u -> u < unknowns ? -(at.barrierSlope(u, mu) + priced[u]) : -c[u - unknowns]);
        return side;
    }

    /** Whether the last step was held back by a shift. */
    boolean isShifted() {
        return shiftedSteps > 0;
    }

    /** The step with the last matrix, for other values of the constraints. */
    Step stepFor(Iterate at, double mu, double[] c) {
        double[] change = rightSide(at, mu, c);
        system.solve(change);
        return new Step(at, mu, change);
    }

    /** Sets the constraints' multipliers to those that come nearest to stationarity, if they are plausible. */
    void fitMultipliers(Iterate at) {
        Arrays.fill(at.y, 0);
        if (rows == 0) {
            return;
        }
        Arrays.fill(hessian, 0);
        Arrays.fill(values, 0, unknowns, 1);
        factorizeWithDiagonal(at, 1e-10);
        double[] fit = new double[unknowns + rows];
        for (int u = 0; u < unknowns; u++) {
            fit[u] = at.zLower[u] - at.zUpper[u] - at.gradient[u];
        }
        system.solve(fit);
        double[] y = Arrays.copyOfRange(fit, unknowns, fit.length);
        if (Vectors.largest(y) <= PLAUSIBLE) {
            System.arraycopy(y, 0, at.y, 0, rows);
        }
    }
}
