package org.ravine.solver.integer.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.integer.model.Model;

/** The best checked plan of the user's problem so far, and what it makes useless. */
final class Incumbent {
    /** A plan that is better by less than this share is no better, as far as a relaxation's bound can tell. */
    private static final double RESOLUTION = 1e-8;

    double value = POSITIVE_INFINITY;

    /** The number of improvements. */
    int version;

    Runnable listener = () -> {};

    private final Model model;
    private final PlanCheck check;

    /** Values nearer to 0 than this are compared absolutely. */
    private final double unit;

    private double[] plan = new double[0];

    Incumbent(Model model, PlanCheck check) {
        this.model = model;
        this.check = check;
        double largest = Vectors.largest(model.columns.cost);
        unit = largest == 0 ? 1 : Math.min(1, largest);
    }

    boolean exists() {
        return version > 0;
    }

    Optional<Values> plan() {
        return exists() ? Optional.of(Values.of(plan)) : Optional.empty();
    }

    /** The plan's value in a column of a reduced model. */
    double valueOf(Model reduced, int column) {
        return plan[reduced.columns.origin[column]] / reduced.columns.scale[column];
    }

    /** Takes a point of the user's problem, and says whether it gave a better plan. */
    boolean offer(double[] point) {
        Optional<double[]> checked = check.settle(point).filter(x -> model.objective(x) < value);
        if (checked.isPresent()) {
            plan = checked.get();
            value = model.objective(plan);
            version++;
            listener.run();
        }
        return checked.isPresent();
    }

    /** A node with this bound or more holds no better plan. */
    double cutoff(Model reduced) {
        if (!exists()) {
            return POSITIVE_INFINITY;
        }
        double noise = RESOLUTION * Math.max(unit, size()) + 8 * Math.ulp(value);
        double step = reduced.objectiveStep;
        double next = step > 0
                ? reduced.offset + step * (Math.ceil((value - reduced.offset) / step - 1e-6) - 1)
                : POSITIVE_INFINITY;
        return Math.min(value - noise, next + 1e-3 * step + noise);
    }

    /** The relative distance from a bound. */
    double gap(double bound) {
        return Math.max(0, value - bound) / Math.max(unit, Math.abs(value));
    }

    /** Whether a bound is within a gap of the plan. Near 0, it must be nearer than {@link #gap} would ask. */
    boolean isWithin(double gap, double bound) {
        return exists() && value - bound <= 0.999 * gap * Math.max(0.01 * unit, size());
    }

    /** A large constant in the objective must not make every plan look as good as the best. */
    private double size() {
        return Math.min(Math.abs(value), Math.abs(value - model.offset));
    }
}
