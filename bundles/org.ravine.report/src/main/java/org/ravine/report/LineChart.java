package org.ravine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.ToDoubleFunction;

/** Errors against iterations, on a logarithmic scale. */
final class LineChart {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 280;
    private static final int LEFT = 52;
    private static final int RIGHT = WIDTH - 20;
    private static final int TOP = 22;
    private static final int BOTTOM = HEIGHT - 40;
    private static final int COLOURS = 8;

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
        // Where one method takes far more iterations than another, a linear axis would hide the quick one.
        Axes axes = new Axes(Math.max(1, lengths.getMax()), lengths.getMax() > 10 * (lengths.getMin() + 5), (int)
                Math.max(0, Math.ceil(Math.log10(highest))));
        html.open("figure").element("figcaption", caption);
        html.open("svg", "viewBox", "0 0 " + WIDTH + " " + HEIGHT, "role", "img", "aria-label", caption);
        drawGrid(html, axes);
        drawMarks(html, axes);
        for (int k = 0; k < series.size(); k++) {
            html.element("path", "", "class", "line c" + k % COLOURS, "d", path(series.get(k), axes));
        }
        html.close("svg").open("p", "class", "legend");
        for (int k = 0; k < series.size(); k++) {
            if (!series.get(k).steps().isEmpty()) {
                html.element("span", series.get(k).name(), "class", "c" + k % COLOURS);
            }
        }
        html.close("p").close("figure");
    }

    private record Axes(long last, boolean logarithmic, int top) {
        double x(long iteration) {
            double share = logarithmic ? Math.log(iteration + 1.0) / Math.log(last + 1.0) : iteration / (double) last;
            return LEFT + Math.min(1, share) * (RIGHT - LEFT);
        }

        double y(double power) {
            return TOP + (top - Math.max(FLOOR, power)) / (top - FLOOR) * (BOTTOM - TOP);
        }
    }

    private static void drawGrid(Html html, Axes axes) {
        for (int power = FLOOR; power <= axes.top(); power += 2 * (1 + axes.top() / 8)) {
            rule(html, "grid", LEFT, axes.y(power), RIGHT, axes.y(power));
            label(html, power == 0 ? "1" : "1e" + power, LEFT - 6, axes.y(power) + 4, "end");
        }
        long step = 1;
        for (int k = 0; axes.last() / step > 10; k++) {
            step = k % 3 == 1 ? step * 5 / 2 : step * 2;
        }
        for (long at = 0; at <= axes.last(); at = axes.logarithmic() ? Math.max(1, at * 10) : at + step) {
            label(html, Long.toString(at), axes.x(at), BOTTOM + 16, "middle");
        }
        label(html, "iteration", (LEFT + RIGHT) / 2.0, HEIGHT - 6, "middle");
    }

    /** A label is left out where it would run into the next one. */
    private void drawMarks(Html html, Axes axes) {
        for (int k = 0; k < marks.size(); k++) {
            double x = axes.x(marks.get(k).iteration());
            double end = k + 1 < marks.size() ? axes.x(marks.get(k + 1).iteration()) : WIDTH;
            rule(html, "mark", x, TOP - 14, x, BOTTOM);
            if (end - x > 8 + 6.5 * marks.get(k).label().length()) {
                label(html, marks.get(k).label(), x + 4, TOP - 5, "start");
            }
        }
    }

    private static String path(Series line, Axes axes) {
        StringBuilder path = new StringBuilder();
        for (int k = 0; k < line.steps().size(); k++) {
            History.Step step = line.steps().get(k);
            boolean starts = k == 0 || line.steps().get(k - 1).stage() != step.stage();
            double power = Math.log10(Math.abs(line.error().applyAsDouble(step)));
            path.append(starts ? "M" : "L").append(point(axes.x(step.iteration()), axes.y(power)));
            path.append(starts ? "h0" : ""); // so that a lone point shows as a dot
        }
        return path.toString();
    }

    private static void rule(Html html, String kind, double x1, double y1, double x2, double y2) {
        html.element("path", "", "class", kind, "d", "M" + point(x1, y1) + "L" + point(x2, y2));
    }

    private static void label(Html html, String text, double x, double y, String anchor) {
        html.element("text", text, "x", Text.number(x, 4), "y", Text.number(y, 4), "text-anchor", anchor);
    }

    private static String point(double x, double y) {
        return Text.number(x, 4) + " " + Text.number(y, 4);
    }
}
