package org.ravine.solver.nonlinear.textbook;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ravine.api.Denominator;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.solver.nonlinear.textbook.algebra.Normal;
import org.ravine.solver.nonlinear.textbook.core.Bounds;
import org.ravine.solver.nonlinear.textbook.core.Constraint;
import org.ravine.solver.nonlinear.textbook.core.Program;
import org.ravine.solver.nonlinear.textbook.core.Region;

/** What a method needs of a model. Each test refuses a model that lacks it, and says what the model has instead. */
record Needs(Region region) {
    /** The most variables for a method that keeps n by n numbers. */
    private static final int DENSE = 2000;

    private Problem problem() {
        return region.problem();
    }

    private String variable(int j) {
        return "'" + problem().columnLabels().name(j) + "'";
    }

    private void refuseAny(Predicate<Constraint> isWrong, String need, String fault, String advice) {
        region.constraints().stream().filter(isWrong).findFirst().ifPresent(c -> {
            throw new InputException("it needs " + need + ", and " + c.name(problem()) + " " + fault + "; " + advice);
        });
    }

    void oneVariable() {
        if (problem().columns() != 1) {
            throw new InputException(
                    "it needs one variable, and this model has " + problem().columns());
        }
        refuseAny(c -> !c.isLinear(), "an interval", "is nonlinear", "give the interval by bounds");
    }

    boolean hasInterval() {
        return Double.isFinite(region.box().upper(0) - region.box().lower(0));
    }

    void interval() {
        oneVariable();
        finiteBounds("an interval");
    }

    void finiteBounds(String need) {
        Bounds box = region.box();
        for (int j = 0; j < problem().columns(); j++) {
            if (!Double.isFinite(box.upper(j) - box.lower(j))) {
                throw new InputException("it needs " + need + ", and " + variable(j) + " has no "
                        + (Double.isFinite(box.lower(j)) ? "upper" : "lower") + " bound");
            }
        }
    }

    void noConstraints(String method) {
        refuseAny(
                c -> !region.isBound(c),
                "a model with no constraints but bounds",
                "is one",
                "nonlinear:penalty with inner=" + method + " takes constraints");
    }

    void linearConstraints() {
        refuseAny(c -> !c.isLinear(), "linear constraints", "is nonlinear", "use feasible-directions-nonlinear");
    }

    void linearEqualities() {
        refuseAny(
                c -> c.isEquality() && !c.isLinear(),
                "room to move within the constraints",
                "is a nonlinear equality",
                "use penalty or primal-dual");
    }

    void curvature() {
        if (problem().hessian().isEmpty() && problem().nonlinear().isEmpty()) {
            throw new InputException("it needs an objective with a definite Hessian, and this one is "
                    + (problem().denominator().isPresent() ? "a ratio of linear functions" : "linear"));
        }
    }

    void fewVariables() {
        if (problem().columns() > DENSE) {
            throw new InputException("it keeps dense matrices, and so takes at most " + DENSE
                    + " variables, and this model has " + problem().columns() + "; use primal-dual");
        }
    }

    /** A ratio whose denominator can grow without end may only approach its best value, which no descent can prove. */
    void attainedRatio() {
        Values rates = problem().denominator().map(Denominator::cost).orElse(Values.of());
        if (rates.size() == 0) {
            return;
        }
        BitSet[] limited = limitedSides();
        for (int j = 0; j < rates.size(); j++) {
            if (rates.get(j) != 0 && !(limited[0].get(j) && limited[1].get(j))) {
                throw new InputException("it needs limits on the variables in a ratio's denominator, and " + variable(j)
                        + " lacks one; give it bounds, or use simplex:fractional-direct");
            }
        }
    }

    /** The variables that a bound, or a single row with the bounds of the others, limits from below and from above. */
    private BitSet[] limitedSides() {
        BitSet[] limited = {new BitSet(), new BitSet()};
        for (int j = 0; j < problem().columns(); j++) {
            limited[0].set(j, Double.isFinite(region.box().lower(j)));
            limited[1].set(j, Double.isFinite(region.box().upper(j)));
        }
        Program.Point at = new Program(region, Monitor.NONE).at(region.start());
        for (Constraint c : region.constraints()) {
            limitBy(at.normal(c), 1, limited);
            if (c.isEquality()) {
                limitBy(at.normal(c), -1, limited);
            }
        }
        return limited;
    }

    /** If no term of sign a'x ≤ b can fall without end, none can rise without end. */
    private static void limitBy(Normal a, int sign, BitSet[] limited) {
        if (IntStream.range(0, a.entries()).allMatch(k -> limited[sign * a.value(k) > 0 ? 0 : 1].get(a.column(k)))) {
            IntStream.range(0, a.entries()).forEach(k -> limited[sign * a.value(k) > 0 ? 1 : 0].set(a.column(k)));
        }
    }

    /** The functions must be defined at the start, unless the method will move that anyway to meet the constraints. */
    void definedUnlessMoved(boolean withSlopes, boolean leavesBoundary) {
        Program.Point at = new Program(region, Monitor.NONE).at(region.start());
        List<Constraint> all = region.constraints();
        boolean isMoved =
                !at.isFeasible() || (leavesBoundary && all.stream().anyMatch(c -> !c.isEquality() && at.value(c) >= 0));
        boolean hasValues = all.stream().allMatch(c -> Double.isFinite(at.value(c)));
        if (!isMoved || !(hasValues || leavesBoundary)) {
            region.requireDefined(at.x(), withSlopes);
        }
    }
}
