package org.ravine.formats.smps;

import java.io.Serializable;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;

/** The problem of one stage, and the parts of it that a scenario sets. */
@SuppressWarnings("serial") // the stream replaces Problem
record RandomStage(
        Problem base,
        RandomMatrix matrix,
        RandomVector cost,
        RandomVector lower,
        RandomVector upper,
        RandomRows rows,
        int offsetSlot)
        implements Serializable {
    /** The problem of a scenario. Every part that it does not change is the very object that the base has. */
    Problem of(double[] drawn) {
        Problem.Builder problem = matrix.isChangedBy(drawn) ? startOn(matrix.of(drawn)) : base.toBuilder();
        return problem.objective(base.sense(), cost.of(drawn, base.cost()))
                .offset(offsetSlot == Randomness.FIXED ? base.offset() : 0 - drawn[offsetSlot])
                .columnBounds(lower.of(drawn, base.columnLower()), upper.of(drawn, base.columnUpper()))
                .rowBounds(rows.of(drawn, false, base.rowLower()), rows.of(drawn, true, base.rowUpper()))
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
