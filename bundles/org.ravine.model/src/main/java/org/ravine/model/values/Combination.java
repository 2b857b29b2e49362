package org.ravine.model.values;

import java.util.List;
import org.ravine.model.Operator;

/** A union, intersection or difference. */
public final class Combination extends Deferred {
    private final Operator operator;
    private final List<Members> operands;
    private final Meter steps;
    private final Meter memory;

    public Combination(int dimension, Operator operator, List<Members> operands, Meter steps, Meter memory) {
        super(dimension);
        this.operator = operator;
        this.operands = operands;
        this.steps = steps;
        this.memory = memory;
    }

    @Override
    protected boolean admits(long[] tuple, int at) {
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
    protected Members list() {
        TupleSet members = new TupleSet(dimension);
        boolean takesAll = operator == Operator.UNION || operator == Operator.SYMDIFF;
        for (int next = 1; next <= (takesAll ? operands.size() : 1); next++) {
            Members operand = operands.get(next - 1);
            List<Members> later = operands.subList(next, operands.size());
            memory.require((double) operand.size());
            for (long k = 0; k < operand.size(); k++) {
                steps.spend(operator == Operator.UNION ? 1 : operands.size());
                long[] tuple = operand.get(k);
                if (operator == Operator.UNION || (admits(tuple, 0) && !returnsLater(tuple, later))) {
                    members.add(tuple);
                }
            }
        }
        return members;
    }

    /** In a run of symmetric differences, a member has the place at which it came in for the last time. */
    private boolean returnsLater(long[] tuple, List<Members> later) {
        return operator == Operator.SYMDIFF && later.stream().anyMatch(operand -> operand.contains(tuple, 0));
    }
}
