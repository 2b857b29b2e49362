package org.ravine.linalg.newton;

/** One way to solve a {@link NewtonSystem}. The diagonal of Q is already part of d. */
interface Inverse {
    /** Takes new diagonals, which stay as they are until the next call. */
    void factorize(double[] d, double[] e, double shift);

    void solve(double[] f, double[] g, double[] x, double[] y);
}
