package org.ravine.model.algebra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ravine.model.algebra.Form.Part;
import org.ravine.model.algebra.Unary.Jet;

/** Derives the facts of a new form from those of its operands. Its domain comes first, since every shape needs that. */
final class Rules {
    private static final List<Integer> SIDES = List.of(1, -1);

    private final Effort algebra;
    private final Effort enclosures;

    Rules(Effort algebra, Effort enclosures) {
        this.algebra = algebra;
        this.enclosures = enclosures;
    }

    void derive(Form form) {
        form.hasConvexDomain = form.parts.stream().allMatch(part -> part.form().hasConvexDomain);
        inheritAxis(form);
        if (form.unary != null) {
            compose(form, form.unary, form.operand(0));
        } else {
            switch (form.kind) {
                case SUM -> sum(form);
                case PRODUCT -> product(form);
                case MAXIMUM -> maximum(form, form.operand(0), form.operand(1));
                default -> throw new IllegalArgumentException("no rule for a " + form.kind);
            }
        }
    }

    /** Tries what costs more, once the form has its monomial. For one function of a linear form, no more can be had. */
    void finish(Form form) {
        Monomial monomial = form.monomial;
        if (monomial != null && form.kind != Form.Kind.SUM && form.hasConvexDomain) {
            double degree = monomial.degree();
            form.prove(monomial.sign(), degree >= 1);
            form.prove(-monomial.sign(), monomial.isConcave());
            form.degree = Math.max(form.degree, monomial.sign() > 0 ? degree : 0);
        }
        boolean isPlain = form.kind == Form.Kind.SUM || (form.unary != null && form.operand(0).isLinear);
        for (int side : SIDES) {
            if (form.isUnknown() && form.hasConvexDomain && form.axis != null && !isPlain) {
                form.prove(side, Enclosure.bends(List.of(Part.of(form)), side, enclosures));
            }
        }
        form.degree = Math.max(form.degree, form.bends(1) && form.range.isOn(1) ? 1 : 0);
    }

    private static void inheritAxis(Form form) {
        if (form.isLinear || form.kind == Form.Kind.MAXIMUM || form.is(Elementary.ABS)) {
            return;
        }
        Form axis = form.operand(0).axis;
        long size = 1 + form.parts.stream().mapToLong(part -> part.form().size).sum();
        if (size <= Enclosure.LARGEST && form.parts.stream().allMatch(part -> part.form().axis == axis)) {
            form.axis = axis;
            form.size = (int) size;
        }
    }

    /** A convex f of u is convex if u is affine, or convex where f rises, or concave where f falls. */
    private static void compose(Form form, Unary function, Form u) {
        Interval argument = u.range.meet(function.domain());
        form.hasConvexDomain &= !argument.isEmpty() && keepsDomainConvex(function, u);
        if (!form.hasConvexDomain) {
            return;
        }
        Jet f = function.on(argument);
        form.range = f.value();
        for (int side : SIDES) {
            form.prove(side, f.curvature().isOn(side) && new Part(f.slope(), u).bends(side));
        }
        if (form.is(Elementary.EXP) && u.bends(1)) {
            form.degree = Double.POSITIVE_INFINITY;
        } else if (form.is(Elementary.LOG)) {
            form.prove(1, u.degree == Double.POSITIVE_INFINITY);
            form.prove(-1, u.monomial != null && u.monomial.sign() > 0 && u.monomial.isLogConcave());
        }
    }

    /** A lower limit cuts out a convex set if u is concave, and an upper limit if u is convex. */
    private static boolean keepsDomainConvex(Unary function, Form u) {
        boolean hasConvexSupport = function.domain().isPositive()
                && u.monomial != null
                && u.monomial.sign() > 0
                && u.monomial.hasConvexSupport();
        return (function.isAboveLowEnd(u.range, function.isOpen()) || u.bends(-1) || hasConvexSupport)
                && (function.isBelowHighEnd(u.range, function.isOpen()) || u.bends(1));
    }

    private static void maximum(Form form, Form a, Form b) {
        form.range = a.range.max(b.range);
        form.prove(1, a.bends(1) && b.bends(1));
        form.degree = Math.min(a.degree, b.degree);
    }

    private void product(Form form) {
        form.range = form.operand(0).range.times(form.operand(1).range);
        for (int side : SIDES) {
            if (form.hasConvexDomain && Entropy.factor(form) != null) {
                form.prove(side, Entropy.bends(List.of(Part.of(form)), side, algebra));
            }
        }
    }

    /** The k-th root of a sum of k-th powers is a norm, so a sum has the least degree of its parts. */
    private void sum(Form form) {
        form.range = form.offset;
        double degree = form.offset.isOn(1) ? Double.POSITIVE_INFINITY : 0;
        for (Part part : form.parts) {
            form.range = form.range.plus(part.weight().times(part.form().range));
            degree = Math.min(degree, part.weight().isOn(1) ? part.form().degree : 0);
        }
        form.degree = degree;
        for (int side : SIDES) {
            form.prove(side, allBend(form.parts, side));
        }
        if (form.isUnknown() && form.hasConvexDomain) {
            SIDES.forEach(side -> form.prove(side, bendsInGroups(form.parts, side)));
        }
        if (degree < 2 && form.bends(1) && isQuadratic(form) && QuadraticForm.isSumOfSquares(form, algebra)) {
            form.degree = 2;
            form.range = form.range.meet(Interval.NONNEGATIVE);
        }
    }

    private static boolean isQuadratic(Form sum) {
        return !sum.isLinear
                && sum.parts.stream().allMatch(part -> part.form().isLinear || QuadraticForm.isProduct(part.form()));
    }

    private static boolean allBend(List<Part> parts, int side) {
        return parts.stream().allMatch(part -> part.bends(side));
    }

    /** Parts that bend the wrong way may be outweighed by others of their kind. */
    private boolean bendsInGroups(List<Part> parts, int side) {
        Predicate<Form> hasGroup =
                form -> form.axis != null || QuadraticForm.isProduct(form) || Entropy.factor(form) != null;
        if (!parts.stream().allMatch(part -> part.bends(side) || hasGroup.test(part.form()))) {
            return false;
        }
        List<Part> rest = unproven(parts, side, Entropy::factor, group -> Entropy.bends(group, side, algebra));
        rest = unproven(
                rest,
                side,
                form -> QuadraticForm.isProduct(form) ? QuadraticForm.class : null,
                group -> QuadraticForm.bends(group, side, algebra));
        rest = unproven(rest, side, form -> form.axis, group -> Enclosure.bends(group, side, enclosures));
        return allBend(rest, side);
    }

    /** Groups the parts that have a key, and leaves out each group that needs a proof and gets one. */
    private static List<Part> unproven(
            List<Part> parts, int side, Function<Form, @Nullable Object> keyOf, Predicate<List<Part>> proof) {
        List<Part> rest = new ArrayList<>();
        Map<Object, List<Part>> groups = new LinkedHashMap<>();
        for (Part part : parts) {
            Object key = keyOf.apply(part.form());
            (key == null ? rest : groups.computeIfAbsent(key, unused -> new ArrayList<>())).add(part);
        }
        for (List<Part> group : groups.values()) {
            if (group.size() == 1 || allBend(group, side) || !proof.test(group)) {
                rest.addAll(group);
            }
        }
        return rest;
    }
}
