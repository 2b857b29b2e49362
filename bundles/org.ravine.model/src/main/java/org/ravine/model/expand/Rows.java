package org.ravine.model.expand;

import java.util.ArrayList;
import java.util.List;
import org.ravine.model.algebra.Sum;

/** The rows of the problem: their functions, whose constants do not count, and their limits. */
final class Rows {
    final List<Sum> functions = new ArrayList<>();
    final Limits limits = new Limits();

    int add(Sum function, double lower, double upper) {
        functions.add(function);
        return limits.add(lower, upper);
    }
}
