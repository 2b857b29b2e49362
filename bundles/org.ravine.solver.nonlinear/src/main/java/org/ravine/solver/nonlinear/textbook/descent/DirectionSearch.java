package org.ravine.solver.nonlinear.textbook.descent;

import java.util.ArrayList;
import java.util.List;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Surface;
import org.ravine.solver.nonlinear.textbook.line.Step;
import org.ravine.solver.nonlinear.textbook.line.ValueSearch;

/** The methods that take exact steps along a round of directions, and need no derivatives. */
final class DirectionSearch {
    private final Surface surface;
    private final Course course;
    private double[] x;

    private DirectionSearch(Surface surface, double[] start, Course course) {
        this.surface = surface;
        this.course = course;
        x = start;
    }

    static void byCoordinates(Surface surface, double[] start, Course course) {
        DirectionSearch search = new DirectionSearch(surface, start, course);
        double[] before;
        do {
            before = search.x;
            for (int j = 0; j < start.length; j++) {
                search.stepAlong(Points.unit(start.length, j));
            }
        } while (!search.endsAfterCycleFrom(before));
    }

    /** Two points n steps apart are minima along the same axis, so the line through them follows the valley. */
    static void accelerated(Surface surface, double[] start, Course course) {
        DirectionSearch search = new DirectionSearch(surface, start, course);
        int n = start.length;
        double[] before;
        do {
            before = search.x;
            search.stepAlong(Points.unit(n, 0));
            double[] anchor = search.x;
            for (int j = 1; j <= n; j++) {
                search.stepAlong(Points.unit(n, j % n));
            }
            search.stepAlong(Points.minus(search.x, anchor));
        } while (!search.endsAfterCycleFrom(before));
    }

    /** The line through the minima on two parallel planes is conjugate to every direction in them. */
    static void conjugate(Surface surface, double[] start, Course course, double shift) {
        DirectionSearch search = new DirectionSearch(surface, start, course);
        double moved;
        do {
            double[] before = search.x;
            List<double[]> directions = new ArrayList<>(List.of(Points.unit(start.length, 0)));
            search.stepAlong(directions.get(0));
            for (int k = 1; k < start.length; k++) {
                double[] y = search.shifted(k, shift);
                for (double[] p : directions) {
                    y = ValueSearch.exact(surface, y, p).point();
                }
                directions.add(Points.minus(search.x, y));
                search.stepAlong(directions.get(k));
            }
            moved = Points.distance(search.x, before);
        } while (!course.stops(moved) && moved > 0);
    }

    /** The shift along an axis is halved while the function is undefined at its end. */
    private double[] shifted(int axis, double shift) {
        double length = surface.box().roomySide(x, axis, shift) * shift;
        double[] y;
        do {
            y = surface.box().clamp(Vectors.along(x, length, Points.unit(x.length, axis)));
            length /= 2;
        } while (length != 0 && !Double.isFinite(surface.value(y)));
        return y;
    }

    private void stepAlong(double[] p) {
        Step step = ValueSearch.exact(surface, x, p);
        x = step.point();
        course.step(x, step::show);
    }

    /** The change in f vanishes in rounding long before x is precise, so it counts only against the user's eps. */
    private boolean endsAfterCycleFrom(double[] before) {
        double moved = Points.distance(x, before);
        return course.stops(course.hasEps() ? Math.min(moved, surface.value(before) - surface.value(x)) : moved)
                || moved == 0;
    }
}
