package org.ravine.solver.inequalities.elimination;

import org.ravine.linalg.dense.Vectors;

/**
 * The inequality a'x ≤ b, or the equation a'x = b.
 *
 * @param limit b, as the only entry of a vector
 * @param multipliers by the number of each given row, the factor with which it was added into this one
 */
record Row(Terms coefficients, Terms limit, Terms multipliers) {
    double at(int variable) {
        return coefficients.at(variable);
    }

    double bound() {
        return limit.at(0);
    }

    boolean isConstant() {
        return coefficients.index.length == 0;
    }

    /**
     * A positive multiple of this row, plus the multiple of another that cancels a variable. That is positive too if
     * their signs differ. The sum's larger part has coefficients near 1, so that no chain of sums overflows.
     */
    Row without(int variable, Row other) {
        double alpha = Math.abs(other.at(variable));
        double beta = -Math.signum(other.at(variable)) * at(variable);
        double largest = Math.max(
                alpha * Vectors.largest(coefficients.value),
                Math.abs(beta) * Vectors.largest(other.coefficients.value));
        double scale = Math.scalb(1.0, -Math.getExponent(largest));
        return sum(scale * alpha, this, scale * beta, other);
    }

    Row negated() {
        return sum(-1, this, 0, this);
    }

    private static Row sum(double alpha, Row p, double beta, Row q) {
        return new Row(
                Terms.sum(alpha, p.coefficients, beta, q.coefficients),
                Terms.sum(alpha, p.limit, beta, q.limit),
                Terms.sum(alpha, p.multipliers, beta, q.multipliers));
    }
}
