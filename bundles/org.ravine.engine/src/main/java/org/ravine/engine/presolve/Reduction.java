package org.ravine.engine.presolve;

import java.util.Arrays;
import java.util.List;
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
        return new Translation(x -> primal(x, false), y -> dual(y, false), x -> primal(x, true), y -> dual(y, true))
                .applyTo(solution);
    }

    /** A value is first put within its bounds, which the steps take for granted. */
    private Values primal(Values given, boolean isRay) {
        Point point = new Point(original.rows(), original.columns(), isRay);
        for (int j = 0; j < columns.length; j++) {
            Interval bounds = new Interval(
                    point.weighted(reduced.columnLower().get(j)),
                    point.weighted(reduced.columnUpper().get(j)));
            point.x[columns[j]] = bounds.clamp(given.get(j));
        }
        return Values.of(undone(point).x);
    }

    /** A multiplier that leans on an infinite limit is first set to 0, for the same reason. */
    private Values dual(Values given, boolean isCertificate) {
        int sign = isCertificate ? 1 : original.sense().sign();
        Point point = new Point(original.rows(), original.columns(), isCertificate);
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
        double[] restored = undone(point).y;
        Arrays.setAll(restored, i -> sign * restored[i]);
        return Values.of(restored);
    }

    private Point undone(Point point) {
        for (int k = steps.size() - 1; k >= 0; k--) {
            steps.get(k).undo(point);
        }
        return point;
    }
}
