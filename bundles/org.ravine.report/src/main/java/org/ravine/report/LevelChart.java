package org.ravine.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The level curves of an objective in two variables, the feasible region, and the path that the solver took. */
final class LevelChart {
    private static final int HEIGHT = 600;

    /** The side of a cell of the grid, in pixels. */
    private static final int CELL = 4;

    private static final int LEVELS = 10;
    private static final int MAX_NAMES = 12;

    private final Terrain terrain;
    private final Plane plane;
    private final Mesh mesh;

    /** The labels so far, and the dots that none may cover. */
    private final List<Label> labels = new ArrayList<>();

    private record Label(String text, String kind, double x, double y) {
        double halfWidth() {
            return 6 + 3.5 * text.length();
        }

        boolean overlaps(Label other) {
            return Math.abs(x - other.x) < halfWidth() + other.halfWidth() && Math.abs(y - other.y) < 18;
        }
    }

    private LevelChart(Terrain terrain, Svg svg, List<double[]> core) {
        this.terrain = terrain;
        int width = Svg.RIGHT - Svg.LEFT;
        int height = svg.bottom - Svg.TOP;
        Window window = Window.of(terrain, core, width / (double) height);
        plane = new Plane(svg, window.across(), window.up());
        mesh = new Mesh(terrain, window.across(), window.up(), width / CELL, height / CELL);
        core.forEach(point -> labels.add(new Label("", "", plane.x(point[0]), plane.y(point[1]))));
    }

    static void draw(Html html, Terrain terrain, List<double[]> path, Optional<double[]> answer, String answerName) {
        String objective = terrain.problem.objectiveName();
        Svg svg = new Svg(
                html, "Level curves of " + objective + ", dashed through the answer, and the path to it", HEIGHT);
        LevelChart chart = new LevelChart(terrain, svg, Window.core(terrain, path, answer));
        chart.plane.drawAxes(
                terrain.problem.columnLabels().name(0),
                terrain.problem.columnLabels().name(1));
        boolean hasGaps = chart.fill("gap c7", chart.mesh.outlines(sample -> !Terrain.isDefined(sample)));
        boolean hasRegion = terrain.hasInequalities()
                && chart.fill(
                        terrain.hasEqualities() ? "gap c2" : "region c2",
                        chart.mesh.outlines(terrain::meetsInequalities));
        chart.plane.startOf(path).ifPresent(start -> chart.labels.add(new Label("start", "", start[0], start[1])));
        boolean hasEqualities = chart.drawBorders();
        boolean hasLevels = chart.drawLevels();
        answer.map(point -> Terrain.objective(terrain.sample(point)))
                .ifPresent(level -> chart.stroke("level through c1", chart.curvesAt(level)));
        chart.plane.drawPath(path, answer, true);
        chart.labels.stream()
                .filter(label -> !label.text.isEmpty())
                .forEach(label -> svg.tag(label.kind, label.text, label.x, label.y));
        svg.close(List.of(
                path.isEmpty() ? "" : "iterates",
                answer.isEmpty() ? "" : answerName,
                hasRegion ? terrain.regionName() : "",
                hasEqualities ? "equalities" : "",
                "",
                "",
                hasLevels ? "levels of " + objective : "",
                hasGaps ? "undefined" : ""));
    }

    private boolean drawBorders() {
        boolean hasEqualities = false;
        for (Terrain.Border border : terrain.borders) {
            List<List<double[]>> curves = mesh.zeros(border::offset);
            hasEqualities |= stroke(border.side() == 0 ? "line c3" : "mark", curves) && border.side() == 0;
            if (terrain.borders.size() <= MAX_NAMES && !border.name().isEmpty()) {
                label(border.name(), "", curves);
            }
        }
        return hasEqualities;
    }

    private boolean drawLevels() {
        int sign = terrain.problem.sense().sign();
        double[] values = mesh.values(sample -> sign * Terrain.objective(sample))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        boolean isDrawn = false;
        for (double level : levels(values)) {
            List<List<double[]>> curves = curvesAt(sign * level);
            isDrawn |= stroke("level c6", curves);
            label(Text.number(sign * level, 12), "c6", curves);
        }
        return isDrawn;
    }

    /**
     * Round numbers, below which lie shares of the picture that grow as squares. So the curves are evenly spaced in a
     * bowl, and the first ones lie within a narrow valley, however steep its walls are.
     */
    private static double[] levels(double[] ascending) {
        double[] marks = IntStream.rangeClosed(0, ascending.length == 0 ? -1 : LEVELS + 1)
                .mapToDouble(k -> Math.pow(Math.max(0, k - 0.3) / (LEVELS + 0.7), 2))
                .map(share -> ascending[(int) (share * (ascending.length - 1))])
                .distinct()
                .toArray();
        double[] levels = new double[Math.max(0, marks.length - 2)];
        for (int k = 1; k <= levels.length; k++) {
            double room = 0.7 * Math.min(marks[k] - marks[k - 1], marks[k + 1] - marks[k]);
            double power = Math.pow(10, Math.floor(Math.log10(room)));
            double step = room >= 5 * power ? 5 * power : room >= 2 * power ? 2 * power : power;
            levels[k - 1] = step * Math.rint(marks[k] / step);
        }
        return Arrays.stream(levels).filter(Double::isFinite).toArray();
    }

    private List<List<double[]>> curvesAt(double level) {
        return mesh.zeros(sample -> Terrain.objective(sample) - level);
    }

    private boolean fill(String kind, List<List<double[]>> outlines) {
        return draw(kind, outlines, "Z");
    }

    private boolean stroke(String kind, List<List<double[]>> curves) {
        return draw(kind, curves, "");
    }

    private boolean draw(String kind, List<List<double[]>> curves, String end) {
        if (!curves.isEmpty()) {
            plane.svg()
                    .path(
                            kind,
                            curves.stream()
                                    .map(curve -> plane.outline(curve) + end)
                                    .collect(Collectors.joining()));
        }
        return !curves.isEmpty();
    }

    /** Takes a free place on the longest curve. Steps by the golden ratio spread the trials along it. */
    private void label(String text, String kind, List<List<double[]>> curves) {
        List<double[]> curve =
                curves.stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
        for (int trial = 0; trial < Math.min(40, curve.size()); trial++) {
            double[] point = curve.get((int) ((0.5 + 0.618 * trial) % 1 * curve.size()));
            Label label = new Label(text, kind, plane.x(point[0]), plane.y(point[1]));
            boolean isInside = label.x - label.halfWidth() > Svg.LEFT
                    && label.x + label.halfWidth() < Svg.RIGHT
                    && label.y > Svg.TOP + 8
                    && label.y < plane.svg().bottom - 8;
            if (isInside && labels.stream().noneMatch(label::overlaps)) {
                labels.add(label);
                return;
            }
        }
    }
}
