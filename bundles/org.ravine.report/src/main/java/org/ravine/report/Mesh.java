package org.ravine.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Samples on a grid, and the curves that marching squares finds among them. A curve is a list of points. */
final class Mesh {
    private static final int BISECTIONS = 6;

    private final Terrain terrain;
    private final Plane.Span across;
    private final Plane.Span up;
    private final int columns;
    private final int rows;
    private final double[][] samples;

    /** A node of the grid. Those beyond the frame are outside every area. */
    private record Node(int i, int j) {}

    /** Two neighbours that a curve passes between. */
    private record Edge(Node inside, Node outside) {}

    @FunctionalInterface
    private interface Crossing {
        double @Nullable [] of(Edge edge);
    }

    /** A grid of so many cells each way. */
    Mesh(Terrain terrain, Plane.Span across, Plane.Span up, int columns, int rows) {
        this.terrain = terrain;
        this.across = across;
        this.up = up;
        this.columns = columns;
        this.rows = rows;
        samples = new double[(columns + 1) * (rows + 1)][];
        Arrays.setAll(samples, k -> terrain.sample(point(new Node(k % (columns + 1), k / (columns + 1)))));
    }

    DoubleStream values(ToDoubleFunction<double[]> field) {
        return Arrays.stream(samples).mapToDouble(field);
    }

    /** Where a field is 0. A curve breaks off where the field is undefined, and none runs along a pole. */
    List<List<double[]>> zeros(ToDoubleFunction<double[]> field) {
        return trace(sample -> field.applyAsDouble(sample) < 0, 0, edge -> {
            double below = field.applyAsDouble(sample(edge.inside));
            double above = field.applyAsDouble(sample(edge.outside));
            double[] middle = between(edge, 0.5);
            double value = field.applyAsDouble(terrain.sample(middle));
            if (!Double.isFinite(below + above + value) || isPole(field, edge, below, value, above)) {
                return null;
            }
            return between(edge, value < 0 ? 0.5 + 0.5 * value / (value - above) : 0.5 * below / (below - value));
        });
    }

    /** Where a field is not monotone, it has a valley or a pole. At a pole it grows towards its change of sign. */
    private boolean isPole(ToDoubleFunction<double[]> field, Edge edge, double below, double middle, double above) {
        if (below <= middle && middle <= above) {
            return false;
        }
        double[] change = bisect(edge, sample -> field.applyAsDouble(sample) < 0);
        return !(Math.abs(field.applyAsDouble(terrain.sample(change))) <= Math.max(-below, above));
    }

    /** The closed outlines of an area, cut off by the frame. */
    List<List<double[]>> outlines(Predicate<double[]> area) {
        return trace(area, 1, edge -> isOnGrid(edge.outside) ? bisect(edge, area) : point(edge.inside));
    }

    private double[] bisect(Edge edge, Predicate<double[]> area) {
        double share = 0.5;
        for (int k = 0; k < BISECTIONS; k++) {
            share += Math.scalb(area.test(terrain.sample(between(edge, share))) ? 0.25 : -0.25, -k);
        }
        return between(edge, share);
    }

    /** In each cell, the curve runs from an edge where the walk around the cell leaves the area to the next edge. */
    private List<List<double[]>> trace(Predicate<double[]> area, int margin, Crossing crossing) {
        boolean[] isInside = new boolean[samples.length];
        for (int k = 0; k < samples.length; k++) {
            isInside[k] = area.test(samples[k]);
        }
        Predicate<Node> holds = node -> isOnGrid(node) && isInside[index(node)];
        Map<Edge, Edge> next = new LinkedHashMap<>();
        for (int j = -margin; j < rows + margin; j++) {
            for (int i = -margin; i < columns + margin; i++) {
                link(
                        List.of(new Node(i, j), new Node(i + 1, j), new Node(i + 1, j + 1), new Node(i, j + 1)),
                        holds,
                        next);
            }
        }
        List<Edge> starts = new ArrayList<>(next.keySet());
        Set<Edge> reached = new HashSet<>(next.values());
        starts.sort((a, b) -> Boolean.compare(reached.contains(a), reached.contains(b)));
        List<List<double[]>> curves = new ArrayList<>();
        for (Edge start : starts) {
            if (next.containsKey(start)) {
                follow(start, next, crossing, curves);
            }
        }
        curves.removeIf(curve -> curve.size() < 2);
        return curves;
    }

    private static void link(List<Node> corners, Predicate<Node> holds, Map<Edge, Edge> next) {
        List<Edge> edges = new ArrayList<>(0);
        int firstExit = 0;
        for (int k = 0; k < 4; k++) {
            Node from = corners.get(k);
            Node to = corners.get((k + 1) % 4);
            boolean leaves = holds.test(from);
            if (leaves != holds.test(to)) {
                firstExit = edges.isEmpty() && !leaves ? 1 : firstExit;
                edges.add(leaves ? new Edge(from, to) : new Edge(to, from));
            }
        }
        Collections.rotate(edges, -firstExit);
        for (int k = 0; k < edges.size(); k += 2) {
            next.put(edges.get(k), edges.get(k + 1));
        }
    }

    private static void follow(Edge start, Map<Edge, Edge> next, Crossing crossing, List<List<double[]>> curves) {
        List<double[]> curve = new ArrayList<>();
        for (Edge edge = start; edge != null; edge = next.remove(edge)) {
            double[] point = crossing.of(edge);
            if (point == null) {
                curves.add(curve);
                curve = new ArrayList<>();
            } else {
                curve.add(point);
            }
        }
        curves.add(curve);
    }

    private boolean isOnGrid(Node node) {
        return node.i >= 0 && node.i <= columns && node.j >= 0 && node.j <= rows;
    }

    private int index(Node node) {
        return node.j * (columns + 1) + node.i;
    }

    private double[] sample(Node node) {
        return samples[index(node)];
    }

    private double[] point(Node node) {
        return new double[] {across.at(node.i / (double) columns), up.at(node.j / (double) rows)};
    }

    private double[] between(Edge edge, double share) {
        double[] from = point(edge.inside);
        double[] to = point(edge.outside);
        return new double[] {from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])};
    }
}
