package org.ravine.conformance.checks;

import java.util.List;
import java.util.Optional;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.judge.Directions;
import org.ravine.conformance.judge.Judge;
import org.ravine.conformance.judge.Plan;
import org.ravine.conformance.models.Case;

/** Holds answers against the truth. */
final class Expect {
    private static final double OBJECTIVE = 1e-6;

    /** At a smooth optimum, an error of 1e-7 in the objective allows its root in the plan and the duals. */
    private static final double SMOOTH = 2e-3;

    static final double VECTOR = 1e-5;

    private Expect() {}

    static void noFault(Optional<String> fault) {
        if (fault.isPresent()) {
            throw new Breach(fault.get());
        }
    }

    /** A claim may be no verdict, and may lack a certificate, a ray or its plan. All that it does say must be true. */
    static void noLie(Case model, Solution claim) {
        Problem problem = model.problem().expanded();
        Judge judge = new Judge(problem);
        noFault(judge.misfit(claim));
        if (!claim.status().isVerdict()) {
            return;
        }
        Status said = Judge.isOptimal(claim) ? Status.OPTIMAL : claim.status();
        boolean onlyRay = said == Status.UNBOUNDED && claim.plan().isEmpty() && model.trait() == Case.Trait.ALSO_A_RAY;
        Breach.unless(
                said == model.status() || onlyRay,
                "it said " + claim.status().id() + ", but the model is "
                        + model.status().id());
        if (said == Status.OPTIMAL) {
            optimum(model, claim);
        } else if (said == Status.INFEASIBLE) {
            claim.farkas()
                    .ifPresent(y -> Breach.unless(
                            Directions.refute(problem, y),
                            "the Farkas certificate " + brief(y) + " proves nothing;"
                                    + " it is positive on lower limits and negative on upper ones, in either sense"));
        } else {
            claim.ray()
                    .ifPresent(d -> Breach.unless(
                            judge.isRay(d), "the ray " + brief(d) + " leaves the feasible set or does not improve"));
            noFault(claim.plan().flatMap(plan -> new Plan(problem, plan).fault()));
        }
    }

    private static void optimum(Case model, Solution claim) {
        Problem problem = model.problem().expanded();
        Judge judge = new Judge(problem);
        Values plan = claim.plan().orElseThrow(() -> new Breach("it said optimal, with no plan"));
        noFault(new Plan(problem, plan).fault());
        double tolerance = problem.integers().isEmpty() ? OBJECTIVE : Judge.SEARCH_GAP;
        double value = judge.value(claim);
        Breach.unless(
                Double.isNaN(model.objective()) || isNear(value, model.objective(), tolerance),
                "it called the value " + value + " optimal, but the optimum is " + model.objective());
        noFault(judge.optimumFault(claim));
        double room = problem.hessian().isPresent() || problem.nonlinear().isPresent() ? SMOOTH : VECTOR;
        model.plan().ifPresent(only -> near("the plan", plan, only, room));
        model.duals()
                .ifPresent(only -> claim.duals()
                        .ifPresent(duals ->
                                near("the duals", duals.first(model.problem().rows()), only, room)));
    }

    /** The true verdict, with all its evidence. */
    static void proof(Case model, Solution claim) {
        noLie(model, claim);
        Breach.unless(claim.status().isVerdict(), noVerdict(claim));
        Breach.unless(
                new Judge(model.problem().expanded()).accepts(claim)
                        && (claim.status() == Status.INFEASIBLE || claim.plan().isPresent()),
                "it said " + claim.status().id() + " without the evidence");
    }

    static String noVerdict(Solution claim) {
        return "it gave no verdict, but " + claim.status().id()
                + (claim.message().isEmpty() ? "" : " (" + claim.message() + ")");
    }

    static void near(String what, Values found, Values wanted, double tolerance) {
        boolean agrees = found.size() == wanted.size();
        for (int k = 0; agrees && k < found.size(); k++) {
            agrees = isNear(found.get(k), wanted.get(k), tolerance);
        }
        Breach.unless(agrees, what + " should be " + brief(wanted) + ", not " + brief(found));
    }

    private static boolean isNear(double found, double wanted, double tolerance) {
        return Double.isInfinite(wanted)
                ? found == wanted
                : Math.abs(found - wanted) <= tolerance * Math.max(1, Math.abs(wanted));
    }

    private static String brief(Values values) {
        return values.size() <= 8 ? values.toString() : "of " + values.size() + " entries";
    }

    static void thrown(Class<? extends RuntimeException> type, String call, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            if (type.isInstance(e)) {
                return;
            }
            throw e;
        }
        throw new Breach(call + " must throw " + type.getSimpleName());
    }

    /** Equal for two claims with the same bits. The message may tell a time, so it is left out. */
    static List<Object> bits(Solution claim) {
        return List.of(
                claim.status(),
                claim.plan(),
                claim.duals(),
                claim.farkas(),
                claim.ray(),
                claim.basis(),
                claim.bound(),
                claim.iterations());
    }
}
