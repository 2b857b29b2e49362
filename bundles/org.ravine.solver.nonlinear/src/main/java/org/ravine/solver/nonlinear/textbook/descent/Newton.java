package org.ravine.solver.nonlinear.textbook.descent;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Cholesky;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Halt;
import org.ravine.solver.nonlinear.textbook.core.Surface;
import org.ravine.solver.nonlinear.textbook.line.SlopeSearch;
import org.ravine.solver.nonlinear.textbook.line.Step;

/** Newton's method, with full steps or with exact ones. */
public final class Newton {
    private static final double LEAST_SHIFT = 1e-14;
    private static final double SMALL_SHIFT = 1e-4;

    private Newton() {}

    /** The step x -= H⁻¹ g. It is halved only while the function is undefined at its end. */
    public static void full(Surface surface, double[] start, Course course) {
        double[] x = start;
        while (!course.stops(Vectors.norm(surface.freeGradient(x)))) {
            double[] p = direction(surface, x, surface.hessian(x), 0, course)
                    .orElseThrow(
                            () -> Halt.stuck(
                                    "Newton's step needs a Hessian that is positive definite (negative,"
                                            + " for a maximum), and at this point it is not; give another start, or use damped-newton"));
            double alpha = 1;
            double[] next = surface.box().clamp(Vectors.along(x, alpha, p));
            while (alpha > 0
                    && !(Double.isFinite(surface.value(next)) && Points.isFinite(surface.freeGradient(next)))) {
                alpha /= 2;
                next = surface.box().clamp(Vectors.along(x, alpha, p));
            }
            Step step = new Step(x, p, alpha, next);
            if (!step.hasMoved()) {
                return;
            }
            x = next;
            course.step(x, step::show);
        }
    }

    static void damped(Surface surface, double[] start, Course course) {
        double[] x = start;
        while (!course.stops(Vectors.norm(surface.freeGradient(x)))) {
            double[] p = downhill(surface, x, course)
                    .orElseThrow(() -> Halt.stuck("the second derivatives are undefined at this point"));
            Step step = SlopeSearch.nearOne(surface, x, p);
            if (!step.hasMoved()) {
                return;
            }
            x = step.point();
            course.step(x, step::show);
        }
    }

    /**
     * Newton's direction. If the Hessian is not positive definite, its diagonal is raised until it is, so that the
     * direction leads down. Empty if the Hessian is undefined.
     */
    public static Optional<double[]> downhill(Surface surface, double[] x, Course course) {
        double[][] h = surface.hessian(x);
        Optional<double[]> p = direction(surface, x, h, 0, course);
        // With a shift above n, the diagonal dominates.
        for (double shift = LEAST_SHIFT; p.isEmpty() && shift <= 8 * x.length; shift *= shift < SMALL_SHIFT ? 100 : 4) {
            course.warn("the Hessian is not definite at some iterates, so its diagonal is shifted there");
            p = direction(surface, x, h, shift, course);
        }
        return p;
    }

    /** Solves H p = -g in the variables that neither the gradient nor p itself presses against a bound. */
    private static Optional<double[]> direction(
            Surface surface, double[] x, double[][] h, double shift, Course course) {
        double[] g = surface.gradient(x);
        BitSet held = surface.box().held(x, g);
        while (true) {
            int[] free = IntStream.range(0, x.length).filter(j -> !held.get(j)).toArray();
            double[][] part = new double[free.length][];
            Arrays.setAll(part, i -> pick(h[free[i]], free));
            Optional<double[]> solved = Cholesky.solve(part, shift, Points.times(-1, pick(g, free)), course::poll);
            if (solved.isEmpty()) {
                return solved;
            }
            double[] p = new double[x.length];
            for (int i = 0; i < free.length; i++) {
                p[free[i]] = solved.get()[i];
                held.set(free[i], surface.box().blocks(x, free[i], p[free[i]]));
            }
            if (held.cardinality() + free.length == x.length) {
                return Optional.of(p);
            }
        }
    }

    private static double[] pick(double[] vector, int[] places) {
        double[] part = new double[places.length];
        Arrays.setAll(part, i -> vector[places[i]]);
        return part;
    }
}
