package org.ravine.editing.solve;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;

/**
 * What the repair does to one limit.
 *
 * @param isEquality whether the other limit is the same, and so may move along
 */
public record Move(Limit limit, double from, double to, boolean isEquality) {
    /** A shift below this share of the largest is the solver's noise. */
    private static final double NOISE = 1e-6;

    public double amount() {
        return to - from;
    }

    /** The moves that make room for the result's plan, the largest first, and one for each row or column. */
    static List<Move> of(Problem problem, Result result, boolean keepsNoise) {
        List<Repair.Shift> shifts = result.repair().map(Repair::shifts).orElse(List.of()).stream()
                .sorted(Comparator.comparingDouble(shift -> -Math.abs(shift.amount())))
                .toList();
        Map<Limit, Move> moves = new LinkedHashMap<>();
        for (Repair.Shift shift : shifts) {
            if (keepsNoise
                    || Math.abs(shift.amount())
                            >= NOISE * Math.abs(shifts.get(0).amount())) {
                moves.putIfAbsent(shift.limit().on(Limit.Side.LOWER), of(problem, result, shift));
            }
        }
        return moves.values().stream().filter(move -> move.amount() != 0).toList();
    }

    /** Equalities that depend on each other agree only at the values of one plan. */
    private static Move of(Problem problem, Result result, Repair.Shift shift) {
        Limit limit = shift.limit();
        double from = limit.value(problem);
        boolean isEquality = limit.on(Limit.Side.LOWER).value(problem)
                == limit.on(Limit.Side.UPPER).value(problem);
        double to = from + shift.amount();
        double reached = (limit.owner() == Limit.Owner.CONSTRAINT ? result.activities() : result.plan())
                .map(values -> values.get(limit.index()))
                .orElse(to);
        return new Move(limit, from, isEquality || (reached - to) * shift.amount() > 0 ? reached : to, isEquality);
    }
}
