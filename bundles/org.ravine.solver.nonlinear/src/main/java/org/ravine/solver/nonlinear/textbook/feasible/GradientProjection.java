package org.ravine.solver.nonlinear.textbook.feasible;

import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Halt;
import org.ravine.solver.nonlinear.textbook.core.Program;
import org.ravine.solver.nonlinear.textbook.line.Step;

/** The step x = P(x - alpha g), where P gives the nearest feasible point. */
public final class GradientProjection {
    /** A projection from farther than this many times the size of x loses too many digits. */
    private static final double FARTHEST = 1e3;

    private static final double HORIZON = 1e15;
    /** A smaller relative rise of the objective, or one over a shorter relative move, may be rounding. */
    private static final double NOISE = 1e-10;

    private static final double SHORT = 1e-5;

    private final Program program;
    private final FeasibleSet set;
    private final boolean isSearched;
    private double alpha;

    private GradientProjection(Program program, FeasibleSet set, double constant) {
        this.program = program;
        this.set = set;
        isSearched = constant == 0;
        alpha = isSearched ? 0.5 : constant;
    }

    /** With a constant step of 0, each step is searched. */
    public static void minimize(Program program, FeasibleSet set, double[] start, Course course, double constant) {
        GradientProjection method = new GradientProjection(program, set, constant);
        double[] x = start;
        double measure = Vectors.norm(program.gradient(x));
        while (!course.stops(measure) && measure > 0) {
            Step step = method.stepFrom(x);
            if (Points.size(step.point()) > HORIZON * Points.size(start)) {
                throw Halt.endless(Points.minus(step.point(), x));
            }
            x = step.point();
            course.step(x, step::show);
            measure = Math.min(step.length(), Vectors.norm(program.gradient(x)));
        }
    }

    /** A searched step starts at twice the last. Either kind is halved while the objective is undefined at its end. */
    private Step stepFrom(double[] x) {
        Program.Point from = program.at(x);
        double[] p = Points.times(-1, from.gradient());
        double trial = isSearched ? Math.min(2 * alpha, FARTHEST * Points.size(x) / Vectors.norm(p)) : alpha;
        for (; trial * Vectors.norm(p) > Math.ulp(Vectors.largest(x)); trial /= 2) {
            Program.Point to = program.at(set.nearest(Vectors.along(x, trial, p), x));
            boolean isDefined = Double.isFinite(to.objective()) && Points.isFinite(to.gradient());
            if (isDefined && (!isSearched || isShortEnough(from, to, trial))) {
                alpha = isSearched ? trial : alpha;
                return new Step(x, p, trial, to.x());
            }
        }
        return new Step(x, p, 0, x);
    }

    /**
     * Whether alpha ≤ 1 / L for the curvature L along the move. Gradients still show that where the fall of the
     * objective is lost in rounding.
     */
    private static boolean isShortEnough(Program.Point from, Program.Point to, double alpha) {
        double[] move = Points.minus(to.x(), from.x());
        boolean isLow = to.objective() <= from.objective() + NOISE * Math.max(1, Math.abs(from.objective()))
                || Vectors.largest(move) <= SHORT * Points.size(from.x());
        return isLow
                && alpha * Vectors.dot(Points.minus(to.gradient(), from.gradient()), move) <= Vectors.dot(move, move);
    }
}
