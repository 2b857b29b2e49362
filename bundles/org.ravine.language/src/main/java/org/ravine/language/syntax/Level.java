package org.ravine.language.syntax;

import java.util.List;
import org.ravine.model.Aggregate;
import org.ravine.model.Operator;

/** How tightly a construct binds, from the loosest. */
public enum Level {
    OR,
    QUANTIFIER,
    AND,
    NOT,
    RELATION,
    CONDITIONAL,
    UNION,
    INTER,
    CROSS,
    RANGE,
    CONCAT,
    SUM,
    ITERATED,
    PRODUCT,
    SIGN,
    POWER,
    PRIMARY;

    private static final List<Level> ALL = List.of(values());

    public static Level of(Operator operator) {
        return switch (operator) {
            case OR -> OR;
            case AND -> AND;
            case NOT -> NOT;
            case BELOW, AT_MOST, EQUAL, AT_LEAST, ABOVE, UNEQUAL, IN, NOT_IN, WITHIN, NOT_WITHIN -> RELATION;
            case UNION, DIFF, SYMDIFF -> UNION;
            case INTER -> INTER;
            case CROSS -> CROSS;
            case RANGE -> RANGE;
            case CONCAT -> CONCAT;
            case PLUS, LESS -> SUM;
            case TIMES, DIVIDE, DIV, MOD -> PRODUCT;
            case MINUS -> SIGN;
            case POWER -> POWER;
        };
    }

    /** The loosest construct that the body of an iterated expression takes in. */
    public static Level ofBody(Aggregate aggregate) {
        return switch (aggregate) {
            case SUM, PROD, MIN, MAX -> ITERATED;
            case FORALL, EXISTS -> QUANTIFIER;
            case SETOF, EACH -> CONCAT;
        };
    }

    @SuppressWarnings("EnumOrdinal") // the order is the meaning
    public Level tighter() {
        return ALL.get(ordinal() + 1);
    }

    public boolean isBelow(Level other) {
        return compareTo(other) < 0;
    }
}
