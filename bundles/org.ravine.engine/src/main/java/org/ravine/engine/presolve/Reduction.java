package org.ravine.engine.presolve;

import java.util.Arrays;
import java.util.List;
import org.ravine.api.Basis;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** What presolve left of a problem, and postsolve. */
final class Reduction implements Transformation {
    private final Problem original;
    private final Problem reduced;
    private final int[] rows;
    private final int[] columns;
    private final List<Undo> steps;

    Reduction(Problem original, Workspace work) {
        this.original = original;
        rows = work.rows.remaining();
        columns = work.columns.remaining();
        steps = work.steps;
        int sign = original.sense().sign();
        Problem.Builder builder = Problem.builder(remainingMatrix(work));
        original.start().map(plan -> pick(plan.toArray(), columns, 1)).ifPresent(builder::start);
        reduced = builder.objective(original.sense(), pick(work.cost, columns, sign))
                .offset(original.offset() + sign * work.offset)
                .columnBounds(pick(work.columns.lower, columns, 1), pick(work.columns.upper, columns, 1))
                .rowBounds(pick(work.rows.lower, rows, 1), pick(work.rows.upper, rows, 1))
                .rowLabels(i -> original.rowLabels().name(rows[i]))
                .columnLabels(j -> original.columnLabels().name(columns[j]))
                .build();
    }

    private SparseMatrix remainingMatrix(Workspace work) {
        int[] newRow = new int[work.rows.count()];
        for (int i = 0; i < rows.length; i++) {
            newRow[rows[i]] = i;
        }
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < columns.length; j++) {
            for (int e = work.columns.first(columns[j]); e != Axis.END; e = work.columns.next(e)) {
                entries.add(newRow[work.rows.line(e)], j, work.value(e));
            }
        }
        return entries.build(rows.length, columns.length);
    }

    private static Values pick(double[] values, int[] indices, int sign) {
        double[] picked = new double[indices.length];
        Arrays.setAll(picked, k -> sign * values[indices[k]]);
        return Values.of(picked);
    }

    @Override
    public Problem problem() {
        return reduced;
    }

    @Override
    public Solution restore(Solution solution) {
        Solution restored = new Translation(
                        x -> primal(x, false), y -> dual(y, false), x -> primal(x, true), y -> dual(y, true))
                .applyTo(solution);
        if (solution.plan().isEmpty() || solution.duals().isEmpty()) {
            return restored;
        }
        return solution.basis()
                .filter(given ->
                        given.rows().size() == rows.length && given.columns().size() == columns.length)
                .map(given -> basis(
                        given, solution.plan().orElseThrow(), solution.duals().orElseThrow()))
                .map(restored::withBasis)
                .orElse(restored);
    }

    private Values primal(Values given, boolean isRay) {
        Point point = new Point(original.rows(), original.columns(), isRay);
        loadPlan(point, given);
        return Values.of(undone(point).x);
    }

    private Values dual(Values given, boolean isCertificate) {
        int sign = isCertificate ? 1 : original.sense().sign();
        Point point = new Point(original.rows(), original.columns(), isCertificate);
        loadDuals(point, given, sign);
        double[] restored = undone(point).y;
        Arrays.setAll(restored, i -> sign * restored[i]);
        return Values.of(restored);
    }

    /** Some steps choose by the values and some by the multipliers, so both go back with the basis. */
    private Basis basis(Basis given, Values plan, Values duals) {
        Point point = new Point(original.rows(), original.columns(), false);
        loadPlan(point, plan);
        loadDuals(point, duals, original.sense().sign());
        Standing basis = new Standing(original.rows(), original.columns());
        for (int i = 0; i < rows.length; i++) {
            basis.rows[rows[i]] = given.rows().get(i);
        }
        for (int j = 0; j < columns.length; j++) {
            basis.columns[columns[j]] = given.columns().get(j);
        }
        for (int k = steps.size() - 1; k >= 0; k--) {
            steps.get(k).undo(point, basis);
        }
        return basis.toBasis();
    }

    /** A value is first put within its bounds, which the steps take for granted. */
    private void loadPlan(Point point, Values given) {
        for (int j = 0; j < columns.length; j++) {
            Interval bounds = new Interval(
                    reduced.columnLower().get(j), reduced.columnUpper().get(j));
            point.x[columns[j]] = point.weighted(bounds).clamp(given.get(j));
        }
    }

    /** A multiplier that leans on an infinite limit is first set to 0, for the same reason. */
    private void loadDuals(Point point, Values given, int sign) {
        double[] y = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            Values limits = sign * given.get(i) > 0 ? reduced.rowLower() : reduced.rowUpper();
            y[i] = Double.isFinite(limits.get(i)) ? sign * given.get(i) : 0;
            point.y[rows[i]] = y[i];
        }
        double[] priced = new double[columns.length];
        reduced.matrix().multiplyTransposed(y, priced);
        for (int j = 0; j < columns.length; j++) {
            point.z[columns[j]] = point.weighted(sign * reduced.cost().get(j)) - priced[j];
        }
    }

    private Point undone(Point point) {
        for (int k = steps.size() - 1; k >= 0; k--) {
            steps.get(k).undo(point);
        }
        return point;
    }
}
