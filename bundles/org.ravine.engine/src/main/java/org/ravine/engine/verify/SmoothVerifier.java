package org.ravine.engine.verify;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.NonlinearTerms;
import org.ravine.api.NonlinearTerms.Shape;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.linalg.quadratic.Curvature;
import org.ravine.linalg.smooth.Box;
import org.ravine.linalg.smooth.Descent;
import org.ravine.linalg.smooth.Functions;
import org.ravine.linalg.smooth.Lagrangian;

/**
 * Judges claims about a nonlinear problem, or a quadratic one that is not convex, by the Karush-Kuhn-Tucker conditions.
 * Small residuals are not yet a small loss, so no way may lead down from the point either. That makes an optimum of a
 * convex problem, and in any other a local one, if the point is on no kink.
 */
final class SmoothVerifier {
    /**
     * The largest relative error of stationarity and of complementarity. Near a minimum the objective's own error is
     * about the square of the first, so a method that sees only values cannot do much better.
     */
    static final double TOLERANCE = 1e-6;

    /** Over a move by this share of the variables, residuals grow to {@link #JUMP} only at a kink. */
    private static final double TOUCH = 1e-14;

    private static final double JUMP = 1e-3;

    private final Problem problem;
    private final Monitor monitor;
    private final Functions functions;
    private @Nullable Boolean convex;

    SmoothVerifier(Problem problem, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        functions = new Functions(problem);
    }

    synchronized Finding check(Solution claim) {
        if (claim.status() == Status.INFEASIBLE) {
            return new Verifier(Shapes.linearPart(problem), monitor).check(claim);
        }
        Optional<Lagrangian> point = claim.plan().map(plan -> {
            Limits columns = Limits.ofColumns(problem);
            double[] x = new double[problem.columns()];
            Arrays.setAll(x, j -> columns.clamp(j, plan.get(j)) + 0.0);
            double[] y = claim.duals()
                    .map(duals -> Limits.ofRows(problem)
                            .admissible(duals, problem.sense().sign()))
                    .orElse(new double[problem.rows()]);
            return new Lagrangian(functions, x, y);
        });
        return point.filter(at -> Arrays.stream(at.x).allMatch(Double::isFinite))
                .flatMap(at -> checkPoint(claim, at))
                .orElseGet(() -> claim.status().isVerdict()
                        ? Verifier.doubted(claim, "it gave no plan at which the functions are defined")
                        : Finding.of(claim.status(), claim.message()));
    }

    private Optional<Finding> checkPoint(Solution claim, Lagrangian at) {
        Kkt kkt = new Kkt(at);
        CheckedPlan plan = kkt.plan();
        if (Double.isNaN(plan.violation())) {
            return Optional.empty();
        }
        CheckedDuals duals = claim.duals().isPresent() || problem.rows() == 0 ? kkt.duals(at.reducedCosts) : null;
        if (duals != null && !Double.isFinite(duals.violation() + duals.gap())) {
            duals = null;
        }
        Solution verdict = Solution.of(claim.status()).withMessage(claim.message());
        if (claim.status().isVerdict()) {
            verdict = fault(claim, at, kkt, plan, duals)
                    .map(fault -> Solution.of(Status.IMPRECISE).withMessage(Verifier.doubt(claim, fault)))
                    .orElseGet(() -> Solution.of(isConvex() ? Status.OPTIMAL : Status.LOCALLY_OPTIMAL)
                            .withMessage(claim.message()));
        }
        Result.Residuals residuals = duals == null
                ? new Result.Residuals(plan.violation(), Double.NaN, Double.NaN)
                : new Result.Residuals(plan.violation(), duals.violation(), duals.gap());
        return Optional.of(new Finding(verdict, plan, duals, residuals));
    }

    private Optional<String> fault(
            Solution claim, Lagrangian at, Kkt kkt, CheckedPlan plan, @Nullable CheckedDuals duals) {
        if (claim.status() == Status.UNBOUNDED) {
            return Optional.of("no ray proves that of a nonlinear model");
        } else if (plan.violation() > Verifier.TOLERANCE) {
            return Optional.of("its plan violates a constraint");
        } else if (duals == null) {
            return Optional.of(
                    claim.duals().isEmpty() && problem.rows() > 0
                            ? "it gave no duals to prove it"
                            : "a derivative is not finite at its plan");
        } else if (!isWithin(duals, TOLERANCE) || (kkt.looseSlope() > JUMP && !isConvex())) {
            return Optional.of("its plan and duals miss the KKT conditions");
        } else if (!isConvex() && (jumps(at, kkt, TOUCH) || jumps(at, kkt, -TOUCH))) {
            return Optional.of("its plan is on a kink, where derivatives prove nothing");
        }
        return Descent.from(at, isConvex(), TOLERANCE, monitor)
                .map(better -> "its plan is only stationary: a way leads down from it");
    }

    private static boolean jumps(Lagrangian at, Kkt kkt, double move) {
        return !isWithin(kkt.duals(at.reducedCostsBeyondKinks(at.neighbour(move))), JUMP);
    }

    private static boolean isWithin(CheckedDuals duals, double tolerance) {
        return duals.violation() <= tolerance && duals.gap() <= tolerance;
    }

    private boolean isConvex() {
        if (convex == null) {
            convex = problem.nonlinear().filter(this::areConvex).isPresent() && Curvature.isConvex(problem, monitor);
        }
        return convex;
    }

    /** A row must be convex below an upper limit, and concave above a lower one. */
    private boolean areConvex(NonlinearTerms terms) {
        Box box = new Box(functions);
        NonlinearTerms.Shapes shapes = terms.shapes(box.lower(), box.upper(), monitor);
        boolean proven = fits(shapes.objective(), problem.sense().sign());
        for (int i = 0; i < problem.rows() && proven; i++) {
            Shape shape = functions.isLinear(i) ? Shape.AFFINE : shapes.rows().get(i);
            proven = shape != Shape.UNKNOWN
                    && (Double.isInfinite(problem.rowUpper().get(i)) || fits(shape, 1))
                    && (Double.isInfinite(problem.rowLower().get(i)) || fits(shape, -1));
        }
        return proven;
    }

    private static boolean fits(Shape shape, int sign) {
        return shape == Shape.AFFINE || shape == (sign > 0 ? Shape.CONVEX : Shape.CONCAVE);
    }
}
