package org.ravine.tables;

/** What one place of a table holds. */
public sealed interface Cell {
    /** A number. An infinite one is written as the word {@code Infinity}, and NaN as an empty cell. */
    @SuppressWarnings({"JavaLangClash", "AvoidCommonTypeNames"}) // always written as Cell.Number
    record Number(double value) implements Cell {}

    /** Text, which a spreadsheet never takes for a formula. */
    record Text(String value) implements Cell {}

    /** Nothing, or only blanks. */
    record Empty() implements Cell {}
}
