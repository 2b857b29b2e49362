package org.ravine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.ToDoubleFunction;

/** Errors against iterations, on a logarithmic scale. */
final class LineChart {
    private static final int HEIGHT = 280;

    /** Smaller errors, and 0, are drawn at this power of ten. */
    private static final int FLOOR = -12;

    private final List<Series> series = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();

    private record Series(String name, List<History.Step> steps, ToDoubleFunction<History.Step> error) {}

    private record Mark(long iteration, String label) {}

    /** Adds a line, which is broken where the stage changes. */
    void add(String name, List<History.Step> steps, ToDoubleFunction<History.Step> error) {
        List<History.Step> known = steps.stream()
                .filter(step -> Double.isFinite(error.applyAsDouble(step)))
                .toList();
        series.add(new Series(name, known, error));
    }

    /** Adds a labelled upright line. */
    void mark(long iteration, String label) {
        marks.add(new Mark(iteration, label));
    }

    void draw(Html html, String caption) {
        LongSummaryStatistics lengths = series.stream()
                .filter(line -> !line.steps().isEmpty())
                .mapToLong(line -> line.steps().get(line.steps().size() - 1).iteration())
                .summaryStatistics();
        if (lengths.getCount() == 0) {
            return;
        }
        double highest = series.stream()
                .flatMapToDouble(line -> line.steps().stream().mapToDouble(line.error()))
                .max()
                .orElse(1);
        Svg svg = new Svg(html, caption, HEIGHT);
        Axes axes = new Axes(svg, Math.max(1, lengths.getMax()), lengths.getMax() > 10 * (lengths.getMin() + 5), (int)
                Math.max(0, Math.ceil(Math.log10(highest))));
        drawGrid(svg, axes);
        drawMarks(svg, axes);
        for (int k = 0; k < series.size(); k++) {
            svg.path("line " + Svg.colour(k), path(series.get(k), axes));
        }
        svg.close(series.stream()
                .map(line -> line.steps().isEmpty() ? "" : line.name())
                .toList());
    }

    /** Where one method takes far more iterations than another, a linear axis would hide the quick one. */
    private record Axes(Svg svg, long last, boolean logarithmic, int top) {
        double x(long iteration) {
            double share = logarithmic ? Math.log(iteration + 1.0) / Math.log(last + 1.0) : iteration / (double) last;
            return Svg.LEFT + Math.min(1, share) * (Svg.RIGHT - Svg.LEFT);
        }

        double y(double power) {
            return Svg.TOP + (top - Math.max(FLOOR, power)) / (top - FLOOR) * (svg.bottom - Svg.TOP);
        }
    }

    private static void drawGrid(Svg svg, Axes axes) {
        for (int power = FLOOR; power <= axes.top(); power += 2 * (1 + axes.top() / 8)) {
            svg.rule("grid", Svg.LEFT, axes.y(power), Svg.RIGHT, axes.y(power));
            svg.label(power == 0 ? "1" : "1e" + power, Svg.LEFT - 6, axes.y(power) + 4, "end");
        }
        long step = 1;
        for (int k = 0; axes.last() / step > 10; k++) {
            step = k % 3 == 1 ? step * 5 / 2 : step * 2;
        }
        // A solver may report any count, and a long would overflow past the last.
        for (double at = 0; at <= axes.last(); at = axes.logarithmic() ? Math.max(1, at * 10) : at + step) {
            svg.label(Long.toString((long) at), axes.x((long) at), svg.bottom + 16, "middle");
        }
        svg.label("iteration", (Svg.LEFT + Svg.RIGHT) / 2.0, HEIGHT - 6, "middle");
    }

    /** A label is left out where it would run into the next one. */
    private void drawMarks(Svg svg, Axes axes) {
        for (int k = 0; k < marks.size(); k++) {
            double x = axes.x(marks.get(k).iteration());
            double end = k + 1 < marks.size() ? axes.x(marks.get(k + 1).iteration()) : Svg.WIDTH;
            svg.rule("mark", x, Svg.TOP - 14, x, svg.bottom);
            if (end - x > 8 + 6.5 * marks.get(k).label().length()) {
                svg.label(marks.get(k).label(), x + 4, Svg.TOP - 5, "start");
            }
        }
    }

    private static String path(Series line, Axes axes) {
        StringBuilder path = new StringBuilder();
        for (int k = 0; k < line.steps().size(); k++) {
            History.Step step = line.steps().get(k);
            boolean starts = k == 0 || line.steps().get(k - 1).stage() != step.stage();
            double power = Math.log10(Math.abs(line.error().applyAsDouble(step)));
            path.append(starts ? "M" : "L").append(Svg.point(axes.x(step.iteration()), axes.y(power)));
            path.append(starts ? "h0" : ""); // so that a lone point shows as a dot
        }
        return path.toString();
    }
}
