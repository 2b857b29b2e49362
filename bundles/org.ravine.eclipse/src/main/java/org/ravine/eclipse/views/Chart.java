package org.ravine.eclipse.views;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ravine.api.Stage;
import org.ravine.eclipse.ui.Looks;
import org.ravine.report.History;

/** The objective and a search's bound, and beside them the relative errors on a logarithmic scale, by iteration. */
final class Chart {
    /** Smaller errors, and 0, are drawn at this power of ten. */
    private static final int FLOOR = -12;

    private static final RGB BLUE = new RGB(0x1f, 0x66, 0xc1);
    private static final RGB ORANGE = new RGB(0xc2, 0x57, 0x0c);
    private static final RGB GREEN = new RGB(0x1a, 0x7f, 0x37);

    private final Canvas canvas;
    private List<History.Step> steps = List.of();

    private record Series(String name, RGB colour, ToDoubleFunction<History.Step> height) {}

    /** Ticks at the multiples of a step from one end to the other. */
    record Scale(double low, double high, double step) {
        /** A scale of about so many round steps, which holds a range. */
        static Scale over(double least, double most, int ticks, double finest) {
            double raw = Math.max(finest, (most - least) / Math.max(1, ticks));
            double power = Math.pow(10, Math.floor(Math.log10(raw)));
            double step = power
                    * DoubleStream.of(1, 2, 5)
                            .filter(m -> m * power >= raw)
                            .findFirst()
                            .orElse(10);
            double low = Math.floor(least / step) * step;
            return new Scale(low, Math.max(low + step, Math.ceil(most / step) * step), step);
        }

        double[] ticks() {
            return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
                    .mapToDouble(k -> (Math.rint(low / step) + k) * step)
                    .toArray();
        }

        int pixel(double value, int from, int length) {
            return from + (int) Math.round((value - low) / (high - low) * length);
        }
    }

    Chart(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        canvas.addPaintListener(event -> paint(event.gc));
    }

    Control control() {
        return canvas;
    }

    /** The many small solves for a vertex and for conflicts are left out. */
    void show(List<History.Step> all) {
        steps = all.stream()
                .filter(step -> step.stage() != Stage.CONFLICTS && step.stage() != Stage.VERTEX)
                .toList();
        canvas.setToolTipText(org.ravine.report.Text.count(steps.size(), "point"));
        canvas.redraw();
    }

    private void paint(GC gc) {
        Rectangle whole = canvas.getClientArea();
        gc.setAntialias(SWT.ON);
        if (steps.isEmpty()) {
            gc.setForeground(Looks.muted(canvas));
            gc.drawString("The solver has reported no iterations.", 10, 10, true);
            return;
        }
        int half = whole.width / 2;
        int ticks = Math.max(2, whole.height / 55);
        DoubleSummaryStatistics values = steps.stream()
                .flatMapToDouble(step -> DoubleStream.of(step.objective(), step.bound()))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (values.getCount() > 0) {
            double finest = Math.max(1e-12, 1e-6 * Math.max(Math.abs(values.getMin()), Math.abs(values.getMax())));
            plot(
                    gc,
                    new Rectangle(0, 0, half, whole.height),
                    Scale.over(values.getMin(), values.getMax(), ticks, finest),
                    org.ravine.report.Text::number,
                    steps.stream().anyMatch(step -> step.search().isPresent())
                            ? List.of(
                                    new Series("incumbent", BLUE, History.Step::objective),
                                    new Series("bound", ORANGE, History.Step::bound))
                            : List.of(new Series("objective", BLUE, History.Step::objective)));
        }
        List<Series> errors = Stream.of(
                        new Series("violation", ORANGE, step -> power(step.infeasibility())),
                        new Series("gap", GREEN, step -> power(step.gap())))
                .filter(series -> steps.stream().mapToDouble(series.height()).anyMatch(Double::isFinite))
                .toList();
        double top = errors.stream()
                .flatMapToDouble(series -> steps.stream().mapToDouble(series.height()))
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        int stride = (int) Math.ceil((top - FLOOR) / (ticks + 1) / 2) * 2;
        plot(
                gc,
                new Rectangle(half, 0, half, whole.height),
                new Scale(Math.floor(FLOOR / (double) stride) * stride, Math.ceil(top / stride) * stride, stride),
                power -> power == 0 ? "1" : "1e" + Math.round(power),
                errors);
    }

