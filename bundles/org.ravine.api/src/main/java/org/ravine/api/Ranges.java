package org.ravine.api;

/**
 * How far each datum can move, by itself, before an optimal basis stops being optimal. Within its range a cost does not
 * change the plan, and a right-hand side does not change the duals.
 *
 * <p>The right-hand side of a row is the limit at which it stands, or both limits of an equality. For a row between its
 * limits it is the nearer one.
 */
public record Ranges(Values costLower, Values costUpper, Values limitLower, Values limitUpper) {}
