package org.ravine.editing;

import java.util.List;

/**
 * What to show for a word. Each part may be empty.
 *
 * @param code its declaration, as it is written
 * @param comment what the comments say of it
 * @param values a table of solved values, whose first row is its header
 * @param remark a line for below the table
 */
public record Hover(Place place, String code, String comment, List<List<String>> values, String remark) {
    public Hover {
        values = values.stream().map(List::copyOf).toList();
    }
}
