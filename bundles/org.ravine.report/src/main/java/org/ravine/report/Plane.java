package org.ravine.report;

import java.util.DoubleSummaryStatistics;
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
