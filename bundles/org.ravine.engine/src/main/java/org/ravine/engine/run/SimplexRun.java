package org.ravine.engine.run;

import org.ravine.api.Problem;
import org.ravine.api.Ranges;
import org.ravine.api.SimplexService;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.engine.presolve.Scaling;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;

/** One checked solve of a linear program by a simplex session, from a basis or from a nearly optimal point. */
final class SimplexRun {
    private final Scaling scaling;
    private final SimplexSession session;

    /** The session's own claim, about {@link #scaled()}. */
    final Solution claim;

    final Finding finding;

    /** The start has a basis, or else a plan and duals. */
    SimplexRun(Problem problem, Solution start, Panel.Specialist<SimplexService> simplex, Supervisor supervisor) {
        scaling = new Scaling(problem, supervisor);
        Referee<Finding> referee = new Referee<>(
                scaling,
                supervisor,
                new Verifier(problem)::check,
                found -> found.status().isVerdict());
        session = simplex.service().open(scaling.problem(), simplex.options(), referee);
        if (start.basis().isPresent()) {
            session.startFrom(start.basis().get());
        } else {
            session.startNear(
                    scaling.scalePlan(start.plan().orElseThrow()),
                    scaling.scaleDuals(start.duals().orElseThrow()));
        }
        claim = session.solve();
        finding = referee.conclude(claim);
    }

    /** The problem as the session sees it. */
    Problem scaled() {
        return scaling.problem();
    }

    /** The ranges at an optimum. */
    Ranges ranges() {
        return scaling.restore(session.ranges());
    }
}
