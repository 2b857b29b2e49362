package org.ravine.solver.nonlinear.textbook.feasible;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Constraint;
import org.ravine.solver.nonlinear.textbook.core.Program;

/**
 * A constraint that looks like a ball from one point, since its Hessian is a multiple of the identity there. Nothing
 * shows that it is one elsewhere, so each answer is tested where it lands.
 */
final class Ball {
    private static final double MATCH = 1e-10;

    private final Program program;
    private final Constraint constraint;
    private final double[] centre;
    private final double radius;

    /** For c = k |x - centre|² / 2 - k R² / 2. */
    private Ball(Program program, Constraint constraint, Program.Point at, double k) {
        this.program = program;
        this.constraint = constraint;
        double[] spoke = Points.times(1 / k, at.normal(constraint).dense(at.x().length));
        centre = Points.minus(at.x(), spoke);
        radius = Math.sqrt(Vectors.dot(spoke, spoke) - 2 * at.value(constraint) / k);
    }

    static List<Ball> among(Program program, double[] x) {
        List<Ball> balls = new ArrayList<>();
        Program.Point at = program.at(x);
        for (Constraint c : program.region().constraints()) {
            if (!c.isLinear() && x.length > 0 && at.normal(c).entries() == x.length) {
                program.poll();
                double[][] h = at.hessian(
                        0, Points.times(c.sign(), Points.unit(program.problem().rows(), c.index())));
                double k = h[0][0];
                if (k > 0
                        && IntStream.range(0, x.length)
                                .allMatch(j -> Points.distance(h[j], Points.times(k, Points.unit(x.length, j)))
                                        <= MATCH * k)) {
                    balls.add(new Ball(program, c, at, k));
                }
            }
        }
        return balls;
    }

    /** The point centre + R (y - centre) / |y - centre|, for a y outside. */
    Optional<double[]> nearest(double[] y) {
        return Points.distance(y, centre) > radius ? farthestAlong(Points.minus(y, centre)) : Optional.empty();
    }

    /**
     * The point centre + R d / |d|. If it is feasible, and the constraint's normal there is d, no point of a convex
     * set lies farther along d.
     */
    Optional<double[]> farthestAlong(double[] d) {
        double[] outward = Points.times(1 / Vectors.norm(d), d);
        double[] z = Vectors.along(centre, radius, outward);
        Program.Point at = program.at(z);
        double[] normal = at.normal(constraint).dense(z.length);
        double length = Vectors.norm(normal);
        boolean fits = at.isFeasible()
                && Math.abs(at.value(constraint)) <= MATCH * length * radius
                && Points.distance(Points.times(1 / length, normal), outward) <= MATCH;
        return fits ? Optional.of(z) : Optional.empty();
    }
}
