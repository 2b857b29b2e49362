package org.ravine.engine.verify;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Basis;
import org.ravine.api.Feature;
import org.ravine.api.Limit;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.quadratic.Curvature;
import org.ravine.linalg.scale.Equilibration;

/** Judges claims about one problem. It trusts nothing in a claim but the bound of an integer search. */
public final class Verifier {
    /** The largest relative violation of a row, of a reduced cost, or of the duality gap. */
    public static final double TOLERANCE = 1e-7;
    /** The largest relative gap between an integer plan and the bound of its search. */
    static final double SEARCH_GAP = 1e-4;

    private final Problem problem;
    private final Units units;
    private final Monitor monitor;
    private @Nullable Equilibration equilibration;
    private @Nullable Boolean convex;
    private @Nullable SmoothVerifier smooth;
    private @Nullable ScenarioVerifier staged;
    private final @Nullable RatioVerifier ratio;

    /** A judge made this way calls no fractional objective optimal or unbounded. */
    public Verifier(Problem problem) {
        this(problem, Monitor.NONE);
    }

    /** The same, with a monitor that may stop the test of convexity. */
    public Verifier(Problem problem, Monitor monitor) {
        this(problem, new Units(problem), null, monitor);
    }

    /** The judge of a fractional objective whose denominator is known to keep its sign. */
    public Verifier(PositiveRatio proof) {
        this(proof.problem(), new Units(proof.problem()), proof, Monitor.NONE);
    }

    Verifier(Problem problem, Units units, @Nullable PositiveRatio proof, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        this.units = units;
        ratio = Ratios.isRatio(problem) ? new RatioVerifier(problem, proof) : null;
    }

    /** The judge of a problem that differs from this one in its limits alone, which is cheaper than a new one. */
    public Verifier withLimitsOf(Problem changed) {
        Verifier verifier = new Verifier(changed, units, null, monitor);
        verifier.equilibration = equilibration();
        return verifier;
    }

    /** The upper limits that are below their lower ones: of the variables, and then of the constraints. */
    public static List<Limit> crossings(Problem problem) {
        List<Limit> crossed = new ArrayList<>();
        for (Limit.Owner owner : List.of(Limit.Owner.VARIABLE, Limit.Owner.CONSTRAINT)) {
            Limits limits = owner == Limit.Owner.VARIABLE ? Limits.ofColumns(problem) : Limits.ofRows(problem);
            for (int k = 0; k < limits.lower().size(); k++) {
                if (limits.lower().get(k) > limits.upper().get(k)) {
                    crossed.add(new Limit(owner, k, Limit.Side.UPPER));
                }
            }
        }
        return crossed;
    }

    /** The verdict on a problem in which a lower limit exceeds its upper one, which needs no solver. */
    public static Optional<Finding> crossedLimits(Problem problem) {
        return crossings(problem).stream()
                .findFirst()
                .map(upper -> Finding.of(
                        Status.INFEASIBLE,
                        "the " + upper.owner().name().toLowerCase(Locale.ROOT) + " '" + upper.name(problem)
                                + "' must be at least "
                                + upper.on(Limit.Side.LOWER).value(problem)
                                + " and at most "
                                + upper.value(problem)));
    }

    /** Checks a claim whose vectors have the problem's sizes. */
    public Finding check(Solution claim) {
        if (ratio != null) {
            return ratio.check(claim);
        }
        boolean isNonlinear = problem.nonlinear().isPresent();
        boolean isStaged = problem.scenarios().isPresent();
        if (isStaged && !isNonlinear && problem.hessian().isEmpty()) {
            return staged().check(claim);
        } else if (isStaged || (isNonlinear && isInteger())) {
            String features =
                    problem.features().stream().map(Feature::description).collect(Collectors.joining(" and "));
            return claim.status().isVerdict()
                    ? doubted(claim, "the engine has no check for a model with " + features)
                    : Finding.of(claim.status(), claim.message());
        } else if (isNonlinear || (claimsOptimum(claim) && !isInteger() && !isConvex())) {
            return smooth().check(claim);
        }
        return claim.status() == Status.INFEASIBLE ? checkInfeasible(claim) : checkFeasible(claim);
    }

    private static boolean claimsOptimum(Solution claim) {
        return claim.status() == Status.OPTIMAL || claim.status() == Status.LOCALLY_OPTIMAL;
    }

    private Finding checkFeasible(Solution claim) {
        Optional<CheckedPlan> plan = claim.plan().flatMap(this::measure);
        if (claim.status() == Status.UNBOUNDED) {
            return checkUnbounded(claim, plan, claim.ray().flatMap(rayCertificates()::ray));
        } else if (plan.isEmpty()) {
            return claim.status().isVerdict()
                    ? doubted(claim, "it gave no plan")
                    : new Finding(unfinished(claim), null, null, null);
        }
        return checkPlan(claim, plan.get(), duals -> CheckedDuals.of(problem, units, plan.get(), duals));
    }

