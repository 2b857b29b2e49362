package org.ravine.solver.nonlinear.textbook.feasible;

import java.util.function.Supplier;
import org.ravine.api.SimplexService;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Program;
import org.ravine.solver.nonlinear.textbook.line.SlopeSearch;
import org.ravine.solver.nonlinear.textbook.line.Step;

/**
 * Frank and Wolfe's method: a step towards the point that minimizes the linearized objective.
 *
 * @param isExact whether the step is the best one, or is halved from 1 until the objective falls
 */
public record ConditionalGradient(Supplier<SimplexService> simplex, boolean isExact) {
    /** Goes from a feasible start. */
    public void minimize(Program program, FeasibleSet set, double[] start, Course course) {
        LinearMinimum minimum = new LinearMinimum(program, set, simplex);
        // Each step keeps a share of the start. So if the model gives none, the first goes all the way to a vertex.
        boolean leavesStart = program.problem().start().isEmpty();
        double[] x = start;
        double measure = Vectors.norm(program.gradient(x));
        while (!course.stops(measure) && measure > 0) {
            LinearMinimum.Way way = minimum.from(x, program.gradient(x));
            double[] p = way.direction().toArray();
            Step whole = along(program, x, p, 1);
            Step step;
            if (leavesStart && way.reach() == 1 && isSmooth(program, whole.point())) {
                step = whole;
            } else {
                step = isExact ? SlopeSearch.exact(program, x, p, way.reach()) : halved(program, x, p);
            }
            double change = Math.abs(program.value(x) - program.value(step.point()));
            x = step.point();
            course.step(x, step::show);
            measure = Math.min(step.length(), Vectors.norm(program.gradient(x)));
            // The change in f vanishes in rounding long before x is precise, so it counts only against the user's eps.
            measure = course.hasEps() && !leavesStart ? Math.min(measure, change) : measure;
            leavesStart = false;
        }
    }

    private static boolean isSmooth(Program program, double[] x) {
        return Double.isFinite(program.value(x)) && Points.isFinite(program.gradient(x));
    }

    private static Step along(Program program, double[] x, double[] p, double alpha) {
        return new Step(x, p, alpha, program.box().clamp(Vectors.along(x, alpha, p)));
    }

    private static Step halved(Program program, double[] x, double[] p) {
        double value = program.value(x);
        for (double alpha = 1; alpha > Math.ulp(1.0); alpha /= 2) {
            Step step = along(program, x, p, alpha);
            if (program.value(step.point()) < value && isSmooth(program, step.point())) {
                return step;
            }
        }
        return along(program, x, p, 0);
    }
}
