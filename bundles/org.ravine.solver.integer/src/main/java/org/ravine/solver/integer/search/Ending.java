package org.ravine.solver.integer.search;

/** Why a search, or its work on one model, came to an end. */
enum Ending {
    /** No node is open. */
    FINISHED,
    /** So many columns are fixed that it pays to presolve again. */
    RESTART,
    /** The relaxation is unbounded. */
    UNBOUNDED,
    NODES,
    MEMORY,
    STOPPED
}
