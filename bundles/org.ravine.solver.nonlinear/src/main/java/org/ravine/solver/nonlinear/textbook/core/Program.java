package org.ravine.solver.nonlinear.textbook.core;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.linalg.smooth.Functions;
import org.ravine.linalg.smooth.Pattern;
import org.ravine.solver.nonlinear.textbook.algebra.Normal;

/** A problem's functions during one run, with the objective as a minimization. Each evaluation polls the monitor. */
public final class Program implements Surface {
    /** The relative violation up to which a point counts as feasible; the engine allows a hundred times more. */
    private static final double FEASIBLE = 1e-9;

    private final Region region;
    private final Functions functions;
    private final Monitor monitor;

    /** Where the functions stand. */
    private @Nullable Point last;

    /** The values at one point, and on demand the derivatives. */
    public final class Point {
        private final double[] x;
        private final double[] rows = new double[functions.rows()];
        private final double objective;
        private double @Nullable [] gradient;
        private double[] jacobian = {};

        private Point(double[] x) {
            this.x = x;
            double value = functions.evaluate(x, rows);
            objective = Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
        }

        public double[] x() {
            return x;
        }

        /** Positive infinity if it is undefined. */
        public double objective() {
            return objective;
        }

        /** The value c(x), or positive infinity if it is undefined. */
        public double value(Constraint c) {
            double value = c.sign() * ((c.isRow() ? rows : x)[c.index()] - c.bound());
            return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
        }

        /** The violation of a constraint, relative to its limit. */
        public double violation(Constraint c) {
            return (c.isEquality() ? Math.abs(value(c)) : Math.max(0, value(c))) / Math.max(1, Math.abs(c.bound()));
        }

        /** The worst violation. */
        public double violation() {
            double worst = 0;
            for (Constraint c : region.constraints()) {
                worst = Math.max(worst, violation(c));
            }
            return worst;
        }

        public boolean isFeasible() {
            return violation() <= FEASIBLE;
        }

        public double[] gradient() {
            if (gradient == null) {
                moveHere();
                gradient = new double[x.length];
                jacobian = new double[functions.jacobianPattern().size()];
                functions.differentiate(gradient, jacobian);
            }
            return gradient;
        }

        /** The gradient of a constraint. */
        public Normal normal(Constraint c) {
            gradient();
            return region.normal(c, jacobian);
        }

        /** The Hessian of {@code weight objective + multipliers'rows}. */
        public double[][] hessian(double weight, double[] multipliers) {
            moveHere();
            Pattern pattern = functions.hessianPattern();
            double[] values = new double[pattern.size()];
            functions.hessian(weight, multipliers, values);
            double[][] dense = new double[x.length][x.length];
            for (int j = 0; j < x.length; j++) {
                for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
                    dense[pattern.index(k)][j] = values[k];
                    dense[j][pattern.index(k)] = values[k];
                }
            }
            return dense;
        }

        private void moveHere() {
            if (last != this) {
                functions.evaluate(x, new double[rows.length]);
                last = this;
            }
        }
    }

    public Program(Region region, Monitor monitor) {
        this.region = region;
        this.monitor = monitor;
        functions = region.functions();
    }

    public Region region() {
        return region;
    }

    public Problem problem() {
        return region.problem();
    }

    /** Ends the run by a {@link CancellationException} if the monitor says so. */
    public void poll() {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
    }

    /** The monitor for a subproblem, which passes on nothing but a stop. */
    public Monitor quietMonitor() {
        return new Monitor() {
            @Override
            public boolean shouldStop() {
                return monitor.shouldStop();
            }
        };
    }

    public Point at(double[] x) {
        if (last == null || !Arrays.equals(last.x, x)) {
            poll();
            last = new Point(x);
        }
        return last;
    }

    @Override
    public Bounds box() {
        return region.box();
    }

    @Override
    public double value(double[] x) {
        return at(x).objective();
    }

    @Override
    public double[] gradient(double[] x) {
        return at(x).gradient();
    }

    @Override
    public double[][] hessian(double[] x) {
        return at(x).hessian(1, new double[functions.rows()]);
    }
}
