package org.ravine.formats.mps;

import static org.ravine.formats.matrix.Declarations.UNKNOWN;

import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.formats.matrix.Declarations;
import org.ravine.formats.matrix.Names;
import org.ravine.formats.matrix.PairTable;
import org.ravine.formats.text.Numbers;

/** The Q of the objective c'x + x'Qx/2. QMATRIX lists all of it, and the other quadratic sections a triangle. */
final class QuadraticTable {
    /** How far, in relative terms, rounding may have moved two mirrored entries apart. */
    private static final double ASYMMETRY = 1e-10;

    private final Fields fields;
    private final Declarations columns;
    private final Section section;
    private final PairTable entries = new PairTable();

    QuadraticTable(Fields fields, Declarations columns, Section section) {
        this.fields = fields;
        this.columns = columns;
        this.section = section;
    }

    /** The column that a field names. */
    int require(int field) {
        int column = fields.find(field, columns);
        if (column == UNKNOWN) {
            throw fields.fault("the column " + fields.quoted(field) + " is not declared in COLUMNS");
        }
        return column;
    }

    /** Takes the number in a field for the line's first column and another, or returns false if the pair has one. */
    boolean setEntry(int other, int field) {
        int column = require(0);
        double value = fields.finiteNumber(field);
        if (entries.find(column, other) != UNKNOWN) {
            return false;
        }
        int mirror = entries.find(other, column);
        if (mirror != UNKNOWN && section != Section.QMATRIX) {
            throw fields.fault(section + " lists one triangle, but has the pair " + pair(column, other)
                    + " here and its mirror on line " + entries.line(mirror)
                    + "; remove one, or call the section QMATRIX if it lists the whole matrix");
        }
        fields.allowance.countEntry();
        entries.add(column, other, value, fields.line());
        return true;
    }

    void addTo(Problem.Builder problem) {
        for (int entry = 0; section == Section.QMATRIX && entry < entries.size(); entry++) {
            fold(entry);
        }
        entries.addTo(problem, columns.size());
    }

    /** Leaves the mean of two mirrored entries in the earlier one. */
    private void fold(int entry) {
        int column = entries.first(entry);
        int other = entries.second(entry);
        int mirror = entries.find(other, column);
        if (mirror != UNKNOWN && mirror <= entry) {
            return;
        }
        double value = entries.value(entry);
        double mirrored = mirror == UNKNOWN ? 0 : entries.value(mirror);
        if (Math.abs(value - mirrored) > ASYMMETRY * Math.abs(value)) {
            throw new InputException(
                    fields.position(entries.line(entry)),
                    "QMATRIX must be symmetric, but the pair " + pair(column, other)
                            + " has " + Numbers.format(value) + " and its mirror "
                            + (mirror == UNKNOWN
                                    ? "is missing; call the section QUADOBJ if it lists one triangle"
                                    : "on line " + entries.line(mirror) + " has " + Numbers.format(mirrored)));
        } else if (mirror != UNKNOWN) {
            entries.setValue(entry, value + (mirrored - value) / 2);
            entries.setValue(mirror, 0);
        }
    }

    private String pair(int first, int second) {
        return Names.quoted(columns.name(first)) + ", " + Names.quoted(columns.name(second));
    }
}
