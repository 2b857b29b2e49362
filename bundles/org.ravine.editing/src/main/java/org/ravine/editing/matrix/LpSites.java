package org.ravine.editing.matrix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.editing.Edit;
import org.ravine.editing.Kind;
import org.ravine.editing.Place;
import org.ravine.editing.solve.Move;
import org.ravine.editing.solve.Solvable;

/** Where limits stand in an LP file that has been read without errors. */
final class LpSites implements Solvable.Sites {
    private static final String BOUNDS = "BOUNDS?";

    private final Path file;
    private final Layout layout;
    private final Problem problem;

    /** For each variable and side, the number of its last bound. */
    private final Map<String, Map<Limit.Side, Word>> bounds = new HashMap<>();

    LpSites(Path file, Layout layout, Problem problem) {
        this.file = file;
        this.layout = layout;
        this.problem = problem;
        for (Word word : layout.under(BOUNDS)) {
            if (word.kind() == Kind.VARIABLE) {
                bound(word);
            }
        }
    }

    /** In {@code x <= 4 y >= 1}, no relation stands just before y. */
    private void bound(Word variable) {
        int at = layout.indexFrom(variable.start());
        Map<Limit.Side, Word> sides = bounds.computeIfAbsent(variable.text(), name -> new EnumMap<>(Limit.Side.class));
        if (isRelation(at - 1)) {
            put(sides, at - 1, signed(at - 2), true);
        }
        if (isRelation(at + 1)) {
            put(sides, at + 1, after(at + 1), false);
        }
    }

    private void put(Map<Limit.Side, Word> sides, int relation, Word number, boolean isOnLeft) {
        String sign = layout.word(relation).text();
        if (!sign.contains(isOnLeft ? ">" : "<")) {
            sides.put(Limit.Side.LOWER, number);
        }
        if (!sign.contains(isOnLeft ? "<" : ">")) {
            sides.put(Limit.Side.UPPER, number);
        }
    }

    private boolean isRelation(int index) {
        return layout.word(index).kind() == Kind.OPERATOR
                && layout.word(index).text().matches("[<>=]+");
    }

    private boolean isSign(int index) {
        return layout.word(index).text().equals("-")
                || layout.word(index).text().equals("+");
    }

    /** The number at an index with the signs before it, as one word. */
    private Word signed(int index) {
        int first = index;
        while (isSign(first - 1)) {
            first--;
        }
        int start = layout.word(first).start();
        return new Word(
                Kind.NUMBER, layout.text.substring(start, layout.word(index).end()), start);
    }

    private Word after(int relation) {
        int index = relation + 1;
        while (isSign(index)) {
            index++;
        }
        return signed(index);
    }

    private static double value(Word signed) {
        String digits = signed.text().replaceFirst("^[-+\\s]*", "");
        long minuses = signed.text()
                .substring(0, signed.text().length() - digits.length())
                .chars()
                .filter(c -> c == '-')
                .count();
        return (minuses % 2 == 0 ? 1 : -1) * new Word(Kind.NUMBER, digits, 0).value();
    }

    private Optional<Word> number(Limit limit) {
        Map<Limit.Side, Word> sides = limit.owner() == Limit.Owner.CONSTRAINT
                ? row(layout.indexFrom(layout.declaration(limit, problem).start()))
                : bounds.getOrDefault(limit.name(problem), Map.of());
        return Optional.ofNullable(sides.get(limit.side())).filter(number -> Double.isFinite(value(number)));
    }

    /** A row has its limit after its sum, before it, or on both sides. */
    private Map<Limit.Side, Word> row(int start) {
        Map<Limit.Side, Word> sides = new EnumMap<>(Limit.Side.class);
        int at = start;
        boolean hasVariable = false;
        for (; at < layout.words.size() && !isRelation(at); at++) {
            hasVariable |= layout.word(at).kind() == Kind.VARIABLE;
        }
        Word right = after(at);
        int next = layout.indexFrom(right.end());
        boolean isEmpty = !Double.isNaN(value(right))
                && (layout.lines.line(layout.word(next).start()) > layout.lines.line(right.end())
                        || layout.word(next).kind() == Kind.CONSTRAINT);
        if (!hasVariable && !isEmpty) {
            put(sides, at, signed(at - 1), true);
            do {
                at++;
            } while (at < layout.words.size()
                    && !isRelation(at)
                    && (layout.word(at - 1).kind() != Kind.VARIABLE || isSign(at)));
        }
        if (isRelation(at)) {
            put(sides, at, after(at), false);
        }
        return sides;
    }

    @Override
    public Place place(Limit limit) {
        Word declared = layout.declaration(limit, problem);
        return (limit.owner() == Limit.Owner.VARIABLE ? number(limit).orElse(declared) : declared).in(file);
    }

    @Override
    public Place declaration(Limit limit) {
        return layout.declaration(limit, problem).in(file);
    }

    @Override
    public Optional<Place> datum(Limit limit) {
        return number(limit).map(word -> word.in(file));
    }

    @Override
    public Solvable.Recipe plan(List<Move> moves, boolean isExact, Function<List<Edit>, Optional<Problem>> trial) {
        return precision -> {
            List<Edit> edits = new ArrayList<>();
            List<String> added = new ArrayList<>();
            for (Move move : moves) {
                Optional<Word> number = number(move.limit());
                if (number.isPresent()) {
                    edits.add(
                            new Edit(number.get().in(file), precision.text(value(number.get()), move.amount(), false)));
                } else if (move.limit().owner() == Limit.Owner.VARIABLE
                        && move.limit().side() == Limit.Side.LOWER) {
                    added.add(" " + move.limit().name(problem) + " >= "
                            + precision.text(move.from(), move.amount(), false));
                } else {
                    return Optional.empty();
                }
            }
            edits.addAll(layout.added(file, BOUNDS, "Bounds", "GEN.*|INT.*|BIN.*|END", added));
            return Optional.of(edits);
        };
    }
}
