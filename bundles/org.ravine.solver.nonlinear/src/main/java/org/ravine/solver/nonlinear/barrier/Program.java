package org.ravine.solver.nonlinear.barrier;

import org.ravine.linalg.indefinite.Places;

/** Minimize f(v) subject to c(v) = 0 and lower &lt;= v &lt;= upper, with room between every two bounds. */
interface Program {
    int rows();

    double[] lower();

    double[] upper();

    Places jacobianPlaces();

    /** One triangle of the Lagrangian's Hessian. */
    Places hessianPlaces();

    /** Moves to v, stores c(v) and returns f(v). What is undefined is not finite. */
    double evaluate(double[] v, double[] c);

    /** Stores the derivatives at the last point. */
    void differentiate(double[] gradient, double[] jacobian);

    /** Stores the Hessian of {@code weight f + y'c} at the last point. */
    void hessian(double weight, double[] y, double[] hessian);

    /** Tells the program the barrier parameter, on which its objective may depend. */
    default void follow(double mu) {}

    /** May change unknowns that appear in one constraint alone, and linearly, so as to meet it; and then updates c. */
    default void absorb(double[] v, double[] c) {}
}
