package org.ravine.solver.block.master;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.linalg.dense.Vectors;

/**
 * The nearest point to a centre within half-spaces that are given one at a time, by the dual method of Goldfarb and
 * Idnani. The normals of the active ones are the columns of Q R, and the point is the centre less their combination.
 */
final class Projection {
    /** A unit normal with less than this outside the span of the active ones depends on them. */
    private static final double DEPENDENT = 1e-10;

    final double[] point;

    /** The columns of the orthogonal Q. */
    private final double[][] q;

    /** The columns of the triangular R. */
    private final List<double[]> r = new ArrayList<>();

    private final double[] multipliers;

    Projection(double[] centre) {
        point = centre.clone();
        q = new double[point.length][point.length];
        for (int k = 0; k < q.length; k++) {
            q[k][k] = 1;
        }
        multipliers = new double[point.length];
    }

    /**
     * Moves the point into the half-space where {@code normal'(y - point) + excess ≤ 0}, and says whether it could. The
     * normal may leave out the last coordinates.
     */
    boolean enforce(double[] normal, double excess) {
        double length = Vectors.norm(normal);
        if (length == 0) {
            return false;
        }
        double[] d = coordinates(normal, length);
        double left = excess / length;
        double own = 0;
        while (true) {
            int active = r.size();
            double[] rates = solve(d);
            double outside = Vectors.dot(d.length - active, d, active, d, active);
            double full = outside > DEPENDENT * DEPENDENT ? left / outside : POSITIVE_INFINITY;
            int leaving = firstToVanish(rates, full);
            double step = leaving < 0 ? full : multipliers[leaving] / rates[leaving];
            if (!(step < POSITIVE_INFINITY)) {
                return false;
            }
            for (int k = active; full < POSITIVE_INFINITY && k < d.length; k++) {
                if (d[k] != 0) {
                    Vectors.add(point, -step * d[k], q[k]);
                }
            }
            for (int k = 0; k < active; k++) {
                multipliers[k] = Math.max(0, multipliers[k] - step * rates[k]);
            }
            own += step;
            left -= step * outside;
            if (leaving < 0) {
                multipliers[active] = own;
                append(d);
                return true;
            }
            drop(leaving, d);
        }
    }

    /** Q'a for the unit normal a, which is often sparse. */
    private double[] coordinates(double[] normal, double length) {
        int[] places =
                IntStream.range(0, normal.length).filter(j -> normal[j] != 0).toArray();
        double[] d = new double[q.length];
        for (int k = 0; k < d.length; k++) {
            double sum = 0;
            for (int j : places) {
                sum += q[k][j] * normal[j];
            }
            d[k] = sum / length;
        }
        return d;
    }

    /** R⁻¹d: how fast each active multiplier falls as the new one rises. */
    private double[] solve(double[] d) {
        double[] rates = Arrays.copyOf(d, r.size());
        for (int k = rates.length - 1; k >= 0; k--) {
            double[] column = r.get(k);
            double rate = rates[k] / column[k];
            rates[k] = rate;
            for (int i = 0; rate != 0 && i < k; i++) {
                rates[i] -= rate * column[i];
            }
        }
        return rates;
    }

    private int firstToVanish(double[] rates, double within) {
        int first = -1;
        double least = within;
        for (int k = 0; k < rates.length; k++) {
            if (rates[k] > DEPENDENT && multipliers[k] / rates[k] < least) {
                least = multipliers[k] / rates[k];
                first = k;
            }
        }
        return first;
    }

    private void append(double[] d) {
        int active = r.size();
        for (int k = active + 1; k < d.length; k++) {
            rotate(active, k, d, List.of());
        }
        r.add(d);
    }

    private void drop(int place, double[] d) {
        r.remove(place);
        System.arraycopy(multipliers, place + 1, multipliers, place, r.size() - place);
        r.add(d);
        for (int k = place; k < r.size() - 1; k++) {
            rotate(k, k + 1, r.get(k), r.subList(k + 1, r.size()));
        }
        r.remove(r.size() - 1);
    }

    /** Turns two columns of Q so that a vector loses its entry k to its entry i. Other vectors turn with them. */
    private void rotate(int i, int k, double[] vector, List<double[]> others) {
        if (Math.abs(vector[k]) < 1e-18) {
            return;
        }
        double length = Math.sqrt(vector[i] * vector[i] + vector[k] * vector[k]);
        double cos = vector[i] / length;
        double sin = vector[k] / length;
        vector[i] = length;
        vector[k] = 0;
        for (double[] other : others) {
            double upper = other[i];
            other[i] = cos * upper + sin * other[k];
            other[k] = cos * other[k] - sin * upper;
        }
        double[] a = q[i];
        double[] b = q[k];
        for (int j = 0; j < a.length; j++) {
            double upper = a[j];
            a[j] = cos * upper + sin * b[j];
            b[j] = cos * b[j] - sin * upper;
        }
    }
}
