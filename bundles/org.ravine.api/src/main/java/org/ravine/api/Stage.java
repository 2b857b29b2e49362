package org.ravine.api;

/** The parts of a solve, in their order. Only the first always takes place. */
public enum Stage {
    /** The model as it was given. */
    SOLVE,
    /** The further samples that give a sampled model its confidence interval. */
    ESTIMATE,
    /** The least shift of the limits, or of the costs. The objective reported is its norm, or a multiple of that. */
    REPAIR,
    /** The repaired model. */
    BEST_PLAN,
    /** The crossover, and the ranges. */
    VERTEX,
    CONFLICTS
}
