package org.ravine.tables;

/**
 * A cell as its file has it, before the query and the rest of the table say what it means.
 *
 * @param text without blanks around it
 */
record Raw(Kind kind, String text) {
    static final Raw EMPTY = new Raw(Kind.BARE, "");

    /** How much the file says of a cell's type. */
    enum Kind {
        /** Text that may be a number. */
        BARE,
        /** Text that is marked as such, which makes it no number in a key. */
        QUOTED,
        /** A workbook's number, in Java's notation. */
        NUMBER,
        /** A workbook's date or time, in ISO notation. */
        DATE,
        /** A cell without a usable value; the text is the cause. */
        FAULT
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    boolean isText() {
        return kind == Kind.BARE || kind == Kind.QUOTED;
    }
}
