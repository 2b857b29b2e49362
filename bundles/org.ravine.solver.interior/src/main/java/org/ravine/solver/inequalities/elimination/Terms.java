package org.ravine.solver.inequalities.elimination;

import java.util.Arrays;

/** An immutable sparse vector in ascending order. Each entry knows the largest term that was summed into it. */
final class Terms {
    /** A sum below this share of its largest term has cancelled. Left in, it would be taken for a coefficient. */
    static final double CANCELLED = 1e-11;

    final int[] index;
    final double[] value;
    final double[] size;

    private Terms(int[] index, double[] value, double[] size) {
        this.index = index;
        this.value = value;
        this.size = size;
    }

    /** Exact data. */
    static Terms of(int[] index, double[] value) {
        return new Terms(index, value, Arrays.stream(value).map(Math::abs).toArray());
    }

    static Terms single(int index, double value) {
        return of(new int[] {index}, new double[] {value});
    }

    /** The entry at a place, or a negative number if there is none. */
    int find(int place) {
        return Arrays.binarySearch(index, place);
    }

    double at(int place) {
        int k = find(place);
        return k < 0 ? 0 : value[k];
    }

    /** α p + β q. */
    static Terms sum(double alpha, Terms p, double beta, Terms q) {
        int most = p.index.length + q.index.length;
        int[] index = new int[most];
        double[] value = new double[most];
        double[] size = new double[most];
        int count = 0;
        for (int a = 0, b = 0; a + b < most; ) {
            int place = Math.min(p.placeOf(a), q.placeOf(b));
            double sum = 0;
            double largest = 0;
            if (p.placeOf(a) == place) {
                sum = alpha * p.value[a];
                largest = Math.abs(alpha) * p.size[a++];
            }
            if (q.placeOf(b) == place) {
                sum += beta * q.value[b];
                largest = Math.max(largest, Math.abs(beta) * q.size[b++]);
            }
            if (Math.abs(sum) > CANCELLED * largest) {
                index[count] = place;
                value[count] = sum;
                size[count++] = largest;
            }
        }
        return new Terms(Arrays.copyOf(index, count), Arrays.copyOf(value, count), Arrays.copyOf(size, count));
    }

    private int placeOf(int entry) {
        return entry < index.length ? index[entry] : Integer.MAX_VALUE;
    }
}
