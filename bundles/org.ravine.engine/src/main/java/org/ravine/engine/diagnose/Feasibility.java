package org.ravine.engine.diagnose;

import org.ravine.api.Status;
import org.ravine.engine.verify.Finding;

/** What a test says of some limits. */
enum Feasibility {
    /** A checked plan meets them. */
    HOLDS,
    FAILS,
    /** The test was stopped, reached its limit of nodes, or did not pass the check. */
    UNKNOWN;

    static Feasibility of(Finding finding) {
        if (finding.feasible()) {
            return HOLDS;
        }
        return finding.status() == Status.INFEASIBLE ? FAILS : UNKNOWN;
    }
}
