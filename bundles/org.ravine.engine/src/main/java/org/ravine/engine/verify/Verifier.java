package org.ravine.engine.verify;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Feature;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** Judges claims about one problem. It trusts nothing in a claim but the bound of an integer search. */
public final class Verifier {
    /** The largest relative violation of a row, of a reduced cost, or of the duality gap. */
    static final double TOLERANCE = 1e-7;
    /** The largest relative gap between an integer plan and the bound of its search. */
    private static final double SEARCH_GAP = 1e-4;

    private final Problem problem;
    private final Units units;
    private @Nullable Certificates certificates;

    public Verifier(Problem problem) {
        this.problem = problem;
        units = new Units(problem);
    }

    /** The verdict on a problem in which a lower limit exceeds its upper one, which needs no solver. */
    public static Optional<Finding> crossedLimits(Problem problem) {
        return crossing("variable", Limits.ofColumns(problem), problem.columnLabels())
                .or(() -> crossing("constraint", Limits.ofRows(problem), problem.rowLabels()));
    }

    private static Optional<Finding> crossing(String kind, Limits limits, Labels labels) {
        for (int k = 0; k < limits.lower().size(); k++) {
            if (limits.lower().get(k) > limits.upper().get(k)) {
                return Optional.of(Finding.of(
                        Status.INFEASIBLE,
                        "the " + kind + " '" + labels.name(k) + "' must be at least "
                                + limits.lower().get(k) + " and at most "
                                + limits.upper().get(k)));
            }
        }
        return Optional.empty();
    }

    /** Checks a claim whose vectors have the problem's sizes. */
    public Finding check(Solution claim) {
        for (Feature feature : problem.features()) {
            if (feature != Feature.INTEGER) {
                return claim.status().isVerdict()
                        ? doubted(claim, "the engine has no check for a model with " + feature.description())
                        : Finding.of(claim.status(), claim.message());
            }
        }
        if (claim.status() == Status.INFEASIBLE) {
            return checkInfeasible(claim);
        }
        Optional<CheckedPlan> plan = claim.plan()
                .map(x -> CheckedPlan.of(problem, units, x))
                .filter(checked -> !Double.isNaN(checked.violation()));
        if (claim.status() == Status.UNBOUNDED) {
            return checkUnbounded(claim, plan.filter(checked -> checked.violation() <= TOLERANCE));
        } else if (plan.isEmpty()) {
            return claim.status().isVerdict()
                    ? doubted(claim, "it gave no plan")
                    : Finding.of(claim.status(), claim.message());
        }
        return checkPlan(claim, plan.get());
    }

    private Finding checkInfeasible(Solution claim) {
        Solution verdict = Solution.of(Status.INFEASIBLE).withMessage(claim.message());
        Optional<Values> farkas = claim.farkas().flatMap(certificates()::farkas);
        if (farkas.isPresent()) {
            return new Finding(verdict.withFarkas(farkas.get()), null, null, null);
        } else if (isInteger() && problem.sense().sign() * claim.bound().orElse(0) == POSITIVE_INFINITY) {
            return new Finding(verdict, null, null, null);
        }
        return doubted(claim, "no certificate passed the check");
    }

    private Finding checkUnbounded(Solution claim, Optional<CheckedPlan> plan) {
        Optional<Values> ray = claim.ray().flatMap(certificates()::ray);
        Solution verdict = ray.isPresent() && plan.isPresent()
                ? Solution.of(Status.UNBOUNDED).withMessage(claim.message())
                : Solution.of(Status.IMPRECISE)
                        .withMessage(doubt(claim, "no " + (ray.isEmpty() ? "ray" : "plan") + " passed the check"));
        return new Finding(ray.map(verdict::withRay).orElse(verdict), plan.orElse(null), null, null);
    }

    /** A local optimum of a linear model is a global one, so it needs the same proof. */
    private Finding checkPlan(Solution claim, CheckedPlan plan) {
        Solution verdict = Solution.of(claim.status().isVerdict() ? Status.OPTIMAL : claim.status())
                .withMessage(claim.message());
        CheckedDuals duals = null;
        Result.Residuals residuals;
        boolean proven;
        if (isInteger()) {
            double bound = claim.bound().orElse(Double.NaN);
            verdict = verdict.withBound(bound);
            residuals = new Result.Residuals(
                    plan.violation(),
                    Double.NaN,
                    Units.relative(plan.objective() - bound, units.objective, plan.objective(), 0));
            proven = residuals.gap() <= SEARCH_GAP;
        } else {
            duals = claim.duals()
                    .map(y -> CheckedDuals.of(problem, units, plan, y))
                    .filter(checked -> Double.isFinite(checked.gap()))
                    .orElse(null);
            residuals = duals == null
                    ? new Result.Residuals(plan.violation(), Double.NaN, Double.NaN)
                    : new Result.Residuals(plan.violation(), duals.violation(), duals.gap());
            proven = residuals.dual() <= TOLERANCE && residuals.gap() <= TOLERANCE;
        }
        if (verdict.status() == Status.OPTIMAL && !(proven && plan.violation() <= TOLERANCE)) {
            String fault = plan.violation() > TOLERANCE
                    ? "its plan violates a constraint"
                    : Double.isNaN(residuals.gap())
                            ? "it gave no " + (isInteger() ? "bound" : "duals") + " to prove it"
                            : "its " + (isInteger() ? "bound does" : "duals do") + " not prove it";
            verdict = verdict.withStatus(Status.IMPRECISE).withMessage(doubt(claim, fault));
        }
        return new Finding(verdict, plan, duals, residuals);
    }

    /** Made on demand, since most solves never need its equilibration. */
    private synchronized Certificates certificates() {
        if (certificates == null) {
            certificates = new Certificates(problem);
        }
        return certificates;
    }

    private boolean isInteger() {
        return problem.features().contains(Feature.INTEGER);
    }

    private static Finding doubted(Solution claim, String fault) {
        return Finding.of(Status.IMPRECISE, doubt(claim, fault));
    }

    private static String doubt(Solution claim, String fault) {
        return "the solver said " + claim.status().id() + ", but " + fault;
    }
}
