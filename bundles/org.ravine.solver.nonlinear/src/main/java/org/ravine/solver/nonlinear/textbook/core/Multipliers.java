package org.ravine.solver.nonlinear.textbook.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.textbook.algebra.Halfspace;
import org.ravine.solver.nonlinear.textbook.algebra.Nearest;
import org.ravine.solver.nonlinear.textbook.algebra.Normal;
import org.ravine.solver.nonlinear.textbook.algebra.Points;

/** Lagrange's multipliers λ, for which g + Σ λ ∇c = 0, gathered by rows. */
public final class Multipliers {
    /** A constraint is active within this relative distance. */
    private static final double ACTIVE = 1e-6;

    private final Program program;
    private final Program.Point point;
    private final double[] byRows;

    /** The gradient of the Lagrangian so far. */
    private final double[] residual;

    /** Starts with none. */
    public Multipliers(Program program, Program.Point point) {
        this.program = program;
        this.point = point;
        byRows = new double[program.problem().rows()];
        residual = point.gradient().clone();
    }

    /** Takes a multiplier that a method has of its own. */
    public void add(Constraint c, double lambda) {
        point.normal(c).addTo(residual, lambda);
        if (c.isRow()) {
            byRows[c.index()] -= c.sign() * lambda;
        }
    }

    /**
     * Fits the multipliers of the active ones among some constraints by least squares, with λ ≥ 0 on inequalities.
     * They are those of the projection of the negative residual on the cone of feasible directions.
     */
    public Multipliers fit(List<Constraint> candidates) {
        List<Constraint> active = candidates.stream().filter(this::isActive).toList();
        if (active.stream().allMatch(program.region()::isBound)) {
            active.stream()
                    .sorted(Comparator.comparingDouble(
                            c -> -point.value(c) / point.normal(c).norm()))
                    .forEach(this::fitBound);
        } else if (Points.isFinite(residual)) {
            List<Halfspace> cone = active.stream()
                    .map(c -> new Halfspace(point.normal(c), 0, c.isEquality()))
                    .toList();
            double[] lambda = new Nearest(Points.times(-1, residual), cone, program::poll).multipliers();
            for (int k = 0; k < lambda.length; k++) {
                add(active.get(k), lambda[k]);
            }
        }
        return this;
    }

    private boolean isActive(Constraint c) {
        Normal normal = point.normal(c);
        double length = normal.norm();
        double size = 1;
        for (int k = 0; k < normal.entries(); k++) {
            size = Math.max(size, Math.abs(point.x()[normal.column(k)]));
        }
        return length > 0 && Double.isFinite(length) && (c.isEquality() || -point.value(c) <= ACTIVE * size * length);
    }

    private void fitBound(Constraint c) {
        Normal normal = point.normal(c);
        double lambda = -residual[normal.column(0)] / normal.value(0);
        if (Double.isFinite(lambda) && (lambda > 0 || c.isEquality())) {
            add(c, lambda);
        }
    }

    /** The largest entry of the Lagrangian's gradient, relative to that of the objective. */
    double stationarity() {
        return Vectors.largest(residual) / Points.size(point.gradient());
    }

    /** The derivatives of the objective by the right-hand sides, in the problem's own sense. */
    Values duals() {
        return Values.of(Points.times(program.problem().sense().sign(), byRows));
    }

    /** The claim that these multipliers add the linear constraints up to a contradiction. */
    public Solution asRefutation() {
        double[] y = new double[byRows.length];
        Arrays.setAll(y, i -> program.region().functions().isLinear(i) ? byRows[i] : 0);
        return Solution.of(Status.INFEASIBLE).withFarkas(Values.of(y));
    }
}
