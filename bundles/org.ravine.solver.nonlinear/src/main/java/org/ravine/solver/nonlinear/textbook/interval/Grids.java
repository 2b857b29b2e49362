package org.ravine.solver.nonlinear.textbook.interval;

import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Halt;

/**
 * The best point of a uniform grid, which is one iteration. With no eps, finer grids follow on the two cells about that
 * point.
 */
public final class Grids {
    private static final int FIRST_CELLS = 100;
    private static final int LATER_CELLS = 20;
    private static final double MOST_CELLS = 1e8;

    /** With no eps, the error of the first Lipschitz grid is this share of the objective's range. */
    private static final double SHARE = 1e-3;

    private Grids() {}

    /** The error in x is at most eps. */
    public static void uniform(Segment f, Course course, double eps) {
        search(f, course, eps > 0 ? (f.b - f.a) / eps : FIRST_CELLS, 1);
    }

    /** The error in the value is at most eps. A constant of 0 is estimated. */
    public static void lipschitz(Segment f, Course course, double eps, double constant) {
        Segment.Survey survey = f.survey();
        double slope = constant > 0 ? constant : BrokenLine.estimate(survey, course);
        double error = eps > 0 ? eps : SHARE * survey.range();
        search(f, course, slope * (f.b - f.a) / (2 * error), eps > 0 ? slope / 2 : 1);
    }

    /** The error that the rule holds against eps is a factor times the width of a cell. */
    private static void search(Segment f, Course course, double cells, double factor) {
        if (!(cells <= MOST_CELLS)) {
            throw new Halt(
                    Solution.of(Status.LIMIT),
                    "the grid would have " + Halt.text(cells) + " points, and " + Halt.text(MOST_CELLS)
                            + " are the most; set a larger eps");
        }
        double a = f.a;
        double b = f.b;
        long n = Math.max(1, (long) Math.ceil(cells));
        while (true) {
            double best = best(f, a, b, n);
            double width = (b - a) / n;
            report(course, best, a, b, n);
            if (course.stops(factor * width * (1 - 1e-12)) || best + width == best) {
                return;
            }
            a = Math.max(f.a, best - width);
            b = Math.min(f.b, best + width);
            n = LATER_CELLS;
        }
    }

    private static double best(Segment f, double a, double b, long n) {
        double best = a;
        double least = f.value(a);
        for (long i = 1; i <= n; i++) {
            double x = Segment.node(a, b, i, n);
            double value = f.value(x);
            if (value < least) {
                best = x;
                least = value;
            }
        }
        return best;
    }

    private static void report(Course course, double best, double a, double b, long n) {
        course.step(
                Segment.point(best),
                sheet -> sheet.number("a", a).number("b", b).number("cells", (double) n));
    }
}
