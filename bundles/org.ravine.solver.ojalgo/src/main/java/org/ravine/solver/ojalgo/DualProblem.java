package org.ravine.solver.ojalgo;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** The dual of a linear program: a multiplier for each finite limit, and the equality A'y + z = c for each column. */
final class DualProblem {
    private final Problem primal;
    private final List<Multiplier> multipliers = new ArrayList<>();

    /** The multiplier of one limit of a row, or of the column {@code line - rows}. */
    private record Multiplier(int line, double limit, double lower, double upper) {}

    DualProblem(Problem primal) {
        this.primal = primal;
        for (int i = 0; i < primal.rows(); i++) {
            add(i, primal.rowLower().get(i), primal.rowUpper().get(i));
        }
        for (int j = 0; j < primal.columns(); j++) {
            add(
                    primal.rows() + j,
                    primal.columnLower().get(j),
                    primal.columnUpper().get(j));
        }
    }

    private void add(int line, double lower, double upper) {
        if (Double.isFinite(lower)) {
            multipliers.add(new Multiplier(line, lower, lower == upper ? NEGATIVE_INFINITY : 0, POSITIVE_INFINITY));
        }
        if (Double.isFinite(upper) && lower < upper) {
            multipliers.add(new Multiplier(line, upper, NEGATIVE_INFINITY, 0));
        }
    }

    Problem problem() {
        SparseMatrix byRows = primal.matrix().transpose();
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int m = 0; m < multipliers.size(); m++) {
            int line = multipliers.get(m).line();
            if (line >= primal.rows()) {
                entries.add(line - primal.rows(), m, 1);
                continue;
            }
            for (int k = byRows.start(line); k < byRows.start(line + 1); k++) {
                entries.add(byRows.index(k), m, byRows.value(k));
            }
        }
        Values cost = Values.of(Arrays.stream(primal.cost().toArray())
                .map(c -> primal.sense().sign() * c)
                .toArray());
        return Problem.builder(entries.build(primal.columns(), multipliers.size()))
                .objective(Sense.MAXIMIZE, each(Multiplier::limit))
                .columnBounds(each(Multiplier::lower), each(Multiplier::upper))
                .rowBounds(cost, cost)
                .build();
    }

    private Values each(ToDoubleFunction<Multiplier> part) {
        return Values.of(multipliers.stream().mapToDouble(part).toArray());
    }

    /** The duals of the primal's rows, from a plan of the dual. */
    Values rowMultipliers(Values plan) {
        double[] duals = new double[primal.rows()];
        for (int m = 0; m < multipliers.size() && multipliers.get(m).line() < duals.length; m++) {
            duals[multipliers.get(m).line()] += primal.sense().sign() * plan.get(m);
        }
        return Values.of(duals);
    }
}
