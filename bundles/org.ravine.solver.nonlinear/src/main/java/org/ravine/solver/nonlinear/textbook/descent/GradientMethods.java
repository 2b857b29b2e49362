package org.ravine.solver.nonlinear.textbook.descent;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Surface;
import org.ravine.solver.nonlinear.textbook.line.SlopeSearch;
import org.ravine.solver.nonlinear.textbook.line.Step;

/**
 * The methods that take exact steps along directions made of gradients. What they remember holds for one set of free
 * variables, so they restart when a bound begins or ceases to hold one.
 */
final class GradientMethods {
    private GradientMethods() {}

    private static Step exact(Surface surface, double[] x, double[] p) {
        return SlopeSearch.exact(surface, x, p, Double.POSITIVE_INFINITY);
    }

    private static BitSet held(Surface surface, double[] x) {
        return surface.box().held(x, surface.gradient(x));
    }

    static void steepest(Surface surface, double[] start, Course course) {
        double[] x = start;
        double[] g = surface.freeGradient(x);
        while (!course.stops(Vectors.norm(g))) {
            Step step = exact(surface, x, Points.times(-1, g));
            if (!step.hasMoved()) {
                return;
            }
            x = step.point();
            g = surface.freeGradient(x);
            course.step(x, step::show);
        }
    }

    /** A period of 0 stands for the number of variables. */
    static void conjugate(Surface surface, double[] start, Course course, int period) {
        double[] x = start;
        double[] g = surface.freeGradient(x);
        double[] p = Points.times(-1, g);
        int age = 0;
        while (!course.stops(Vectors.norm(g))) {
            BitSet held = held(surface, x);
            Step step = exact(surface, x, p);
            if (!step.hasMoved() && age == 0) {
                return;
            }
            x = step.point();
            double[] next = surface.freeGradient(x);
            boolean goesOn = step.hasMoved() && held.equals(held(surface, x));
            age = goesOn ? (age + 1) % (period > 0 ? period : x.length) : 0;
            double beta = age == 0 ? 0 : Vectors.dot(next, next) / Vectors.dot(g, g);
            g = next;
            p = Vectors.along(Points.times(-1, g), beta, p);
            course.step(x, sheet -> step.show(sheet).number("beta", beta));
        }
    }

    /** With a period of 0, Q is reset only when its update breaks down. */
    static void dfp(Surface surface, double[] start, Course course, int period) {
        double[] x = start;
        double[] g = surface.freeGradient(x);
        double[][] q = new double[x.length][];
        reset(q);
        int age = 0;
        while (!course.stops(Vectors.norm(g))) {
            BitSet held = held(surface, x);
            Step step = exact(surface, x, Points.times(-1, product(q, g)));
            if (!step.hasMoved() && age == 0) {
                return;
            }
            double[] next = surface.freeGradient(step.point());
            age++;
            if (age == period
                    || !held.equals(held(surface, step.point()))
                    || !update(q, Points.minus(step.point(), x), Points.minus(next, g))) {
                reset(q);
                age = 0;
            }
            x = step.point();
            g = next;
            course.step(x, sheet -> step.show(sheet).vectors("Q", q));
        }
    }

    private static void reset(double[][] q) {
        Arrays.setAll(q, i -> Points.unit(q.length, i));
    }

    private static double[] product(double[][] q, double[] vector) {
        return Stream.of(q).mapToDouble(row -> Vectors.dot(row, vector)).toArray();
    }

    /** Q += v v' / v'u - Q u u'Q / u'Q u, unless that would not be positive definite. */
    private static boolean update(double[][] q, double[] v, double[] u) {
        double[] qu = product(q, u);
        double vu = Vectors.dot(v, u);
        double uqu = Vectors.dot(u, qu);
        if (!(vu > 0 && uqu > 0)) {
            return false;
        }
        for (int i = 0; i < q.length; i++) {
            Vectors.add(q[i], v[i] / vu, v);
            Vectors.add(q[i], -qu[i] / uqu, qu);
        }
        return true;
    }
}
