package org.ravine.formats.smps;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ravine.formats.mps.Fields;
import org.ravine.formats.mps.MpsModel;

/** Reads the part of a stoch file's line that says which number of the core takes which value. */
final class Entries {
    private static final Set<String> BOUNDS = Set.of("LO", "UP", "FX", "FR", "MI", "PL");
    private static final Set<String> OTHER_BOUNDS = Set.of("BV", "LI", "UI", "SC");

    /** How a value combines with that of the core. */
    enum Modifier {
        REPLACE,
        ADD,
        MULTIPLY
    }

    /** A place, and its value once the modifier is applied. */
    record Entry(Place place, double value) {}

    private final Fields fields;
    private final Core core;
    private final Set<String> guessed = new HashSet<>();
    private Modifier modifier = Modifier.REPLACE;
    private String standIn = "";
    private int end;

    Entries(Fields fields, Core core) {
        this.fields = fields;
        this.core = core;
    }

    void use(Modifier next) {
        modifier = next;
    }

    /** Whether the line starts with a column and a row, whatever keyword the column's name looks like. */
    boolean startsWithEntry() {
        return fields.count() >= 3
                && fields.isNumber(2)
                && core.findColumn(fields, 0) != Core.UNKNOWN
                && core.findRow(fields, 1) != Core.UNKNOWN;
    }

    /** The first field that the latest reading left over. */
    int end() {
        return end;
    }

    /** Reads the entry at the start of the line. A bound that fixes or frees a column makes two. */
    List<Entry> first() {
        String type = fields.keyword(0);
        if (BOUNDS.contains(type) && !startsWithEntry() && !isSet(core.model.rightHandSides())) {
            return bound(type);
        } else if (OTHER_BOUNDS.contains(type) && core.findColumn(fields, 0) == Core.UNKNOWN) {
            throw fields.fault("a random bound is LO, UP, FX, FR, MI or PL; " + type + " is not supported here");
        } else if (fields.count() < 3) {
            throw fields.fault("expected a column, a row and a value, but the line has " + fields.count() + " fields");
        }
        return List.of(pair(1));
    }

    /** Reads a line that holds nothing but entries. */
    List<Entry> all() {
        List<Entry> entries = first();
        if (end == fields.count()) {
            return entries;
        } else if (fields.count() == 5 && end == 3 && entries.size() == 1) {
            return List.of(entries.get(0), pair(3));
        }
        throw fields.fault("a line has a column and one or two pairs of row and value, or else one bound, but this one"
                + " has " + fields.count() + " fields");
    }

    private Entry pair(int field) {
        end = field + 2;
        return entry(place(core.requireRow(fields, field)), field + 1);
    }

    private Place place(int row) {
        int column = core.findColumn(fields, 0);
        if (column != Core.UNKNOWN && !isSet(core.model.rightHandSides())) {
            return row == Core.OBJECTIVE ? Place.ofColumn(Place.Kind.COST, column) : Place.entry(row, column);
        } else if (column != Core.UNKNOWN) {
            guess("names both a column and the right-hand side; it is read as the right-hand side");
        } else if (namesRange()) {
            if (row == Core.OBJECTIVE || core.type(row) == 'N') {
                throw fields.fault("an N row has no range");
            }
            return Place.ofRow(Place.Kind.RANGE, row);
        }
        return row == Core.OBJECTIVE ? Place.CONSTANT : Place.ofRow(Place.Kind.RIGHT_HAND_SIDE, row);
    }

