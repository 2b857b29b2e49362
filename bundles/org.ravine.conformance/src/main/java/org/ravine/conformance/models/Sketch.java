package org.ravine.conformance.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ravine.api.Denominator;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** Writes a small problem row by row. Each row is given by its limits, and then its coefficients. */
public final class Sketch {
    public static final double INF = Double.POSITIVE_INFINITY;

    private final Sense sense;
    private final double[] cost;
    private final double[] lower;
    private final double[] upper;
    private final List<Row> rows = new ArrayList<>();
    private final List<UnaryOperator<Problem.Builder>> extras = new ArrayList<>();

    private record Row(double lower, double upper, Values coefficients) {}

    private Sketch(Sense sense, double[] cost) {
        this.sense = sense;
        this.cost = cost;
        lower = new double[cost.length];
        upper = Values.filled(cost.length, INF).toArray();
    }

    /** Starts with nonnegative variables. */
    public static Sketch minimize(double... cost) {
        return new Sketch(Sense.MINIMIZE, cost);
    }

    public static Sketch maximize(double... cost) {
        return new Sketch(Sense.MAXIMIZE, cost);
    }

    public Sketch between(double least, double most, double... coefficients) {
        rows.add(new Row(least, most, Values.of(coefficients)));
        return this;
    }

    public Sketch atMost(double limit, double... coefficients) {
        return between(-INF, limit, coefficients);
    }

    public Sketch atLeast(double limit, double... coefficients) {
        return between(limit, INF, coefficients);
    }

    public Sketch exactly(double limit, double... coefficients) {
        return between(limit, limit, coefficients);
    }

    public Sketch bound(int column, double least, double most) {
        lower[column] = least;
        upper[column] = most;
        return this;
    }

    public Sketch boundAll(double least, double most) {
        Arrays.fill(lower, least);
        Arrays.fill(upper, most);
        return this;
    }

    public Sketch free() {
        return boundAll(-INF, INF);
    }

    Sketch integer(int... columns) {
        BitSet integers = new BitSet();
        Arrays.stream(columns).forEach(integers::set);
        return and(problem -> problem.integers(integers));
    }

    /** Takes the lower triangle of Q, row by row. */
    Sketch hessian(double... triangle) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int i = 0, k = 0; i < cost.length; i++) {
            for (int j = 0; j <= i; j++) {
                entries.add(i, j, triangle[k++]);
            }
        }
        return and(problem -> problem.hessian(entries.build(cost.length, cost.length)));
    }

    Sketch over(double constant, double... coefficients) {
        return and(problem -> problem.denominator(new Denominator(Values.of(coefficients), constant)));
    }

    Sketch plus(double offset) {
        return and(problem -> problem.offset(offset));
    }

    Sketch and(UnaryOperator<Problem.Builder> extra) {
        extras.add(extra);
        return this;
    }

    public Problem problem() {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < cost.length; j++) {
                entries.add(i, j, rows.get(i).coefficients().get(j));
            }
        }
        Problem.Builder problem = Problem.builder(entries.build(rows.size(), cost.length))
                .objective(sense, Values.of(cost))
                .columnBounds(Values.of(lower), Values.of(upper))
                .rowBounds(
                        Values.of(rows.stream().mapToDouble(Row::lower).toArray()),
                        Values.of(rows.stream().mapToDouble(Row::upper).toArray()));
        for (UnaryOperator<Problem.Builder> extra : extras) {
            problem = extra.apply(problem);
        }
        return problem.build();
    }

    public Case optimal(String id, double objective) {
        return Case.optimal(id, problem(), objective);
    }

    public Case infeasible(String id) {
        return Case.of(id, problem(), Status.INFEASIBLE);
    }

    public Case unbounded(String id) {
        return Case.of(id, problem(), Status.UNBOUNDED);
    }
}
