package org.ravine.solver.inequalities.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** The limits of a problem as numbered rows, and the way back from multiples of them. */
final class Given {
    final List<Row> equations = new ArrayList<>();
    final List<Row> inequalities = new ArrayList<>();

    private final Problem problem;

    /** The limit of each row. An equation stands for its upper one, and with a negative multiplier for the lower. */
    private final List<Limit> limits = new ArrayList<>();

    Given(Problem problem) {
        this.problem = problem;
        SparseMatrix byRows = problem.matrix().transpose();
        for (int i = 0; i < problem.rows(); i++) {
            int[] entries =
                    IntStream.range(byRows.start(i), byRows.start(i + 1)).toArray();
            Terms a = Terms.of(
                    IntStream.of(entries).map(byRows::index).toArray(),
                    IntStream.of(entries).mapToDouble(byRows::value).toArray());
            add(a, new Limit(Limit.Owner.CONSTRAINT, i, Limit.Side.UPPER));
        }
        for (int j = 0; j < problem.columns(); j++) {
            add(Terms.single(j, 1), new Limit(Limit.Owner.VARIABLE, j, Limit.Side.UPPER));
        }
    }

    private void add(Terms a, Limit upper) {
        Limit lower = upper.on(Limit.Side.LOWER);
        if (lower.value(problem) == upper.value(problem)) {
            equations.add(row(a, upper));
            return;
        }
        for (Limit limit : List.of(lower, upper)) {
            if (Double.isFinite(limit.value(problem))) {
                inequalities.add(row(a, limit));
            }
        }
    }

    private Row row(Terms a, Limit limit) {
        int sign = sign(limit);
        limits.add(limit);
        return new Row(
                Terms.sum(sign, a, 0, a),
                Terms.single(0, sign * limit.value(problem)),
                Terms.single(limits.size() - 1, 1));
    }

    private static int sign(Limit limit) {
        return limit.side() == Limit.Side.UPPER ? 1 : -1;
    }

    /** Adds c'x - z ≤ 0 for the costs c of a minimization, where z is the variable after the last column. */
    void addObjective() {
        int[] index = IntStream.range(0, problem.columns())
                .filter(j -> problem.cost().get(j) != 0)
                .toArray();
        Terms c = Terms.of(
                index, IntStream.of(index).mapToDouble(problem.cost()::get).toArray());
        inequalities.add(new Row(
                Terms.sum(problem.sense().sign(), c, -1, Terms.single(problem.columns(), 1)),
                Terms.single(0, 0),
                Terms.of(new int[0], new double[0])));
    }

    /** A row's multipliers of the constraints times a factor: positive on a lower limit, and negative on an upper. */
    Values multipliers(Row row, double factor) {
        double[] y = new double[problem.rows()];
        Terms used = row.multipliers();
        for (int k = 0; k < used.index.length; k++) {
            Limit limit = limits.get(used.index[k]);
            if (limit.owner() == Limit.Owner.CONSTRAINT) {
                y[limit.index()] -= factor * sign(limit) * used.value[k];
            }
        }
        return Values.of(y);
    }

    /** The limits from which a row was summed. */
    List<Limit> origins(Row row) {
        Terms used = row.multipliers();
        return IntStream.range(0, used.index.length)
                .mapToObj(k -> used.value[k] > 0
                        ? limits.get(used.index[k])
                        : limits.get(used.index[k]).on(Limit.Side.LOWER))
                .toList();
    }
}
