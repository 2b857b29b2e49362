package org.ravine.formats.smps;

import java.io.Serializable;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** The problem of the second stage, and the parts of it that a scenario sets. */
record RandomBlock(
        Problem base,
        SharedPart<SparseMatrix> matrix,
        SharedPart<Values> cost,
        SharedPart<Values> columnLower,
        SharedPart<Values> columnUpper,
        SharedPart<Values> rowLower,
        SharedPart<Values> rowUpper,
        int offsetSlot)
        implements Serializable {
    /** The problem of a scenario. Every part that it does not change is the very object that the base has. */
    @SuppressWarnings("ReferenceEquality")
    Problem in(Draw draw) {
        SparseMatrix entries = matrix.in(draw, base.matrix());
        Problem.Builder problem = entries == base.matrix() ? base.toBuilder() : startOn(entries);
        return problem.objective(base.sense(), cost.in(draw, base.cost()))
                .offset(offsetSlot == Randomness.FIXED ? 0 : 0 - draw.values[offsetSlot])
                .columnBounds(columnLower.in(draw, base.columnLower()), columnUpper.in(draw, base.columnUpper()))
                .rowBounds(rowLower.in(draw, base.rowLower()), rowUpper.in(draw, base.rowUpper()))
                .build();
    }

    private Problem.Builder startOn(SparseMatrix changed) {
        return Problem.builder(changed)
                .name(base.name())
                .objectiveName(base.objectiveName())
                .integers(base.integers())
                .columnLabels(base.columnLabels())
                .rowLabels(base.rowLabels());
    }
}
