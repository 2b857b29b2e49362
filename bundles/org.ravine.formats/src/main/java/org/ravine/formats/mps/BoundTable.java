package org.ravine.formats.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.formats.matrix.Declarations;

/** What the integer markers and the BOUNDS section say. */
final class BoundTable {
    private static final Set<String> WITH_VALUE = Set.of("LO", "UP", "FX", "LI", "UI");
    private static final Set<String> WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");

    private final Fields fields;
    private final Declarations columns;
    private final ChosenSet set;
    private final BitSet integers;
    private final double[] lower;
    private final double[] upper;
    /** The line that gave each bound, or 0. */
    private final int[] lowerLine;

    private final int[] upperLine;

    BoundTable(Fields fields, Declarations columns, BitSet marked, ChosenSet set) {
        this.fields = fields;
        this.columns = columns;
        this.set = set;
        integers = marked;
        lower = new double[columns.size()];
        upper = new double[columns.size()];
        lowerLine = new int[columns.size()];
        upperLine = new int[columns.size()];
        Arrays.fill(upper, POSITIVE_INFINITY);
    }

    void readLine() {
        String type = fields.keyword(0);
        if (type.equals("SC") || type.equals("SI")) {
            throw fields.fault("semi-continuous variables (the bound type " + type + ") are not supported");
        } else if (!WITH_VALUE.contains(type) && !WITHOUT_VALUE.contains(type)) {
            throw fields.fault("the type of a bound is LO, UP, FX, FR, MI, PL, BV, LI or UI, not " + fields.quoted(0));
        }
        int at = columnField(type);
        if (!set.takes(at == 2 ? fields.text(1) : "", fields)) {
            return;
        }
        int column = fields.find(at, columns);
        if (column == Declarations.UNKNOWN) {
            throw fields.fault(
                    WITH_VALUE.contains(type) && at == 1 && !fields.isNumber(2)
                            ? "the " + type + " bound of " + fields.quoted(2) + " has no value"
                            : "the column " + fields.quoted(at) + " is not declared in COLUMNS");
        }
        apply(type, column, at + 1 < fields.count() ? fields.limit(at + 1) : 0);
    }

    /** The set's name may be left out, and some writers give a value even where the type takes none. */
    private int columnField(String type) {
        int count = fields.count();
        if (count == 4 || (count == 3 && WITH_VALUE.contains(type))) {
            return count - 2;
        } else if (count == 3) {
            return fields.find(2, columns) == Declarations.UNKNOWN && fields.isNumber(2) ? 1 : 2;
        } else if (count == 2 && WITHOUT_VALUE.contains(type)) {
            return 1;
        }
        throw fields.fault("a " + type + " bound has a type, a set name, a column"
                + (WITH_VALUE.contains(type) ? " and a value" : " and no more") + ", but this line has " + count
                + " fields");
    }

    private void apply(String type, int column, double value) {
        switch (type) {
            case "LO", "LI" -> setLower(column, value);
            case "UP", "UI" -> setUpper(column, value);
            case "MI" -> setLower(column, NEGATIVE_INFINITY);
            case "PL" -> setUpper(column, POSITIVE_INFINITY);
            case "FX" -> setBoth(column, value, value);
            case "BV" -> setBoth(column, 0, 1);
            default -> setBoth(column, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        }
        if (type.equals("LI") || type.equals("UI") || type.equals("BV")) {
            integers.set(column);
            if (value != Math.rint(value)) {
                fields.warn("the integer bound of '" + columns.name(column) + "' is not whole; it is kept as written");
            }
        }
    }

    /** A line that contradicts an earlier one is ignored whole. Half of each would be bounds that no one wrote. */
    private void setBoth(int column, double least, double most) {
        if (lowerLine[column] > 0 && lower[column] != least) {
            setLower(column, least);
        } else if (upperLine[column] > 0 && upper[column] != most) {
            setUpper(column, most);
        } else {
            setLower(column, least);
            setUpper(column, most);
        }
    }

    private void setLower(int column, double value) {
        set("lower", lower, lowerLine, column, value, POSITIVE_INFINITY);
    }

    private void setUpper(int column, double value) {
        set("upper", upper, upperLine, column, value, NEGATIVE_INFINITY);
    }

    private void set(String side, double[] bounds, int[] lines, int column, double value, double impossible) {
        if (value == impossible) {
            throw fields.fault(
                    "the " + side + " bound of '" + columns.name(column) + "' is infinite on the wrong side");
        } else if (lines[column] == 0) {
            bounds[column] = value;
            lines[column] = fields.line();
        } else if (bounds[column] != value) {
            fields.warn("'" + columns.name(column) + "' has a second " + side + " bound; the first, on line "
                    + lines[column] + ", is kept");
        }
    }

    void addTo(Problem.Builder problem) {
        int binaries = 0;
        int firstBinary = 0;
        for (int j = 0; j < lower.length; j++) {
            if (lowerLine[j] == 0 && upper[j] < 0) {
                lower[j] = NEGATIVE_INFINITY;
                fields.warn(
                        upperLine[j],
                        "'" + columns.name(j) + "' has a negative upper bound and no lower one, so it is"
                                + " unbounded below, as CPLEX reads it; GLPK keeps the lower bound 0");
            } else if (integers.get(j) && lowerLine[j] == 0 && upperLine[j] == 0) {
                upper[j] = 1;
                firstBinary = binaries++ == 0 ? j : firstBinary;
            }
        }
        if (binaries > 0) {
            fields.warn(
                    columns.line(firstBinary),
                    "an integer column with no bounds is read as 0 or 1: '" + columns.name(firstBinary) + "'"
                            + (binaries > 1 ? " and " + (binaries - 1) + " more" : ""));
        }
        problem.columnBounds(Values.of(lower), Values.of(upper)).integers(integers);
    }
}
