package org.ravine.model.algebra;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ravine.model.algebra.Form.Kind;
import org.ravine.model.algebra.Form.Part;
import org.ravine.model.algebra.Unary.Jet;

/**
 * Proves the shape of a function of one linear form t, by enclosing its second derivative on ever shorter pieces of the
 * range of t. The domain must be convex. The function is then continuous on an interval of t, and wherever it may not
 * be smooth inside that interval, the enclosure is everything.
 */
final class Enclosure {
    /** The most operations of one form, which also bounds the depth of the recursion. */
    static final int LARGEST = 200;

    private static final int PIECES = 128;

    private Enclosure() {}

    /** Whether a sum of forms with the same axis bends to a side. */
    static boolean bends(List<Part> parts, int side, Effort effort) {
        long size = parts.stream().mapToLong(part -> part.form().size).sum();
        Deque<Interval> pieces = new ArrayDeque<>();
        pieces.add(Objects.requireNonNull(parts.get(0).form().axis).range);
        for (int count = 0; !pieces.isEmpty(); count++) {
            if (count == PIECES || !effort.affords(size)) {
                return false;
            }
            Interval piece = pieces.remove();
            Jet whole = sum(Interval.ZERO, parts, piece);
            if (whole != null && !whole.curvature().isOn(side)) {
                double middle = middle(piece);
                if (!(piece.low() < middle && middle < piece.high())
                        || !effort.affords(size)
                        || isRefuted(parts, middle, side)) {
                    return false;
                }
                pieces.add(Interval.of(piece.low(), middle));
                pieces.add(Interval.of(middle, piece.high()));
            }
        }
        return true;
    }

    private static boolean isRefuted(List<Part> parts, double t, int side) {
        Jet jet = sum(Interval.ZERO, parts, Interval.of(t));
        return jet != null && jet.curvature().times(-side).isPositive();
    }

    /** A piece that spans many magnitudes is cut near its small end. */
    private static double middle(Interval piece) {
        if (piece.low() < 0) {
            return piece.high() > 0 ? 0 : -middle(piece.negated());
        }
        return Math.min(piece.low() / 2 + piece.high() / 2, 4 * piece.low() + 1);
    }

    /** The enclosures for t in a piece, or null if the form is defined nowhere there. */
    private static @Nullable Jet jet(Form form, Interval t) {
        if (form.isLinear) {
            return new Jet(form.scale.times(t).plus(form.offset), form.scale, Interval.ZERO);
        } else if (form.kind == Kind.SUM) {
            return sum(form.offset, form.parts, t);
        }
        Jet a = jet(form.operand(0), t);
        if (a == null) {
            return null;
        } else if (form.unary != null) {
            return composed(form.unary, a, form.operand(0));
        }
        Jet b = jet(form.operand(1), t);
        return b == null ? null : product(a, b);
    }

    private static @Nullable Jet sum(Interval offset, List<Part> parts, Interval t) {
        Jet sum = new Jet(offset, Interval.ZERO, Interval.ZERO);
        for (Part part : parts) {
            Jet jet = jet(part.form(), t);
            if (jet == null) {
                return null;
            }
            sum = new Jet(
                    sum.value().plus(part.weight().times(jet.value())),
                    sum.slope().plus(part.weight().times(jet.slope())),
                    sum.curvature().plus(part.weight().times(jet.curvature())));
        }
        return sum;
    }

    private static Jet product(Jet a, Jet b) {
        return new Jet(
                a.value().times(b.value()),
                a.slope().times(b.value()).plus(a.value().times(b.slope())),
                a.curvature()
                        .times(b.value())
                        .plus(a.slope().times(b.slope()).times(2))
                        .plus(a.value().times(b.curvature())));
    }

    /** A linear argument reaches an end of the function's domain only at an end of the interval of t. */
    private static @Nullable Jet composed(Unary function, Jet inner, Form argument) {
        Interval a = inner.value().meet(argument.range).meet(function.domain());
        if (a.isEmpty()) {
            return null;
        }
        Jet outer = function.on(a);
        if (!argument.isLinear && !function.isSmoothOn(a)) {
            return new Jet(outer.value(), Interval.ALL, Interval.ALL);
        }
        return new Jet(
                outer.value(),
                outer.slope().times(inner.slope()),
                outer.curvature()
                        .times(inner.slope().power(2))
                        .plus(outer.slope().times(inner.curvature())));
    }
}
