package org.ravine.power.matlab;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.ravine.api.InputException;
import org.ravine.api.SourcePosition;

/** Works out expressions in single numbers, with MATLAB's precedence. */
final class Arithmetic {
    private static final int MAX_DEPTH = 100;

    private static final Map<String, Double> CONSTANTS = Map.of(
            "Inf", Double.POSITIVE_INFINITY,
            "inf", Double.POSITIVE_INFINITY,
            "NaN", Double.NaN,
            "nan", Double.NaN,
            "pi", Math.PI,
            "true", 1.0,
            "false", 0.0);

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "sqrt", Math::sqrt,
            "abs", Math::abs,
            "sin", StrictMath::sin,
            "cos", StrictMath::cos,
            "tan", StrictMath::tan,
            "asin", StrictMath::asin,
            "acos", StrictMath::acos,
            "atan", StrictMath::atan,
            "exp", StrictMath::exp,
            "log", StrictMath::log);

    private final Cursor cursor;
    private final Map<String, Value> known;
    private int depth;

    Arithmetic(Cursor cursor, Map<String, Value> known) {
        this.cursor = cursor;
        this.known = known;
    }

    /** Reads an expression and the blanks after it. In brackets, "1 -2" is two entries, and "1 - 2" is one. */
    double sum(boolean inBrackets) {
        double value = product();
        while (cursor.peek() == '+' || cursor.peek() == '-') {
            if (inBrackets && cursor.followsBlank() && !Cursor.isBlank(cursor.peek(1))) {
                break;
            }
            value = cursor.next() == '+' ? value + product() : value - product();
        }
        return value;
    }

    private double product() {
        double value = sign() * power();
        while (cursor.peek() == '*' || cursor.peek() == '/') {
            value = cursor.next() == '*' ? value * (sign() * power()) : value / (sign() * power());
        }
        return value;
    }

    private int sign() {
        int sign = 1;
        cursor.skipBlanks();
        while (cursor.peek() == '+' || cursor.peek() == '-') {
            sign = cursor.next() == '-' ? -sign : sign;
            cursor.skipBlanks();
        }
        return sign;
    }

    private double power() {
        double value = operand();
        while (cursor.take('^')) {
            value = StrictMath.pow(value, sign() * operand());
        }
        return value;
    }

    private double operand() {
        char first = cursor.peek();
        double value;
        if (Cursor.isDigit(first) || (first == '.' && Cursor.isDigit(cursor.peek(1)))) {
            value = cursor.number();
        } else if (first == '(') {
            value = parenthesized();
        } else if (Cursor.isLetter(first)) {
            value = named();
        } else {
            throw cursor.expected("a number");
        }
        cursor.skipBlanks();
        return value;
    }

    private double parenthesized() {
        if (++depth > MAX_DEPTH) {
            throw new InputException(cursor.position(), "parentheses are nested more than " + MAX_DEPTH + " deep");
        }
        cursor.next();
        double value = sum(false);
        if (!cursor.take(')')) {
            throw cursor.expected("')'");
        }
        depth--;
        return value;
    }

    private double named() {
        SourcePosition start = cursor.position();
        String name = cursor.name();
        Value given = known.get(name);
        if (cursor.peek() == '(') {
            DoubleUnaryOperator function = FUNCTIONS.get(name);
            if (given != null || function == null) {
                throw Script.cannotRun(start, (given == null ? "calls " : "takes a part of ") + name);
            }
            return function.applyAsDouble(parenthesized());
        } else if (given instanceof Value.Matrix matrix && matrix.isNumber()) {
            return matrix.number();
        } else if (given != null) {
            throw Script.cannotRun(start, "computes with the whole of " + name);
        }
        Double constant = CONSTANTS.get(name);
        if (constant == null) {
            throw Script.cannotRun(start, "uses " + name + ", which the file has not set to a number");
        }
        return constant;
    }
}
