package org.ravine.model.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ravine.model.algebra.Form.Kind;
import org.ravine.model.algebra.Form.Part;

/** Makes forms in a normal shape, and makes each only once, so that the two u of u log u are known to be the same. */
final class Forms {
    private final Map<Key, Form> known = new HashMap<>();
    private final Effort algebra;
    private final Rules rules;
    private int count;

    private record Key(
            Kind kind,
            Interval offset,
            List<Part> parts,
            @Nullable Unary unary) {}

    Forms(Effort algebra, Effort enclosures) {
        this.algebra = algebra;
        rules = new Rules(algebra, enclosures);
    }

    Form variable(Interval range) {
        Form form = new Form(count++, Kind.VARIABLE, Interval.ZERO, List.of(), null);
        form.range = range;
        form.hasConvexDomain = true;
        form.prove(1, true);
        form.prove(-1, true);
        form.axis = form;
        form.degree = range.isOn(1) ? 1 : 0;
        return form;
    }

    Form constant(double value) {
        return Double.isFinite(value) ? sum(Interval.of(value), List.of()) : unknown();
    }

    /** A form whose domain may be anything, so that nothing that contains it has a shape. */
    Form unknown() {
        return opaque(Interval.ALL, false);
    }

    Form opaque(Interval range, boolean hasConvexDomain) {
        Form form = new Form(count++, Kind.OPAQUE, Interval.ZERO, List.of(), null);
        form.range = range;
        form.hasConvexDomain = hasConvexDomain;
        return form;
    }

    Form multiple(Interval weight, Form form) {
        return sum(Interval.ZERO, List.of(new Part(weight, form)));
    }

    Form negated(Form form) {
        return multiple(Interval.of(-1), form);
    }

    /** Opens the short and the linear sums among the parts. Beside other parts, the variables become one part. */
    Form sum(Interval constant, List<Part> parts) {
        Interval offset = constant;
        List<Part> variables = new ArrayList<>();
        List<Part> others = new ArrayList<>();
        for (Part part : parts) {
            Form form = part.form();
            boolean isOpened = form.kind == Kind.SUM && (form.isLinear || form.parts.size() == 1);
            offset = isOpened ? offset.plus(part.weight().times(form.offset)) : offset;
            for (Part inner : isOpened ? form.parts : List.of(Part.of(form))) {
                Part scaled = new Part(part.weight().times(inner.weight()), inner.form());
                if (inner.form().kind != Kind.VARIABLE) {
                    others.add(scaled);
                } else if (!scaled.weight().isZero()) {
                    variables.add(scaled);
                }
            }
        }
        if (others.isEmpty()) {
            return flatSum(offset, variables);
        } else if (!variables.isEmpty()) {
            others.add(Part.of(flatSum(Interval.ZERO, variables)));
        }
        return flatSum(offset, others);
    }

    private Form flatSum(Interval offset, List<Part> parts) {
        if (offset.isZero() && parts.size() == 1 && parts.get(0).weight().equals(Interval.ONE)) {
            return parts.get(0).form();
        }
        parts.sort(Comparator.comparingInt(part -> part.form().id));
        return make(Kind.SUM, offset, parts, null);
    }

    /** Constant factors move out, and a product of equals is a square. */
    Form product(Form a, Form b) {
        if (a.isConstant() || b.isConstant()) {
            return a.isConstant() ? multiple(a.offset, b) : multiple(b.offset, a);
        } else if (a.isMultiple()) {
            return multiple(a.parts.get(0).weight(), product(a.operand(0), b));
        } else if (b.isMultiple()) {
            return product(b, a);
        } else if (a == b) {
            return unary(Unary.power(2, a.range), a);
        }
        return pair(Kind.PRODUCT, a, b);
    }

    Form pair(Kind kind, Form a, Form b) {
        return make(kind, Interval.ZERO, List.of(Part.of(a.id < b.id ? a : b), Part.of(a.id < b.id ? b : a)), null);
    }

    Form unary(Unary function, Form argument) {
        return make(Kind.UNARY, Interval.ZERO, List.of(Part.of(argument)), function);
    }

    /** Equal intervals need not hold equal numbers, so only forms whose numbers are exact are shared. */
    private Form make(Kind kind, Interval offset, List<Part> parts, @Nullable Unary unary) {
        Key key = new Key(kind, offset, parts, unary);
        Form form = known.get(key);
        if (form == null) {
            form = new Form(count++, kind, offset, parts, unary);
            if (offset.isPoint() && isExact(parts)) {
                known.put(key, form);
            }
            rules.derive(form);
            if (form.isLinear && !parts.isEmpty()) {
                findAxis(form);
            }
            Monomial monomial = form.hasConvexDomain ? factorize(form) : null;
            form.monomial = monomial != null && monomial.isModerate() ? monomial : null;
            rules.finish(form);
        }
        return form;
    }

    private static boolean isExact(List<Part> parts) {
        return parts.stream().allMatch(part -> part.weight().isPoint());
    }

    /** The axis has a first weight of 1 if that leaves the others exact, and otherwise a positive one. */
    private void findAxis(Form linear) {
        Interval first = linear.parts.get(0).weight();
        if (linear.parts.size() == 1) {
            linear.axis = linear.operand(0);
            linear.scale = first;
        } else if (isExact(linear.parts)) {
            boolean divides = linear.parts.stream()
                    .map(Part::weight)
                    .allMatch(weight -> first.times(weight.low() / first.low()).equals(weight));
            double scale = divides ? first.low() : Math.signum(first.low());
            List<Part> scaled = new ArrayList<>();
            for (Part part : linear.parts) {
                scaled.add(new Part(Interval.of(part.weight().low() / scale), part.form()));
            }
            linear.scale = Interval.of(scale);
            linear.axis = scale == 1 && linear.offset.isZero() ? linear : flatSum(Interval.ZERO, scaled);
        }
    }

    private @Nullable Monomial factorize(Form form) {
        if (form.kind == Kind.PRODUCT) {
            Monomial a = factors(form.operand(0));
            Monomial b = a == null ? null : factors(form.operand(1));
            return a == null || b == null ? null : a.times(b);
        } else if (form.unary != null && form.is(Elementary.POWER)) {
            return power(form.operand(0), form.unary.exponent());
        } else if (form.isMultiple()) {
            Interval weight = form.parts.get(0).weight();
            Form inner = form.operand(0);
            Monomial own = inner.monomial == null && inner.range.isOn(1) ? Monomial.of(1, inner) : inner.monomial;
            if (own != null && (weight.isPositive() || weight.negated().isPositive())) {
                return new Monomial(weight.isOn(1) ? own.sign() : -own.sign(), own.exponents());
            }
        }
        return null;
    }

    /** A fractional power is defined only where its base is nonnegative, and an even one is that of the magnitude. */
    private @Nullable Monomial power(Form base, double exponent) {
        Monomial own = factors(base);
        if (exponent != Math.rint(exponent) && (own == null || own.sign() < 0)) {
            own = Monomial.of(1, base);
        } else if (own == null && exponent % 2 == 0) {
            own = Monomial.of(1, unary(Unary.of(Elementary.ABS), base));
        }
        return own == null ? null : own.power(exponent);
    }

    private @Nullable Monomial factors(Form form) {
        if (form.monomial != null && algebra.affords(form.monomial.exponents().size())) {
            return form.monomial;
        } else if (form.range.isOn(1)) {
            return Monomial.of(1, form);
        }
        return form.range.isOn(-1) ? Monomial.of(-1, negated(form)) : null;
    }
}
