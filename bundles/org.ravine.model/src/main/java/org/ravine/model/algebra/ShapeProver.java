package org.ravine.model.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ravine.api.Monitor;
import org.ravine.api.NonlinearTerms.Shape;
import org.ravine.api.NonlinearTerms.Shapes;
import org.ravine.api.Values;
import org.ravine.model.algebra.Form.Kind;
import org.ravine.model.algebra.Form.Part;
import org.ravine.model.algebra.Tape.Step;

/**
 * Proves the shapes of a tape's functions in one sweep. Each node becomes a {@link Form} with the same values and the
 * same domain within the box, over the real numbers. Forms have fewer kinds: a quotient is a product with a power -1.
 *
 * <p>A KKT point is proven optimal by its tangents. So where the evaluator gives a finite gradient, that must be a
 * subgradient of a function that is called convex, also at a kink and on the edge of the box.
 */
final class ShapeProver {
    /** The effort that even the shortest tape gets, and what each of its entries adds. */
    private static final long LEAST_EFFORT = 100_000;

    private static final long EFFORT_PER_ENTRY = 20;

    /** Beyond this, p - 1 and p - 2 might be rounded to exponents of another kind. */
    private static final double LARGEST_EXPONENT = 1e9;

    private static final Interval ANGLES = Interval.of(-Math.nextUp(Math.PI), Math.nextUp(Math.PI));

    private final Forms forms;

    private ShapeProver(Tape tape, Monitor monitor) {
        long pairs =
                tape.curves.stream().mapToLong(curve -> curve.places().length).sum();
        forms = new Forms(
                new Effort(LEAST_EFFORT + EFFORT_PER_ENTRY * (tape.gradientSize + pairs), monitor),
                new Effort(LEAST_EFFORT + EFFORT_PER_ENTRY * tape.steps.size(), monitor));
    }

