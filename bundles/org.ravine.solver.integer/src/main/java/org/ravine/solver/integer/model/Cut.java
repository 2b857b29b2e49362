package org.ravine.solver.integer.model;

/** An inequality a'x ≤ b that every plan worth finding meets, and where it now is. */
public final class Cut {
    public static final int OUTSIDE = -1;

    public final Row row;

    /** Its row in the relaxation. */
    public int position = OUTSIDE;

    /** The number of looks since it was last of use. */
    public int age;

    public Cut(Row row) {
        this.row = row;
    }
}
