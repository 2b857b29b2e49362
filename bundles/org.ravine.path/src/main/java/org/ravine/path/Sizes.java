package org.ravine.path;

/**
 * What counts as an ordinary number in one problem. Every tolerance of the method is relative to these, so it does
 * not matter in which units the limits and the costs are.
 *
 * @param value an ordinary slack or variable
 * @param multiplier an ordinary multiplier
 * @param cost the largest cost, or the ordinary multiplier if there are no costs
 */
public record Sizes(double value, double multiplier, double cost) {}
