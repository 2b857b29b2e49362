package org.ravine.editing.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ravine.api.Limit;
import org.ravine.api.Problem;

/** How the problem of edited texts differs from the one that was solved. */
public final class Difference {
    private static final double ROUNDING = 1e-9;

    private final Problem before;
    private final Problem after;

    private Difference(Problem before, Problem after) {
        this.before = before;
        this.after = after;
    }

    /** Empty if more than limits differ. Nonlinear terms cannot be compared, and are taken to be the same. */
    public static Optional<Difference> of(Problem before, Problem after) {
        boolean isAlike = before.matrix().equals(after.matrix())
                && before.cost().equals(after.cost())
                && before.offset() == after.offset()
                && before.integers().equals(after.integers())
                && before.hessian().equals(after.hessian())
                && before.denominator().equals(after.denominator());
        return isAlike ? Optional.of(new Difference(before, after)) : Optional.empty();
    }

    /** How far a limit has gone past the end of its move, or short of it if negative. */
    public double excess(Move move) {
        double excess = (move.limit().value(after) - move.to()) * Math.signum(move.amount());
        return Math.abs(excess) <= ROUNDING * (Math.abs(move.from()) + Math.abs(move.to())) ? 0 : excess;
    }

    /** The limits that have changed, though they are not among some moves. */
    public List<Limit> others(Collection<Move> moves) {
        Set<Limit> meant = new HashSet<>();
        for (Move move : moves) {
            meant.add(move.limit());
            if (move.isEquality()) {
                Arrays.stream(Limit.Side.values()).map(move.limit()::on).forEach(meant::add);
            }
        }
        List<Limit> others = new ArrayList<>();
        for (Limit.Owner owner : Limit.Owner.values()) {
            for (Limit.Side side : Limit.Side.values()) {
                IntStream.range(0, owner == Limit.Owner.CONSTRAINT ? before.rows() : before.columns())
                        .mapToObj(index -> new Limit(owner, index, side))
                        .filter(limit -> hasChanged(limit) && !meant.contains(limit))
                        .forEach(others::add);
            }
        }
        return others;
    }

    private boolean hasChanged(Limit limit) {
        double old = limit.value(before);
        double now = limit.value(after);
        return old != now && (Double.isInfinite(old) || Math.abs(now - old) > ROUNDING * Math.abs(old));
    }

    public boolean isTightened(Limit limit) {
        return (limit.value(after) > limit.value(before)) == (limit.side() == Limit.Side.LOWER);
    }

    /** A move in words, as it has come out. */
    String describe(Move move) {
        return move.limit().name(before) + " from " + Figures.of(move.from()) + " to "
                + Figures.of(move.limit().value(after));
    }
}
