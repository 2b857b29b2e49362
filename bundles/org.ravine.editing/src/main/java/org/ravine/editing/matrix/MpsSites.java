package org.ravine.editing.matrix;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ravine.api.Limit;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.editing.Edit;
import org.ravine.editing.Kind;
import org.ravine.editing.Place;
import org.ravine.editing.solve.Move;
import org.ravine.editing.solve.Precision;
import org.ravine.editing.solve.Solvable;

/** Where limits stand in an MPS file that has been read without errors. */
final class MpsSites implements Solvable.Sites {
    /** The columns, from 0, at which the numbers of the fixed layout may start. */
    private static final List<Integer> NUMBER_COLUMNS = List.of(24, 49);

    private static final int NUMBER_WIDTH = 12;

    private final Path file;
    private final Layout layout;
    private final Problem problem;
    private final Part rightSides;
    private final Part ranges;
    private final Part bounds;

    /** A name's entry in a section: its number if it has one, and the type of a bound. */
    private record Entry(String type, Optional<Word> number) {}

    /** The entries of the set that the reader takes from a section. */
    private final class Part {
        private final Map<String, List<Entry>> entries = new HashMap<>();
        private String chosen;

        Part(String section, Options options) {
            chosen = options.settings().getOrDefault("mps." + section.toLowerCase(Locale.ROOT), "");
            String set = "";
            String type = "";
            List<Word> words = layout.under(section);
            for (int k = 0; k < words.size(); k++) {
                Word word = words.get(k);
                type = word.kind() == Kind.KEYWORD ? word.text().toUpperCase(Locale.ROOT) : type;
                set = word.kind() == Kind.SET ? word.text() : set;
                chosen = chosen.isEmpty() ? set : chosen;
                if (word.isName() && (set.isEmpty() || set.equals(chosen) || chosen.equals("*"))) {
                    Optional<Word> number = words.subList(k + 1, words.size()).stream()
                            .limit(1)
                            .filter(next -> next.kind() == Kind.NUMBER)
                            .findFirst();
                    entries.computeIfAbsent(word.text(), name -> new ArrayList<>())
                            .add(new Entry(type, number));
                }
            }
        }

        /** The first entry counts. */
        Optional<Entry> first(String name, String types) {
            return entries.getOrDefault(name, List.of()).stream()
                    .filter(entry -> entry.type().matches(types))
                    .findFirst();
        }

        Optional<Word> number(String name) {
            return first(name, "").flatMap(Entry::number);
        }

        /** A line in the fixed layout, which is free MPS too. */
        String line(String type, String fallback, String name, String number) {
            String set = chosen.isEmpty() && !entries.isEmpty()
                    ? ""
                    : chosen.isEmpty() || chosen.equals("*") ? fallback : chosen;
            return String.format(Locale.ROOT, " %-2s %-8s  %-8s  %12s", type, set, name, number)
                    .stripTrailing();
        }
    }

    MpsSites(Path file, Layout layout, Problem problem, Options options) {
        this.file = file;
        this.layout = layout;
        this.problem = problem;
        rightSides = new Part("RHS", options);
        ranges = new Part("RANGES", options);
        bounds = new Part("BOUNDS", options);
    }

    private Optional<Entry> bound(Limit limit) {
        return bounds.first(
                limit.name(problem), limit.side() == Limit.Side.LOWER ? "LO|LI|MI|FX|FR|BV" : "UP|UI|PL|FX|FR|BV");
    }

    /** Whether a limit of a row is its right-hand side, and not the far end of its range. */
    private boolean isRightSide(Limit limit) {
        double range = ranges.number(limit.name(problem)).map(Word::value).orElse(0.0);
        String type = layout.word(
                        layout.indexFrom(layout.declaration(limit, problem).start()) - 1)
                .text();
        boolean isDownward = type.equalsIgnoreCase("L") || (type.equalsIgnoreCase("E") && range < 0);
        return range == 0 || isDownward == (limit.side() == Limit.Side.UPPER);
    }

    @Override
    public Place place(Limit limit) {
        return datum(limit)
                .filter(place -> limit.owner() == Limit.Owner.VARIABLE)
                .orElseGet(() -> layout.declaration(limit, problem).in(file));
    }

