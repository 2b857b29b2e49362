package org.ravine.solver.inequalities.elimination;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;

/**
 * Takes variables out of a system: by substitution while an equation has one, and then by adding each inequality in
 * which it is positive to each in which it is negative.
 *
 * <p>The multipliers that cancel k variables form a cone, and only its extreme rays are needed. Such a ray has up to
 * k + 1 members, and they include no other ray's: these are Chernikov's rules. They count on every extreme ray being
 * there, so no other row is dropped, but for those with no variable, which would never be added to another. If a
 * sieve does drop more, the rows that it leaves are a new system, with new histories.
 */
final class Elimination {
    /** A pivot of a substitution is at least this share of the best one in its equation. */
    private static final double PIVOT = 0.1;

    /** A system is sifted when it has doubled, and has more inequalities than this. */
    private static final int FEW = 100;

    final List<Step> steps = new ArrayList<>();

    /** The sums that each of the two rules has saved. */
    long cutBySize;

    long cutByInclusion;

    private final BitSet doomed;
    private final int variables;
    private final int cap;
    private final Predicate<Row> refutes;
    private final Monitor monitor;
    private final List<Row> equations = new ArrayList<>();
    private List<Traced> inequalities = new ArrayList<>();
    private @Nullable Function<List<Row>, BitSet> sieve;

    /** The size of the system when its histories began, and the variables that have gone since. */
    private int firstSize;

    private int rounds;
    private @Nullable Row contradiction;

    private record Traced(Row row, History history) {}

    /** A row of the next system: a sum that is yet to be formed or, with no second part, a row that stays. */
    private record Pending(Traced first, @Nullable Traced second, History history) {}

    /** Says that the system would have more inequalities than it may. */
    static final class Overgrown extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /**
     * Prepares to take out the doomed ones of so many variables.
     *
     * @param refutes whether a row 0 ≤ b with a negative b is more than rounding
     */
    Elimination(int variables, BitSet doomed, int cap, Predicate<Row> refutes, Monitor monitor) {
        this.variables = variables;
        this.doomed = doomed;
        this.cap = cap;
        this.refutes = refutes;
        this.monitor = monitor;
    }

    /** Gives a test that finds, among some inequalities, those that imply the rest. */
    void siftBy(Function<List<Row>, BitSet> needed) {
        sieve = needed;
    }

    /**
     * Goes on until the doomed variables are gone, or to a contradiction, which it returns.
     *
     * @throws Overgrown at the cap
     * @throws CancellationException if the monitor stops it
     */
    Optional<Row> run(Given given) {
        begin(substitute(new ArrayList<>(given.equations), new ArrayList<>(given.inequalities)));
        for (int j = cheapest(); j >= 0 && contradiction == null; j = cheapest()) {
            monitor.progress(steps.size(), Double.NaN, Double.NaN, Double.NaN);
            eliminate(j);
            if (sieve != null && inequalities.size() > Math.max(FEW, 2 * firstSize) && cheapest() >= 0) {
                List<Row> rows = inequalities();
                begin(sieve.apply(rows).stream().mapToObj(rows::get).toList());
            }
        }
        return Optional.ofNullable(contradiction);
    }

    private void begin(List<Row> rows) {
        inequalities = new ArrayList<>();
        for (Row row : rows) {
            admit(row, History.of(inequalities.size()));
        }
        firstSize = inequalities.size();
        rounds = 0;
    }

    /** The equations that have no doomed variable. */
    List<Row> equations() {
        return equations;
    }

    List<Row> inequalities() {
        return inequalities.stream().map(Traced::row).toList();
    }

    /** Uses up the equations, the shortest first, and returns the inequalities. */
    private List<Row> substitute(List<Row> waiting, List<Row> rows) {
        while (!waiting.isEmpty() && contradiction == null) {
            poll();
            int shortest = 0;
            for (int k = 1; k < waiting.size(); k++) {
                shortest = length(waiting.get(k)) < length(waiting.get(shortest)) ? k : shortest;
            }
            Row equation = waiting.remove(shortest);
            int j = pivot(equation, rows);
            if (equation.isConstant()) {
                judge(equation.bound() > 0 ? equation.negated() : equation);
            } else if (j < 0) {
                equations.add(equation);
            } else {
                steps.add(new Step(j, List.of(equation, equation.negated())));
                waiting.replaceAll(row -> row.at(j) == 0 ? row : row.without(j, equation));
                rows.replaceAll(row -> row.at(j) == 0 ? row : row.without(j, equation));
            }
        }
        return rows;
    }

