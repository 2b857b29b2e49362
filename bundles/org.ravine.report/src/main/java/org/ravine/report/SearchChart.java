package org.ravine.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ravine.api.Stage;

/** The incumbent and the bound of a search, against its iterations. */
final class SearchChart {
    private static final int HEIGHT = 280;

    private SearchChart() {}

    /** Draws nothing if there was no search. That for a repair has another objective, and is left out. */
    static void draw(Html html, List<History.Step> all) {
        List<History.Step> steps = all.stream()
                .filter(step -> step.stage() == Stage.SOLVE && step.search().isPresent())
                .filter(step -> Double.isFinite(step.objective()) || Double.isFinite(step.bound()))
                .toList();
        if (steps.isEmpty()) {
            return;
        }
        double last = steps.stream().mapToDouble(History.Step::iteration).reduce(5, Math::max);
        DoubleStream values = steps.stream().flatMapToDouble(step -> DoubleStream.of(step.objective(), step.bound()));
        Plane.Span span = Plane.Span.around(values, 0.06);
        // The margin has room for labels of six digits and a sign.
        double size = Math.max(Math.abs(span.from()), Math.abs(span.to()));
        int power = size < 1e6 ? 0 : 3 * (int) (Math.log10(size) / 3);
        double unit = Math.pow(10, power);
        Svg svg = new Svg(html, "The best plan so far, and the value that no plan beats", HEIGHT);
        Plane plane = new Plane(svg, new Plane.Span(0, last), new Plane.Span(span.from() / unit, span.to() / unit));
        plane.drawAxes("iteration", power == 0 ? "" : "in units of 1e" + power);
        boolean hasIncumbent = drawStairs(plane, 0, steps, step -> step.objective() / unit);
        boolean hasBound = drawStairs(plane, 1, steps, step -> step.bound() / unit);
        svg.close(List.of(hasIncumbent ? "incumbent" : "", hasBound ? "bound" : ""));
    }

    /** A value holds until the next is reported. Says whether there was any. */
    private static boolean drawStairs(
            Plane plane, int series, List<History.Step> steps, ToDoubleFunction<History.Step> height) {
        StringBuilder path = new StringBuilder();
        double held = Double.NaN;
        for (History.Step step : steps) {
            double value = height.applyAsDouble(step);
            if (Double.isFinite(value)) {
                double at = (double) step.iteration();
                path.append(path.isEmpty() ? "M" + plane.point(at, value) : "L" + plane.point(at, held));
                path.append(value == held ? "" : "L" + plane.point(at, value));
                held = value;
            }
        }
        if (!path.isEmpty()) {
            plane.svg().path("line " + Svg.colour(series), path);
        }
        return !path.isEmpty();
    }
}
