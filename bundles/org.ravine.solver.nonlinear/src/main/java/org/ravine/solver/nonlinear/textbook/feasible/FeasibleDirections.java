package org.ravine.solver.nonlinear.textbook.feasible;

import java.util.List;
import org.ravine.api.SimplexService;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Normal;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.core.Bounds;
import org.ravine.solver.nonlinear.textbook.core.Constraint;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Program;
import org.ravine.solver.nonlinear.textbook.core.Surface;
import org.ravine.solver.nonlinear.textbook.line.SlopeSearch;
import org.ravine.solver.nonlinear.textbook.line.Step;

/**
 * Zoutendijk's method. Inside the set the direction is -g, and on its boundary a linear program gives it. Against
 * jamming, a constraint counts as active within a margin, which shrinks whenever the gain σ is no larger.
 */
public final class FeasibleDirections {
    /** The relative slack that is rounding. */
    private static final double ROUNDING = 1e-12;

    private final Program program;
    private final SimplexService simplex;
    private double margin;

    private record Direction(Values p, double sigma) {}

    public FeasibleDirections(Program program, SimplexService simplex, double margin) {
        this.program = program;
        this.simplex = simplex;
        this.margin = margin;
    }

    /** Goes from a feasible start. */
    public void minimize(double[] start, Course course) {
        Program.Point at = program.at(start);
        Direction direction = direction(at);
        while (!course.stops(Math.min(direction.sigma(), Vectors.norm(at.gradient())))) {
            double[] p = direction.p().toArray();
            double sigma = direction.sigma();
            Step step = SlopeSearch.exact(new Fenced(at), at.x(), p, reach(at, p));
            if (!step.hasMoved()) {
                return;
            }
            at = program.at(program.box().clamp(step.point()));
            course.step(at.x(), sheet -> step.show(sheet).number("sigma", sigma));
            direction = direction(at);
        }
    }

    private Direction direction(Program.Point at) {
        List<Constraint> active = active(at);
        Direction best = direction(at, active);
        while (best.sigma() <= margin && margin > ROUNDING) {
            margin /= 2;
            List<Constraint> fewer = active(at);
            best = fewer.size() == active.size() ? best : direction(at, fewer);
            active = fewer;
        }
        return best;
    }

    private List<Constraint> active(Program.Point at) {
        double size = Points.size(at.x());
        return program.region().constraints().stream()
                .filter(c -> at.normal(c).entries() > 0)
                .filter(c -> c.isEquality() || -at.value(c) <= Math.max(margin, noise(at, c, size)))
                .toList();
    }

    private static double noise(Program.Point at, Constraint c, double size) {
        double length = at.normal(c).norm();
        return ROUNDING * (Math.abs(c.bound()) + (Double.isFinite(length) ? length * size : 0));
    }

    private Direction direction(Program.Point at, List<Constraint> active) {
        double[] g = at.gradient();
        if (active.isEmpty()) {
            return new Direction(Values.of(Points.times(-1, g)), Vectors.norm(g));
        }
        double[] p = DirectionProgram.solve(program, simplex, at, active);
        double sigma = -Vectors.dot(g, p);
        for (Constraint c : active) {
            sigma = c.isLinear() ? sigma : Math.min(sigma, -at.normal(c).dot(p));
        }
        return new Direction(Values.of(p), Math.max(0, sigma));
    }

    /** The step to the first linear constraint in the way. */
    private double reach(Program.Point at, double[] p) {
        double reach = Double.POSITIVE_INFINITY;
        double length = Vectors.norm(p);
        for (Constraint c : program.region().constraints()) {
            Normal normal = at.normal(c);
            double rate = normal.dot(p);
            if (c.isLinear() && !c.isEquality() && rate > ROUNDING * normal.norm() * length) {
                reach = Math.min(reach, Math.max(0, -at.value(c)) / rate);
            }
        }
        return reach;
    }

    /** The objective, made undefined beyond the nonlinear constraints, so that the search ends where it meets one. */
    private final class Fenced implements Surface {
        private final Program.Point from;
        private final Bounds open;

        Fenced(Program.Point from) {
            this.from = from;
            open = Bounds.open(from.x().length);
        }

        @Override
        public Bounds box() {
            return open;
        }

        @Override
        public double value(double[] x) {
            Program.Point at = program.at(x);
            for (Constraint c : program.region().constraints()) {
                if (!c.isLinear() && at.value(c) > Math.max(0, from.value(c))) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            return at.objective();
        }

        @Override
        public double[] gradient(double[] x) {
            return program.gradient(x);
        }

        @Override
        public double[][] hessian(double[] x) {
            return program.hessian(x);
        }
    }
}
