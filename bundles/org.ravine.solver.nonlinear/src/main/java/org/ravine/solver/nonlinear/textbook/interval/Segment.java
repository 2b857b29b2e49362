package org.ravine.solver.nonlinear.textbook.interval;

import org.ravine.api.Monitor;
import org.ravine.solver.nonlinear.textbook.core.Halt;
import org.ravine.solver.nonlinear.textbook.core.Program;
import org.ravine.solver.nonlinear.textbook.core.Region;

/** The objective of one variable on [a, b]. An end at which it is undefined is moved in to where it is not. */
public final class Segment {
    private static final int SAMPLES = 256;
    private static final int HALVINGS = 60;

    final double a;
    final double b;

    private final Program program;

    /** Takes the interval from the program's box. */
    public Segment(Program program) {
        this.program = program;
        double lower = program.box().lower(0);
        double upper = Math.max(lower, program.box().upper(0));
        double inside = definedPoint(program);
        a = definedEnd(lower, inside);
        b = definedEnd(upper, inside);
    }

    /** Refuses an objective that is undefined at the start, and all over a grid on the interval. */
    public static void requireDefined(Region region) {
        definedPoint(new Program(region, Monitor.NONE));
    }

    private static double definedPoint(Program program) {
        double[] start = program.region().start();
        if (Double.isFinite(program.value(start))) {
            return start[0];
        }
        for (int i = 0; i <= SAMPLES; i++) {
            double x = node(program.box().lower(0), program.box().upper(0), i, SAMPLES);
            if (Double.isFinite(program.value(point(x)))) {
                return x;
            }
        }
        program.region().requireDefined(start, false);
        return start[0];
    }

    private double definedEnd(double end, double inside) {
        if (Double.isFinite(value(end))) {
            return end;
        }
        double outer = end;
        double inner = inside;
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (outer + inner) / 2;
            if (Double.isFinite(value(middle))) {
                inner = middle;
            } else {
                outer = middle;
            }
        }
        return inner;
    }

    /** Point i of a grid with n cells. */
    static double node(double from, double to, long i, long n) {
        return i == n ? to : from + i * (to - from) / n;
    }

    static double[] point(double x) {
        return new double[] {x};
    }

    /** The model's start if it lies between the ends, and else the midpoint. */
    public double middle() {
        double start = program.problem().start().map(x -> x.get(0)).orElse(a);
        return a < start && start < b ? start : (a + b) / 2;
    }

    double value(double x) {
        return program.value(point(x));
    }

    /** An end that was moved, or has no derivative, is taken for a wall. */
    double slope(double x) {
        double slope = program.gradient(point(x))[0];
        if (x == a && (a > program.box().lower(0) || Double.isNaN(slope))) {
            return Double.NEGATIVE_INFINITY;
        } else if (x == b && (b < program.box().upper(0) || Double.isNaN(slope))) {
            return Double.POSITIVE_INFINITY;
        } else if (Double.isNaN(slope) || !Double.isFinite(value(x))) {
            throw Halt.stuck("the objective has no derivative at " + Halt.text(x) + ", inside the interval");
        }
        return slope;
    }

    /** What a coarse grid shows: the range of the values, and the steepest slope between neighbours. */
    record Survey(double range, double slope) {}

    Survey survey() {
        double least = value(a);
        double most = least;
        double last = least;
        double steepest = 0;
        for (int i = 1; i <= SAMPLES; i++) {
            double value = value(node(a, b, i, SAMPLES));
            if (Double.isFinite(value)) {
                least = Math.min(least, value);
                most = Math.max(most, value);
                steepest = Math.max(steepest, Math.abs(value - last));
                last = value;
            }
        }
        return most > least
                ? new Survey(most - least, steepest * SAMPLES / (b - a))
                : new Survey(1, 1 / Math.max(1, b - a));
    }
}
