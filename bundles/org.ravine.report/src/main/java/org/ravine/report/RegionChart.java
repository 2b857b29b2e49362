package org.ravine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ravine.api.Problem;
import org.ravine.api.Values;

/** The feasible region of a linear model in two variables, with the path that the solver took. */
final class RegionChart {
    private static final int MAX_NAMES = 12;

    private RegionChart() {}

    /** The half-plane a x + b y ≤ limit. */
    private record Side(String name, double a, double b, double limit) {
        double excess(double[] point) {
            return a * point[0] + b * point[1] - limit;
        }
    }

    static boolean suits(Problem problem) {
        return problem.columns() == 2
                && problem.scenarios().isEmpty()
                && problem.rows() <= Terrain.MAX_ROWS
                && !Terrain.suits(problem);
    }

    static void draw(Html html, Outcome.Solved solved, List<Values> path) {
        Problem problem = solved.problem();
        List<Side> sides = sides(problem);
        List<double[]> points = corners(sides);
        path.forEach(plan -> points.add(plan.toArray()));
        solved.result().plan().ifPresent(plan -> points.add(plan.toArray()));
        Svg svg = new Svg(html, "The feasible region, and the path to the answer", 520);
        Plane plane = new Plane(
                svg,
                Plane.Span.around(points.stream().mapToDouble(p -> p[0]), 0.15),
                Plane.Span.around(points.stream().mapToDouble(p -> p[1]), 0.15));
        plane.drawAxes(problem.columnLabels().name(0), problem.columnLabels().name(1));
        List<double[]> frame = List.of(
                new double[] {plane.across().from(), plane.up().from()},
                new double[] {plane.across().to(), plane.up().from()},
                new double[] {plane.across().to(), plane.up().to()},
                new double[] {plane.across().from(), plane.up().to()});
        List<double[]> region = frame;
        for (Side side : sides) {
            region = clip(region, side, new ArrayList<>());
            drawSide(plane, frame, side, sides.size() <= MAX_NAMES);
        }
        if (!region.isEmpty()) {
            svg.path("region c2", plane.outline(region) + "Z");
        }
        plane.drawPath(
                path.stream().map(Values::toArray).toList(),
                solved.result().plan().map(Values::toArray),
                true);
        svg.close(List.of(
                path.isEmpty() ? "" : "iterates",
                solved.result().plan().isEmpty() ? "" : "the plan",
                region.isEmpty() ? "" : "feasible region"));
    }

    private static List<Side> sides(Problem problem) {
        List<Side> sides = new ArrayList<>();
        double[] first = new double[problem.rows()];
        double[] second = new double[problem.rows()];
        problem.matrix().multiply(new double[] {1, 0}, first);
        problem.matrix().multiply(new double[] {0, 1}, second);
        for (int i = 0; i < first.length; i++) {
            sides.add(new Side(
                    problem.rowLabels().name(i),
                    first[i],
                    second[i],
                    problem.rowUpper().get(i)));
            sides.add(new Side(
                    problem.rowLabels().name(i),
                    -first[i],
                    -second[i],
                    -problem.rowLower().get(i)));
        }
        for (int j = 0; j < 2; j++) {
            sides.add(new Side("", 1 - j, j, problem.columnUpper().get(j)));
            sides.add(new Side("", j - 1, -j, -problem.columnLower().get(j)));
        }
        sides.removeIf(side -> Double.isInfinite(side.limit()));
        return sides;
    }

    /** The vertices of the region, or if there are none, all the crossings, so that a conflict is in view. */
    private static List<double[]> corners(List<Side> sides) {
        List<double[]> crossings = new ArrayList<>();
        for (int k = 0; k < sides.size(); k++) {
            for (Side q : sides.subList(0, k)) {
                Side p = sides.get(k);
                double determinant = p.a() * q.b() - p.b() * q.a();
                if (Math.abs(determinant) > 1e-9 * Math.abs(p.a() * q.b())) {
                    crossings.add(new double[] {
                        (p.limit() * q.b() - p.b() * q.limit()) / determinant,
                        (p.a() * q.limit() - p.limit() * q.a()) / determinant
                    });
                }
            }
        }
        List<double[]> vertices = crossings.stream()
                .filter(point ->
                        sides.stream().allMatch(side -> side.excess(point) <= 1e-9 * (1 + Math.abs(side.limit()))))
                .toList();
        return new ArrayList<>(vertices.isEmpty() ? crossings : vertices);
    }

    /**
     * Sutherland and Hodgman's cut of a convex polygon. The points where the line meets its edges go to {@code cuts}.
     */
    private static List<double[]> clip(List<double[]> polygon, Side side, List<double[]> cuts) {
        List<double[]> kept = new ArrayList<>();
        double slack = 1e-9 * (1 + Math.abs(side.limit())); // or an equality would leave nothing
        for (int k = 0; k < polygon.size(); k++) {
            double[] from = polygon.get(k);
            double[] to = polygon.get((k + 1) % polygon.size());
            double before = side.excess(from) - slack;
            double after = side.excess(to) - slack;
            if (before <= 0) {
                kept.add(from);
            }
            if ((before <= 0) != (after <= 0)) {
                double share = before / (before - after);
                double[] cut = {from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])};
                kept.add(cut);
                cuts.add(cut);
            }
        }
        return kept;
    }

    private static void drawSide(Plane plane, List<double[]> frame, Side side, boolean named) {
        List<double[]> ends = new ArrayList<>();
        clip(frame, side, ends);
        if (ends.size() != 2) {
            return;
        }
        ends.sort(Comparator.<double[]>comparingDouble(end -> end[0]).thenComparingDouble(end -> end[1]));
        plane.svg().path("mark", plane.outline(ends));
        if (named && !side.name().isEmpty()) {
            double x = (ends.get(0)[0] + ends.get(1)[0]) / 2;
            double y = (ends.get(0)[1] + ends.get(1)[1]) / 2;
            plane.svg()
                    .label(
                            side.name(),
                            plane.x(x) + (side.a() > 0 ? 6 : -6),
                            plane.y(y) + (side.b() > 0 ? -6 : 14),
                            side.a() > 0 ? "start" : "end");
        }
    }
}
