package org.ravine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ravine.report.Plane.Span;

/** The graph of an objective in one variable, with the feasible intervals and the iterates. */
final class GraphChart {
    private static final int STEPS = Svg.RIGHT - Svg.LEFT;

    private final Terrain terrain;
    private final List<double[]> samples;
    private final Plane plane;

    private GraphChart(Terrain terrain, Svg svg, List<double[]> core) {
        this.terrain = terrain;
        Span across = across(terrain, core);
        samples = IntStream.rangeClosed(0, STEPS)
                .mapToObj(k -> terrain.sample(across.at(k / (double) STEPS)))
                .toList();
        DoubleStream visited = core.stream().mapToDouble(point -> onGraph(point)[1]);
        plane = new Plane(svg, across, Span.around(DoubleStream.concat(heights(), visited), 0.1));
    }

    static void draw(Html html, Terrain terrain, List<double[]> path, Optional<double[]> answer, String answerName) {
        String objective = terrain.problem.objectiveName();
        Svg svg = new Svg(html, "The graph of " + objective + ", with the iterates", 420);
        GraphChart chart = new GraphChart(terrain, svg, Window.core(terrain, path, answer));
        chart.plane.drawAxes(terrain.problem.columnLabels().name(0), objective);
        boolean hasGaps = chart.shade("gap c7", sample -> !Terrain.isDefined(sample));
        boolean hasRegion = terrain.hasInequalities() && chart.shade("gap c2", terrain::meetsInequalities);
        chart.drawGraph();
        List<double[]> iterates = path.stream().map(chart::onGraph).toList();
        chart.plane.drawPath(iterates, answer.map(chart::onGraph), false);
        chart.plane.startOf(iterates).ifPresent(start -> svg.tag("", "start", start[0], start[1]));
        svg.close(List.of(
                path.isEmpty() ? "" : "iterates",
                answer.isEmpty() ? "" : answerName,
                hasRegion ? terrain.regionName() : "",
                "",
                "",
                "",
                objective,
                hasGaps ? "undefined" : ""));
    }

    /** The iterates, and the bounds that are near enough to leave them in sight. */
    private static Span across(Terrain terrain, List<double[]> core) {
        Span reach = Window.span(core, 0, 0).scaled(4 * Window.REACH);
        List<double[]> points = new ArrayList<>(core);
        DoubleStream.of(
                        terrain.problem.columnLower().get(0),
                        terrain.problem.columnUpper().get(0))
                .filter(reach::holds)
                .forEach(bound -> points.add(new double[] {bound}));
        return Window.span(points, 0, points.size() == core.size() + 2 ? 0.05 : 0.6);
    }

    /** The values without the highest and the lowest, which a pole would give. */
    private DoubleStream heights() {
        double[] all = samples.stream()
                .mapToDouble(Terrain::objective)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return DoubleStream.of(all).skip(all.length / 30).limit(all.length - all.length / 15);
    }

    private double[] onGraph(double[] point) {
        return new double[] {point[0], Terrain.objective(terrain.sample(point))};
    }

    private boolean shade(String kind, Predicate<double[]> area) {
        StringBuilder bands = new StringBuilder();
        int from = 0;
        for (int k = 0; k <= samples.size(); k++) {
            if (k == samples.size() || !area.test(samples.get(k))) {
                if (k > from) {
                    bands.append("M" + Svg.point(Svg.LEFT + from, Svg.TOP) + "h" + (k - from));
                    bands.append("V" + plane.svg().bottom + "h" + (from - k) + "Z");
                }
                from = k + 1;
            }
        }
        if (!bands.isEmpty()) {
            plane.svg().path(kind, bands);
        }
        return !bands.isEmpty();
    }

    /** A step across the whole picture is a pole, and no part of the graph. */
    private void drawGraph() {
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k <= STEPS; k++) {
            double x = plane.across().at(k / (double) STEPS);
            double y = Terrain.objective(samples.get(k));
            if (k > 0
                    && Math.abs(y - Terrain.objective(samples.get(k - 1)))
                            > plane.up().width()) {
                points.add(new double[] {x, Double.NaN});
            }
            points.add(new double[] {x, y});
        }
        plane.svg().path("line c6", plane.clipped(points));
    }
}
