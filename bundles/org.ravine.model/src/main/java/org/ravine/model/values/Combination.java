package org.ravine.model.values;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Operator;

/** A union, intersection or difference. It is listed only when it is counted or walked, and not to test a tuple. */
public final class Combination extends Members {
    private final Operator operator;
    private final List<Members> operands;
    private final Meter steps;
    private final Meter memory;
    private @Nullable TupleSet listed;

    public Combination(int dimension, Operator operator, List<Members> operands, Meter steps, Meter memory) {
        super(dimension);
        this.operator = operator;
        this.operands = operands;
        this.steps = steps;
        this.memory = memory;
    }

    @Override
    public long size() {
        return settled().size();
    }

    @Override
    public void copy(long index, long[] tuple, int at) {
        settled().copy(index, tuple, at);
    }

    @Override
    public boolean contains(long[] tuple, int at) {
        if (listed != null) {
            return listed.contains(tuple, at);
        }
        boolean isIn = operands.get(0).contains(tuple, at);
        for (int k = 1; k < operands.size(); k++) {
            Members other = operands.get(k);
            isIn = switch (operator) {
                case UNION -> isIn || other.contains(tuple, at);
                case INTER -> isIn && other.contains(tuple, at);
                case DIFF -> isIn && !other.contains(tuple, at);
                default -> isIn != other.contains(tuple, at);
            };
        }
        return isIn;
    }

    @Override
    public Members settled() {
        if (listed == null) {
            TupleSet members = new TupleSet(dimension);
            boolean takesAll = operator == Operator.UNION || operator == Operator.SYMDIFF;
            for (int next = 1; next <= (takesAll ? operands.size() : 1); next++) {
                Members operand = operands.get(next - 1);
                List<Members> later = operands.subList(next, operands.size());
                memory.require((double) operand.size());
                for (long k = 0; k < operand.size(); k++) {
                    steps.spend(operator == Operator.UNION ? 1 : operands.size());
                    long[] tuple = operand.get(k);
                    if (operator == Operator.UNION || (contains(tuple, 0) && !returnsLater(tuple, later))) {
                        members.add(tuple);
                    }
                }
            }
            listed = members;
        }
        return listed;
    }

    /** In a run of symmetric differences, a member has the place at which it came in for the last time. */
    private boolean returnsLater(long[] tuple, List<Members> later) {
        return operator == Operator.SYMDIFF && later.stream().anyMatch(operand -> operand.contains(tuple, 0));
    }
}
