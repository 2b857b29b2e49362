package org.ravine.engine.diagnose;

import java.util.List;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.presolve.Scaling;
import org.ravine.engine.run.Panel;
import org.ravine.engine.run.Referee;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;

/** Linear limits that are dropped and put back. Each test is a few pivots from the one before, and is checked. */
final class WarmSystem {
    private final Panel panel;
    private final Scaling scaling;
    private final Referee<Finding> referee;
    private final SimplexSession session;
    private Problem system;
    private Verifier verifier;

    WarmSystem(Problem system, Panel.Specialist<SimplexService> simplex, Panel panel) {
        this.system = system;
        this.panel = panel;
        verifier = new Verifier(system);
        scaling = new Scaling(system, panel.supervisor());
        referee = new Referee<>(scaling, panel.supervisor(), claim -> verifier.check(claim), WarmSystem::decides);
        session = simplex.service().open(scaling.problem(), simplex.options(), referee);
    }

    /** The limits that are in force. */
    Problem system() {
        return system;
    }

    /** Multipliers in units that make those of different rows comparable. */
    Values scaled(Values multipliers) {
        return scaling.scaleDuals(multipliers);
    }

    /** Whether a certificate passes for a system that differs from this one in its limits alone. */
    boolean refutes(Values certificate, Problem other) {
        Solution claim = Solution.of(Status.INFEASIBLE).withFarkas(certificate);
        return verifier.withLimitsOf(other).check(claim).status() == Status.INFEASIBLE;
    }

    /** The answer of the simplex method alone. */
    Finding pivot() {
        return referee.conclude(session.solve());
    }

    /** A basis that has gone bad is no reason to stay in doubt, so then the system is solved afresh. */
    Finding test() {
        Finding finding = pivot();
        return decides(finding) || panel.supervisor().shouldStop()
                ? finding
                : panel.solveDerived(system).finding();
    }

    private static boolean decides(Finding finding) {
        return finding.feasible() || finding.status() == Status.INFEASIBLE;
    }

    /** Goes over to a system in which each limit is as it was at first, or is missing. */
    void change(Problem changed, List<Limit> differing) {
        system = changed;
        verifier = verifier.withLimitsOf(changed);
        Problem scaled = scaling.problem();
        for (Limit limit : differing) {
            double lower = inForce(limit.on(Limit.Side.LOWER), scaled);
            double upper = inForce(limit.on(Limit.Side.UPPER), scaled);
            if (limit.owner() == Limit.Owner.CONSTRAINT) {
                session.setRowLimits(limit.index(), lower, upper);
            } else {
                session.setColumnBounds(limit.index(), lower, upper);
            }
        }
    }

    private double inForce(Limit limit, Problem scaled) {
        return limit.value(Double.isFinite(limit.value(system)) ? scaled : system);
    }
}
