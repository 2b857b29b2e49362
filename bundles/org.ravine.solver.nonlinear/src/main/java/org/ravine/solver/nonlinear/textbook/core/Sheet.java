package org.ravine.solver.nonlinear.textbook.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;

/** The worksheet of one iteration, with a column for each variable. */
public final class Sheet {
    private final List<String> columns;
    private final List<String> names = new ArrayList<>();
    private final List<Values> cells = new ArrayList<>();

    Sheet(List<String> columns) {
        this.columns = columns;
    }

    public Sheet vector(String name, double[] values) {
        names.add(name);
        cells.add(Values.of(values));
        return this;
    }

    /** A line with one number, in the first column. */
    public Sheet number(String name, double value) {
        names.add(name);
        cells.add(Values.of(value).extended(columns.size(), Double.NaN));
        return this;
    }

    /** Lines that are numbered from 1. */
    public Sheet vectors(String name, double[][] lines) {
        for (int i = 0; i < lines.length; i++) {
            vector(name + " " + (i + 1), lines[i]);
        }
        return this;
    }

    Optional<Worksheet> table() {
        return names.isEmpty() ? Optional.empty() : Optional.of(new Worksheet("", columns, names, cells));
    }
}
