package org.ravine.solver.integer.textbook;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ravine.api.InputException;

/**
 * The roles of the rows in a knapsack or an allocation model. A row of one variable is a bound. A choice row lets at
 * most one, or exactly one, of its variables be 1, and shares none with another. One more row is the resource.
 */
final class Allocation {
    final PureModel model;
    final WholeRow resource;
    final List<WholeRow> choices = new ArrayList<>();

    /** Whether a row or a pair of bounds allows nothing by itself. */
    final boolean isEmpty;

    /**
     * Finds the roles, and moves the rows of one variable into the model's bounds.
     *
     * @throws InputException if a row has none
     */
    Allocation(PureModel model) {
        this.model = model;
        List<WholeRow> rows = model.rows().toList();
        rows.stream().filter(row -> row.terms().size() == 1).forEach(row -> tighten(positive(row)));
        isEmpty = model.hasCrossedBounds() || rows.stream().anyMatch(Allocation::allowsNothing);
        List<WholeRow> others = new ArrayList<>();
        for (WholeRow row : rows) {
            if (row.terms().size() > 1) {
                (isChoice(positive(row)) ? choices : others).add(positive(row));
            }
        }
        if (others.size() > 1) {
            throw new InputException("the rows '" + others.get(0).name() + "' and '"
                    + others.get(1).name() + "' both limit a resource, and only one may; any other row must choose"
                    + " one of its variables, as x + y + z = 1 does");
        }
        resource = others.isEmpty() ? resourceAmongChoices() : others.get(0);
        overlap(choices).ifPresent(shared -> {
            throw new InputException(model.variable(shared.column()) + " is in two choice rows, '"
                    + shared.first().name() + "' and '" + shared.second().name() + "'");
        });
    }

    private record Overlap(int column, WholeRow first, WholeRow second) {}

    private static WholeRow positive(WholeRow row) {
        return row.terms().stream().allMatch(term -> term.coefficient().signum() < 0) ? row.negated() : row;
    }

    private void tighten(WholeRow row) {
        int j = row.terms().get(0).column();
        if (row.lower() != null) {
            model.lower[j] = Math.max(model.lower[j], row.lower().doubleValue());
        }
        if (row.upper() != null) {
            model.upper[j] = Math.min(model.upper[j], row.upper().doubleValue());
        }
    }

    private static boolean allowsNothing(WholeRow row) {
        BigInteger lower = row.lower();
        BigInteger upper = row.upper();
        return row.terms().isEmpty()
                ? (lower != null && lower.signum() > 0) || (upper != null && upper.signum() < 0)
                : lower != null && upper != null && lower.compareTo(upper) > 0;
    }

    private boolean isChoice(WholeRow row) {
        return BigInteger.ONE.equals(row.upper())
                && row.terms().stream()
                        .allMatch(term -> term.coefficient().equals(BigInteger.ONE) && model.lower[term.column()] >= 0);
    }

    /** A resource of one unit looks like a choice. It is then one of any two rows that share a variable. */
    private WholeRow resourceAmongChoices() {
        for (WholeRow candidate :
                overlap(choices).map(o -> List.of(o.first(), o.second())).orElse(List.of())) {
            List<WholeRow> rest = new ArrayList<>(choices);
            rest.remove(candidate);
            if (overlap(rest).isEmpty()) {
                choices.remove(candidate);
                return candidate;
            }
        }
        return new WholeRow("resource", List.of(), null, null, Fraction.of(1));
    }

    private static Optional<Overlap> overlap(List<WholeRow> rows) {
        Map<Integer, WholeRow> owners = new HashMap<>();
        for (WholeRow row : rows) {
            for (WholeRow.Term term : row.terms()) {
                WholeRow earlier = owners.put(term.column(), row);
                if (earlier != null) {
                    return Optional.of(new Overlap(term.column(), earlier, row));
                }
            }
        }
        return Optional.empty();
    }
}
