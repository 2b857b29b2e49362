package org.ravine.solver.simplex;

import org.ravine.api.Values;

/** Costs that depend on where the primal method stands. Each method says whether it has changed the tableau's costs. */
interface Repricing {
    /** The costs of a linear program. */
    Repricing NONE = new Repricing() {};

    /** The plan has moved. */
    default boolean atVertex(Tableau t) {
        return false;
    }

    /** Nothing ends an edge on which the present costs gain. If they stay as they are, it is a ray. */
    default boolean alongEdge(Tableau t, Values edge) {
        return false;
    }
}
