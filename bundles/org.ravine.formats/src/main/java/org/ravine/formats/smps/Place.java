package org.ravine.formats.smps;

/** One number of the core, which a stoch file may make random. */
record Place(Kind kind, int row, int column) {
    /** The row or column of a place that has none. */
    static final int NONE = -1;

    /** The objective's right-hand side, which is its constant with the opposite sign. */
    static final Place CONSTANT = new Place(Kind.CONSTANT, NONE, NONE);

    enum Kind {
        ENTRY,
        RIGHT_HAND_SIDE,
        RANGE,
        COST,
        LOWER,
        UPPER,
        CONSTANT
    }

    static Place entry(int row, int column) {
        return new Place(Kind.ENTRY, row, column);
    }

    static Place ofRow(Kind kind, int row) {
        return new Place(kind, row, NONE);
    }

    static Place ofColumn(Kind kind, int column) {
        return new Place(kind, NONE, column);
    }
}
