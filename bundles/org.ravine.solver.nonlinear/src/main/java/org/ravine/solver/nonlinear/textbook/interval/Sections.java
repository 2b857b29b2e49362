package org.ravine.solver.nonlinear.textbook.interval;

import java.util.function.DoublePredicate;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.line.Triple;

/** The searches for a unimodal function, which compare values. */
public final class Sections {
    private static final double TAU = (Math.sqrt(5) - 1) / 2;

    /** The first distance of dichotomy's points if nothing sets it, as a share of the interval. */
    private static final double DELTA = 1e-5;

    private Sections() {}

    /** Walks while the function falls, and then back with a quarter of the step. */
    public static void digitwise(Segment f, Course course) {
        double x = f.a;
        double best = x;
        for (double h = (f.b - f.a) / 4; ; h /= -4) {
            boolean falls;
            do {
                double from = x;
                double step = h;
                double trial = Math.max(f.a, Math.min(f.b, x + h));
                falls = f.value(from) > f.value(trial);
                best = f.value(trial) < f.value(best) ? trial : best;
                x = trial;
                course.step(
                        Segment.point(best), sheet -> sheet.number("h", step).number("trial", trial));
            } while (falls && f.a < x && x < f.b);
            if (course.stops(Math.abs(h)) || x + h == x) {
                return;
            }
        }
    }

    /**
     * Compares two points about the middle. The interval shrinks towards their distance delta. If the user has not set
     * that, and the check is not content by then, a smaller one follows.
     *
     * @param given the user's delta, or else eps, or else 0
     */
    public static void dichotomy(Segment f, Course course, double given) {
        double a = f.a;
        double b = f.b;
        double delta = given > 0 ? given : DELTA * (b - a);
        do {
            if (b - a <= delta * (1 + 1e-6) + 2 * Math.ulp(a)) {
                if (given > 0 || course.stops(0) || delta <= Math.ulp(a)) {
                    report(course, a, b);
                    return;
                }
                delta /= 1000;
            }
            double x1 = (a + b - delta) / 2;
            double x2 = (a + b + delta) / 2;
            if (f.value(x1) <= f.value(x2)) {
                b = x2;
            } else {
                a = x1;
            }
            report(course, a, b);
        } while (!course.stops((b - a) / 2));
    }

    public static void golden(Segment f, Course course) {
        cut(f, course, course::stops);
    }

    /** A start for another method: the midpoint, once golden sections have cut the interval to a tenth. */
    public static double goldenStart(Segment f, Course course) {
        return cut(f, course, radius -> radius <= (f.b - f.a) / 20);
    }

    private static double cut(Segment f, Course course, DoublePredicate isSmallEnough) {
        double a = f.a;
        double b = f.b;
        double x1 = b - TAU * (b - a);
        double x2 = a + TAU * (b - a);
        double f1 = f.value(x1);
        double f2 = f.value(x2);

        do {
            if (f1 <= f2) {
                b = x2;
                x2 = x1;
                f2 = f1;
                x1 = b - TAU * (b - a);
                f1 = f.value(x1);
            } else {
                a = x1;
                x1 = x2;
                f1 = f2;
                x2 = a + TAU * (b - a);
                f2 = f.value(x2);
            }
            report(course, a, b);
        } while (!isSmallEnough.test((b - a) / 2) && x1 < x2);
        return (a + b) / 2;
    }

    private static void report(Course course, double a, double b) {
        course.step(Segment.point((a + b) / 2), sheet -> sheet.number("a", a).number("b", b));
    }

    /** Tries the vertex of the parabola through three points that enclose the minimum. */
    public static void parabolic(Segment f, Course course) {
        Triple three = new Triple(f.a, f.value(f.a), f.middle(), f.value(f.middle()), f.b, f.value(f.b));
        while (three.fb() > Math.min(three.fa(), three.fc())) {
            // The first triple is sought in the half with the lower end, which may itself be the minimum.
            boolean isLeft = three.fa() <= three.fc();
            double end = isLeft ? three.a() : three.c();
            double x = (end + three.b()) / 2;
            three = three.with(x, f.value(x), true);
            report(course, end, three);
            if (three.fb() > f.value(end) && course.stops(Math.abs(x - end))) {
                return;
            }
        }
        double last = Double.POSITIVE_INFINITY;
        report(course, three.b(), three);
        while (!three.isFlat()) {
            double vertex = three.vertex();
            boolean isNew = three.a() < vertex && vertex < three.c() && vertex != three.b();
            double x = isNew ? vertex : three.intoLongerHalf(0.5);
            three = three.with(x, f.value(x), f.value(x) < three.fb());
            report(course, three.b(), three);
            if (course.stops(Math.abs(x - last)) || x == last) {
                return;
            }
            last = x;
        }
    }

    private static void report(Course course, double best, Triple three) {
        course.step(
                Segment.point(best),
                sheet -> sheet.number("x1", three.a()).number("x2", three.b()).number("x3", three.c()));
    }
}
