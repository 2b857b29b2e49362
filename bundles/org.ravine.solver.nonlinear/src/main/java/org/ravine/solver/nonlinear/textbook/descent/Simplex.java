package org.ravine.solver.nonlinear.textbook.descent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Sheet;
import org.ravine.solver.nonlinear.textbook.core.Surface;

/** The n + 1 vertices of a search, from the best to the worst. One beyond the bounds has the value on them. */
final class Simplex {
    private final Surface surface;
    private final List<Vertex> vertices = new ArrayList<>();

    private static final class Vertex {
        final double[] x;
        final double value;

        Vertex(double[] x, double value) {
            this.x = x;
            this.value = value;
        }
    }

    /** Vertex i is x + d2 in coordinate i and + d1 in the others, mirrored where that keeps it within the bounds. */
    Simplex(Surface surface, double[] x, double edge, boolean isRegular) {
        this.surface = surface;
        int n = x.length;
        double d1 = isRegular ? edge * (Math.sqrt(n + 1.0) - 1) / (n * Math.sqrt(2)) : 0;
        double d2 = isRegular ? edge * (Math.sqrt(n + 1.0) + n - 1) / (n * Math.sqrt(2)) : edge;
        vertices.add(vertex(x));
        for (int i = 0; i < n; i++) {
            double[] corner = x.clone();
            for (int j = 0; j < n; j++) {
                corner[j] += surface.box().roomySide(x, j, edge) * (i == j ? d2 : d1);
            }
            vertices.add(vertex(corner));
        }
        sort();
    }

    private Vertex vertex(double[] x) {
        return new Vertex(x, surface.value(surface.box().clamp(x)));
    }

    private void sort() {
        vertices.sort(Comparator.comparingDouble(vertex -> vertex.value));
    }

    double[] best() {
        return surface.box().clamp(vertices.get(0).x);
    }

    double bestValue() {
        return vertices.get(0).value;
    }

    /**
     * Tries the points c + factor (c - v) for a vertex v and the centroid c of the others. The best replaces v if it
     * is better.
     *
     * @param rank 0 for the worst vertex, 1 for the second worst
     */
    boolean improves(int rank, double... factors) {
        int place = vertices.size() - 1 - rank;
        Vertex old = vertices.get(place);
        double[] way = new double[old.x.length];
        vertices.forEach(vertex -> Vectors.add(way, 1.0 / way.length, Points.minus(vertex.x, old.x)));
        Vertex best = old;
        for (double factor : factors) {
            Vertex trial = vertex(Vectors.along(old.x, 1 + factor, way));
            best = trial.value < best.value ? trial : best;
        }
        vertices.set(place, best);
        sort();
        return best.value < old.value;
    }

    /** Halves every edge towards the best vertex. */
    void halve() {
        double[] best = vertices.get(0).x;
        for (int i = 1; i < vertices.size(); i++) {
            vertices.set(i, vertex(Vectors.along(best, 0.5, Points.minus(vertices.get(i).x, best))));
        }
        sort();
    }

    /** The root of (1/n) Σ (f - best f)². */
    double spread() {
        return Math.sqrt(vertices.stream()
                        .mapToDouble(vertex -> (vertex.value - bestValue()) * (vertex.value - bestValue()))
                        .sum()
                / (vertices.size() - 1));
    }

    /** The longest edge at the best vertex. */
    double size() {
        return vertices.stream()
                .mapToDouble(vertex -> Points.distance(vertex.x, vertices.get(0).x))
                .max()
                .orElse(0);
    }

    void show(Sheet sheet) {
        sheet.vectors("vertex", vertices.stream().map(vertex -> vertex.x).toArray(double[][]::new));
    }
}
