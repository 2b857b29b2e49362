package org.ravine.model.analysis;

/**
 * What an expression yields.
 *
 * @param dimension the length of a tuple, or of a set's tuples; 0 for an empty set that fits any
 */
public record Type(Kind kind, int dimension) {
    public static final Type NUMBER = new Type(Kind.NUMBER, 1);
    public static final Type SYMBOL = new Type(Kind.SYMBOL, 1);
    public static final Type FORMULA = new Type(Kind.FORMULA, 1);
    public static final Type LOGICAL = new Type(Kind.LOGICAL, 1);
    public static final Type VARYING_LOGICAL = new Type(Kind.VARYING_LOGICAL, 1);
    public static final Type UNKNOWN = new Type(Kind.UNKNOWN, 0);

    /** A number converts to a symbol and to a truth value, and a symbol to a number if it holds one. */
    public enum Kind {
        NUMBER("a number"),
        SYMBOL("a symbol"),
        FORMULA("an expression with variables"),
        LOGICAL("a condition"),
        VARYING_LOGICAL("a condition on variables"),
        TUPLE("a tuple"),
        SET("a set"),
        /** Of an expression with an error. It fits everywhere, so that one error gives one message. */
        UNKNOWN("anything");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    public static Type set(int dimension) {
        return new Type(Kind.SET, dimension);
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    /** Whether the value depends on the variables. */
    public boolean varies() {
        return kind == Kind.FORMULA || kind == Kind.VARYING_LOGICAL;
    }
}
