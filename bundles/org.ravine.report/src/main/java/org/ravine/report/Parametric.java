package org.ravine.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ravine.api.Problem;
import org.ravine.api.Status;
import org.ravine.api.Sweep;

/** A model solved for every value of a parameter. */
public record Parametric(String model, Problem problem, Sweep.Analysis analysis) {
    /** Up to so many variables, the table has a column for each. */
    private static final int MAX_COLUMNS = 8;

    String summary() {
        String pieces = Text.count(analysis.pieces().size(), "interval") + " of t";
        return analysis.status() == Status.OPTIMAL ? pieces : pieces + ", and then " + analysis.message();
    }

    Section section() {
        int shown = problem.columns() <= MAX_COLUMNS ? problem.columns() : 0;
        List<String> titles = new ArrayList<>(List.of("From", "To", "Status", problem.objectiveName()));
        IntStream.range(0, shown).forEach(j -> titles.add(problem.columnLabels().name(j)));
        List<List<String>> lines = new ArrayList<>();
        for (Sweep.Piece piece : analysis.pieces()) {
            List<String> cells = new ArrayList<>(List.of(
                    Text.number(piece.from()),
                    Text.number(piece.to()),
                    piece.status().id()));
            cells.add(piece.optimum()
                    .map(o -> polynomial(o.constant(), o.linear(), o.quadratic()))
                    .orElse(""));
            IntStream.range(0, shown)
                    .mapToObj(j -> piece.optimum()
                            .map(o -> polynomial(o.plan().get(j), o.planRates().get(j), 0))
                            .orElse(""))
                    .forEach(cells::add);
            lines.add(cells);
        }
        String lead = shown < problem.columns() ? "--json has the plans." : "";
        return Section.of(Section.Topic.OTHER, "", lead, "rr" + "l".repeat(2 + shown), titles, lines);
    }

    private static String polynomial(double... coefficients) {
        List<String> powers = List.of("", "t", "t^2");
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < coefficients.length; k++) {
            if (coefficients[k] != 0) {
                String size = Text.number(Math.abs(coefficients[k]));
                text.append(text.isEmpty() ? (coefficients[k] < 0 ? "-" : "") : coefficients[k] < 0 ? " - " : " + ");
                text.append(k > 0 && size.equals("1") ? "" : size).append(powers.get(k));
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    /** The optimal value against t. An interval without end is drawn a little past the last breakpoint. */
    void draw(Html html) {
        List<Sweep.Piece> pieces = analysis.pieces();
        if (pieces.isEmpty()) {
            return;
        }
        Plane.Span wide =
                Plane.Span.around(pieces.stream().flatMapToDouble(p -> DoubleStream.of(p.from(), p.to())), 0.25);
        double from = Math.max(wide.from(), pieces.get(0).from());
        double to = Math.min(wide.to(), pieces.get(pieces.size() - 1).to());
        Plane.Span across = from < to ? new Plane.Span(from, to) : wide;
        Svg svg = new Svg(html, "The optimal value, with its breakpoints", 360);
        DoubleStream values = pieces.stream()
                .flatMapToDouble(piece -> piece.optimum().stream()
                        .flatMapToDouble(o -> samples(piece, across).map(o::value)));
        Plane plane = new Plane(svg, across, Plane.Span.around(values, 0.08));
        plane.drawAxes("t", problem.objectiveName());
        for (Sweep.Piece piece : pieces) {
            double left = plane.x(across.clamp(piece.from()));
            double right = plane.x(across.clamp(piece.to()));
            if (piece.optimum().isEmpty()) {
                svg.path(
                        "region c1",
                        "M" + Svg.point(left, Svg.TOP) + "H" + Text.number(right, 5) + "V" + svg.bottom + "H"
                                + Text.number(left, 5) + "Z");
                svg.label(piece.status().id(), (left + right) / 2, Svg.TOP + 18, "middle");
                continue;
            }
            Sweep.Optimum optimum = piece.optimum().get();
            svg.path(
                    "line c0",
                    samples(piece, across)
                            .mapToObj(t -> plane.point(t, optimum.value(t)))
                            .collect(Collectors.joining("L", "M", "")));
            DoubleStream.of(piece.from(), piece.to())
                    .filter(Double::isFinite)
                    .forEach(t -> svg.dot("c0", plane.x(t), plane.y(optimum.value(t))));
        }
        svg.close(List.of());
    }

    private static DoubleStream samples(Sweep.Piece piece, Plane.Span across) {
        double from = across.clamp(piece.from());
        double to = across.clamp(piece.to());
        return IntStream.rangeClosed(0, 16).mapToDouble(k -> from + (to - from) * k / 16);
    }

    void write(JsonLine json) throws IOException {
        json.text("model", model);
        json.text("status", analysis.status().id());
        if (!analysis.message().isEmpty()) {
            json.text("message", analysis.message());
        }
        json.objects("intervals", analysis.pieces(), piece -> {
            json.number("from", piece.from());
            json.number("to", piece.to());
            json.text("status", piece.status().id());
            if (piece.optimum().isPresent()) {
                Sweep.Optimum optimum = piece.optimum().get();
                json.object("objective", () -> {
                    json.number("constant", optimum.constant());
                    json.number("linear", optimum.linear());
                    json.number("quadratic", optimum.quadratic());
                });
                json.nonzeros("plan", problem.columnLabels(), optimum.plan());
                json.nonzeros("rates", problem.columnLabels(), optimum.planRates());
            }
        });
    }
}
