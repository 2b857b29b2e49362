package org.ravine.solver.nonlinear.textbook.sequence;

import java.util.function.Consumer;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Sheet;
import org.ravine.solver.nonlinear.textbook.core.Stall;
import org.ravine.solver.nonlinear.textbook.core.Surface;
import org.ravine.solver.nonlinear.textbook.descent.Descents;

/** The course of one stage's minimization. It reports nothing, and goes as far as rounding allows. */
final class InnerCourse implements Course {
    private static final double TOLERANCE = 1e-11;

    private static final int NEWTON_STEPS = 500;
    private static final int OTHER_STEPS = 10_000;

    private final Surface surface;
    private final Course outer;
    private final Stall stall;
    private final int limit;
    private final boolean measuresSlope;
    private double tolerance = TOLERANCE;
    private double[] x;
    private int steps;

    InnerCourse(Surface surface, double[] start, Course outer, Descents method) {
        this.surface = surface;
        this.outer = outer;
        x = start;
        measuresSlope = method.derivatives() > 0;
        boolean isNewton = method.derivatives() == 2;
        stall = isNewton ? Stall.brisk() : Stall.patient(start.length);
        limit = isNewton ? NEWTON_STEPS : OTHER_STEPS;
    }

    double[] point() {
        return x;
    }

    int steps() {
        return steps;
    }

    @Override
    public void step(double[] next, Consumer<Sheet> sheet) {
        poll();
        x = next;
        steps++;
    }

    @Override
    public boolean stops(double measure) {
        if (measuresSlope && steps == 0) {
            // The objective may be small in its units.
            tolerance = TOLERANCE * Math.min(1, measure);
        }
        return measure <= tolerance || steps >= limit || stall.isReached(surface.value(x), measure);
    }

    @Override
    public boolean hasEps() {
        return false;
    }

    @Override
    public void poll() {
        outer.poll();
    }

    @Override
    public void warn(String message) {
        // What it would say is about a function that the user did not write.
    }
}
