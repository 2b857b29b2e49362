package org.ravine.editing;

/**
 * A word to offer.
 *
 * @param detail its declaration or its use in a line, or the empty string
 * @param replaced the part of the word that is typed so far
 */
public record Completion(String text, Kind kind, String detail, Place replaced) {}