    static Shapes prove(Tape tape, Values lower, Values upper, Monitor monitor) {
        ShapeProver prover = new ShapeProver(tape, monitor);
        List<Form> nodes = new ArrayList<>();
        for (Step step : tape.steps) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            List<Form> operands =
                    Arrays.stream(step.operands()).mapToObj(nodes::get).toList();
            nodes.add(
                    step.isVariable()
                            ? prover.variable(lower.get(step.support()[0]), upper.get(step.support()[0]))
                            : prover.translate(step, operands));
        }
        return new Shapes(
                nodes.get(tape.objective).shape(),
                Arrays.stream(tape.rows)
                        .mapToObj(node ->
                                node < 0 ? Shape.AFFINE : nodes.get(node).shape())
                        .toList());
    }

    private Form variable(double lower, double upper) {
        if (lower == upper) {
            return forms.constant(lower);
        }
        return lower < upper ? forms.variable(Interval.of(lower, upper)) : forms.unknown();
    }

    /** What depends on fixed variables alone is the number that the evaluator gets. */
    private Form translate(Step step, List<Form> operands) {
        Elementary function = step.function();
        boolean isNumber = operands.stream().allMatch(Form::isConstant);
        if (function != null) {
            return isNumber
                    ? forms.constant(function.value(operands.stream()
                            .mapToDouble(operand -> operand.offset.low())
                            .toArray()))
                    : apply(function, operands.get(0), operands.get(operands.size() - 1), operands);
        }
        double number = step.constant();
        boolean isFinite = Double.isFinite(number);
        List<Part> parts = new ArrayList<>();
        for (int k = 0; k < operands.size(); k++) {
            double weight = step.weights()[k];
            isFinite &= Double.isFinite(weight);
            number += weight * operands.get(k).offset.low();
            parts.add(new Part(Interval.of(weight), operands.get(k)));
        }
        if (!isFinite) {
            return forms.unknown();
        }
        return isNumber ? forms.constant(number) : forms.sum(Interval.of(step.constant()), parts);
    }

    private Form apply(Elementary function, Form a, Form last, List<Form> operands) {
        return switch (function) {
            case ABS -> abs(a);
            case SQRT -> power(a, 0.5);
            case LOG10 -> forms.multiple(log(Interval.of(10)).power(-1), unary(Elementary.LOG, a));
            case TAN -> a.range.cos().isNonzero() ? unary(function, a) : forms.unknown();
            case STEP -> step(a);
            case TIMES -> forms.product(a, last);
            case DIVIDE -> quotient(a, last);
            case POWER -> last.isConstant() ? power(a, last.offset.low()) : exponential(a, last);
            case ATAN2 -> angle(a, last);
            case MAX -> maximum(a, last);
            case MIN -> forms.negated(maximum(forms.negated(a), forms.negated(last)));
            case SELECT -> select(a, operands.get(1), last);
            default -> unary(function, a);
        };
    }

    private Form unary(Elementary function, Form a) {
        return forms.unary(Unary.of(function), a);
    }

    private static Interval log(Interval a) {
        return a.rising(StrictMath::log);
    }

    /** The first form, where the second is defined too. */
    private Form where(Form value, Form defined) {
        return forms.sum(Interval.ZERO, List.of(Part.of(value), new Part(Interval.ZERO, defined)));
    }

    /** At 0 the evaluator takes the slope 1, so abs(a) is not -a if a can be 0: that slope is no tangent of -a. */
    private Form abs(Form a) {
        if (a.range.isOn(1)) {
            return a;
        }
        return a.range.negated().isPositive() ? forms.negated(a) : unary(Elementary.ABS, a);
    }

    private Form step(Form a) {
        if (a.range.isPositive() || a.range.isOn(-1)) {
            return where(forms.constant(a.range.isOn(-1) ? 0 : 1), a);
        }
        return forms.opaque(Interval.of(0, 1), a.hasConvexDomain);
    }

    private Form select(Form condition, Form whenTrue, Form whenFalse) {
        if (condition.range.isNonzero() || condition.range.isZero()) {
            return where(condition.range.isZero() ? whenFalse : whenTrue, condition);
        }
        return forms.unknown();
    }

    /** At a tie the evaluator takes the slope of a, so b stands for the maximum only if there is never one. */
    private Form maximum(Form a, Form b) {
        if (a.range.low() >= b.range.high()) {
            return where(a, b);
        }
        return b.range.minus(a.range).isPositive() ? where(b, a) : forms.pair(Kind.MAXIMUM, a, b);
    }

    /** Even an undefined base has the power 0, which is 1. */
    private Form power(Form base, double exponent) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? forms.constant(1) : base;
        }
        boolean crossesPole = exponent < 0 && exponent % 1 == 0 && !base.range.isOn(1) && !base.range.isOn(-1);
        return crossesPole || Math.abs(exponent) > LARGEST_EXPONENT
                ? forms.unknown()
                : forms.unary(Unary.power(exponent, base.range), base);
    }

    private Form exponential(Form base, Form exponent) {
        if (!base.range.isPositive()) {
            return forms.unknown();
        }
        return unary(
                Elementary.EXP,
                base.isConstant()
                        ? forms.multiple(log(base.offset), exponent)
                        : forms.product(exponent, unary(Elementary.LOG, base)));
    }

    /** On one axis, (a t + b) / (c t + d) is a / c + (b - d a / c) / (c t + d). */
    private Form quotient(Form a, Form b) {
        if (b.isConstant()) {
            return b.offset.isZero() ? forms.unknown() : forms.multiple(b.offset.power(-1), a);
        }
        Form inverse = power(b, -1);
        Form quotient = forms.product(a, inverse);
        if (a.isLinear && b.isLinear && a.axis != null && a.axis == b.axis && b.scale.isNonzero()) {
            Part rest = new Part(a.offset.minus(b.offset.times(a.scale).times(b.scale.power(-1))), inverse);
            quotient.prove(1, rest.bends(1));
            quotient.prove(-1, rest.bends(-1));
        }
        return quotient;
    }

    private Form angle(Form a, Form b) {
        return b.range.isPositive()
                ? unary(Elementary.ATAN, quotient(a, b))
                : forms.opaque(ANGLES, a.hasConvexDomain && b.hasConvexDomain);
    }
}
