package org.ravine.solver.nonlinear.textbook.interval;

import org.ravine.solver.nonlinear.textbook.core.Course;

/** The searches for the root of a convex function's derivative. */
public final class Roots {
    private Roots() {}

    /** Where to try next, between two points with slopes of opposite signs. */
    private interface Rule {
        double between(double a, double slopeA, double b, double slopeB);
    }

    public static void midpoint(Segment f, Course course) {
        search(f, course, (a, slopeA, b, slopeB) -> (a + b) / 2);
    }

    /** No chord leads to an infinite slope, so the interval is halved until such an end is gone. */
    public static void chord(Segment f, Course course) {
        search(
                f,
                course,
                (a, slopeA, b, slopeB) ->
                        Double.isFinite(slopeA - slopeB) ? a - slopeA * (a - b) / (slopeA - slopeB) : (a + b) / 2);
    }

    private static void search(Segment f, Course course, Rule rule) {
        double a = f.a;
        double b = f.b;
        double slopeA = f.slope(a);
        double slopeB = f.slope(b);
        if (slopeA >= 0 || slopeB <= 0) {
            // With no change of sign, the answer is an end.
            course.step(Segment.point(f.value(a) <= f.value(b) ? a : b), sheet -> {});
            return;
        }
        while (true) {
            double x = rule.between(a, slopeA, b, slopeB);
            double slope = f.slope(x);
            boolean isInside = a < x && x < b;
            if (slope > 0) {
                b = x;
                slopeB = slope;
            } else {
                a = x;
                slopeA = slope;
            }
            report(course, x, slope, a, b);
            if (course.stops(Math.abs(slope)) || !isInside) {
                return;
            }
        }
    }

    private static void report(Course course, double x, double slope, double a, double b) {
        course.step(
                Segment.point(x),
                sheet -> sheet.number("slope", slope).number("a", a).number("b", b));
    }
}
