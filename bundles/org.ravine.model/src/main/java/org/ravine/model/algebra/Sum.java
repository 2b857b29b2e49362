package org.ravine.model.algebra;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A constant, plus multiples of distinct variables, plus multiples of distinct nonlinear terms. Immutable. */
public final class Sum {
    private static final int[] NO_INDICES = {};
    private static final double[] NO_NUMBERS = {};
    private static final Term[] NO_TERMS = {};

    final double constant;
    final int[] variables;
    final double[] coefficients;
    final Term[] terms;
    final double[] weights;

    private Sum(double constant, int[] variables, double[] coefficients, Term[] terms, double[] weights) {
        this.constant = constant;
        this.variables = variables;
        this.coefficients = coefficients;
        this.terms = terms;
        this.weights = weights;
    }

    public static Sum of(double constant) {
        return new Sum(constant, NO_INDICES, NO_NUMBERS, NO_TERMS, NO_NUMBERS);
    }

    /** The value of a function, which is a number if its arguments are. */
    public static Sum of(Elementary function, Sum... arguments) {
        if (Arrays.stream(arguments).allMatch(Sum::isConstant)) {
            return of(function.value(
                    Arrays.stream(arguments).mapToDouble(Sum::constant).toArray()));
        }
        return new Sum(0, NO_INDICES, NO_NUMBERS, new Term[] {new Term(function, arguments)}, new double[] {1});
    }

    public double constant() {
        return constant;
    }

    public boolean isConstant() {
        return variables.length == 0 && terms.length == 0;
    }

    public boolean isLinear() {
        return terms.length == 0;
    }

    /** The number of variables in the linear part. */
    public int size() {
        return variables.length;
    }

    /** The number of variables and terms. */
    public int length() {
        return variables.length + terms.length;
    }

    public int variable(int k) {
        return variables[k];
    }

    public double coefficient(int k) {
        return coefficients[k];
    }

    /** Whether every coefficient is a finite number. The constant may be infinite. */
    public boolean hasFiniteCoefficients() {
        for (double coefficient : coefficients) {
            if (!Double.isFinite(coefficient)) {
                return false;
            }
        }
        return terms.length == 0 || Arrays.stream(weights).allMatch(Double::isFinite);
    }

    public Sum nonlinearPart() {
        return new Sum(0, NO_INDICES, NO_NUMBERS, terms, weights);
    }

    /** The value where each variable has the value that a function gives it. */
    public double valueAt(IntToDoubleFunction point) {
        return valueAt(point, new IdentityHashMap<>(0));
    }

    private double valueAt(IntToDoubleFunction point, Map<Term, Double> known) {
        double total = constant;
        for (int k = 0; k < variables.length; k++) {
            total += coefficients[k] * point.applyAsDouble(variables[k]);
        }
        for (int k = 0; k < terms.length; k++) {
            Double value = known.get(terms[k]);
            if (value == null) {
                value = terms[k].function.value(Arrays.stream(terms[k].arguments)
                        .mapToDouble(argument -> argument.valueAt(point, known))
                        .toArray());
                known.put(terms[k], value);
            }
            total += weights[k] * value;
        }
        return total;
    }

    /** Adds up the parts of a sum. */
    public static final class Builder {
        private double constant;

        /** A variable in the high half and the number of its entry in the low one, so that sorting keeps the order. */
        private long[] entries = new long[4];

        private double[] values = new double[4];
        private int count;
        private boolean isAscending = true;
        private @Nullable Map<Term, Double> terms;

        public Builder add(double number) {
            constant += number;
            return this;
        }

        public Builder add(double coefficient, int variable) {
            if (count == entries.length) {
                entries = Arrays.copyOf(entries, 2 * count);
                values = Arrays.copyOf(values, 2 * count);
            }
            entries[count] = (long) variable << Integer.SIZE | count;
            isAscending &= count == 0 || entries[count] > entries[count - 1];
            values[count++] = coefficient;
            return this;
        }

        public Builder add(double factor, Sum sum) {
            constant += sum.constant == 0 ? 0 : factor * sum.constant;
            for (int k = 0; k < sum.variables.length; k++) {
                add(factor * sum.coefficients[k], sum.variables[k]);
            }
            for (int k = 0; k < sum.terms.length; k++) {
                add(factor * sum.weights[k], sum.terms[k]);
            }
            return this;
        }

        Builder add(double weight, Term term) {
            if (terms == null) {
                terms = new LinkedHashMap<>();
            }
            terms.merge(term, weight, Double::sum);
            return this;
        }

        /** Merges like parts, and drops those that cancel. */
        public Sum build() {
            if (!isAscending) {
                Arrays.sort(entries, 0, count);
            }
            int[] variables = new int[count];
            double[] coefficients = new double[count];
            int size = 0;
            for (int k = 0; k < count; ) {
                int variable = (int) (entries[k] >>> Integer.SIZE);
                double total = 0;
                while (k < count && entries[k] >>> Integer.SIZE == variable) {
                    total += values[(int) entries[k++]];
                }
                if (total != 0) {
                    variables[size] = variable;
                    coefficients[size++] = total;
                }
            }
            if (size < count) {
                variables = Arrays.copyOf(variables, size);
                coefficients = Arrays.copyOf(coefficients, size);
            }
            if (terms == null) {
                return new Sum(constant, variables, coefficients, NO_TERMS, NO_NUMBERS);
            }
            terms.values().removeIf(weight -> weight == 0);
            double[] weights =
                    terms.values().stream().mapToDouble(Double::doubleValue).toArray();
            return new Sum(constant, variables, coefficients, terms.keySet().toArray(NO_TERMS), weights);
        }
    }
}
