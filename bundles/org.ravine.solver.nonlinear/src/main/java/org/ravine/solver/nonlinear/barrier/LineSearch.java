package org.ravine.solver.nonlinear.barrier;

import java.util.Arrays;
import org.ravine.solver.nonlinear.barrier.Filter.Merit;

/**
 * The filter line search of Wächter and Biegler (Mathematical Programming 106, 2006), with most of their constants. A
 * step is halved until it lowers the violation θ or the barrier function φ. Near the feasible set, a step that promises
 * much more for φ than there is of θ must keep that promise, by Armijo's rule.
 */
final class LineSearch {
    private static final double ARMIJO = 1e-8;
    private static final int CORRECTIONS = 4;

    /** A step of this relative size is lost in rounding. */
    private static final double TINY = 1e-15;

    /** After so many steps in a row that the filter alone has shortened, its old entries do more harm than good. */
    private static final int BLOCKED_STEPS = 5;

    private static final int FILTER_RESETS = 5;

    final Filter filter = new Filter();
    private final NewtonEquations equations;
    private final double smallViolation;
    private final double greatestViolation;
    private int blockedSteps;
    private int resets;

    /** How a search ends. */
    enum Outcome {
        MOVED,
        /** The step was too short to judge, and was taken whole. */
        TINY,
        FAILED
    }

    LineSearch(NewtonEquations equations, double firstViolation) {
        this.equations = equations;
        smallViolation = 1e-4 * Math.max(1, firstViolation);
        greatestViolation = 1e2 * Math.max(1, firstViolation);
    }

    /** Unless it fails, this leaves the next iterate in {@code trial}, where the program then stands. */
    Outcome search(Iterate at, Step step, double mu, Iterate trial) {
        double length = step.primalLimit();
        double size = step.size();
        if (size < TINY) {
            step.movePrimal(length, trial);
            step.moveDual(length, step.dualLimit(), trial);
            return trial.evaluate() && trial.differentiate() ? Outcome.TINY : Outcome.FAILED;
        }
        Line line = new Line(at, step.slope(), mu, trial);
        double shortest = Math.min(length, Math.max(line.shortest(), TINY / size));
        for (boolean isFirst = true; length >= shortest; length /= 2, isFirst = false) {
            if (line.tries(step, length, length) || (isFirst && line.triesCorrections(length))) {
                noteBlocking(line.wasBlocked);
                return Outcome.MOVED;
            }
        }
        return Outcome.FAILED;
    }

    private void noteBlocking(boolean wasBlocked) {
        blockedSteps = wasBlocked ? blockedSteps + 1 : 0;
        if (blockedSteps >= BLOCKED_STEPS && resets < FILTER_RESETS) {
            filter.clear();
            blockedSteps = 0;
            resets++;
        }
    }

    /** The trials from one iterate. */
    private final class Line {
        private final Iterate at;
        private final Merit here;
        private final double slope;
        private final double mu;
        private final Iterate trial;

        /** The step above which the promise for φ outweighs θ. */
        private final double switchLength;

        private boolean wasBlocked;

        Line(Iterate at, double slope, double mu, Iterate trial) {
            this.at = at;
            this.slope = slope;
            this.mu = mu;
            this.trial = trial;
            here = Merit.of(at, mu);
            switchLength = slope < 0
                    ? StrictMath.pow(here.violation(), 1.1) / StrictMath.pow(-slope, 2.3)
                    : Double.POSITIVE_INFINITY;
        }

        /** Below this length, by the linear models, no step can be accepted. */
        double shortest() {
            double length = Filter.VIOLATION_MARGIN;
            if (slope < 0) {
                length = Math.min(length, Filter.VALUE_MARGIN * here.violation() / -slope);
            }
            return 0.05 * (here.violation() <= smallViolation ? Math.min(switchLength, length) : length);
        }

        /**
         * Tries a point. One where a function or a slope is undefined is refused like any other.
         *
         * @param promised the length of the uncorrected step, by which the point is judged
         */
        boolean tries(Step step, double length, double promised) {
            step.movePrimal(length, trial);
            if (!trial.evaluate()) {
                return false;
            }
            trial.program.absorb(trial.v, trial.c);
            Merit there = Merit.of(trial, mu);
            boolean isForValue = promised > switchLength;
            boolean keepsPromise = there.fallsFrom(here, -ARMIJO * promised * slope);
            boolean isBetter =
                    (isForValue && here.violation() <= smallViolation) ? keepsPromise : there.improvesOn(here);
            if (!isBetter || there.violation() > greatestViolation || soars(there)) {
                wasBlocked = false;
                return false;
            } else if (!filter.admits(there)) {
                wasBlocked = true;
                return false;
            } else if (!trial.differentiate()) {
                return false;
            }
            if (!(isForValue && keepsPromise)) {
                filter.add(here);
            }
            step.moveDual(length, step.dualLimit(), trial);
            return true;
        }

        /** Less violation is not worth an objective that is five orders of magnitude worse. */
        private boolean soars(Merit there) {
            return there.value() - here.value() > 1e5 * Math.max(10, Math.abs(here.value()));
        }

        /** A whole step may fail only because the constraints bend. Second-order corrections aim at where they are. */
        boolean triesCorrections(double firstLength) {
            double violation = trial.violation();
            if (!(violation >= here.violation() && violation > 0)) {
                return false;
            }
            double[] target = at.c.clone();
            double length = firstLength;
            double before = Double.POSITIVE_INFINITY;
            for (int round = 0; round < CORRECTIONS && violation < 0.99 * before; round++) {
                double weight = length;
                Arrays.setAll(target, i -> weight * target[i] + trial.c[i]);
                Step corrected = equations.stepFor(at, mu, target);
                length = corrected.primalLimit();
                if (tries(corrected, length, firstLength)) {
                    return true;
                }
                before = violation;
                violation = trial.violation();
            }
            return false;
        }
    }
}
