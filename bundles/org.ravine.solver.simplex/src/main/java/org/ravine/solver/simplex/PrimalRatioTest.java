package org.ravine.solver.simplex;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Chooses the leaving variable of the primal method, in Harris's two passes: the longest step that leaves every
 * feasible variable within the tolerance, and then the largest pivot among those that block it.
 *
 * <p>In phase 1, an infeasible variable that comes back to its bounds is passed as long as the sum of violations falls.
 */
final class PrimalRatioTest {
    /** The entering variable reaches its own bound first. */
    static final int FLIP = -2;

    /** The length of the step, and the bound that the leaving variable reaches. */
    double step;

    boolean toUpper;

    private final Tableau t;
    private final int[] returning;
    private final double[] returnStep;
    private int returns;

    PrimalRatioTest(Tableau tableau) {
        t = tableau;
        returning = new int[t.basic.length];
        returnStep = new double[t.basic.length];
    }

    /** The leaving position for the present column, or FLIP, or NONE if nothing ends the step. */
    int choose(int entering, int direction, double leastPivot, double tolerance) {
        double own = direction > 0 ? t.upper[entering] - t.x[entering] : t.x[entering] - t.lower[entering];
        double reach = reach(direction, leastPivot, tolerance);
        int best = own <= reach && own < POSITIVE_INFINITY ? FLIP : Candidates.NONE;
        step = own;
        double largest = leastPivot;
        for (int k = 0; own > reach && k < t.column.count; k++) {
            int p = t.column.index[k];
            double rate = -direction * t.column.value[p];
            if (Math.abs(rate) > largest) {
                double room = room(t.basic[p], rate);
                if (room >= -tolerance && room <= reach * Math.abs(rate)) {
                    largest = Math.abs(rate);
                    best = p;
                    step = Math.max(0, room / largest);
                    toUpper = rate > 0;
                }
            }
        }
        return returns == 0 ? best : passReturning(best, Math.abs(t.d[entering]), direction);
    }

    /** The first pass, which also lists the infeasible variables that move towards their bounds. */
    private double reach(int direction, double leastPivot, double tolerance) {
        double reach = POSITIVE_INFINITY;
        returns = 0;
        for (int k = 0; k < t.column.count; k++) {
            int p = t.column.index[k];
            double rate = -direction * t.column.value[p];
            double speed = Math.abs(rate);
            if (speed > leastPivot) {
                double room = room(t.basic[p], rate);
                if (room >= -tolerance && room + tolerance < reach * speed) {
                    reach = (room + 1.001 * tolerance) / speed;
                }
                double behind = room(t.basic[p], -rate);
                if (behind < -tolerance) {
                    returning[returns] = p;
                    returnStep[returns++] = -behind / speed;
                }
            }
        }
        return reach;
    }

    /** The distance to the bound that a variable moves towards; negative if it is past it. */
    private double room(int variable, double rate) {
        return rate > 0 ? t.upper[variable] - t.x[variable] : t.x[variable] - t.lower[variable];
    }

    private int passReturning(int blocking, double firstSlope, int direction) {
        int[] order = IntStream.range(0, returns)
                .filter(k -> returnStep[k] <= step)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> returnStep[k]))
                .mapToInt(Integer::intValue)
                .toArray();
        double slope = firstSlope;
        double largest = 0;
        int passed = 0;
        while (passed < order.length && slope > 0) {
            double speed = Math.abs(t.column.value[returning[order[passed++]]]);
            slope -= speed;
            largest = Math.max(largest, speed);
        }
        boolean blockedWell = blocking == FLIP || (blocking >= 0 && Math.abs(t.column.value[blocking]) > largest / 100);
        if (passed == 0 || (slope > 0 && blockedWell)) {
            return blocking;
        }
        do {
            passed--;
        } while (Math.abs(t.column.value[returning[order[passed]]]) < largest / 10);
        int p = returning[order[passed]];
        step = returnStep[order[passed]];
        toUpper = direction * t.column.value[p] > 0;
        return p;
    }
}
