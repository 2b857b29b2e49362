package org.ravine.model.algebra;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ravine.model.algebra.Form.Kind;
import org.ravine.model.algebra.Form.Part;

/**
 * Products of one affine u with logarithms. The relative entropy u log(u / v) is convex and falls with v. So u (p log u
 * - q1 log v1 - ... - qn log vn) is convex if every v is concave, every q is at least 0, and p is at least their sum.
 */
final class Entropy {
    private Entropy() {}

    /** The u of such a product. */
    static @Nullable Form factor(Form form) {
        for (int k = 0; form.kind == Kind.PRODUCT && k < 2; k++) {
            if (form.operand(k).isLinear
                    && terms(form.operand(1 - k)).stream()
                            .allMatch(part -> part.form().is(Elementary.LOG))) {
                return form.operand(k);
            }
        }
        return null;
    }

    private static List<Part> terms(Form form) {
        return form.kind == Kind.SUM ? form.parts : List.of(Part.of(form));
    }

    /** Whether a sum of such products with the same u bends to a side. */
    static boolean bends(List<Part> products, int side, Effort effort) {
        Form u = Objects.requireNonNull(factor(products.get(0).form()));
        Map<Form, Interval> weights = new LinkedHashMap<>();
        for (Part product : products) {
            for (Part log : terms(product.form().operand(product.form().operand(0) == u ? 1 : 0))) {
                Interval weight = product.weight().times(log.weight()).times(side);
                Map<Form, Double> exponents = exponents(log.form().operand(0));
                if (!effort.affords(exponents.size())) {
                    return false;
                }
                exponents.forEach((base, exponent) -> weights.merge(base, weight.times(exponent), Interval::plus));
            }
        }
        Interval own = Objects.requireNonNullElse(weights.remove(u), Interval.ZERO);
        Interval others = weights.values().stream().reduce(Interval.ZERO, Interval::plus);
        return own.low() >= -others.low() * (1 - Monomial.ROUNDING)
                && weights.entrySet().stream()
                        .allMatch(entry ->
                                entry.getValue().isOn(-1) && entry.getKey().bends(-1));
    }

    private static Map<Form, Double> exponents(Form argument) {
        Monomial monomial = argument.monomial;
        return monomial != null && monomial.sign() > 0 ? monomial.exponents() : Map.of(argument, 1.0);
    }
}
