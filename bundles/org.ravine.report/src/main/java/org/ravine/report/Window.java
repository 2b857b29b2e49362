package org.ravine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ravine.report.Plane.Span;

/** The part of the plane that a picture shows: the path, and as much of the region as leaves the path in sight. */
record Window(Span across, Span up) {
    /** The search for borders goes this many times as far as the path. */
    static final int REACH = 16;

    private static final int CELLS = 60;
    private static final double MARGIN = 0.15;

    /** Coordinates beyond this would overflow once the window is widened. */
    private static final double FARTHEST = 1e100;

    /** The answer, and the iterates that have not run far away from both the start and the answer. */
    static List<double[]> core(Terrain terrain, List<double[]> path, Optional<double[]> answer) {
        List<double[]> points = new ArrayList<>(path);
        answer.ifPresent(points::add);
        points.removeIf(point -> !(distance(point, new double[2]) < FARTHEST));
        if (points.isEmpty()) {
            double[] origin = new double[terrain.problem.columns()];
            for (int j = 0; j < origin.length; j++) {
                origin[j] = new Span(
                                terrain.problem.columnLower().get(j),
                                terrain.problem.columnUpper().get(j))
                        .clamp(0);
            }
            return List.of(origin);
        }
        double[] last = points.get(points.size() - 1);
        double trip = distance(points.get(0), last);
        double reach = 4 * (trip > 1e-6 * distance(last, new double[2]) ? trip : 1 + distance(last, new double[2]));
        return points.stream().filter(point -> distance(point, last) <= reach).toList();
    }

    static Window of(Terrain terrain, List<double[]> core, double aspect) {
        Window near = around(core, 0).evened(1, 20);
        List<double[]> points = new ArrayList<>(core);
        List<Terrain.Border> unseen = new ArrayList<>(terrain.borders);
        List<double[]> nearest = new ArrayList<>();
        for (int scale = 2; scale <= REACH && !terrain.borders.isEmpty(); scale *= 2) {
            Window probe = new Window(near.across.scaled(scale), near.up.scaled(scale));
            Mesh mesh = new Mesh(terrain, probe.across, probe.up, CELLS, CELLS);
            List<double[]> rim = rim(terrain, mesh);
            if (!rim.isEmpty() && rim.stream().noneMatch(probe::isNearFrame)) {
                points.addAll(rim);
                return around(points, MARGIN).evened(aspect, 3);
            }
            for (Terrain.Border border : scale <= REACH / 2 ? List.copyOf(unseen) : List.<Terrain.Border>of()) {
                mesh.zeros(border::offset).stream()
                        .flatMap(List::stream)
                        .min(Comparator.comparingDouble(near::remoteness))
                        .ifPresent(point -> {
                            nearest.add(point);
                            unseen.remove(border);
                        });
            }
        }
        points.addAll(nearest);
        return around(points, 2 * MARGIN).evened(aspect, 3);
    }

    /** Points on the edge of the feasible set. */
    private static List<double[]> rim(Terrain terrain, Mesh mesh) {
        if (!terrain.hasEqualities()) {
            return mesh.outlines(terrain::meetsInequalities).stream()
                    .flatMap(List::stream)
                    .toList();
        }
        return terrain.borders.stream()
                .filter(border -> border.side() == 0)
                .flatMap(border -> mesh.zeros(border::offset).stream())
                .flatMap(List::stream)
                .filter(point -> terrain.meetsInequalities(terrain.sample(point)))
                .toList();
    }

    static Span span(List<double[]> points, int axis, double margin) {
        Span tight = Span.around(points.stream().mapToDouble(point -> point[axis]), 0.5);
        boolean isSpeck = tight.width() < 1e-5 * Math.abs(tight.from());
        return isSpeck ? tight.withWidth(Math.abs(tight.from())) : tight.scaled(0.5 + margin);
    }

    private static Window around(List<double[]> points, double margin) {
        return new Window(span(points, 0, margin), span(points, 1, margin));
    }

    /** Gives the axes one scale, so that circles are round, unless they differ by more than a factor. */
    private Window evened(double aspect, double factor) {
        double ratio = across.width() / (aspect * up.width());
        if (ratio > factor || ratio < 1 / factor) {
            return this;
        }
        return new Window(across.scaled(Math.max(1, 1 / ratio)), up.scaled(Math.max(1, ratio)));
    }

    /** The distance from the centre, with the frame at 1/2. */
    private double remoteness(double[] point) {
        return Math.hypot(across.share(point[0]) - 0.5, up.share(point[1]) - 0.5);
    }

    private boolean isNearFrame(double[] point) {
        double most = Math.max(Math.abs(across.share(point[0]) - 0.5), Math.abs(up.share(point[1]) - 0.5));
        return most > 0.5 - 1.0 / CELLS;
    }

    private static double distance(double[] a, double[] b) {
        return Math.hypot(a[0] - b[0], a.length > 1 ? a[1] - b[1] : 0);
    }
}
