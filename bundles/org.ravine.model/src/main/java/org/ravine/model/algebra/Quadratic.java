package org.ravine.model.algebra;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ravine.api.SparseMatrix;

/**
 * A function split as linear + x'Qx/2.
 *
 * @param hessian the lower triangle of Q
 */
public record Quadratic(Sum linear, SparseMatrix hessian) {
    /** Whether a function has no terms but products and squares of linear functions. */
    public static boolean holds(Sum function) {
        return Arrays.stream(function.terms).allMatch(term -> {
            Sum other = otherFactor(term);
            return other != null && other.isLinear() && term.arguments[0].isLinear();
        });
    }

    /** Multiplies out a function that this {@link #holds}. Q is in columns, and the linear part in variables. */
    public static Quadratic split(Sum function, int[] columnOf, int columns, Budget budget) {
        Sum.Builder linear = new Sum.Builder().add(1, function);
        Sum.Builder[] hessian = new Sum.Builder[function.isLinear() ? 0 : columns];
        for (int t = 0; t < function.terms.length; t++) {
            Term term = function.terms[t];
            double weight = function.weights[t];
            linear.add(-weight, term);
            Sum a = term.arguments[0];
            Sum b = Objects.requireNonNull(otherFactor(term));
            // (a0 + a'x)(b0 + b'x) = b0 (a0 + a'x) + a0 (b0 + b'x) - a0 b0 + x'(ab' + ba')x/2
            linear.add(weight * b.constant, a).add(weight * a.constant, b).add(-weight * a.constant * b.constant);
            budget.spend((long) a.size() * b.size());
            addProduct(weight, a, b, columnOf, hessian);
        }
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < hessian.length; j++) {
            Sum column = hessian[j] == null ? Sum.of(0) : hessian[j].build();
            if (!column.hasFiniteCoefficients()) {
                throw new ArithmeticException();
            }
            for (int k = 0; k < column.size(); k++) {
                entries.add(column.variable(k), j, column.coefficient(k));
            }
        }
        return new Quadratic(linear.build(), entries.build(columns, columns));
    }

    private static @Nullable Sum otherFactor(Term term) {
        if (term.function == Elementary.TIMES) {
            return term.arguments[1];
        }
        boolean isSquare =
                term.function == Elementary.POWER && term.arguments[1].isConstant() && term.arguments[1].constant == 2;
        return isSquare ? term.arguments[0] : null;
    }

    private static void addProduct(double weight, Sum a, Sum b, int[] columnOf, Sum.Builder[] hessian) {
        for (int p = 0; p < a.size(); p++) {
            for (int q = 0; q < b.size(); q++) {
                int i = columnOf[a.variable(p)];
                int j = columnOf[b.variable(q)];
                int column = Math.min(i, j);
                if (hessian[column] == null) {
                    hessian[column] = new Sum.Builder();
                }
                hessian[column].add((i == j ? 2 : 1) * weight * a.coefficient(p) * b.coefficient(q), Math.max(i, j));
            }
        }
    }
}
