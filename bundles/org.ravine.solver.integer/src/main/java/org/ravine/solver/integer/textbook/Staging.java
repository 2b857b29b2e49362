package org.ravine.solver.integer.textbook;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;

/** Cuts an allocation model into stages whose controls spend nothing or more, counted from an origin. */
final class Staging {
    /** Three amounts must add up within a long. */
    private static final int BITS = 60;

    /** A variable with more values is cut into parts of 1, 2, 4 and so on, each taken whole or not at all. */
    private static final BigInteger FEW_VALUES = BigInteger.valueOf(16);

    /** The plan to which the controls add. */
    final double[] origin;

    final Knapsack process;

    /** What one unit of the state is in the model's own units. */
    final double unit;

    /** A direction that the rows allow for ever and that improves the objective, if there is one. */
    double @Nullable [] ray;

    private final PureModel model;
    private final BigInteger[] weights;
    private final boolean[] isChosen;
    private final List<Draft> drafts = new ArrayList<>();

    private record Step(int column, double amount, BigInteger weight) {}

    private record Draft(String name, boolean isChoice, List<Step> steps) {}

    /**
     * Makes the stages.
     *
     * @throws InputException if the resource's use has no limit in either direction, or its numbers are too long
     */
    Staging(Allocation allocation) {
        model = allocation.model;
        origin = new double[model.lower.length];
        isChosen = new boolean[origin.length];
        weights = new BigInteger[origin.length];
        Arrays.fill(weights, BigInteger.ZERO);
        allocation.choices.forEach(row -> row.terms().forEach(term -> isChosen[term.column()] = true));
        WholeRow row = oriented(allocation.resource);
        unit = row.unit();
        row.terms().forEach(term -> weights[term.column()] = term.coefficient());
        BigInteger base = BigInteger.ZERO;
        for (WholeRow choice : allocation.choices) {
            base = base.add(addChoice(choice));
        }
        for (int j = 0; j < origin.length; j++) {
            if (!isChosen[j]) {
                origin[j] = start(j);
                base = base.add(weights[j].multiply(PureModel.whole(origin[j])));
            }
        }
        BigInteger least = row.lower() == null
                ? BigInteger.ZERO
                : row.lower().subtract(base).max(BigInteger.ZERO);
        BigInteger most = row.upper() == null ? null : row.upper().subtract(base);
        for (int j = 0; j < origin.length; j++) {
            if (!isChosen[j]) {
                addVariable(j, least, most);
            }
        }
        process = process(row.name(), least, most);
    }

    /** The row, turned so that no variable can lower its value without end. */
    private WholeRow oriented(WholeRow row) {
        OptionalInt lowers = endless(row, -1);
        OptionalInt raises = endless(row, 1);
        if (lowers.isPresent() && raises.isPresent()) {
            throw new InputException("the row '" + row.name() + "' is no knapsack: " + model.variable(lowers.getAsInt())
                    + " can lower it without end, and " + model.variable(raises.getAsInt())
                    + " can raise it; give one a bound");
        }
        return lowers.isPresent() ? row.negated() : row;
    }

    private OptionalInt endless(WholeRow row, int direction) {
        return row.terms().stream()
                .filter(term -> !isChosen[term.column()])
                .filter(term -> Double.isInfinite(
                        (term.coefficient().signum() == direction ? model.upper : model.lower)[term.column()]))
                .mapToInt(WholeRow.Term::column)
                .findFirst();
    }

    /** Returns the least that the choice spends. */
    private BigInteger addChoice(WholeRow row) {
        List<Integer> columns = row.terms().stream().map(WholeRow.Term::column).toList();
        double forced = columns.stream().mapToDouble(j -> model.lower[j]).sum();
        List<Step> steps = new ArrayList<>();
        if (forced == 0 && (row.lower() == null || row.lower().signum() <= 0)) {
            steps.add(new Step(Knapsack.NO_COLUMN, 0, BigInteger.ZERO));
        }
        columns.stream()
                .filter(j -> forced <= 1 && model.lower[j] == forced && model.upper[j] >= 1)
                .forEach(j -> steps.add(new Step(j, 1, weights[j])));
        BigInteger lightest =
                steps.stream().map(Step::weight).reduce(BigInteger::min).orElse(BigInteger.ZERO);
        steps.replaceAll(
                step -> new Step(step.column(), step.amount(), step.weight().subtract(lightest)));
        drafts.add(new Draft(row.name(), true, steps));
        return lightest;
    }