    @Override
    public Place declaration(Limit limit) {
        return layout.declaration(limit, problem).in(file);
    }

    @Override
    public Optional<Place> datum(Limit limit) {
        Optional<Word> number = limit.owner() == Limit.Owner.VARIABLE
                ? bound(limit).flatMap(Entry::number)
                : (isRightSide(limit) ? rightSides : ranges).number(limit.name(problem));
        return number.map(word -> word.in(file));
    }

    @Override
    public Solvable.Recipe plan(List<Move> moves, boolean isExact, Function<List<Edit>, Optional<Problem>> trial) {
        return precision -> {
            List<Edit> edits = new ArrayList<>();
            List<String> newSides = new ArrayList<>();
            List<String> newBounds = new ArrayList<>();
            for (Move move : moves) {
                if (move.limit().owner() == Limit.Owner.CONSTRAINT) {
                    moveRow(move, precision, edits, newSides);
                } else if (bound(move.limit())
                        .filter(entry -> entry.type().equals("BV"))
                        .isPresent()) {
                    return Optional.empty();
                } else {
                    moveBound(move, precision, edits, newBounds);
                }
            }
            edits.addAll(layout.added(file, "RHS", "RHS", "RANGES|BOUNDS|Q.*|ENDATA", newSides));
            edits.addAll(layout.added(file, "BOUNDS", "BOUNDS", "Q.*|ENDATA", newBounds));
            return Optional.of(edits);
        };
    }

    /** A range grows by as much as either of its ends moves, so that the other end stays. */
    private void moveRow(Move move, Precision precision, List<Edit> edits, List<String> added) {
        String name = move.limit().name(problem);
        double growth = Math.abs(move.amount());
        if (isRightSide(move.limit())) {
            String number = precision.text(move.from(), move.amount(), false);
            growth = new BigDecimal(number)
                    .subtract(BigDecimal.valueOf(move.from()))
                    .abs()
                    .doubleValue();
            rightSides
                    .number(name)
                    .ifPresentOrElse(
                            old -> edits.add(replaced(old, number)),
                            () -> added.add(rightSides.line("", "RHS", name, number)));
        }
        Word range = ranges.number(name).orElse(null);
        if (range != null && range.value() != 0 && Double.isFinite(range.value()) && growth != 0) {
            Precision fitting = isRightSide(move.limit()) ? Precision.FULL : precision;
            edits.add(replaced(range, fitting.text(range.value(), Math.copySign(growth, range.value()), false)));
        }
    }

    /** An unwritten bound may depend on the other one, and is then written out so that it stays. */
    private void moveBound(Move move, Precision precision, List<Edit> edits, List<String> added) {
        Limit limit = move.limit();
        String name = limit.name(problem);
        boolean isLower = limit.side() == Limit.Side.LOWER;
        String number = precision.text(move.from(), move.amount(), false);
        bound(limit)
                .flatMap(Entry::number)
                .ifPresentOrElse(
                        old -> edits.add(replaced(old, number)),
                        () -> added.add(bounds.line(isLower ? "LO" : "UP", "BND", name, number)));
        Limit other = limit.on(isLower ? Limit.Side.UPPER : Limit.Side.LOWER);
        if (bound(other).isEmpty() && other.value(problem) == (isLower ? 1 : Double.NEGATIVE_INFINITY)) {
            added.add(bounds.line(isLower ? "UP" : "MI", "BND", name, isLower ? "1" : ""));
        }
    }

    /** Takes blanks on the left and then on the right, so that the number keeps to its field and the rest to theirs. */
    private Edit replaced(Word old, String number) {
        int line = layout.lines.start(layout.lines.line(old.start()));
        int leftmost = NUMBER_COLUMNS.stream()
                .map(column -> line + column)
                .filter(field -> field <= old.start() && old.end() <= field + NUMBER_WIDTH)
                .findFirst()
                .orElse(line);
        int start = old.start();
        int end = old.end();
        while (end - start < number.length() && start > leftmost && layout.text.startsWith("  ", start - 2)) {
            start--;
        }
        while (end - start < number.length() && layout.text.startsWith("  ", end)) {
            end++;
        }
        return new Edit(new Place(file, start, end), " ".repeat(Math.max(0, end - start - number.length())) + number);
    }
}
