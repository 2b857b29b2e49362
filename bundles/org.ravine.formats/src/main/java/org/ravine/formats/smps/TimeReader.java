package org.ravine.formats.smps;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.api.Labels;
import org.ravine.api.SparseMatrix;
import org.ravine.formats.mps.Fields;

/** One reading of a time file, which gives the start of each period (implicit) or the period of everything. */
final class TimeReader {
    private enum Section {
        TIME,
        PERIODS,
        ROWS,
        COLUMNS,
        ENDATA
    }

    /** The first column and row of a period. */
    private record Start(int column, int row, int line) {}

    private final Fields fields;
    private final Core core;
    private final List<String> periods = new ArrayList<>();
    private final List<Start> starts = new ArrayList<>();
    private final BitSet laterRows = new BitSet();
    private final BitSet laterColumns = new BitSet();
    /** The line that gave each row and column its period, or 0. */
    private final int[] rowLines;

    private final int[] columnLines;
    private Section section = Section.TIME;
    private boolean explicit;

    TimeReader(Fields fields, Core core) {
        this.fields = fields;
        this.core = core;
        rowLines = new int[core.problem.rows()];
        columnLines = new int[core.problem.columns()];
    }

    Stages read() throws IOException {
        while (section != Section.ENDATA) {
            if (!fields.next()) {
                throw fields.fault("the time file ends without ENDATA, so it may be cut short");
            } else if (!readHeader() && core.splitAsData(fields)) {
                readData();
            }
        }
        if (periods.size() < 2) {
            throw fields.fault("a two-stage model has two periods, but the time file names " + periods.size());
        } else if (explicit || starts.size() < 2) {
            requireAllAssigned();
        } else {
            assignByOrder(starts.get(0), starts.get(1));
        }
        checkStaircase();
        return new Stages(List.copyOf(periods), laterRows, laterColumns);
    }

    private boolean readHeader() {
        String word = fields.keyword(0);
        if (section == Section.TIME && (word.equals("TIME") || word.equals("NAME"))) {
            return true;
        }
        boolean opens = section == Section.TIME || fields.count() == 1;
        Section next = switch (word) {
            case "PERIODS", "PERIOD" -> Section.PERIODS;
            case "ROWS" -> Section.ROWS;
            case "COLUMNS" -> Section.COLUMNS;
            case "ENDATA" -> Section.ENDATA;
            default -> null;
        };
        if (next == null || !opens) {
            return false;
        }
        section = next;
        explicit |= next == Section.ROWS || next == Section.COLUMNS;
        return true;
    }

    private void readData() {
        switch (section) {
            case PERIODS -> readPeriod();
            case ROWS -> assign(core.requireRow(fields, 0), rowLines, laterRows);
            case COLUMNS -> assign(core.requireColumn(fields, 0), columnLines, laterColumns);
            default -> throw fields.fault("expected TIME or PERIODS, but found " + fields.quoted(0));
        }
    }

    private void readPeriod() {
        if (fields.count() != 1 && fields.count() != 3) {
            throw fields.fault("a line of PERIODS has a column, a row and a period, or only a period, but this one has "
                    + fields.count() + " fields");
        }
        int last = fields.count() - 1;
        if (last > 0) {
            starts.add(new Start(core.requireColumn(fields, 0), core.requireRow(fields, 1), fields.line()));
        }
        if (periods.contains(fields.text(last))) {
            throw fields.fault("the period " + fields.quoted(last) + " is named twice");
        } else if (periods.size() == 2) {
            throw fields.fault("models with three or more stages are not supported, and " + fields.quoted(last)
                    + " is a third period");
        }
        periods.add(fields.text(last));
    }

    private void assign(int index, int[] lines, BitSet later) {
        if (fields.count() != 2) {
            throw fields.fault("a line of " + section + " has a name and a period, but this one has " + fields.count()
                    + " fields");
        }
        int period = periods.indexOf(fields.text(1));
        if (period < 0) {
            throw fields.fault("the period " + fields.quoted(1) + " is not declared in PERIODS");
        } else if (index == Core.OBJECTIVE) {
            return;
        } else if (lines[index] > 0) {
            throw fields.fault(fields.quoted(0) + " was already given a period on line " + lines[index]);
        }
        fields.allowance.countEntry();
        lines[index] = fields.line();
        later.set(index, period == 1);
    }

    private void requireAllAssigned() {
        for (int i = 0; i < rowLines.length; i++) {
            if (rowLines[i] == 0 && core.type(i) != 'N') {
                throw fields.fault("the row " + core.quotedRow(i) + " is given no period in ROWS");
            }
        }
        for (int j = 0; j < columnLines.length; j++) {
            if (columnLines[j] == 0) {
                throw fields.fault("the column " + core.quotedColumn(j) + " is given no period in COLUMNS");
            }
        }
    }

    /** Where both periods start at one row or column, the first has none. */
    private void assignByOrder(Start first, Start second) {
        int row = second.row() == Core.OBJECTIVE ? rowAfterObjective() : second.row();
        if (second.column() < first.column() || row < first.row()) {
            throw new InputException(
                    fields.position(second.line()),
                    "the second period starts before the first; the core must list its rows and columns in the order"
                            + " of their periods, unless the time file has ROWS and COLUMNS sections");
        }
        if (first.column() > 0 || IntStream.range(0, first.row()).anyMatch(i -> core.type(i) != 'N')) {
            fields.warn(first.line(), "the core has rows or columns before these; they are put in the first period");
        }
        laterRows.set(row, rowLines.length);
        laterColumns.set(second.column(), columnLines.length);
        Arrays.fill(rowLines, second.line());
    }

    private int rowAfterObjective() {
        Labels labels = core.problem.rowLabels();
        int objective = core.model.rows().objectiveLine();
        return (int) IntStream.range(0, rowLines.length)
                .filter(i -> labels.position(i).orElseThrow().line() < objective)
                .count();
    }

    /** A free row limits nothing, so it goes to the stage that has all of its columns. */
    private void checkStaircase() {
        SparseMatrix matrix = core.problem.matrix();
        for (int j = laterColumns.nextSetBit(0); j >= 0; j = laterColumns.nextSetBit(j + 1)) {
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                int row = matrix.index(k);
                if (core.type(row) == 'N') {
                    laterRows.set(row);
                } else if (!laterRows.get(row)) {
                    throw new InputException(
                            fields.position(rowLines[row]),
                            "the first-stage row " + core.quotedRow(row) + " has an entry in the second-stage column "
                                    + core.quotedColumn(j)
                                    + ", which is not supported; put the row in the second stage");
                }
            }
        }
    }
}
