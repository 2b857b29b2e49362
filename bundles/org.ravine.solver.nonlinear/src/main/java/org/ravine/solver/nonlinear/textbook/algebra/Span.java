package org.ravine.solver.nonlinear.textbook.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ravine.linalg.dense.Vectors;

/** Independent vectors, kept as Q R with orthonormal Q by Gram and Schmidt's process. */
public final class Span {
    /** A vector depends on the others if less than this share of it is left. */
    private static final double DEPENDENT = 1e-10;

    private final List<double[]> basis = new ArrayList<>();

    /** The columns of R. */
    private final List<double[]> triangle = new ArrayList<>();

    /** A vector, as its coordinates in Q and a rest that is orthogonal to the span. */
    final class Split {
        final double[] rest;
        final double length;
        final boolean isIndependent;
        private final double[] coordinates = new double[basis.size() + 1];

        private Split(double[] vector) {
            rest = vector.clone();
            // The second pass restores the orthogonality that cancellation costs the first.
            for (int pass = 0; pass < 2; pass++) {
                for (int k = 0; k < basis.size(); k++) {
                    double share = Vectors.dot(basis.get(k), rest);
                    coordinates[k] += share;
                    Vectors.add(rest, -share, basis.get(k));
                }
            }
            length = Vectors.norm(rest);
            coordinates[basis.size()] = length;
            isIndependent = length > DEPENDENT * Vectors.norm(vector);
        }

        /** The weights with which the span's own vectors make the part that lies in it. */
        double[] weights() {
            double[] weights = Arrays.copyOf(coordinates, basis.size());
            for (int k = weights.length - 1; k >= 0; k--) {
                double[] column = triangle.get(k);
                weights[k] /= column[k];
                for (int i = 0; i < k; i++) {
                    weights[i] -= weights[k] * column[i];
                }
            }
            return weights;
        }

        void join() {
            basis.add(Points.times(1 / length, rest));
            triangle.add(coordinates);
        }
    }

    Split split(double[] vector) {
        return new Split(vector);
    }

    /** Givens's rotations make R triangular again. */
    void remove(int place) {
        triangle.remove(place);
        for (int k = place; k < triangle.size(); k++) {
            double[] pivot = triangle.get(k);
            double radius = Math.hypot(pivot[k], pivot[k + 1]);
            double cosine = pivot[k] / radius;
            double sine = pivot[k + 1] / radius;
            for (double[] column : triangle.subList(k, triangle.size())) {
                double upper = column[k];
                column[k] = cosine * upper + sine * column[k + 1];
                column[k + 1] = cosine * column[k + 1] - sine * upper;
            }
            double[] first = basis.get(k);
            double[] second = basis.get(k + 1);
            basis.set(k, Vectors.along(Points.times(cosine, first), sine, second));
            basis.set(k + 1, Vectors.along(Points.times(cosine, second), -sine, first));
        }
        basis.remove(basis.size() - 1);
    }

    /** An orthonormal basis of the directions that are orthogonal to some normals. */
    public static List<double[]> complement(List<Normal> normals, int size, Runnable poll) {
        Span span = new Span();
        for (Normal normal : normals) {
            poll.run();
            Split split = span.split(normal.dense(size));
            if (split.isIndependent) {
                split.join();
            }
        }
        int rank = span.basis.size();
        for (int j = 0; j < size; j++) {
            poll.run();
            Split split = span.split(Points.unit(size, j));
            // While a direction is missing, the squares of the axes' rests add up to 1 or more.
            if (split.length * split.length > 0.5 / size) {
                split.join();
            }
        }
        return List.copyOf(span.basis.subList(rank, span.basis.size()));
    }
}
