package org.ravine.linalg.newton;

/** How a Newton system is solved. */
public enum Technique {
    /** By Cholesky's method, from which the caller may turn to Gauss's when it loses accuracy. */
    AUTO,
    /** By sparse LDL' in an order that is fixed beforehand. */
    CHOLESKY,
    /** By sparse LU with pivots chosen by size. */
    GAUSS,
    /** By conjugate directions from the last solution, with no factorization. */
    CG,
    /** By an older Cholesky factor, with a rank-one change for each weight that has moved far since. */
    UPDATING;

    /** Whether it works on the normal equations alone, which exist only if Q is diagonal. */
    public boolean needsNormalEquations() {
        return this == CG || this == UPDATING;
    }
}
