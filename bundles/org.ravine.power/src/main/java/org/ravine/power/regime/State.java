package org.ravine.power.regime;

/**
 * A solution of the power flow.
 *
 * @param debt the share of the start's mismatch that the equations still keep; 0 in a true regime
 */
@SuppressWarnings("ArrayRecordComponent") // private to the package, and never changed
record State(double[] point, double[] rows, double debt) {}
