package org.ravine.linalg.lu;

import java.util.Arrays;
import org.ravine.linalg.dense.Vectors;

/** A dense array with a list of the places that may be nonzero, so that work on it costs no more than its entries. */
public final class SparseVector {
    /** A result below this size is rounding noise. The callers' problems are scaled. */
    static final double NOISE = 1e-14;

    /** Stands for a sum that has cancelled, since a listed place must not read as 0. */
    private static final double CANCELLED = 1e-100;

    public final double[] value;
    public final int[] index;
    public int count;

    /** The share of nonzeros that solves have lately left in this vector, which predicts the next one's. */
    double density;

    public SparseVector(int size) {
        value = new double[size];
        index = new int[size + 1]; // a loop without branches writes one place ahead
    }

    /** 1 if one number is above another, and else 0, without a branch. On real data half of those go the wrong way. */
    public static int exceeds(double number, double threshold) {
        return (int) (Double.doubleToRawLongBits(threshold - number) >>> 63);
    }

    public void clear() {
        if (count > value.length / 4) {
            Arrays.fill(value, 0);
        } else {
            for (int k = 0; k < count; k++) {
                value[index[k]] = 0;
            }
        }
        count = 0;
    }

    /** Adds to the entry at a place. */
    public void add(int place, double amount) {
        double old = value[place];
        if (old == 0) {
            index[count++] = place;
        }
        double sum = old + amount;
        value[place] = sum == 0 ? CANCELLED : sum;
    }

    /** Makes this a copy of another vector. */
    public void set(SparseVector other) {
        clear();
        count = other.count;
        for (int k = 0; k < count; k++) {
            int place = other.index[k];
            index[k] = place;
            value[place] = other.value[place];
        }
    }

    public double squaredNorm() {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += value[index[k]] * value[index[k]];
        }
        return sum;
    }

    /**
     * Lists the nonzeros of a vector that was written directly, and divides them by a power of two near the largest,
     * which is returned. Without this, a solve would take a small residual for noise.
     */
    public double normalize() {
        double largest = Vectors.largest(value);
        double size = largest > 0 && largest < 1 ? Math.scalb(1.0, Math.max(-500, Math.getExponent(largest))) : 1;
        count = 0;
        for (int place = 0; place < value.length; place++) {
            if (value[place] != 0) {
                value[place] /= size;
                index[count++] = place;
            }
        }
        return size;
    }
}
