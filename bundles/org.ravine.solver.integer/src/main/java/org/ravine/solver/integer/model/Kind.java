package org.ravine.solver.integer.model;

/** Which values a column may take. */
public enum Kind {
    CONTINUOUS,
    /** Whole in some best plan, once the integer columns are. Reasoning may use that, and nothing need enforce it. */
    IMPLIED,
    INTEGER
}