    private static double power(double error) {
        return Math.max(FLOOR, Math.log10(Math.abs(error)));
    }

    private void plot(GC gc, Rectangle area, Scale up, DoubleFunction<String> label, List<Series> lines) {
        int line = gc.getFontMetrics().getHeight();
        int left = 16
                + DoubleStream.of(up.ticks())
                        .mapToInt(v -> gc.stringExtent(label.apply(v)).x)
                        .max()
                        .orElse(0);
        Rectangle box = new Rectangle(area.x + left, line + 14, area.width - left - 24, area.height - 2 * line - 24);
        long last = steps.stream().mapToLong(History.Step::iteration).max().orElse(1);
        Scale along = Scale.over(0, (double) last, box.width / 70, 1);
        Color grid = Looks.mix(canvas.getBackground(), canvas.getForeground(), 0.12);
        for (double tick : up.ticks()) {
            int y = up.pixel(tick, box.y + box.height, -box.height);
            gc.setForeground(grid);
            gc.drawLine(box.x, y, box.x + box.width, y);
            gc.setForeground(Looks.muted(canvas));
            gc.drawString(label.apply(tick), box.x - 6 - gc.stringExtent(label.apply(tick)).x, y - line / 2, true);
        }
        for (double tick : along.ticks()) {
            String text = Long.toString(Math.round(tick));
            int x = along.pixel(tick, box.x, box.width) - gc.stringExtent(text).x / 2;
            gc.drawString(text, x, box.y + box.height + 4, true);
        }
        drawStages(gc, box, along);
        int x = box.x;
        for (Series series : lines) {
            gc.setForeground(Looks.legible(series.colour(), canvas.getBackground()));
            gc.drawString(series.name(), x, 4, true);
            x += gc.stringExtent(series.name() + "   ").x;
            draw(gc, box, along, up, series);
        }
        gc.setForeground(Looks.muted(canvas));
        gc.drawString("by iteration", x, 4, true);
    }

    private void drawStages(GC gc, Rectangle box, Scale along) {
        int row = 0;
        for (int k = 1; k < steps.size(); k++) {
            if (steps.get(k).stage() != steps.get(k - 1).stage()) {
                int x = along.pixel((double) steps.get(k).iteration(), box.x, box.width);
                gc.setLineStyle(SWT.LINE_DOT);
                gc.drawLine(x, box.y, x, box.y + box.height);
                gc.setLineStyle(SWT.LINE_SOLID);
                int y = box.y + row++ % 2 * gc.getFontMetrics().getHeight();
                gc.drawString(org.ravine.report.Text.stage(steps.get(k).stage()), x + 4, y, true);
            }
        }
    }

    /** A line is broken where the stage changes, or a value is missing. */
    private void draw(GC gc, Rectangle box, Scale along, Scale up, Series series) {
        gc.setLineWidth(2);
        gc.setLineCap(SWT.CAP_ROUND);
        Point before = null;
        for (int k = 0; k < steps.size(); k++) {
            History.Step step = steps.get(k);
            double height = series.height().applyAsDouble(step);
            if (!Double.isFinite(height)) {
                before = null;
                continue;
            }
            Point at = new Point(
                    along.pixel((double) step.iteration(), box.x, box.width),
                    up.pixel(height, box.y + box.height, -box.height));
            if (before != null && steps.get(k - 1).stage() == step.stage()) {
                gc.drawLine(before.x, before.y, at.x, at.y);
            } else {
                gc.drawOval(at.x - 1, at.y - 1, 2, 2);
            }
            before = at;
        }
        gc.setLineWidth(1);
    }
}
