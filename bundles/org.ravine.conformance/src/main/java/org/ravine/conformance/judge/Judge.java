package org.ravine.conformance.judge;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ravine.api.Basis;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** Says what is wrong with the evidence for a claim. It does not know the answer. */
public record Judge(Problem problem) {
    /** The largest relative gap between an integer plan and the bound of its search. */
    public static final double SEARCH_GAP = 1e-4;

    /** What {@link org.ravine.api.Monitor#accepts} answers. As in the engine, a ray need not come with its plan. */
    public boolean accepts(Solution claim) {
        if (problem.scenarios().isPresent()) {
            Stages stages = new Stages(problem, claim);
            // The engine does not ask for a missing plan here.
            return stages.misfit().isEmpty()
                    && new Judge(problem.expanded()).accepts(stages.writtenOut())
                    && (claim.status() != Status.UNBOUNDED
                            || new Judge(problem.expanded()).hasFeasiblePlan(stages.writtenOut()));
        }
        return misfit(claim).isEmpty()
                && switch (claim.status()) {
                    case OPTIMAL, LOCALLY_OPTIMAL -> optimumFault(claim).isEmpty();
                    case INFEASIBLE -> isRefuted(claim);
                    case UNBOUNDED -> claim.ray().filter(this::isRay).isPresent();
                    default -> false;
                };
    }

    /** A vector of the wrong length. The methods below take only claims that have none, and no scenarios. */
    public Optional<String> misfit(Solution claim) {
        return misfit("plan", claim.plan(), problem.columns())
                .or(() -> misfit("ray", claim.ray(), problem.columns()))
                .or(() -> misfit("vector of duals", claim.duals(), problem.rows()))
                .or(() -> misfit("Farkas certificate", claim.farkas(), problem.rows()));
    }

    private static Optional<String> misfit(String name, Optional<Values> vector, int size) {
        return vector.filter(v -> v.size() != size)
                .map(v -> "the " + name + " has " + v.size() + " entries, and needs " + size);
    }

    public boolean hasFeasiblePlan(Solution claim) {
        return claim.plan()
                .filter(plan -> new Plan(problem, plan).fault().isEmpty())
                .isPresent();
    }

    public boolean isRay(Values ray) {
        return Directions.improve(Derived.withSameRays(problem), ray);
    }

    /** Whether a claim has a certificate, or the infinite bound of a finished search. */
    public boolean isRefuted(Solution claim) {
        return claim.farkas().filter(y -> Directions.refute(problem, y)).isPresent()
                || (!problem.integers().isEmpty()
                        && problem.sense().sign() * claim.bound().orElse(0) == Double.POSITIVE_INFINITY);
    }

    /** The optimum that a claim with a plan stands for. That of a ratio may be its limit along a ray. */
    public double value(Solution claim) {
        return problem.denominator()
                .flatMap(divisor -> claim.ray()
                        .filter(ray -> Directions.improve(
                                problem.withLinearObjective().toBuilder()
                                        .objective(Sense.MAXIMIZE, divisor.cost())
                                        .build(),
                                ray))
                        .map(ray -> dot(problem.cost(), ray) / dot(divisor.cost(), ray)))
                .orElseGet(() -> new Plan(problem, claim.plan().orElseThrow()).objective());
    }

    private static double dot(Values a, Values b) {
        return IntStream.range(0, a.size())
                .mapToDouble(k -> a.get(k) * b.get(k))
                .sum();
    }

    /** Why a claim does not prove its plan optimal. For nonlinear terms, only the plan is looked at. */
    public Optional<String> optimumFault(Solution claim) {
        if (claim.plan().isEmpty()) {
            return Optional.of("there is no plan");
        }
        Plan plan = new Plan(problem, claim.plan().get());
        if (plan.fault().isPresent() || problem.nonlinear().isPresent()) {
            return plan.fault();
        } else if (!problem.integers().isEmpty()) {
            double gap = Math.abs(plan.objective() - claim.bound().orElse(Double.NaN));
            return gap <= SEARCH_GAP * Math.max(1, Math.abs(plan.objective()))
                    ? Optional.empty()
                    : Optional.of("there is no bound that meets the plan's value " + plan.objective());
        } else if (claim.duals().isEmpty()) {
            return Optional.of("there are no duals to prove the plan optimal");
        }
        double[] duals = claim.duals().get().toArray();
        double level = value(claim);
        if (plan.isProvenBy(duals, level)) {
            return claim.basis().flatMap(basis -> basisFault(basis, plan));
        }
        return Optional.of(
                plan.isProvenBy(Arrays.stream(duals).map(y -> -y).toArray(), level)
                        ? "the duals have the wrong sign: each is d objective / d right-hand side, in either sense"
                        : "the duals do not prove the plan optimal");
    }

    private Optional<String> basisFault(Basis basis, Plan plan) {
        int basic = Collections.frequency(basis.columns(), Basis.State.BASIC)
                + Collections.frequency(basis.rows(), Basis.State.BASIC);
        if (basic != problem.rows()) {
            return Optional.of("the basis has " + basic + " basic lines for " + problem.rows() + " rows");
        }
        return stands(basis.columns(), Side.columns(problem), plan::value)
                        && stands(basis.rows(), Side.rows(problem), plan::activity)
                ? Optional.empty()
                : Optional.of("the plan does not stand on the limits that the basis names");
    }

    private static boolean stands(List<Basis.State> states, Side limits, IntToDoubleFunction value) {
        return states.size() == limits.lower().size()
                && IntStream.range(0, states.size()).allMatch(k -> {
                    double at = value.applyAsDouble(k);
                    double limit = switch (states.get(k)) {
                        case AT_LOWER -> limits.lower().get(k);
                        case AT_UPPER -> limits.upper().get(k);
                        case BASIC, FREE -> at;
                    };
                    return Math.abs(at - limit) <= 1e-6 * Math.max(1, Math.abs(at));
                });
    }

    /** Whether a claim is that of an optimum, local or not. */
    public static boolean isOptimal(Solution claim) {
        return claim.status() == Status.OPTIMAL || claim.status() == Status.LOCALLY_OPTIMAL;
    }
}
