package org.ravine.solver.nonlinear.textbook.descent;

import java.util.Arrays;
import java.util.Random;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Surface;
import org.ravine.solver.nonlinear.textbook.line.Step;
import org.ravine.solver.nonlinear.textbook.line.ValueSearch;

/**
 * Steps along directions that are uniform on the sphere.
 *
 * @param isExact whether each step is the best one, or has a length that is halved after a round of failures
 */
record RandomSearch(int seed, boolean isExact) implements Descent {
    /** The directions in a round, for each variable. One failure says nothing about the others. */
    private static final int TRIES = 10;

    @Override
    public void minimize(Surface surface, double[] start, Course course) {
        Random random = new Random(seed);
        double[] x = start;
        double length = 1;
        double measure;
        do {
            double[] before = x;
            for (int k = 0; k < TRIES * x.length; k++) {
                double[] p = direction(random, x.length);
                Step step = isExact ? ValueSearch.exact(surface, x, p) : trial(surface, x, p, length);
                x = step.point();
                course.step(x, step::show);
            }
            double moved = Points.distance(x, before);
            measure = isExact ? moved : length;
            length /= moved > 0 ? 1 : 2;
        } while (!course.stops(measure));
    }

    private static double[] direction(Random random, int size) {
        double[] xi = new double[size];
        Arrays.setAll(xi, j -> random.nextGaussian());
        return Points.times(1 / Vectors.norm(xi), xi);
    }

    private static Step trial(Surface surface, double[] x, double[] p, double length) {
        double[] y = surface.box().clamp(Vectors.along(x, length, p));
        return surface.value(x) > surface.value(y) ? new Step(x, p, length, y) : new Step(x, p, 0, x);
    }
}
