package org.ravine.solver.nonlinear.textbook.feasible;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ravine.solver.nonlinear.textbook.algebra.Halfspace;
import org.ravine.solver.nonlinear.textbook.algebra.Nearest;
import org.ravine.solver.nonlinear.textbook.core.Constraint;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Halt;
import org.ravine.solver.nonlinear.textbook.core.Multipliers;
import org.ravine.solver.nonlinear.textbook.core.Program;

/**
 * Projects on a program's feasible set. The nearest point of a larger set is the answer if it happens to be feasible,
 * so the simple sets come first: the box, the linear constraints, and each ball.
 */
public final class FeasibleSet {
    /** A smaller relative violation is rounding. */
    private static final double ROUNDING = 1e-13;

    private final Program program;
    private final Program.Point start;
    private final List<Constraint> linear;
    private final List<Halfspace> faces;
    private @Nullable List<Ball> balls;

    public FeasibleSet(Program program) {
        this.program = program;
        start = program.at(program.region().start());
        linear = program.region().constraints().stream()
                .filter(Constraint::isLinear)
                .toList();
        faces = linear.stream()
                .map(c -> new Halfspace(start.normal(c), c.sign() * c.bound(), c.isEquality()))
                .toList();
    }

    /** The linear constraints, in the order of their {@link #faces()}. */
    List<Constraint> linear() {
        return linear;
    }

    List<Halfspace> faces() {
        return faces;
    }

    List<Ball> balls() {
        if (balls == null) {
            balls = Ball.among(program, start.x());
        }
        return balls;
    }

    /** The model's start if it is feasible, and else the nearest point that is. */
    public double[] start(Course course) {
        if (start.isFeasible()) {
            return start.x();
        }
        double[] x = nearest(start.x(), start.x());
        if (program.problem().start().isPresent()) {
            course.warn("the start is not feasible, so the method sets out from the nearest point that is");
        }
        return x;
    }

    /** The feasible point that is nearest to y. A subproblem starts from the hint. */
    double[] nearest(double[] y, double[] hint) {
        double[] clamped = program.box().clamp(y);
        if (program.at(clamped).violation() <= ROUNDING) {
            return clamped;
        }
        Nearest flat = new Nearest(y, faces, program::poll);
        if (!flat.exists()) {
            throw refutation(flat.multipliers());
        }
        double[] x = program.box().clamp(flat.point());
        Program.Point at = program.at(x);
        if (program.region().constraints().stream().allMatch(c -> c.isLinear() || at.violation(c) <= ROUNDING)) {
            return x;
        }
        return balls().stream()
                .flatMap(ball -> ball.nearest(y).stream())
                .findFirst()
                .or(() -> Subproblems.solve(program, Subproblems.nearest(program.problem(), y, hint)))
                .orElseThrow(() -> Halt.stuck("the search for the nearest feasible point failed, which does not prove"
                        + " that there is none; give a feasible start, or use primal-dual"));
    }

    /** Takes multipliers that add the faces up to a contradiction. */
    Halt refutation(double[] weights) {
        Multipliers proof = new Multipliers(program, start);
        for (int k = 0; k < weights.length; k++) {
            proof.add(linear.get(k), weights[k]);
        }
        return new Halt(proof.asRefutation(), "no point was found that meets the linear constraints");
    }
}