    private static int length(Row row) {
        return row.coefficients().index.length;
    }

    /** Of an equation's doomed variables with a large coefficient, the one in the fewest rows; or else -1. */
    private int pivot(Row equation, List<Row> rows) {
        Terms a = equation.coefficients();
        int[] entries = IntStream.range(0, a.index.length)
                .filter(k -> doomed.get(a.index[k]))
                .toArray();
        double largest = IntStream.of(entries)
                .mapToDouble(k -> Math.abs(a.value[k]))
                .max()
                .orElse(0);
        int best = -1;
        long fewest = Long.MAX_VALUE;
        for (int k : entries) {
            poll();
            int j = a.index[k];
            long count = Math.abs(a.value[k]) < PIVOT * largest
                    ? Long.MAX_VALUE
                    : rows.stream().filter(row -> row.at(j) != 0).count();
            if (count < fewest) {
                fewest = count;
                best = j;
            }
        }
        return best;
    }

    /** The doomed variable for which the p q sums exceed the p + q rows that they replace by the least; or else -1. */
    private int cheapest() {
        long[] positive = new long[variables];
        long[] negative = new long[variables];
        for (Traced traced : inequalities) {
            Terms a = traced.row().coefficients();
            for (int k = 0; k < a.index.length; k++) {
                (a.value[k] > 0 ? positive : negative)[a.index[k]]++;
            }
        }
        int best = -1;
        long least = Long.MAX_VALUE;
        for (int j = doomed.nextSetBit(0); j >= 0; j = doomed.nextSetBit(j + 1)) {
            long growth = positive[j] * negative[j] - positive[j] - negative[j];
            if (positive[j] + negative[j] > 0 && growth < least) {
                least = growth;
                best = j;
            }
        }
        return best;
    }

    private void eliminate(int j) {
        List<Traced> above = new ArrayList<>();
        List<Traced> below = new ArrayList<>();
        MinimalHistories<Pending> next = new MinimalHistories<>();
        for (Traced traced : inequalities) {
            if (traced.row().at(j) == 0) {
                next.add(traced.history(), new Pending(traced, null, traced.history()));
            } else {
                (traced.row().at(j) > 0 ? above : below).add(traced);
            }
        }
        rounds++;
        for (Traced p : above) {
            pair(p, below, next);
        }
        cutByInclusion += next.cut;
        above.addAll(below);
        steps.add(new Step(j, above.stream().map(Traced::row).toList()));
        inequalities = new ArrayList<>();
        for (Pending pending : next.items()) {
            poll();
            Row first = pending.first().row();
            Traced second = pending.second();
            admit(second == null ? first : first.without(j, second.row()), pending.history());
        }
    }

    /** Offers the sums of one row that pass the first rule to the second. */
    private void pair(Traced p, List<Traced> below, MinimalHistories<Pending> next) {
        for (Traced q : below) {
            poll();
            if (Long.bitCount(p.history().signature | q.history().signature) > rounds + 1
                    || p.history().unionSize(q.history()) > rounds + 1) {
                cutBySize++;
                continue;
            }
            History history = p.history().union(q.history());
            next.offer(history, new Pending(p, q, history));
            if (next.items().size() > cap) {
                throw new Overgrown();
            }
        }
    }

    private void admit(Row row, History history) {
        if (row.isConstant()) {
            judge(row);
        } else {
            inequalities.add(new Traced(row, history));
        }
    }

    private void judge(Row constant) {
        if (contradiction == null && constant.bound() < 0 && refutes.test(constant)) {
            contradiction = constant;
        }
    }

    private void poll() {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
    }
}
