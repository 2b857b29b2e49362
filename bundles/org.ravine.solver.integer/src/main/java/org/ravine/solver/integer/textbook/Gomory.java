package org.ravine.solver.integer.textbook;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Values;

/**
 * Gomory's method of cutting planes, in exact arithmetic. A cut comes from the line with the largest fractional part.
 * That rule alone can go on for ever, so some come from the first fractional line instead. With the lexicographic dual
 * simplex method, each of those lifts that line to the next whole number or lifts an earlier one, which can happen only
 * finitely often in a bounded set.
 */
final class Gomory {
    /** One cut in so many is from the first fractional line. */
    private static final int PERIOD = 4;

    private final Search search;
    private final CanonicalForm form;
    private final Dictionary table;
    private int cuts;

    private Gomory(PureModel model, Search search) {
        this.search = search;
        form = new CanonicalForm(model);
        table = form.dictionary(search);
    }

    static void solve(PureModel model, Search search) {
        if (model.hasCrossedBounds()) {
            search.exhaust();
        } else {
            new Gomory(model, search).run();
        }
    }

    private void run() {
        // Where a cost is negative, the dual method can only find a plan, and the primal one goes on from there.
        boolean isFeasible = restoreFeasibility(table.improving() == Dictionary.NONE ? 0 : 1);
        if (isFeasible) {
            optimize();
        }
        while (isFeasible) {
            raiseBound();
            boolean isFirst = cuts % PERIOD == PERIOD - 1;
            int source = isFirst ? firstFractional() : mostFractional();
            if (source == Dictionary.NONE) {
                search.offer(form.point(table, 0));
                break;
            }
            cuts = cuts == Integer.MAX_VALUE ? PERIOD : cuts + 1;
            isFeasible = exchange(table.cut(source, isFirst), -cuts, 0, () -> cutFrom(source)) && restoreFeasibility(0);
        }
        search.exhaust();
        if (isFeasible) {
            show(null, () -> "the plan is whole");
        }
    }

    private String cutFrom(int source) {
        return form.name(-cuts) + " is from the line of " + form.name(source) + "; ";
    }

    private void raiseBound() {
        if (!search.hasRay()) {
            search.raiseBound(search.sign * search.problem.offset() + form.cost(table, 0));
        }
    }

    /** The dual simplex method, on the lines from a given one down. Returns whether there is a plan. */
    private boolean restoreFeasibility(int from) {
        for (int line = table.mostNegative(); line != Dictionary.NONE; line = table.mostNegative()) {
            if (from == 0) {
                raiseBound();
            }
            if (!exchange(table.line(line), line, from, () -> "")) {
                return false;
            }
        }
        return true;
    }

    private boolean exchange(BigInteger[] leaving, int owner, int from, Supplier<String> preface) {
        int column = table.entering(leaving, from);
        if (column == Dictionary.NONE) {
            show(owner < 0 ? leaving : null, () -> preface.get() + "nothing can lift " + form.name(owner) + " to 0");
            return false;
        }
        pivot(leaving, owner, column, preface);
        return true;
    }

    /** The primal simplex method. After a ray, any whole plan settles the model, so the objective is dropped. */
    private void optimize() {
        for (int column = table.improving(); column != Dictionary.NONE; column = table.improving()) {
            int line = table.blocking(column);
            if (line == Dictionary.NONE) {
                String name = form.name(table.owner(column));
                show(null, () -> name + " can grow without end, so any whole plan is looked for");
                search.foundRay(Values.of(form.point(table, column)));
                table.dropObjective();
            } else {
                pivot(table.line(line), line, column, () -> "");
            }
        }
    }

    private void pivot(BigInteger[] leaving, int owner, int column, Supplier<String> preface) {
        show(
                owner < 0 ? leaving : null,
                () -> preface.get() + form.name(table.owner(column)) + " enters, and " + form.name(owner) + " leaves");
        table.pivot(leaving, owner, column);
        search.iterations++;
    }

    private int firstFractional() {
        return IntStream.range(0, table.lines())
                .filter(line -> table.fraction(line).signum() != 0)
                .findFirst()
                .orElse(Dictionary.NONE);
    }

    private int mostFractional() {
        int best = Dictionary.NONE;
        BigInteger largest = BigInteger.ZERO;
        for (int line = 1; line < table.lines(); line++) {
            BigInteger fraction = table.fraction(line);
            if (fraction.compareTo(largest) > 0) {
                best = line;
                largest = fraction;
            }
        }
        return best;
    }

    /** Shows the basic lines as x + sum a v = b, with a new cut below them, and then the estimates. */
    private void show(BigInteger @Nullable [] cut, Supplier<String> step) {
        search.report();
        if (!search.monitor.wantsIterates()) {
            return;
        }
        double[] plan = form.point(table, 0);
        search.monitor.iterate(Values.of(plan));
        if (table.lines() > Search.SMALL) {
            return;
        }
        List<Integer> nonbasic =
                IntStream.range(1, table.width()).mapToObj(table::owner).toList();
        Sheet sheet =
                new Sheet(Stream.concat(Stream.of("value"), nonbasic.stream().map(form::name)));
        for (int line = 1; line < table.lines(); line++) {
            if (!nonbasic.contains(line)) {
                sheet.add(form.name(line), cells(table.line(line)));
            }
        }
        if (cut != null) {
            sheet.add(form.name(-cuts), cells(cut));
        }
        sheet.add("estimate", j -> j == 0 ? search.sign * search.valueOf(plan) : form.cost(table, j));
        search.monitor.worksheet(sheet.titled(step.get()));
    }

    private IntToDoubleFunction cells(BigInteger[] line) {
        return j -> table.number(j == 0 ? line[0] : line[j].negate());
    }
}
