package org.ravine.tables;

/** The limits of Excel's sheets. */
final class Excel {
    static final int MAX_ROWS = 1 << 20;
    static final int MAX_COLUMNS = 1 << 14;
    static final int MAX_TEXT = 32_767;
    static final int MAX_SHEET_NAME = 31;

    private Excel() {}
}
