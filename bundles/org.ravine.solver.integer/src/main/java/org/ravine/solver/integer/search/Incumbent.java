package org.ravine.solver.integer.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.integer.model.Gap;
import org.ravine.solver.integer.model.Model;

/** The best checked plan of the user's problem so far, and what it makes useless. */
final class Incumbent {
    /** A plan that is better by less than this share is no better, as far as a relaxation's bound can tell. */
    private static final double RESOLUTION = 1e-8;

    double value = POSITIVE_INFINITY;

    /** The number of improvements. */
    int version;

    Runnable listener = () -> {};

    final Gap gap;

    private final Model model;
    private final PlanCheck check;

    private double[] plan = new double[0];

    Incumbent(Model model, PlanCheck check) {
        this.model = model;
        this.check = check;
        gap = new Gap(Vectors.largest(model.columns.cost), model.offset);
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
        double noise = gap.noise(RESOLUTION, value);
        double step = reduced.objectiveStep;
        double next = step > 0
                ? reduced.offset + step * (Math.ceil((value - reduced.offset) / step - 1e-6) - 1)
                : POSITIVE_INFINITY;
        return Math.min(value - noise, next + 1e-3 * step + noise);
    }

    /** Whether a bound is within the gap that was asked for. */
    boolean isWithin(double asked, double bound) {
        return exists() && value - bound <= gap.allowed(asked, value);
    }
}
