package org.ravine.engine.sweep;

import java.util.Optional;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.engine.presolve.Scaling;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Referee;
import org.ravine.engine.run.Supervisor;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;

/** One simplex session that is moved from one t to another. */
final class Walker {
    private final Family family;
    private final Scaling scaling;
    private final Family scaled;
    private final Referee<Finding> referee;
    private final SimplexSession session;
    private double at;

    Walker(Family family, Panel.Specialist<SimplexService> simplex, Supervisor supervisor) {
        this.family = family;
        scaling = new Scaling(family.base(), supervisor);
        scaled = new Family(
                scaling.problem(), scaling.scaleCosts(family.costRates()), scaling.scaleLimits(family.limitRates()));
        referee = new Referee<>(
                scaling,
                supervisor,
                claim -> new Verifier(family.at(at)).check(claim),
                found -> found.status().isVerdict());
        session = simplex.service().open(scaled.at(1), simplex.options(), referee);
    }

    /** The optimal basis at some t, if it passes the check. */
    Optional<Stretch> solveAt(double t) {
        at = t;
        Problem problem = scaled.at(t);
        for (int j = 0; j < problem.columns(); j++) {
            session.setCost(j, problem.cost().get(j));
        }
        for (int i = 0; i < problem.rows(); i++) {
            session.setRowLimits(
                    i, problem.rowLower().get(i), problem.rowUpper().get(i));
        }
        Finding found = referee.conclude(session.solve());
        if (found.basis().isEmpty() || referee.shouldStop()) {
            return Optional.empty();
        }
        SimplexSession.Rates rates = session.rates(scaled.costRates(), scaled.limitRates());
        Solution restored = scaling.restore(
                Solution.of(Status.OPTIMAL).withPlan(rates.plan()).withDuals(rates.duals()));
        return Optional.of(new Stretch(
                family,
                t,
                found,
                new SimplexSession.Rates(
                        restored.plan().orElseThrow(), restored.duals().orElseThrow())));
    }

    boolean confirms(Stretch stretch, double t) {
        return new Verifier(family.at(t)).check(stretch.claimAt(t)).status() == Status.OPTIMAL;
    }
}
