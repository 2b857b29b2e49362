package org.ravine.solver.nonlinear.textbook.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.core.Bounds;
import org.ravine.solver.nonlinear.textbook.core.Surface;

/**
 * The points origin + Z t, which keep some linear equalities.
 *
 * @param axes the orthonormal columns of Z
 * @param size the number of the model's variables
 */
record Plane(List<double[]> axes, int size, Runnable poll) implements Chart {
    @Override
    public double[] coordinates(double[] origin) {
        return new double[axes.size()];
    }

    @Override
    public double[] point(double[] origin, double[] coordinates) {
        return Vectors.along(origin, 1, move(coordinates));
    }

    @Override
    public double[] move(double[] direction) {
        double[] sum = new double[size];
        for (int k = 0; k < direction.length; k++) {
            Vectors.add(sum, direction[k], axes.get(k));
        }
        return sum;
    }

    /** Z'v. */
    private double[] reduce(double[] vector) {
        poll.run();
        double[] shares = new double[axes.size()];
        Arrays.setAll(shares, k -> Vectors.dot(axes.get(k), vector));
        return shares;
    }

    @Override
    public Surface view(Surface surface, double[] origin) {
        Bounds open = Bounds.open(axes.size());
        return new Surface() {
            @Override
            public Bounds box() {
                return open;
            }

            @Override
            public double value(double[] t) {
                return surface.value(point(origin, t));
            }

            @Override
            public double[] gradient(double[] t) {
                return reduce(surface.gradient(point(origin, t)));
            }

            @Override
            public double[][] hessian(double[] t) {
                List<double[]> hz = Stream.of(surface.hessian(point(origin, t)))
                        .map(Plane.this::reduce)
                        .toList();
                return IntStream.range(0, t.length)
                        .mapToObj(k ->
                                reduce(hz.stream().mapToDouble(row -> row[k]).toArray()))
                        .toArray(double[][]::new);
            }
        };
    }
}
