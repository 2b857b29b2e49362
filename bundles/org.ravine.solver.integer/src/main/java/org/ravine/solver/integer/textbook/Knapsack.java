package org.ravine.solver.integer.textbook;

import java.util.ArrayList;
import java.util.List;
import org.ravine.api.Sense;
import org.ravine.solver.integer.staged.StagedProblem;

/**
 * An allocation model as a process. The state is the amount of the resource that has been spent beyond the least
 * possible, in whole units. Where there is only a demand to meet, all amounts that meet it are one state.
 */
final class Knapsack implements StagedProblem<Long, Knapsack.Move> {
    static final int NO_COLUMN = -1;

    final List<Stage> stages;
    private final long least;
    private final long most;
    private final boolean saturates;

    /** For each stage, the most that it and the later ones can spend, up to {@link #most}. */
    private final long[] reach;

    /** A control: it adds an amount to a variable, or does nothing. */
    record Move(int column, double amount, long weight, double cost) {}

    /** One variable, a part of one, or a choice row. */
    record Stage(String name, boolean isChoice, List<Move> moves) {}

    /** The process must end between two amounts. If it saturates, what is spent beyond the second is not counted. */
    Knapsack(List<Stage> stages, long least, long most, boolean saturates) {
        this.stages = List.copyOf(stages);
        this.least = least;
        this.most = most;
        this.saturates = saturates;
        reach = new long[stages.size() + 1];
        for (int k = stages.size() - 1; k >= 0; k--) {
            long heaviest =
                    stages.get(k).moves().stream().mapToLong(Move::weight).max().orElse(0);
            reach[k] = Math.min(most, reach[k + 1] + heaviest);
        }
    }

    @Override
    public Sense sense() {
        return Sense.MINIMIZE;
    }

    @Override
    public int stages() {
        return stages.size();
    }

    @Override
    public List<Long> initialStates() {
        return least <= most ? List.of(0L) : List.of();
    }

    @Override
    public List<Move> controls(int stage, Long spent) {
        List<Move> all = stages.get(stage).moves();
        List<Move> allowed = new ArrayList<>(all.size());
        for (Move move : all) {
            long after = spent + move.weight();
            if ((saturates || after <= most) && after + reach[stage + 1] >= least) {
                allowed.add(move);
            }
        }
        return allowed;
    }

    @Override
    public Long next(int stage, Long spent, Move move) {
        return Math.min(most, spent + move.weight());
    }

    @Override
    public double value(int stage, Long spent, Move move) {
        return move.cost();
    }

    @Override
    public boolean mayEndIn(Long spent) {
        return spent >= least;
    }
}