    /** The bound at which a variable spends least. One that spends nothing is at its best, if it has a best. */
    private double start(int j) {
        double slope = weights[j].signum() != 0 ? weights[j].signum() : model.cost(j);
        double bound = slope > 0 ? model.lower[j] : model.upper[j];
        if (slope != 0 && Double.isFinite(bound)) {
            return bound;
        } else if (slope != 0) {
            foundRay(j, -Math.signum(slope));
        }
        return Math.max(model.lower[j], Math.min(model.upper[j], 0));
    }

    private void foundRay(int j, double direction) {
        ray = new double[origin.length];
        ray[j] = direction;
    }

    private void addVariable(int j, BigInteger least, @Nullable BigInteger most) {
        int direction = weights[j].signum();
        if (direction == 0) {
            return;
        }
        BigInteger weight = weights[j].abs();
        boolean gains = direction * model.cost(j) < 0;
        BigInteger range = Double.isFinite(model.upper[j] - model.lower[j])
                ? PureModel.whole(model.upper[j]).subtract(PureModel.whole(model.lower[j]))
                : null;
        // With no upper limit on the row, only a gain is a reason to go beyond the demand.
        BigInteger count = most != null
                ? most.divide(weight)
                : least.add(weight).subtract(BigInteger.ONE).divide(weight);
        if (range != null) {
            count = most == null && gains ? range : count.min(range);
        } else if (most == null && gains) {
            foundRay(j, direction);
        }
        addParts(j, count.max(BigInteger.ZERO));
    }

    private void addParts(int j, BigInteger count) {
        String name = model.problem.columnLabels().name(j);
        if (count.compareTo(FEW_VALUES) < 0) {
            List<Step> steps = IntStream.rangeClosed(0, count.intValue())
                    .mapToObj(k -> step(j, BigInteger.valueOf(k)))
                    .toList();
            drafts.add(new Draft(name, false, steps));
            return;
        }
        BigInteger left = count;
        for (int k = 0; left.signum() > 0; k++) {
            BigInteger part = left.min(BigInteger.ONE.shiftLeft(k));
            drafts.add(new Draft(name + ", part " + (k + 1), false, List.of(step(j, BigInteger.ZERO), step(j, part))));
            left = left.subtract(part);
        }
    }

    private Step step(int j, BigInteger units) {
        return new Step(
                j, weights[j].signum() * units.doubleValue(), weights[j].abs().multiply(units));
    }

    private Knapsack process(String row, BigInteger least, @Nullable BigInteger most) {
        BigInteger total = drafts.stream()
                .map(draft -> draft.steps().stream().map(Step::weight).reduce(BigInteger.ZERO, BigInteger::max))
                .reduce(BigInteger.ZERO, BigInteger::add);
        boolean saturates = most == null || most.compareTo(total) >= 0;
        BigInteger top = most == null || saturates ? least : most;
        if (least.compareTo(top.min(total)) > 0) {
            return new Knapsack(List.of(), 1, 0, false);
        } else if (top.bitLength() > BITS) {
            throw new InputException(
                    "in whole numbers, the row '" + row + "' has more than 18 digits; round its coefficients");
        }
        BigInteger tooMuch = top.add(BigInteger.ONE);
        List<Knapsack.Stage> stages = new ArrayList<>();
        for (Draft draft : drafts) {
            List<Knapsack.Move> moves = draft.steps().stream()
                    .map(step -> new Knapsack.Move(
                            step.column(),
                            step.amount(),
                            step.weight().min(tooMuch).longValueExact(),
                            step.amount() == 0 ? 0 : step.amount() * model.cost(step.column())))
                    .toList();
            stages.add(new Knapsack.Stage(draft.name(), draft.isChoice(), moves));
        }
        return new Knapsack(stages, least.longValueExact(), top.longValueExact(), saturates);
    }
}
