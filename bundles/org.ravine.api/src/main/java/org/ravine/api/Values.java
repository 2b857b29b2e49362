package org.ravine.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable vector. Hot loops take their own copy with {@link #toArray()}. */
public final class Values {
    private final double[] values;

    private Values(double[] values) {
        this.values = values;
    }

    /** Copies the given numbers. */
    public static Values of(double... values) {
        return new Values(values.clone());
    }

    /** A vector that holds one value throughout. */
    public static Values filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return new Values(values);
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    /** The largest magnitude; 0 if there are no entries. */
    public double largest() {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** A longer vector, whose further entries all have one value. */
    public Values extended(int size, double filler) {
        double[] longer = Arrays.copyOf(values, size);
        Arrays.fill(longer, values.length, size, filler);
        return new Values(longer);
    }

    /** A shorter vector, of the first entries. */
    public Values first(int size) {
        return size == values.length
                ? this
                : new Values(Arrays.copyOf(values, Objects.checkIndex(size, values.length)));
    }

    /** A copy that the caller may change. */
    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
