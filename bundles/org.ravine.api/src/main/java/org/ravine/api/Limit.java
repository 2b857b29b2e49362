package org.ravine.api;

/**
 * One limit of a constraint or of a variable.
 *
 * @param index the row or the column
 */
public record Limit(Owner owner, int index, Side side) {
    /** What has the limit. */
    public enum Owner {
        CONSTRAINT,
        VARIABLE
    }

    /** Which of its two limits this is. */
    public enum Side {
        LOWER,
        UPPER
    }

    /** The limit of the same constraint or variable on the given side. */
    public Limit on(Side wanted) {
        return new Limit(owner, index, wanted);
    }

    /** The name of the constraint or the variable. */
    public String name(Problem problem) {
        return (owner == Owner.CONSTRAINT ? problem.rowLabels() : problem.columnLabels()).name(index);
    }

    public double value(Problem problem) {
        if (owner == Owner.CONSTRAINT) {
            return (side == Side.LOWER ? problem.rowLower() : problem.rowUpper()).get(index);
        }
        return (side == Side.LOWER ? problem.columnLower() : problem.columnUpper()).get(index);
    }
}
