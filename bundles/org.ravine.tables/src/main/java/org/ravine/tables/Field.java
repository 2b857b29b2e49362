package org.ravine.tables;

/**
 * A column that a query wants.
 *
 * @param name its header; {@code RECNO} counts the records from 1, unless the file has such a column
 * @param numeric whether each cell must be a number or empty; otherwise it is a key or a symbolic value
 */
public record Field(String name, boolean numeric) {
    boolean mayCountRecords() {
        return name.equals("RECNO");
    }
}
