package org.ravine.editing.mathprog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Limit;
import org.ravine.editing.Edit;
import org.ravine.editing.Place;
import org.ravine.editing.script.Amendments;
import org.ravine.editing.solve.Move;
import org.ravine.editing.solve.Precision;
import org.ravine.model.Constraint;
import org.ravine.model.Declaration;
import org.ravine.model.Dummy;
import org.ravine.model.Expression;
import org.ravine.model.NumberLiteral;
import org.ravine.model.expand.LimitTrace;

/** Moves limits that have no number of their own, by a term such as {@code + (if t = 5 then 12)} in the declaration. */
final class AddedTerms {
    private AddedTerms() {}

    /** Empty if a limit has no expression, or its member has no named indices to tell it by. */
    static Optional<List<Edit>> of(
            Parsed parsed, Map<Limit, LimitTrace> traces, List<Move> moves, Precision precision) {
        Map<Expression, List<String>> terms = new LinkedHashMap<>();
        for (Move move : moves.stream()
                .sorted(Comparator.comparingInt(move -> move.limit().index()))
                .toList()) {
            LimitTrace trace = requireNonNull(traces.get(move.limit()));
            Optional<Expression> side = side(trace.declaration(), move.limit().side());
            List<String> indices = indices(trace.declaration());
            if (side.isEmpty() || indices.size() != trace.key().size()) {
                return Optional.empty();
            }
            boolean isLeft = trace.declaration() instanceof Constraint constraint
                    && constraint.getSides().size() == 2
                    && side.get().equals(constraint.getSides().get(0));
            String size = precision.text(0, Math.abs(move.amount()), false);
            String condition = IntStream.range(0, indices.size())
                    .mapToObj(k -> indices.get(k) + " = " + trace.key().get(k))
                    .collect(Collectors.joining(" and "));
            terms.computeIfAbsent(side.get(), same -> new ArrayList<>())
                    .add(((move.amount() < 0) == isLeft ? "+ " : "- ")
                            + (indices.isEmpty() ? size : "(if " + condition + " then " + size + ")"));
        }
        List<Edit> edits = new ArrayList<>();
        terms.forEach((side, added) -> {
            Place place = parsed.place(side.getSpan());
            edits.addAll(Amendments.terms(parsed.script(place.file()), place, added));
        });
        return Optional.of(edits);
    }

    /** Of two sides, the left one takes the term if it is a plain limit, as in {@code 10 <= x}. */
    private static Optional<Expression> side(Declaration declaration, Limit.Side side) {
        if (declaration instanceof Constraint constraint
                && constraint.getSides().size() == 2) {
            return Optional.of(
                    constraint.getSides().get(constraint.getSides().get(0) instanceof NumberLiteral ? 0 : 1));
        }
        return LimitTrace.bound(declaration, side);
    }

    private static List<String> indices(Declaration declaration) {
        return Stream.ofNullable(declaration.getDomain())
                .flatMap(domain -> domain.getEntries().stream())
                .flatMap(entry -> entry.getIndices().stream())
                .filter(Dummy.class::isInstance)
                .map(Mentions::name)
                .toList();
    }
}
