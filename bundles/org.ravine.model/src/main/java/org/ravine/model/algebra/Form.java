package org.ravine.model.algebra;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ravine.api.NonlinearTerms.Shape;

/**
 * An expression, and what is proven about it on its domain: the points of the box where it is defined. A side is 1 for
 * convex and -1 for concave. {@link Rules} fills in the facts when the form is made.
 */
final class Form {
    /** A constant is a sum of no parts. Nothing is known of an opaque form but its range and its domain. */
    enum Kind {
        VARIABLE,
        SUM,
        PRODUCT,
        UNARY,
        MAXIMUM,
        OPAQUE
    }

    /** An operand, with its weight in a sum. At weight 0 it still restricts the domain. */
    record Part(Interval weight, Form form) {
        static Part of(Form form) {
            return new Part(Interval.ONE, form);
        }

        boolean bends(int side) {
            return form.hasConvexDomain
                    && (weight.isOn(-1) || form.bends(side))
                    && (weight.isOn(1) || form.bends(-side));
        }
    }

    final int id;
    final Kind kind;
    final Interval offset;
    final List<Part> parts;
    final @Nullable Unary unary;

    /** Whether this is a variable, or a constant plus multiples of variables. */
    final boolean isLinear;

    Interval range = Interval.ALL;
    boolean hasConvexDomain;

    /**
     * If this is k, at least 1, the form is nonnegative and its k-th root is convex. So a sum of squares has 2, and
     * infinity says that the logarithm is convex. It is 0 if nothing is known.
     */
    double degree;

    @Nullable
    Monomial monomial;

    /** The linear form t that this is a smooth function of, if there is one. */
    @Nullable
    Form axis;

    /** For a linear form, the factor of its axis. */
    Interval scale = Interval.ONE;

    /** For a form with an axis, the count of its operations, with shared ones counted each time. */
    int size = 1;

    private boolean isConvex;
    private boolean isConcave;

    Form(int id, Kind kind, Interval offset, List<Part> parts, @Nullable Unary unary) {
        this.id = id;
        this.kind = kind;
        this.offset = offset;
        this.parts = parts;
        this.unary = unary;
        isLinear = kind == Kind.VARIABLE
                || (kind == Kind.SUM && parts.stream().allMatch(part -> part.form.kind == Kind.VARIABLE));
    }

    Form operand(int k) {
        return parts.get(k).form;
    }

    boolean isConstant() {
        return kind == Kind.SUM && parts.isEmpty() && offset.isPoint();
    }

    /** Whether this is a multiple of one other form. */
    boolean isMultiple() {
        return kind == Kind.SUM && parts.size() == 1 && offset.isZero();
    }

    boolean is(Elementary function) {
        return unary != null && unary.function() == function;
    }

    boolean isPower(double exponent) {
        return unary != null && unary.function() == Elementary.POWER && unary.exponent() == exponent;
    }

    /** The weighted variables of a linear form. */
    List<Part> variables() {
        return kind == Kind.VARIABLE ? List.of(Part.of(this)) : parts;
    }

    boolean bends(int side) {
        return side > 0 ? isConvex : isConcave;
    }

    boolean isAffine() {
        return isConvex && isConcave;
    }

    boolean isUnknown() {
        return !isConvex && !isConcave;
    }

    /** Records a proof, which counts only on a convex domain. */
    void prove(int side, boolean holds) {
        isConvex |= side > 0 && holds && hasConvexDomain;
        isConcave |= side < 0 && holds && hasConvexDomain;
    }

    Shape shape() {
        if (isConvex) {
            return isConcave ? Shape.AFFINE : Shape.CONVEX;
        }
        return isConcave ? Shape.CONCAVE : Shape.UNKNOWN;
    }
}
