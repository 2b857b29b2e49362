package org.ravine.tables;

import java.util.List;

/**
 * A table to write.
 *
 * @param name for its tab in a workbook, where it is made legal and unique
 * @param rows none longer than the header; the list is not copied, so it may make its rows on demand
 */
public record Sheet(String name, List<String> header, List<List<Cell>> rows) {}
