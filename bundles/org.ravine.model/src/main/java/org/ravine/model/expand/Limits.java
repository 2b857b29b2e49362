package org.ravine.model.expand;

import java.util.Arrays;

/** The limits of rows or of variables, which are numbered as they arrive. */
final class Limits {
    double[] lower = new double[16];
    double[] upper = new double[16];
    int count;

    int add(double least, double most) {
        if (count == lower.length) {
            lower = Arrays.copyOf(lower, 2 * count);
            upper = Arrays.copyOf(upper, 2 * count);
        }
        lower[count] = least;
        upper[count] = most;
        return count++;
    }
}
