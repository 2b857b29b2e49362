package org.ravine.engine.presolve;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.ravine.api.Denominator;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Ranges;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.scale.Equilibration;

/** Puts a problem into the units of its {@link Equilibration}. */
public final class Scaling implements Transformation {
    private final SparseMatrix matrix;
    private final double[] rowFactor;
    private final double[] columnFactor;
    private final Problem scaled;

    /**
     * Scales a problem with linear constraints, and its denominator or its Q if it has one.
     *
     * @throws CancellationException if the monitor stops it
     */
    public Scaling(Problem problem, Monitor monitor) {
        matrix = problem.matrix();
        Equilibration units = new Equilibration(matrix, problem.hessian(), monitor);
        rowFactor = units.rows().toArray();
        columnFactor = units.columns().toArray();
        scaled = apply(problem);
    }

    private Problem apply(Problem problem) {
        double[] inverse = inverse(columnFactor);
        Problem.Builder builder = Problem.builder(Equilibration.scaled(matrix, rowFactor, columnFactor));
        problem.hessian()
                .map(hessian -> Equilibration.scaled(hessian, columnFactor, columnFactor))
                .ifPresent(builder::hessian);
        problem.start().map(this::scalePlan).ifPresent(builder::start);
        problem.denominator()
                .map(divisor -> new Denominator(scaleCosts(divisor.cost()), divisor.offset()))
                .ifPresent(builder::denominator);
        return builder.objective(problem.sense(), times(problem.cost(), columnFactor))
                .offset(problem.offset())
                .columnBounds(times(problem.columnLower(), inverse), times(problem.columnUpper(), inverse))
                .rowBounds(times(problem.rowLower(), rowFactor), times(problem.rowUpper(), rowFactor))
                .rowLabels(problem.rowLabels())
                .columnLabels(problem.columnLabels())
                .build();
    }

    private static Values times(Values values, double[] factors) {
        return Values.of(Vectors.times(factors, values.toArray()));
    }

    @Override
    public Problem problem() {
        return scaled;
    }

    @Override
    public Solution restore(Solution solution) {
        UnaryOperator<Values> columns = values -> times(values, columnFactor);
        UnaryOperator<Values> rows = values -> times(values, rowFactor);
        return new Translation(columns, rows, columns, rows).applyTo(solution);
    }

    /** A plan of the original, in the scaled units. */
    public Values scalePlan(Values plan) {
        return times(plan, inverse(columnFactor));
    }

    /** Duals of the original, in the scaled units. */
    public Values scaleDuals(Values duals) {
        return times(duals, inverse(rowFactor));
    }

    /** Costs of the original, in the scaled units. */
    public Values scaleCosts(Values costs) {
        return times(costs, columnFactor);
    }

    /** Limits of the original's rows, in the scaled units. */
    public Values scaleLimits(Values limits) {
        return times(limits, rowFactor);
    }

    /** Ranges of the scaled problem, in the original's units. */
    public Ranges restore(Ranges ranges) {
        double[] costs = inverse(columnFactor);
        double[] limits = inverse(rowFactor);
        return new Ranges(
                times(ranges.costLower(), costs),
                times(ranges.costUpper(), costs),
                times(ranges.limitLower(), limits),
                times(ranges.limitUpper(), limits));
    }

    private static double[] inverse(double[] factors) {
        return Arrays.stream(factors).map(factor -> 1 / factor).toArray();
    }
}
