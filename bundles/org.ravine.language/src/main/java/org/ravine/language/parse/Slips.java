package org.ravine.language.parse;

import java.util.List;

/** What people write who know algebra or another language, and what MathProg has for it. */
final class Slips {
    private static final String END = "';'";
    private static final String STATEMENT = "a statement";
    private static final String NAME = "\\p{L}\\w*";
    private static final List<Slip> ALL = List.of(
            new Slip("an expression", "= [<>]", "write <= or >="),
            new Slip(END, ", " + NAME, "each name is declared in a statement of its own"),
            new Slip(END, ".* (int|bin)", "write integer or binary in full"),
            new Slip(END, ".* (for|forall)", "the indexing of a constraint follows its name, as in c{i in I}:"),
            new Slip(".*", "] \\[", "subscripts share their brackets, as in x[i, j]"),
            new Slip(END, NAME + " \\[", "the domain of a declaration goes in braces"),
            new Slip(END + "|'<='.*", "[\\d.]+ \\(", "a product needs *"),
            new Slip("'\\)'", NAME + " in", "an indexing goes in braces, as in sum{i in I}"),
            new Slip("'}'", ".* [|<>=]=?", "an indexing has the form {i in 1..n: condition}"),
            new Slip("an iterated operator.*", ".*", "subscripts go in square brackets"),
            new Slip(STATEMENT, ".* /", "a comment starts with #"),
            new Slip(STATEMENT, ".* (?i)(max|min)", "write maximize or minimize in full"),
            new Slip(STATEMENT, ".* (?i)(st|s)", "a constraint starts with 's.t.' or 'subject to'"),
            new Slip(STATEMENT, ".* (data|model)", "files are named on the command line, the model first"),
            new Slip("the name of a declaration", "param :", Parser.DATA_IN_MODEL));

    /** The patterns are for what was expected, and for the token before the error and the one at it. */
    private record Slip(String expected, String tokens, String hint) {}

    private Slips() {}

    /** A remark that starts with a semicolon, or the empty string. */
    static String hint(String expected, String before, String found) {
        return ALL.stream()
                .filter(slip -> expected.matches(slip.expected()) && (before + " " + found).matches(slip.tokens()))
                .findFirst()
                .map(slip -> "; " + slip.hint())
                .orElse("");
    }
}
