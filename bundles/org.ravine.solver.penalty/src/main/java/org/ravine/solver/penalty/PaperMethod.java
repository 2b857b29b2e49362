package org.ravine.solver.penalty;

import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Solution;
import org.ravine.api.Values;
import org.ravine.linalg.newton.Means;
import org.ravine.linalg.newton.NewtonSystem;
import org.ravine.linalg.newton.Technique;
import org.ravine.path.Point;
import org.ravine.path.Program;
import org.ravine.path.Residuals;
import org.ravine.path.Sizes;
import org.ravine.path.StartingPoint;
import org.ravine.path.Steps;
import org.ravine.path.Termination;

/** Runs one of the papers' own iterations until the engine accepts what it has reached. */
final class PaperMethod implements Steps {
    /** These methods may take many short steps before they gain a digit. */
    private static final int PATIENCE = 150;

    private final Program program;
    private final PaperIteration iteration;
    private final Point point;
    private final Point change;
    private final Termination termination;

    /** With conjugate gradients there is no Newton system, and so no least-squares start either. */
    PaperMethod(String method, Program program, Means means, Options options) {
        Monitor monitor = means.monitor();
        this.program = program;
        NewtonSystem system = means.technique() == Technique.CG ? null : new NewtonSystem(program.blocks(), means);
        StartingPoint guess = new StartingPoint(program, system);
        Sizes sizes = guess.sizes;
        NormalEquations equations = system == null
                ? new GradientEquations(program, sizes, monitor)
                : new CholeskyEquations(program, sizes, system);
        double[] start = program.problem.start().map(Values::toArray).orElse(guess.point.x);
        iteration = switch (method) {
            case "composite-newton" -> new CompositeNewton(program, equations, start, sizes, options);
            case "log-barrier" -> new LogBarrier(program, equations, start, sizes, options);
            case "exterior" -> new Exterior(program, equations, start, sizes, options);
            case "exterior-reduced" -> new ReducedExterior(program, equations, start, sizes, options);
            default -> throw new InputException("the solver penalty has no method '" + method + "'");
        };
        point = new Point(program);
        change = new Point(program);
        termination = new Termination(program, point, new Residuals(program), sizes, monitor, PATIENCE);
    }

    Solution solve(int maxIterations) {
        return termination.follow(this, 0, maxIterations);
    }

    @Override
    public Outcome advance() {
        return iteration.step() ? Outcome.MOVED : Outcome.ARRIVED;
    }

    /** Reads the iterate as a point of the linear program. Opposite constraints count by the difference of their y. */
    @Override
    public Point observe() {
        change.set(point);
        System.arraycopy(iteration.x, 0, point.x, 0, point.x.length);
        for (int k = 0; k < point.y.length; k++) {
            double opposite = 0;
            for (int other = Math.max(0, k - 1); other <= k + 1 && other < point.y.length; other++) {
                opposite += other != k && program.quantity[other] == program.quantity[k] ? iteration.y[other] : 0;
            }
            point.y[k] = Math.max(0, iteration.y[k] - opposite);
            point.w[k] = Math.max(0, -iteration.t[k]);
        }
        change.becomeStepTo(point);
        return change;
    }
}
