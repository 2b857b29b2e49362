package org.ravine.formats.mps;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.formats.matrix.Declarations;
import org.ravine.formats.matrix.Names;

/** One reading of a file, in one layout: follows the sections, and hands each line to its table. */
final class MpsReader {
    /** Takes the number in a field for a row or column, or returns false if there already is one. */
    private interface Entry {
        boolean set(int index, int field);
    }

    /** Headers that go on with a name, which may hold spaces, or with further fields. */
    private static final Set<String> LONG_HEADERS = Set.of("QSECTION", "QCMATRIX", "CSECTION");

    private final Fields fields;
    private final boolean keepsFirst;
    private final ChosenSet rightHandSides;
    private final ChosenSet ranges;
    private final ChosenSet boundSet;
    private final RowTable rows;
    private final Set<Section> seen = EnumSet.noneOf(Section.class);
    private @Nullable ColumnTable columns;
    private @Nullable BoundTable bounds;
    private @Nullable QuadraticTable quadratic;
    private Section section = Section.NAME;
    private int stage;
    private String name = "";
    private @Nullable Sense sense;

    MpsReader(Fields fields, Options options) {
        this.fields = fields;
        keepsFirst = options.get(MpsFormat.DUPLICATES).equals("first");
        rightHandSides = new ChosenSet(MpsFormat.RHS, options);
        ranges = new ChosenSet(MpsFormat.RANGES, options);
        boundSet = new ChosenSet(MpsFormat.BOUNDS, options);
        rows = new RowTable(fields);
    }

    MpsModel read() throws IOException {
        while (section != Section.ENDATA) {
            if (!fields.next()) {
                throw fields.fault(
                        seen.isEmpty()
                                ? "the file holds no model"
                                : "the file ends without ENDATA, so it may be cut short");
            } else if (!readHeader()) {
                readData();
            }
        }
        if (!seen.contains(Section.ROWS)) {
            throw fields.fault("the file has no ROWS section");
        }
        for (ChosenSet set : List.of(rightHandSides, ranges, boundSet)) {
            set.requireFound(fields);
        }
        Problem.Builder problem =
                columns().startProblem(sense == null ? Sense.MINIMIZE : sense).name(name);
        rows.addTo(problem);
        bounds().addTo(problem);
        if (quadratic != null) {
            quadratic.addTo(problem);
        }
        checkTail();
        return new MpsModel(problem.build(), rows.written(), rightHandSides.names(), ranges.names());
    }

    /** Some writers put a quadratic objective after ENDATA. */
    private void checkTail() throws IOException {
        for (boolean first = true; fields.next(); first = false) {
            String word = fields.keyword(0);
            refuseUnsupported(word);
            Section late = Section.openedBy(word);
            if (late != null && late.isQuadratic()) {
                throw fields.fault("the section " + late + " is not supported after ENDATA, where other programs"
                        + " ignore it; move it before ENDATA, or remove it");
            } else if (first) {
                fields.warn("the text after ENDATA is ignored");
            }
        }
    }

    private void refuseUnsupported(String word) {
        String content = Section.unsupported(word);
        if (content != null) {
            throw unsupported(word, content);
        }
    }

    private InputException unsupported(String header, String content) {
        return fields.fault(
                "the section " + header + " is not supported, and the model would be another without its " + content);
    }

    /**
     * A header starts in column 1, and a column may be called RHS. Careless indentation is forgiven where it cannot
     * mislead: no data line is a lone keyword, and few headers have three fields.
     */
    private boolean readHeader() {
        boolean mayBeHeader = section.stage == 0 || fields.count() <= (fields.isIndented() ? 1 : 2);
        if (!mayBeHeader && (fields.isIndented() || !LONG_HEADERS.contains(fields.keyword(0)))) {
            return false;
        }
        String word = fields.keyword(0);
        refuseUnsupported(word);
        Section next = Section.openedBy(word);
        if (next == null || (section == Section.OBJNAME && fields.isIndented() && next != Section.ROWS)) {
            return false;
        }
        open(next);
        return true;
    }

    private void open(Section next) {
        if (section == Section.OBJSENSE && sense == null) {
            throw fields.fault("OBJSENSE is followed by neither MAX nor MIN");
        } else if (!seen.add(next) && next.stage < Section.RHS.stage) {
            throw fields.fault("there is a second " + next + " section");
        } else if (next.stage < stage && next != Section.OBJSENSE) {
            throw fields.fault("the section " + next + " must come before " + section);
        }
        stage = Math.max(stage, next.stage);
        section = next;
        if (next == Section.NAME) {
            name = Names.title(fields.rest(1));
        } else if (next.stage == 0 && fields.count() > 1) {
            readObjective(1);
        } else if (next.isQuadratic()) {
            openQuadratic();
        }
    }

