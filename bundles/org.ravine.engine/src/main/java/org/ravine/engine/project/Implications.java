package org.ravine.engine.project;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.api.ProjectionService;
import org.ravine.api.Sense;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.run.Panel;
import org.ravine.engine.verify.Finding;

/** Says, by checked linear programs, whether a condition holds in all the plans of a problem. */
final class Implications implements ProjectionService.Sieve {
    /** A condition that others let be missed by no more than this share of its terms is redundant. */
    private static final double REDUNDANT = 1e-10;

    /** One that the model itself lets be missed by more than this is wrong. */
    private static final double WRONG = 1e-6;

    private final Panel panel;

    Implications(Panel panel) {
        this.panel = panel;
    }

    /** Solves a linear program, or throws a {@link CancellationException}. */
    Finding solve(Problem problem) {
        Finding finding = panel.solveDerived(problem).finding();
        if (panel.supervisor().shouldStop()) {
            throw new CancellationException();
        }
        return finding;
    }

    /**
     * Drops every condition that is proven to follow from the rest. The first pass asks only those that it has kept, so
     * the programs stay small. Of two that say the same, the simpler stays.
     */
    List<Condition> irredundant(List<Condition> all, int variables) {
        List<Condition> ordered = new ArrayList<>(all);
        ordered.sort(Comparator.comparing((Condition c) -> !c.isEquation())
                .thenComparing(c -> c.columns().size() > 1)
                .thenComparingInt(c -> c.origins().size()));
        List<Condition> kept = new ArrayList<>();
        for (Condition condition : ordered) {
            if (!follows(condition, kept, variables)) {
                kept.add(condition);
            }
        }
        for (int k = kept.size() - 1; k >= 0; k--) {
            Condition condition = kept.remove(k);
            if (!follows(condition, kept, variables)) {
                kept.add(k, condition);
            }
        }
        return kept;
    }

    @Override
    public BitSet neededRows(Problem system) {
        List<Condition> rows = Condition.allOf(new Projection(Status.OPTIMAL, "", Optional.of(system), Map.of()));
        if (rows.size() != system.rows()) {
            throw new IllegalArgumentException("a sieve takes free variables, and rows with one limit each");
        }
        BitSet needed = new BitSet();
        irredundant(rows, system.columns()).forEach(row -> needed.set(rows.indexOf(row)));
        return needed;
    }

    private boolean follows(Condition condition, List<Condition> others, int variables) {
        return holds(condition, Condition.system(others, variables).build(), j -> j, REDUNDANT, 0);
    }

    /** Whether a condition is proven for every plan of the model, in which the chosen variables are these columns. */
    boolean isValid(Condition condition, Problem model, int[] columns) {
        return holds(
                condition,
                model,
                j -> columns[j],
                WRONG,
                condition.coefficients().largest());
    }

    private boolean holds(Condition condition, Problem problem, IntUnaryOperator column, double share, double floor) {
        double[] cost = new double[problem.columns()];
        for (int k = 0; k < condition.columns().size(); k++) {
            cost[column.applyAsInt(condition.columns().get(k))] =
                    condition.coefficients().get(k);
        }
        for (Sense sense : Sense.values()) {
            double limit = (sense == Sense.MAXIMIZE ? condition.upper() : condition.lower()).value();
            if (Double.isInfinite(limit)) {
                continue;
            }
            Finding extreme =
                    solve(problem.toBuilder().objective(sense, Values.of(cost)).build());
            if (extreme.status() != Status.OPTIMAL) {
                return false;
            }
            Values plan = extreme.plan().orElseThrow();
            double size = Math.max(floor, Math.abs(limit));
            for (int j = 0; j < cost.length; j++) {
                size = Math.max(size, Math.abs(cost[j] * plan.get(j)));
            }
            if (sense.sign() * (limit - extreme.objective().orElseThrow()) > share * size) {
                return false;
            }
        }
        return true;
    }
}
