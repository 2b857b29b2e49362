package org.ravine.engine.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Denominator;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;

/**
 * Judges claims about a fractional objective. Plans and Farkas certificates are those of a linear program. Every other
 * verdict needs the proof that the denominator keeps its sign.
 */
public final class RatioVerifier {
    private final Problem problem;
    private final Verifier linear;
    private final @Nullable PositiveRatio proof;

    /** The problem is that of the proof, if there is one. */
    RatioVerifier(Problem problem, @Nullable PositiveRatio proof) {
        this.problem = problem;
        this.proof = proof;
        linear = new Verifier(problem.withLinearObjective());
    }

    /** The finding for a feasible plan under which the denominator is 0. */
    public static Finding undefinedAt(Problem problem, Values plan) {
        Solution verdict = Solution.of(Status.IMPRECISE)
                .withMessage("the denominator of " + problem.objectiveName()
                        + " does not keep one strict sign: it is 0 under the feasible plan that is shown;"
                        + " add a limit that keeps it away from 0");
        Optional<CheckedPlan> checked = new Verifier(problem.withLinearObjective()).measure(plan);
        return new Finding(
                verdict, checked.map(at -> at.withObjective(Double.NaN)).orElse(null), null, null);
    }

    Finding check(Solution claim) {
        Denominator divisor = problem.denominator().orElseThrow();
        Optional<CheckedPlan> plan = claim.plan()
                .flatMap(linear::measure)
                .map(at -> at.withObjective(at.objective() / divisor.at(at.plan()) + 0.0));
        if (claim.status() == Status.INFEASIBLE || (plan.isEmpty() && claim.status() != Status.UNBOUNDED)) {
            return linear.check(claim);
        } else if (!claim.status().isVerdict()) {
            return linear.checkPlan(claim, plan.orElseThrow(), duals -> null);
        } else if (proof == null) {
            return Verifier.doubted(claim, "nothing proves that the denominator keeps its sign");
        } else if (plan.isPresent() && !isAboveFloor(plan.get(), proof)) {
            return Verifier.doubted(claim, "its plan violates a constraint");
        } else if (claim.status() == Status.UNBOUNDED) {
            return Verifier.checkUnbounded(claim, plan, ray(Ratios.pinned(problem), claim));
        }
        return checkOptimum(claim, plan.orElseThrow(), proof);
    }

    /** A plan within the tolerance of the rows may still be outside the set that the proof covers. */
    private boolean isAboveFloor(CheckedPlan plan, PositiveRatio ratio) {
        return problem.denominator().orElseThrow().at(plan.plan()) >= ratio.floor()
                && Double.isFinite(plan.objective());
    }

    private Finding checkOptimum(Solution claim, CheckedPlan plan, PositiveRatio ratio) {
        return ray(Ratios.ofDenominator(problem, Sense.MAXIMIZE), claim)
                .flatMap(ray -> approachedAlong(ray, claim, plan, ratio))
                .orElseGet(() -> linear.checkPlan(claim, plan, Level.of(ratio, plan)::check));
    }

    private static Optional<Values> ray(Problem linear, Solution claim) {
        return claim.ray()
                .flatMap(ray -> new Verifier(linear)
                        .check(Solution.of(Status.UNBOUNDED).withRay(ray))
                        .ray());
    }

    /** Along a ray r on which D rises, the ratio tends to c'r / d'r. If no plan reaches that, it is the bound. */
    private Optional<Finding> approachedAlong(Values ray, Solution claim, CheckedPlan plan, PositiveRatio ratio) {
        Values rates = problem.denominator().orElseThrow().cost();
        double rise = 0;
        double gain = 0;
        int fastest = 0;
        for (int j = 0; j < ray.size(); j++) {
            gain += problem.cost().get(j) * ray.get(j);
            rise += rates.get(j) * ray.get(j);
            fastest = Math.abs(ray.get(j)) > Math.abs(ray.get(fastest)) ? j : fastest;
        }
        double bound = gain / rise + 0.0;
        if (plan.violation() > Verifier.TOLERANCE
                || claim.duals()
                        .filter(new Level(ratio, plan, bound)::isOutOfReach)
                        .isEmpty()) {
            return Optional.empty();
        }
        Solution verdict = Solution.of(Status.IMPRECISE)
                .withBound(bound)
                .withRay(ray)
                .withMessage("there is no best plan: " + problem.objectiveName() + " comes ever closer to "
                        + new BigDecimal(bound, new MathContext(10))
                                .stripTrailingZeros()
                                .toPlainString()
                        + " as '" + problem.columnLabels().name(fastest) + "' "
                        + (ray.get(fastest) > 0 ? "rises" : "falls") + " without end, and never attains it");
        return Optional.of(new Finding(verdict, plan, null, null));
    }
}
