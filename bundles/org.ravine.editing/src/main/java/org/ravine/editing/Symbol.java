package org.ravine.editing;

import java.util.List;

/**
 * An entry of an outline.
 *
 * @param detail its domain, or the empty string
 * @param whole all its text
 * @param head its name within that
 */
public record Symbol(String name, Kind kind, String detail, Place whole, Place head, List<Symbol> children) {
    public Symbol {
        children = List.copyOf(children);
    }
}
