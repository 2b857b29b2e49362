package org.ravine.editing;

/**
 * A variable that a conflict needs to be a whole number.
 *
 * @param name with its index values, as in {@code trucks[5]}
 * @param place its declaration
 */
public record Integrality(int column, String name, Place place) {}
