package org.ravine.solver.interior.form;

import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.Solution;
import org.ravine.path.Point;
import org.ravine.path.Program;
import org.ravine.path.Residuals;
import org.ravine.path.Sizes;
import org.ravine.path.StartingPoint;
import org.ravine.path.Steps;
import org.ravine.path.Termination;

/** Runs iterations on a standard form, and reads each pair as a point of the program, until the engine accepts one. */
public final class Watch {
    private final Program program;
    private final Standardization standard;
    private final Monitor monitor;
    private final int maxIterations;
    private final Sizes sizes;
    private final Point point;
    private final Point change;
    private final double[] plan;
    private final double[] duals;
    private int iterations;

    public Watch(Program program, Standardization standard, int maxIterations, Monitor monitor) {
        this.program = program;
        this.standard = standard;
        this.monitor = monitor;
        this.maxIterations = maxIterations;
        sizes = new StartingPoint(program, null).sizes;
        point = new Point(program);
        change = new Point(program);
        plan = new double[program.columns];
        duals = new double[program.rows];
    }

    /** The count of iterations goes on from that of an earlier run. */
    public Solution run(Iteration iteration) {
        Steps steps = new Steps() {
            @Override
            public Point observe() {
                change.set(point);
                standard.restore(iteration.pair(), plan, duals);
                point.set(program, plan, duals);
                change.becomeStepTo(point);
                return change;
            }

            @Override
            public Outcome advance() {
                if (monitor.shouldStop()) {
                    throw new CancellationException();
                }
                return iteration.step() ? Outcome.MOVED : Outcome.STUCK;
            }
        };
        Solution end = new Termination(program, point, new Residuals(program), sizes, monitor, iteration.patience())
                .follow(steps, iterations, maxIterations);
        iterations = (int) end.iterations();
        return end;
    }
}
