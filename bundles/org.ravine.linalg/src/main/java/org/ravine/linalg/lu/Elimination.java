package org.ravine.linalg.lu;

/** Gaussian elimination, one pivot at a time. */
interface Elimination {
    /** Chooses the next pivot, and says whether there is one. */
    boolean findPivot();

    int pivotRow();

    int pivotColumn();

    /**
     * Eliminates the pivot that was found, and returns it.
     *
     * @param lower gets the multipliers, in the line of the pivot's row
     * @param upper gets each other entry of the pivot's row, in the line of its column
     */
    double eliminate(SparseLines lower, SparseLines upper);
}
