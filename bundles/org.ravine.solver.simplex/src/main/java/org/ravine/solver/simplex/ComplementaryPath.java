package org.ravine.solver.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.api.Solution;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;
import org.ravine.linalg.lu.BasisFactor;

/**
 * The pivots that drive the artificial variable θ of a {@link KktSystem} to 0. It enters first. After that, the one
 * that enters is the partner of the one that has just left, so no pair is ever basic together. For a convex objective θ
 * never rises, and an edge with no end is a ray.
 */
final class ComplementaryPath {
    /** The most pairs for which a basis is shown. */
    private static final int SMALL = 20;

    private final KktSystem system;
    private final Tableau t;
    private final Control control;
    private final Monitor monitor;
    private final PrimalRatioTest ratioTest;
    private int entering;
    private int direction = -1;

    /** The place of θ in the basis. */
    private int artificialAt = Candidates.NONE;

    /** How a path ends. */
    enum End {
        /** θ is 0, and the basis is complementary. */
        ARRIVED,
        RAY,
        /** Rounding has spoilt the basis. */
        LOST
    }

    /** Starts at a complementary basis whose values are within their bounds at the present θ. */
    ComplementaryPath(KktSystem system, Tableau tableau, Control control, Monitor monitor) {
        this.system = system;
        t = tableau;
        this.control = control;
        this.monitor = monitor;
        ratioTest = new PrimalRatioTest(t);
        entering = system.artificial;
    }

    /** Follows the path. A ray is claimed from the given plan. */
    End follow(Solution feasible) {
        boolean isRegular = refresh();
        while (isRegular) {
            boolean isExact = t.factor.updates() == 0;
            t.computeColumn(entering);
            int position = leaving(t.leastPivot());
            if (position == Candidates.NONE && isExact) {
                if (control.accepts(ray(feasible))) {
                    return End.RAY;
                }
                position = leaving(t.pivotFloor);
            }
            if (position == PrimalRatioTest.FLIP || (position >= 0 && t.confirmsPivotAlone(entering, position))) {
                int left = step(position);
                if (left == system.artificial) {
                    return End.ARRIVED;
                }
                admitPartnerOf(left);
                isRegular = !t.factor.isWorn() || refresh();
            } else {
                isRegular = !isExact && refresh();
            }
        }
        return End.LOST;
    }

    /** The claim that the objective falls for ever from a plan, along the present edge. */
    Solution ray(Solution feasible) {
        Solution edge = Evidence.ray(t, entering, direction);
        return Solution.of(edge.status())
                .withPlan(feasible.plan().orElseThrow())
                .withRay(edge.ray().orElseThrow());
    }

    /** The ratio test, in which θ wins a tie. */
    private int leaving(double leastPivot) {
        int position = ratioTest.choose(entering, direction, leastPivot, control.tolerance);
        if (position >= 0 && artificialAt >= 0) {
            double fall = direction * t.column.value[artificialAt];
            double level = t.x[system.artificial];
            if (fall > 1e-3 * Math.abs(t.column.value[position])
                    && level - fall * ratioTest.step <= 1e-3 * control.tolerance) {
                ratioTest.step = Math.max(0, level / fall);
                ratioTest.toUpper = false;
                return artificialAt;
            }
        }
        return position;
    }

    /** Moves along the edge, and returns the variable that has come to a bound. */
    private int step(int position) {
        control.count(t, () -> report(position));
        t.move(entering, direction * ratioTest.step);
        int left = position == PrimalRatioTest.FLIP ? entering : t.basic[position];
        if (position == PrimalRatioTest.FLIP) {
            ratioTest.toUpper = direction > 0;
            t.place(entering, ratioTest.toUpper);
        } else {
            if (ratioTest.step == 0) {
                t.holdInPlace(left, ratioTest.toUpper);
            }
            artificialAt = entering == system.artificial ? position : artificialAt;
            t.pivot(entering, position, ratioTest.toUpper);
        }
        for (int k = 0; k < t.column.count; k++) {
            control.absorb(t, t.basic[t.column.index[k]]);
        }
        if (control.isStalling(ratioTest.step)) {
            control.widenBounds(t);
            t.lower[system.artificial] = 0;
        }
        return left;
    }

    /** Whichever of a pair has come down to a bound, the other rises, and the other way round. */
    private void admitPartnerOf(int left) {
        int pair = system.pairOf(left);
        direction = ratioTest.toUpper ? -1 : 1;
        if (system.isPrimal(left)) {
            entering = system.multiplier(pair);
            system.release(t, pair);
        } else {
            entering = system.primal(pair);
        }
    }

    /** Recomputes the values from new factors, and says whether the basis is regular. */
    private boolean refresh() {
        control.visit(t);
        if (t.factorize(BasisFactor.SINGULAR).length > 0) {
            return false;
        }
        t.computeValues(true);
        t.computeValues(false);
        for (int p = 0; p < t.basic.length; p++) {
            control.absorb(t, t.basic[p]);
            artificialAt = t.basic[p] == system.artificial ? p : artificialAt;
        }
        return true;
    }

    /** Shows the basis, and the step that is about to be made from it. */
    private void report(int position) {
        monitor.progress(control.iterations, system.objective(t), t.x[system.artificial], Double.NaN);
        if (!monitor.wantsIterates()) {
            return;
        }
        monitor.iterate(system.plan(t));
        if (system.pairs <= SMALL) {
            List<Values> cells = new ArrayList<>();
            for (int p = 0; p < t.basic.length; p++) {
                double unit = system.unit(t.basic[p]);
                cells.add(Values.of(unit * t.x[t.basic[p]], unit * t.column.value[p] / system.unit(entering)));
            }
            String name = system.name(entering);
            monitor.worksheet(new Worksheet(
                    position < 0
                            ? name + " goes to its other bound"
                            : name + " enters, and " + system.name(t.basic[position]) + " leaves",
                    List.of("value", name),
                    IntStream.of(t.basic).mapToObj(system::name).toList(),
                    cells));
        }
    }
}
