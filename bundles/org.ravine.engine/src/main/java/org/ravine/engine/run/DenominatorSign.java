package org.ravine.engine.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.PositiveRatio;
import org.ravine.engine.verify.RatioVerifier;
import org.ravine.engine.verify.Ratios;

/**
 * What is known of the sign of a denominator over the feasible set. A method is given a ratio only after this search.
 *
 * @param proof the problem, with both its parts negated if that makes the denominator positive
 * @param obstacle why there is no proof: the constraints are infeasible, the denominator reaches 0, or the search
 *     failed
 */
record DenominatorSign(Optional<PositiveRatio> proof, Optional<Panel.Answer> obstacle) {
    /** For an objective that is no ratio. */
    static final DenominatorSign NONE = new DenominatorSign(Optional.empty(), Optional.empty());

    /** Minimizes D, and if that is not positive, -D. */
    static DenominatorSign search(Problem problem, Function<Problem, Panel.Answer> solver) {
        for (Problem candidate : List.of(problem, Ratios.negated(problem))) {
            Panel.Answer least = solver.apply(Ratios.ofDenominator(candidate, Sense.MINIMIZE));
            Status status = least.finding().status();
            if (status == Status.INFEASIBLE || status == Status.LIMIT || status == Status.CANCELLED) {
                return blocked(least.solver(), withoutPlan(least.finding()));
            }
            Optional<PositiveRatio> proof = prove(candidate, least.finding(), solver);
            if (proof.isPresent()) {
                return new DenominatorSign(proof, Optional.empty());
            }
        }
        // The feasible set is convex, so a denominator that takes both signs is 0 somewhere between.
        Panel.Answer zero = solver.apply(Ratios.slice(problem, 0, 0));
        return blocked(
                zero.solver(),
                zero.finding().feasible()
                        ? RatioVerifier.undefinedAt(
                                problem, zero.finding().plan().orElseThrow())
                        : Finding.of(
                                Status.IMPRECISE,
                                "it could not be proven that the denominator of " + problem.objectiveName()
                                        + " keeps one strict sign"));
    }

    /**
     * The floor is half the least value. The duals of that minimum, with -1 for the row D ≤ floor, refute the row. If
     * they are too inexact for a certificate, the solver is asked for one.
     */
    private static Optional<PositiveRatio> prove(
            Problem problem, Finding least, Function<Problem, Panel.Answer> solver) {
        double floor = least.objective().orElse(0) / 2;
        if (least.status() != Status.OPTIMAL || !(floor > 0)) {
            return Optional.empty();
        }
        Function<Values, Optional<PositiveRatio>> check =
                certificate -> PositiveRatio.prove(problem, floor, certificate);
        return check.apply(least.duals().orElseThrow().extended(problem.rows() + 1, -1))
                .or(() -> solver.apply(PositiveRatio.below(problem, floor))
                        .finding()
                        .farkas()
                        .flatMap(check));
    }

    /** The value of such a plan would be the denominator's, and not the ratio's. */
    private static Finding withoutPlan(Finding finding) {
        return finding.plan().isEmpty() ? finding : Finding.of(finding.status(), finding.message());
    }

    private static DenominatorSign blocked(String solver, Finding finding) {
        return new DenominatorSign(Optional.empty(), Optional.of(new Panel.Answer(solver, finding)));
    }
}