    /** Tells the ranges from the right-hand side. Files are careless with the name of either. */
    private boolean namesRange() {
        MpsModel.SetNames sides = core.model.rightHandSides();
        MpsModel.SetNames ranges = core.model.ranges();
        String name = fields.text(0);
        String word = fields.keyword(0);
        if (isSet(sides) || isSet(ranges)) {
            return !isSet(sides);
        } else if (sides.ignored().contains(name) || ranges.ignored().contains(name)) {
            throw fields.fault("the set " + fields.quoted(0)
                    + " of the core is not the one in use; choose it with --set mps.rhs or --set mps.ranges");
        } else if (word.equals("RANGES")) {
            return true;
        } else if (word.equals("RHS") || sides.used().stream().anyMatch(name::equalsIgnoreCase)) {
            standIn = name;
            return false;
        } else if (mayStandIn(name, word)) {
            standIn = name;
            guess("is no name of the core; it is read as the right-hand side");
            return false;
        }
        throw fields.fault("the core file has no column, right-hand side or range named " + fields.quoted(0));
    }

    /** Where the core names no right-hand side, any one name may stand for it. A second is a misspelt column. */
    private boolean mayStandIn(String name, String word) {
        boolean isLikely = word.startsWith("RHS") || word.equals("RIGHT");
        boolean isFirst = standIn.isEmpty() || standIn.equals(name);
        return isLikely || (isFirst && core.model.rightHandSides().used().isEmpty());
    }

    private boolean isSet(MpsModel.SetNames sets) {
        return sets.used().contains(fields.text(0));
    }

    private void guess(String reading) {
        if (guessed.add(fields.text(0))) {
            fields.warn(fields.quoted(0) + " " + reading);
        }
    }

    private List<Entry> bound(String type) {
        boolean hasValue = type.equals("LO") || type.equals("UP") || type.equals("FX");
        int values = hasValue ? 1 : 0;
        // The name of the set may be left out.
        boolean named = fields.count() > 2 + values
                && (core.findColumn(fields, 2) != Core.UNKNOWN || core.findColumn(fields, 1) == Core.UNKNOWN);
        int at = named ? 2 : 1;
        end = at + 1 + values;
        if (end > fields.count()) {
            throw fields.fault(
                    "a " + type + " bound has a type, a set name, a column" + (hasValue ? " and a value" : ""));
        }
        int column = core.requireColumn(fields, at);
        Place lower = Place.ofColumn(Place.Kind.LOWER, column);
        Place upper = Place.ofColumn(Place.Kind.UPPER, column);
        Entry noLower = new Entry(lower, Double.NEGATIVE_INFINITY);
        Entry noUpper = new Entry(upper, Double.POSITIVE_INFINITY);
        return switch (type) {
            case "LO" -> List.of(entry(lower, at + 1));
            case "UP" -> List.of(upperBound(entry(upper, at + 1)));
            case "FX" -> List.of(entry(lower, at + 1), entry(upper, at + 1));
            case "MI" -> List.of(noLower);
            case "PL" -> List.of(noUpper);
            default -> List.of(noLower, noUpper);
        };
    }

    private Entry upperBound(Entry bound) {
        int column = bound.place().column();
        if (bound.value() < 0 && core.problem.columnLower().get(column) == 0) {
            fields.warn(core.describe(bound.place())
                    + " is negative; unlike in the core, this leaves the lower bound as it is");
        }
        return bound;
    }

    private Entry entry(Place place, int field) {
        double written = switch (place.kind()) {
            case ENTRY, COST, CONSTANT -> fields.finiteNumber(field);
            default -> fields.limit(field);
        };
        double value = switch (modifier) {
            case REPLACE -> written;
            case ADD -> core.value(place) + written;
            case MULTIPLY -> core.value(place) * written;
        };
        if (Double.isNaN(value)) {
            throw fields.fault(
                    core.describe(place) + " has no finite value in the core for " + modifier + " to change");
        } else if (Double.isInfinite(value) && !mayBeInfinite(place, value > 0)) {
            throw fields.fault(core.describe(place) + " cannot be " + (value > 0 ? "" : "minus ") + "infinity");
        }
        return new Entry(place, value);
    }

    private boolean mayBeInfinite(Place place, boolean positive) {
        return switch (place.kind()) {
            case LOWER -> !positive;
            case UPPER -> positive;
            case RANGE -> true;
            case RIGHT_HAND_SIDE -> core.type(place.row()) == (positive ? 'L' : 'G');
            default -> false;
        };
    }
}
