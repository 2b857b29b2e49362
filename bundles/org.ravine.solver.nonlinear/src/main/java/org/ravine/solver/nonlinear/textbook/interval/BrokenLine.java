package org.ravine.solver.nonlinear.textbook.interval;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeSet;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Halt;

/**
 * Piyavskii's method. Lines of slope ±L through the trial points make a saw that lies below the function, and the next
 * trial is at its lowest tooth. With no eps, the search is repeated between the neighbours of the best trial.
 */
public final class BrokenLine {
    /** With no eps, the error of the first search is this share of the objective's range. */
    private static final double SHARE = 1e-4;

    /** Each later search tries about this many points. */
    private static final int LATER_TRIALS = 16;

    private final Segment f;
    private final Course course;
    private final double slope;
    private final NavigableSet<Double> tried = new TreeSet<>();
    private double best;
    private double least;

    /** The lowest point of a tooth, and the bound there. */
    private record Tooth(double x, double p) {}

    private BrokenLine(Segment f, Course course, double slope) {
        this.f = f;
        this.course = course;
        this.slope = slope;
        best = f.a;
        least = f.value(best);
    }

    /** Twice the steepest slope that was seen. */
    static double estimate(Segment.Survey survey, Course course) {
        course.warn("the Lipschitz constant is estimated from samples as " + Halt.text(2 * survey.slope())
                + ", so a narrow dip may be missed; set lipschitz to be sure");
        return 2 * survey.slope();
    }

    /** An eps of 0 is none, and a constant of 0 is estimated. */
    public static void minimize(Segment f, Course course, double eps, double constant) {
        Segment.Survey survey = f.survey();
        double slope = constant > 0 ? constant : estimate(survey, course);
        while (!new BrokenLine(f, course, slope).run(eps > 0 ? eps : SHARE * survey.range())) {
            if (constant > 0) {
                throw Halt.stuck("the objective is steeper than lipschitz = " + Halt.text(constant) + " allows");
            }
            slope *= 4;
        }
    }

    /** False if the function turns out to be steeper than the constant. */
    private boolean run(double error) {
        double gap = search(f.a, f.b, error);
        double width = f.b - f.a;
        while (gap >= 0 && !course.stops(course.hasEps() ? gap : width)) {
            double a = Objects.requireNonNullElse(tried.lower(best), best);
            double b = Objects.requireNonNullElse(tried.higher(best), best);
            width = b - a;
            if (width <= LATER_TRIALS * Math.ulp(best)) {
                break;
            }
            gap = search(a, b, slope * width / LATER_TRIALS);
        }
        return gap >= 0;
    }

    /** Returns the last gap 2 L d between the function and the saw, or -1 if the saw is above the function. */
    private double search(double a, double b, double error) {
        double fa = trial(a);
        double fb = trial(b);
        double noise = 1e-9 * Math.max(1, Math.max(Math.abs(fa), Math.abs(fb)));
        if (Math.abs(fa - fb) > slope * (b - a) + noise) {
            return -1;
        }
        PriorityQueue<Tooth> saw =
                new PriorityQueue<>(Comparator.comparingDouble(Tooth::p).thenComparingDouble(Tooth::x));
        saw.add(new Tooth((fa - fb) / (2 * slope) + (a + b) / 2, (fa + fb + slope * (a - b)) / 2));
        while (true) {
            Tooth lowest = saw.remove();
            double x = Math.max(a, Math.min(b, lowest.x()));
            double value = trial(x);
            double gap = value - lowest.p();
            course.step(
                    Segment.point(best),
                    sheet ->
                            sheet.number("trial", x).number("bound", lowest.p()).number("gap", gap));
            if (gap <= Math.max(error, 4 * Math.ulp(value))) {
                return gap < -noise ? -1 : Math.max(0, gap);
            }
            double d = gap / (2 * slope);
            double q = (value + lowest.p()) / 2;
            saw.add(new Tooth(x - d, q));
            saw.add(new Tooth(x + d, q));
        }
    }

    private double trial(double x) {
        double value = f.value(x);
        if (!Double.isFinite(value)) {
            throw Halt.stuck("the objective is undefined at " + Halt.text(x) + ", so it has no Lipschitz constant");
        }
        tried.add(x);
        if (value < least) {
            best = x;
            least = value;
        }
        return value;
    }
}
