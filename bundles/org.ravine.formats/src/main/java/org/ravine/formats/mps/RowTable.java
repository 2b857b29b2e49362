package org.ravine.formats.mps;

import java.util.Arrays;
import java.util.BitSet;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.formats.matrix.Declarations;
import org.ravine.formats.matrix.Names;
import org.ravine.formats.text.Numbers;

/** What the ROWS, RHS and RANGES sections say. The objective is not one of the numbered rows. */
final class RowTable {
    static final int OBJECTIVE = -2;

    final Declarations declared;
    private final Fields fields;
    private final StringBuilder types = new StringBuilder();
    private final BitSet hasRightHandSide = new BitSet();
    private final BitSet hasRange = new BitSet();
    private double[] rightHandSide = new double[0];
    private double[] range = new double[0];
    private String objectiveName = "";
    private int objectiveLine;
    private boolean hasOffset;
    private double offset;

    RowTable(Fields fields) {
        this.fields = fields;
        declared = new Declarations(fields.allowance);
    }

    /** Chooses the objective in place of the first N row. */
    void nameObjective(String name) {
        objectiveName = name;
    }

    void declare() {
        String type = fields.keyword(0);
        if (fields.count() != 2) {
            throw fields.fault(
                    fields.count() == 6 && type.equals("N")
                            ? "several weighted objectives are not supported"
                            : "a line of ROWS has a type and a name, but this one has " + fields.count() + " fields");
        }
        if (type.length() != 1 || !"NLGE".contains(type)) {
            throw fields.fault("the type of a row is N, L, G or E, not " + fields.quoted(0));
        }
        int earlier = find(1);
        if (earlier != Declarations.UNKNOWN) {
            throw fields.fault("the row " + fields.quoted(1) + " was already declared on line "
                    + (earlier == OBJECTIVE ? objectiveLine : declared.line(earlier)));
        }
        if (type.equals("N") && objectiveLine == 0 && (objectiveName.isEmpty() || fields.is(1, objectiveName))) {
            fields.requireName(1);
            objectiveName = fields.text(1);
            objectiveLine = fields.line();
        } else {
            fields.declare(1, declared);
            types.append(type);
        }
    }

    void endDeclarations() {
        if (objectiveLine == 0 && !objectiveName.isEmpty()) {
            throw fields.fault("OBJNAME names " + Names.quoted(objectiveName) + ", but ROWS has no N row of that name");
        }
        rightHandSide = new double[declared.size()];
        range = new double[declared.size()];
        Arrays.fill(range, WrittenRows.NO_RANGE);
    }

    /** The row that a field names, or {@link Declarations#UNKNOWN}. */
    int find(int field) {
        return objectiveLine > 0 && fields.is(field, objectiveName) ? OBJECTIVE : fields.find(field, declared);
    }

    boolean isObjective(String name) {
        return objectiveLine > 0 && name.equals(objectiveName);
    }

    /** The row that a field names. */
    int require(int field) {
        int row = find(field);
        if (row == Declarations.UNKNOWN) {
            throw fields.fault("the row " + fields.quoted(field) + " is not declared in ROWS");
        }
        return row;
    }

    /** Takes the right-hand side in a field, or returns false if the row has another. */
    boolean setRightHandSide(int row, int field) {
        if (row == OBJECTIVE) {
            return setOffset(-fields.finiteNumber(field));
        }
        double value = fields.limit(field);
        char type = types.charAt(row);
        if (hasRightHandSide.get(row)) {
            return repeats(row, value, rightHandSide[row]);
        } else if (type == 'N') {
            fields.warn("the right-hand side of the free row '" + declared.name(row) + "' is ignored");
        } else if (Double.isInfinite(value) && type != (value > 0 ? 'L' : 'G')) {
            throw fields.fault("the row '" + declared.name(row) + "' cannot reach the infinite right-hand side "
                    + fields.quoted(field));
        }
        hasRightHandSide.set(row);
        rightHandSide[row] = value;
        return true;
    }

    private boolean repeats(int row, double value, double earlier) {
        if (value == earlier) {
            fields.warn("the row '" + declared.name(row) + "' is given the same value twice; it counts once");
        }
        return value == earlier;
    }

    private boolean setOffset(double value) {
        if (hasOffset) {
            return false;
        }
        hasOffset = true;
        if (value != 0) {
            offset = value;
            fields.warn("the right-hand side of the objective is read as the constant " + Numbers.format(value)
                    + ", as CPLEX and HiGHS read it; GLPK takes the opposite sign");
        }
        return true;
    }

    /** Takes the range in a field, or returns false if the row has another. */
    boolean setRange(int row, int field) {
        double value = fields.limit(field);
        if (row == OBJECTIVE || types.charAt(row) == 'N') {
            fields.warn("a range on an N row is ignored");
            return true;
        } else if (hasRange.get(row)) {
            return repeats(row, value, range[row]);
        }
        hasRange.set(row);
        range[row] = value;
        return true;
    }

    WrittenRows written() {
        return new WrittenRows(types.toString(), Values.of(rightHandSide), Values.of(range), objectiveLine);
    }

    /** Ranges apply only now, since they may come before the right-hand sides. */
    void addTo(Problem.Builder problem) {
        double[] lower = new double[declared.size()];
        double[] upper = new double[declared.size()];
        for (int i = 0; i < lower.length; i++) {
            char type = types.charAt(i);
            double b = rightHandSide[i];
            if (Double.isInfinite(b) && hasRange.get(i)) {
                throw new InputException(
                        fields.position(declared.line(i)),
                        "the row '" + declared.name(i) + "' has a range on an infinite right-hand side");
            }
            lower[i] = WrittenRows.lower(type, b, range[i]);
            upper[i] = WrittenRows.upper(type, b, range[i]);
        }
        problem.rowBounds(Values.of(lower), Values.of(upper))
                .offset(offset)
                .rowLabels(declared.labels(fields.position(0).file()));
        if (objectiveLine > 0) {
            problem.objectiveName(objectiveName);
        }
    }
}
