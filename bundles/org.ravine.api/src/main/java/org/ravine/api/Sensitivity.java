package org.ravine.api;

/**
 * How an optimal vertex depends on the data.
 *
 * @param isUnique whether no other plan is as good
 */
public record Sensitivity(Ranges ranges, boolean isUnique) {}