    private void openQuadratic() {
        Declarations declared = columns().declared;
        if (section == Section.QSECTION && fields.count() > 1 && !rows.isObjective(fields.rest(1))) {
            if (rows.declared.find(fields.rest(1)) == Declarations.UNKNOWN) {
                throw fields.fault("the row " + Names.quoted(fields.rest(1)) + " is not declared in ROWS");
            }
            throw unsupported("QSECTION of the row " + Names.quoted(fields.rest(1)), "quadratic constraints");
        } else if (quadratic != null) {
            throw fields.fault(section + " gives the quadratic objective a second time; remove one of the sections");
        }
        quadratic = new QuadraticTable(fields, declared, section);
    }

    private void readData() {
        if (section.stage == 0) {
            readObjective(0);
            return;
        }
        fields.splitAsData(this::isName);
        cutComment();
        if (fields.count() == 0) {
            return;
        } else if (fields.count() == 1 && !fields.isIndented()) {
            throw fields.fault(fields.quoted(0) + " is not a section of MPS");
        }
        switch (section) {
            case ROWS -> rows.declare();
            case COLUMNS -> readColumn();
            case RHS -> readVector(rightHandSides, rows::setRightHandSide);
            case RANGES -> readVector(ranges, rows::setRange);
            case BOUNDS -> bounds().readLine();
            default -> readQuadratic(Objects.requireNonNull(quadratic));
        }
    }

    /** A dollar sign opens a comment, unless the field is a name of the model. */
    private void cutComment() {
        for (int field = section == Section.ROWS ? 2 : 1; field < fields.count(); field++) {
            if (fields.startsWith(field, '$') && !isName(field)) {
                fields.cutAt(field);
            }
        }
    }

    private boolean isName(int field) {
        boolean ofColumn = section == Section.BOUNDS || section.isQuadratic();
        return (ofColumn ? fields.find(field, columns().declared) : rows.find(field)) != Declarations.UNKNOWN;
    }

    private void readObjective(int field) {
        if (section == Section.OBJNAME) {
            rows.nameObjective(fields.rest(field));
        } else if (section == Section.OBJSENSE && sense == null) {
            sense = switch (fields.keyword(field)) {
                case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
                case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
                default -> throw fields.fault("OBJSENSE is MAX or MIN, not " + fields.quoted(field));
            };
        } else {
            throw fields.fault("expected a section of MPS, such as NAME or ROWS, but found " + fields.quoted(0));
        }
    }

    private void readColumn() {
        ColumnTable table = columns();
        if (table.readMarker()) {
            return;
        }
        int first = fields.lacksName() && table.hasCurrent() ? 0 : 1;
        requirePairs("row", first);
        if (first == 1) {
            table.select();
        }
        readPairs(first, rows::require, table::setEntry, keepsFirst);
    }

    private void readQuadratic(QuadraticTable table) {
        requirePairs("column", 1);
        readPairs(1, table::require, table::setEntry, keepsFirst);
    }

    private void requirePairs(String kind, int first) {
        if (fields.count() != first + 2 && fields.count() != first + 4) {
            throw fields.fault("a line of " + section + " has a column and one or two pairs of " + kind
                    + " and value, but this one has " + fields.count() + " fields");
        }
    }

    /** The pairs make an even number of fields, so an odd number shows that the set is named. */
    private void readVector(ChosenSet set, Entry entry) {
        if (fields.count() < 2 || fields.count() > 5) {
            throw fields.fault(
                    "a line of " + section + " has a set name and one or two pairs of row and value, but this one has "
                            + fields.count() + " fields");
        }
        columns();
        int first = fields.count() % 2;
        if (set.takes(first == 1 ? fields.text(0) : "", fields)) {
            readPairs(first, rows::require, entry, keepsFirst || set.merges());
        }
    }

    private void readPairs(int first, IntUnaryOperator named, Entry entry, boolean mayRepeat) {
        for (int field = first; field < fields.count(); field += 2) {
            if (entry.set(named.applyAsInt(field), field + 1)) {
                continue;
            }
            String fault = secondValue(field);
            if (!mayRepeat) {
                throw fields.fault(fault + "; remove one, or keep the first with --set mps.duplicates=first");
            }
            fields.warn(fault + "; the first is kept");
        }
    }

    private String secondValue(int field) {
        if (section.isQuadratic()) {
            return "the pair " + fields.quoted(0) + ", " + fields.quoted(field) + " has a second value";
        }
        return "the row " + fields.quoted(field) + " has a second value "
                + (section == Section.COLUMNS ? "for the column " + columns().quotedCurrent() : "in " + section);
    }

    /** The first call ends the declaration of rows. */
    private ColumnTable columns() {
        if (columns == null) {
            rows.endDeclarations();
            columns = new ColumnTable(fields, rows.declared.size());
        }
        return columns;
    }

    /** The first call ends the declaration of columns. */
    private BoundTable bounds() {
        if (bounds == null) {
            bounds = new BoundTable(fields, columns().declared, columns().marked, boundSet);
        }
        return bounds;
    }
}
