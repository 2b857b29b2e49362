package org.ravine.solver.nonlinear.textbook.descent;

import java.util.function.Predicate;
import org.ravine.api.Options;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Halt;
import org.ravine.solver.nonlinear.textbook.core.Parameters;
import org.ravine.solver.nonlinear.textbook.core.Surface;

/**
 * The searches that move a simplex, and halve it when no move helps.
 *
 * @param period the steps after which the simplex is built anew with its present size; 0 for never
 * @param move replaces a vertex by a better one, if it can
 */
record SimplexSearch(double edge, boolean isRegular, int period, Predicate<Simplex> move) implements Descent {
    /** The relative size at which the vertices differ only by rounding. */
    private static final double COLLAPSED = 1e-13;

    private static final double HORIZON = 1e15;

    static SimplexSearch regular(Options options) {
        return new SimplexSearch(
                options.get(Parameters.EDGE), true, 0, simplex -> simplex.improves(0, 1) || simplex.improves(1, 1));
    }

    static SimplexSearch deformable(Options options) {
        double alpha = options.get(Parameters.CONTRACTION);
        double beta = options.get(Parameters.REFLECTION);
        double gamma = options.get(Parameters.EXPANSION);
        return new SimplexSearch(
                options.get(Parameters.EDGE),
                options.get(Parameters.SHAPE).equals("regular"),
                options.get(Parameters.RESTART),
                simplex -> simplex.improves(0, -alpha, alpha, beta, gamma));
    }

    @Override
    public void minimize(Surface surface, double[] start, Course course) {
        Simplex simplex = new Simplex(surface, start, edge, isRegular);
        double lastCollapse = Double.POSITIVE_INFINITY;
        long steps = 0;
        do {
            if (simplex.size() <= COLLAPSED * Points.size(simplex.best())) {
                // A simplex can go flat, or lose its way beyond a bound. A new one is tried as long as that helps.
                if (!(simplex.bestValue() < lastCollapse)) {
                    return;
                }
                lastCollapse = simplex.bestValue();
                simplex = new Simplex(surface, simplex.best(), edge, isRegular);
            } else if (period > 0 && steps > 0 && steps % period == 0) {
                simplex = new Simplex(surface, simplex.best(), simplex.size(), isRegular);
            }
            if (!move.test(simplex)) {
                simplex.halve();
            }
            if (Points.size(simplex.best()) > HORIZON * Points.size(start)) {
                throw Halt.endless(Points.minus(simplex.best(), start));
            }
            steps++;
            course.step(simplex.best(), simplex::show);
        } while (!course.stops(measure(simplex, course)));
    }

    /** Vertices far apart may have equal values, so unless the user's eps decides, the simplex must be small too. */
    private static double measure(Simplex simplex, Course course) {
        return course.hasEps() ? simplex.spread() : Math.max(simplex.spread(), simplex.size());
    }
}
