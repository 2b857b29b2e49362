package org.ravine.model.analysis;

import java.util.Arrays;
import java.util.Optional;

/** The built-in functions. */
public enum Builtin {
    ABS("abs", Takes.FORMULAS, 1, 1),
    SQRT("sqrt", Takes.FORMULAS, 1, 1),
    EXP("exp", Takes.FORMULAS, 1, 1),
    LOG("log", Takes.FORMULAS, 1, 1),
    LOG10("log10", Takes.FORMULAS, 1, 1),
    SIN("sin", Takes.FORMULAS, 1, 1),
    COS("cos", Takes.FORMULAS, 1, 1),
    TAN("tan", Takes.FORMULAS, 1, 1),
    ASIN("asin", Takes.FORMULAS, 1, 1),
    ACOS("acos", Takes.FORMULAS, 1, 1),
    ATAN("atan", Takes.FORMULAS, 1, 2),
    ATAN2("atan2", Takes.FORMULAS, 2, 2),
    SINH("sinh", Takes.FORMULAS, 1, 1),
    COSH("cosh", Takes.FORMULAS, 1, 1),
    TANH("tanh", Takes.FORMULAS, 1, 1),
    ASINH("asinh", Takes.FORMULAS, 1, 1),
    ACOSH("acosh", Takes.FORMULAS, 1, 1),
    ATANH("atanh", Takes.FORMULAS, 1, 1),
    MIN("min", Takes.FORMULAS, 1, Integer.MAX_VALUE),
    MAX("max", Takes.FORMULAS, 1, Integer.MAX_VALUE),
    CEIL("ceil", Takes.NUMBERS, 1, 1),
    FLOOR("floor", Takes.NUMBERS, 1, 1),
    ROUND("round", Takes.NUMBERS, 1, 2),
    TRUNC("trunc", Takes.NUMBERS, 1, 2),
    CARD("card", Takes.A_SET, 1, 1),
    LENGTH("length", Takes.NUMBERS, 1, 1),
    SUBSTR("substr", Takes.NUMBERS, 2, 3),
    STR2TIME("str2time", Takes.NUMBERS, 2, 2),
    TIME2STR("time2str", Takes.NUMBERS, 2, 2),
    GMTIME("gmtime", Takes.CHANCE, 0, 0),
    IRAND224("Irand224", Takes.CHANCE, 0, 0),
    UNIFORM01("Uniform01", Takes.CHANCE, 0, 0),
    UNIFORM("Uniform", Takes.CHANCE, 2, 2),
    NORMAL01("Normal01", Takes.CHANCE, 0, 0),
    NORMAL("Normal", Takes.CHANCE, 2, 2);

    /** What the value depends on. */
    public enum Takes {
        FORMULAS,
        /** Numbers or symbols, without variables. */
        NUMBERS,
        A_SET,
        /** Numbers, and something that changes from call to call. */
        CHANCE
    }

    private final String word;
    private final Takes takes;
    private final int least;
    private final int most;

    Builtin(String word, Takes takes, int least, int most) {
        this.word = word;
        this.takes = takes;
        this.least = least;
        this.most = most;
    }

    public static Optional<Builtin> named(String word) {
        return Arrays.stream(values()).filter(f -> f.word.equals(word)).findFirst();
    }

    public String word() {
        return word;
    }

    public Takes takes() {
        return takes;
    }

    boolean accepts(int count) {
        return least <= count && count <= most;
    }

    String arity() {
        if (least == most) {
            return least + (least == 1 ? " argument" : " arguments");
        }
        return least + " or " + (most == least + 1 ? most : "more") + " arguments";
    }
}
