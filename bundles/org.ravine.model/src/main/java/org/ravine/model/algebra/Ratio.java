package org.ravine.model.algebra;

import java.util.Arrays;
import java.util.Optional;

/** The quotient of two linear functions. */
public record Ratio(Sum numerator, Sum denominator) {
    /** Recognises a constant plus any number of linear functions over one linear denominator. */
    public static Optional<Ratio> of(Sum function) {
        if (function.isLinear() || function.size() > 0 || function.terms[0].function != Elementary.DIVIDE) {
            return Optional.empty();
        }
        Sum denominator = function.terms[0].arguments[1];
        Sum.Builder numerator = new Sum.Builder().add(function.constant, denominator);
        for (int t = 0; t < function.terms.length; t++) {
            Term term = function.terms[t];
            if (term.function != Elementary.DIVIDE
                    || !term.arguments[0].isLinear()
                    || !isSameLinear(term.arguments[1], denominator)) {
                return Optional.empty();
            }
            numerator.add(function.weights[t], term.arguments[0]);
        }
        return Optional.of(new Ratio(numerator.build(), denominator));
    }

    private static boolean isSameLinear(Sum a, Sum b) {
        return a.isLinear()
                && a.constant == b.constant
                && Arrays.equals(a.variables, b.variables)
                && Arrays.equals(a.coefficients, b.coefficients);
    }
}