    /** A search that ends with no plan still has its bound. */
    Solution unfinished(Solution claim) {
        Solution end = Solution.of(claim.status()).withMessage(claim.message());
        double bound = claim.bound().orElse(Double.NaN);
        return isInteger() && Double.isFinite(bound) ? end.withBound(bound) : end;
    }

    /** Empty for a plan whose numbers are out of range. */
    Optional<CheckedPlan> measure(Values plan) {
        return Optional.of(CheckedPlan.of(problem, units, plan)).filter(checked -> !Double.isNaN(checked.violation()));
    }

    private Finding checkInfeasible(Solution claim) {
        Solution verdict = Solution.of(Status.INFEASIBLE).withMessage(claim.message());
        Optional<Values> farkas = claim.farkas().flatMap(certificates()::farkas);
        if (farkas.isPresent()) {
            return new Finding(verdict.withFarkas(farkas.get()), null, null, null);
        } else if (isSearchedOut(claim)) {
            return new Finding(verdict, null, null, null);
        }
        return doubted(claim, "no certificate passed the check");
    }

    /** Whether a finished search has found no plan in whole numbers. */
    boolean isSearchedOut(Solution claim) {
        return isInteger() && problem.sense().sign() * claim.bound().orElse(0) == POSITIVE_INFINITY;
    }

    /** Takes a ray that has passed its check. */
    static Finding checkUnbounded(Solution claim, Optional<CheckedPlan> point, Optional<Values> ray) {
        Optional<CheckedPlan> plan = point.filter(checked -> checked.violation() <= TOLERANCE);
        Solution verdict = ray.isPresent() && plan.isPresent()
                ? Solution.of(Status.UNBOUNDED).withMessage(claim.message())
                : Solution.of(Status.IMPRECISE)
                        .withMessage(doubt(claim, "no " + (ray.isEmpty() ? "ray" : "plan") + " passed the check"));
        return new Finding(ray.map(verdict::withRay).orElse(verdict), plan.orElse(null), null, null);
    }

    /** A local optimum of a linear model is a global one, so it needs the same proof. */
    Finding checkPlan(Solution claim, CheckedPlan plan, Function<Values, @Nullable CheckedDuals> measureDuals) {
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
                    .map(measureDuals)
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
        } else if (verdict.status() == Status.OPTIMAL && !isConvex()) {
            verdict = verdict.withStatus(Status.IMPRECISE).withMessage(doubt(claim, "the objective is not convex"));
        }
        boolean atVertex = verdict.status() == Status.OPTIMAL
                && claim.basis().filter(basis -> fits(basis, plan)).isPresent();
        return new Finding(atVertex ? verdict.withBasis(claim.basis().get()) : verdict, plan, duals, residuals);
    }

    /** Whether a basis has the right size, and the plan stands on the limits that it names. */
    private boolean fits(Basis basis, CheckedPlan plan) {
        return Limits.ofColumns(problem).areMet(basis.columns(), plan.plan())
                && Limits.ofRows(problem).areMet(basis.rows(), plan.activities())
                && Collections.frequency(basis.columns(), Basis.State.BASIC)
                                + Collections.frequency(basis.rows(), Basis.State.BASIC)
                        == problem.rows();
    }

    private Certificates certificates() {
        return new Certificates(problem, equilibration());
    }

    private Certificates rayCertificates() {
        Problem linear = Shapes.withSameRays(problem);
        return linear == problem
                ? certificates()
                : new Certificates(linear, new Equilibration(linear.matrix(), monitor));
    }

    private synchronized ScenarioVerifier staged() {
        if (staged == null) {
            staged = new ScenarioVerifier(problem, monitor);
        }
        return staged;
    }

    private synchronized SmoothVerifier smooth() {
        if (smooth == null) {
            smooth = new SmoothVerifier(problem, monitor);
        }
        return smooth;
    }

    private synchronized boolean isConvex() {
        if (convex == null) {
            convex = problem.hessian().isEmpty() || Curvature.isConvex(problem, monitor);
        }
        return convex;
    }

    /** Made on demand, since most solves never need it. */
    private synchronized Equilibration equilibration() {
        if (equilibration == null) {
            equilibration = new Equilibration(problem.matrix(), Monitor.NONE);
        }
        return equilibration;
    }

    private boolean isInteger() {
        return problem.features().contains(Feature.INTEGER);
    }

    static Finding doubted(Solution claim, String fault) {
        return Finding.of(Status.IMPRECISE, doubt(claim, fault));
    }

    static String doubt(Solution claim, String fault) {
        return "the solver said " + claim.status().id() + ", but " + fault;
    }
}
