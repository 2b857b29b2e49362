package org.ravine.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Two linear axes on a picture. */
record Plane(Svg svg, Span across, Span up) {
    /** The range of one axis. */
    record Span(double from, double to) {
        /** A range that holds the finite ones of some values, with a margin. */
        static Span around(DoubleStream values, double margin) {
            DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
            double least = all.getCount() == 0 ? 0 : all.getMin();
            double most = all.getCount() == 0 ? 0 : all.getMax();
            double width = most - least > 1e-9 * Math.abs(most) ? most - least : Math.max(1, Math.abs(most));
            return new Span(least - margin * width, most + margin * width);
        }

        double share(double value) {
            return (value - from) / (to - from);
        }

        double width() {
            return to - from;
        }

        double at(double share) {
            return from + share * width();
        }

        boolean holds(double value) {
            return from <= value && value <= to;
        }

        /** A range with the same centre. */
        Span withWidth(double width) {
            return new Span(at(0.5) - width / 2, at(0.5) + width / 2);
        }

        Span scaled(double factor) {
            return withWidth(factor * width());
        }

        double clamp(double value) {
            return Math.max(from, Math.min(to, value));
        }

        /** Up to 8 multiples of 1, 2 or 5 times a power of ten. */
        double[] ticks() {
            double power = Math.pow(10, Math.floor(Math.log10((to - from) / 8)));
            double step = DoubleStream.of(1, 2, 5, 10)
                    .map(factor -> factor * power)
                    .filter(size -> (to - from) / size <= 8)
                    .findFirst()
                    .orElse(10 * power);
            return IntStream.range(0, 10)
                    .mapToDouble(k -> (Math.ceil(from / step) + k) * step)
                    .filter(tick -> tick <= to)
                    .toArray();
        }
    }

    double x(double value) {
        return Svg.LEFT + across.share(value) * (Svg.RIGHT - Svg.LEFT);
    }

    double y(double value) {
        return svg.bottom - up.share(value) * (svg.bottom - Svg.TOP);
    }

    String point(double first, double second) {
        return Svg.point(x(first), y(second));
    }

    String outline(List<double[]> points) {
        return points.stream().map(p -> point(p[0], p[1])).collect(Collectors.joining("L", "M", ""));
    }

    /** The parts of a broken line that lie within the frame, by Liang and Barsky's cut of each step. */
    String clipped(List<double[]> points) {
        StringBuilder steps = new StringBuilder();
        boolean isJoined = false;
        for (int k = 1; k < points.size(); k++) {
            Span xs = new Span(points.get(k - 1)[0], points.get(k)[0]);
            Span ys = new Span(points.get(k - 1)[1], points.get(k)[1]);
            double enters = Math.max(
                    0, Math.max(passage(xs, across).from(), passage(ys, up).from()));
            double leaves = Math.min(
                    1, Math.min(passage(xs, across).to(), passage(ys, up).to()));
            boolean isSeen = enters <= leaves && Double.isFinite(xs.width() + ys.width());
            if (isSeen) {
                steps.append(isJoined ? "" : "M" + point(xs.at(enters), ys.at(enters)));
                steps.append('L').append(point(xs.at(leaves), ys.at(leaves)));
            }
            isJoined = isSeen && leaves == 1;
        }
        return steps.toString();
    }

    /** The shares of a step between which it is within a range. */
    private static Span passage(Span step, Span range) {
        if (step.width() == 0) {
            return range.holds(step.from()) ? new Span(0, 1) : new Span(1, 0);
        }
        double first = step.share(range.from());
        double second = step.share(range.to());
        return new Span(Math.min(first, second), Math.max(first, second));
    }

    private boolean shows(double[] point) {
        return across.holds(point[0]) && up.holds(point[1]);
    }

    /** Draws the iterates and the answer, as far as they are within the frame. */
    void drawPath(List<double[]> path, Optional<double[]> answer, boolean isJoined) {
        String kind = path.size() > 100 ? "c0 crowded" : "c0";
        if (isJoined && path.size() > 1) {
            svg.path("line " + kind, clipped(path));
        }
        path.stream().filter(this::shows).forEach(p -> svg.dot(kind, x(p[0]), y(p[1])));
        answer.filter(this::shows).ifPresent(p -> svg.dot("c1", x(p[0]), y(p[1])));
    }

    /** Where in the picture to name the start of a path. */
    Optional<double[]> startOf(List<double[]> path) {
        return path.stream().findFirst().filter(this::shows).map(p -> new double[] {x(p[0]), y(p[1]) - 14});
    }

    void drawAxes(String acrossName, String upName) {
        for (double tick : up.ticks()) {
            svg.rule("grid", Svg.LEFT, y(tick), Svg.RIGHT, y(tick));
            svg.label(Text.number(tick), Svg.LEFT - 6, y(tick) + 4, "end");
        }
        for (double tick : across.ticks()) {
            svg.rule("grid", x(tick), Svg.TOP, x(tick), svg.bottom);
            svg.label(Text.number(tick), x(tick), svg.bottom + 16, "middle");
        }
        svg.label(acrossName, (Svg.LEFT + Svg.RIGHT) / 2.0, svg.bottom + 34, "middle");
        svg.label(upName, Svg.LEFT, Svg.TOP - 8, "start");
    }
}
