package org.ravine.conformance.models;

import org.ravine.api.NonlinearTerms;
import org.ravine.api.SparseMatrix;

/** The terms f = growth (eˣ + eʸ) of an objective, and g = bend (x² + y²) of its only row. */
record Curves(double growth, double bend) implements NonlinearTerms {
    @Override
    public SparseMatrix jacobianPattern() {
        return SparseMatrix.ofRows(new double[] {1, 1});
    }

    @Override
    public SparseMatrix hessianPattern() {
        return SparseMatrix.ofRows(new double[] {1, 0}, new double[] {0, 1});
    }

    @Override
    public Evaluator evaluator() {
        return new Evaluator() {
            private final double[] at = new double[2];

            @Override
            public double evaluate(double[] x, double[] rows) {
                System.arraycopy(x, 0, at, 0, at.length);
                rows[0] = bend * (at[0] * at[0] + at[1] * at[1]);
                return growth * (StrictMath.exp(at[0]) + StrictMath.exp(at[1]));
            }

            @Override
            public void differentiate(double[] gradient, double[] jacobian) {
                for (int j = 0; j < at.length; j++) {
                    gradient[j] = growth * StrictMath.exp(at[j]);
                    jacobian[j] = 2 * bend * at[j];
                }
            }

            @Override
            public void hessian(double weight, double[] multipliers, double[] hessian) {
                for (int j = 0; j < at.length; j++) {
                    hessian[j] = weight * growth * StrictMath.exp(at[j]) + 2 * bend * multipliers[0];
                }
            }
        };
    }
}
