package org.ravine.editing.script;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ravine.model.analysis.Builtin;
import org.ravine.model.analysis.Words;

/** The words of the language, each with its form and its meaning. */
public final class Glossary {
    static final Set<String> COMMANDS =
            Set.of("solve", "check", "display", "printf", "for", "let", "fix", "option", "data", "model", "end");
    static final List<String> AGGREGATES = List.of("sum", "prod", "min", "max", "forall", "exists", "setof");
    static final List<String> SUFFIXES = List.of("val", "dual", "lb", "ub", "status");
    static final List<String> ATTRIBUTES =
            List.of("integer", "binary", "logical", "symbolic", "default", "dimen", "IN", "OUT");

    private static final Map<String, Entry> KEYWORDS = entries("""
            set | set NAME{domain} within SET, default SET; | Declares a set. With := it is computed.
            param | param NAME{domain} >= 0, default VALUE; | Declares a parameter. With := it is computed.
            var | var NAME{domain} >= LOWER, <= UPPER; | Declares a variable, which is free unless it has bounds.
            s.t. | s.t. NAME{domain}: LEFT <= RIGHT; | Declares a constraint.
            subject | subject to NAME{domain}: LEFT <= RIGHT; | Declares a constraint.
            minimize | minimize NAME: EXPRESSION; | Declares an objective. The first one counts.
            maximize | maximize NAME: EXPRESSION; | Declares an objective. The first one counts.
            table | table NAME IN "CSV" "file": SET <- [key], parameter ~ column; | Reads or writes a CSV or xlsx table.
            solve | solve; | The statements below this one see the plan.
            check | check {domain}: CONDITION; | Refuses data that fail a condition.
            display | display {domain}: ITEM, ITEM; | Shows values.
            printf | printf {domain} FORMAT, VALUE > FILE; | Prints as C's printf does.
            for | for {domain} { STATEMENTS } | Repeats commands.
            let | let {domain} NAME[subscripts] := VALUE; | Assigns data, or a starting value.
            fix | fix {domain} VARIABLE[subscripts] := VALUE; | Holds a variable at a value.
            data | data; | Starts the data section.
            end | end; | Ends the file.
            sum | sum{domain} TERM | Adds a term over a domain. It ends at the next + or - outside parentheses.
            prod | prod{domain} FACTOR | Multiplies a factor over a domain.
            min | min{domain} TERM | The least value over a domain.
            max | max{domain} TERM | The greatest value over a domain.
            forall | forall{domain} CONDITION | Whether a condition holds for every member.
            exists | exists{domain} CONDITION | Whether a condition holds for some member.
            setof | setof{domain} MEMBER | The set of the values over a domain.
            less | a less b | a - b, or 0 if that is negative.
            div | a div b | The quotient, cut to an integer.
            mod | a mod b | The remainder, with the sign of b.
            cross | A cross B | All pairs of a member of A and one of B.
            symdiff | A symdiff B | The members of exactly one of two sets.
            within | A within B | Every member of A is in B.
            dimen | dimen N | The number of components in each member.
            default | default VALUE | The value where the data give none.
            val | NAME.val | The value of a variable, or the activity of a constraint.
            dual | NAME.dual | The reduced cost of a variable, or the dual value of a constraint.
            lb | NAME.lb | The lower limit.
            ub | NAME.ub | The upper limit.
            status | NAME.status | The standing in the basis, as GLPK numbers it.
            """);

    private static final Map<String, Entry> FUNCTIONS = entries("""
            log | log(x) | The natural logarithm.
            atan | atan(y, x) | The angle of a point, in radians. With one argument, the arc tangent.
            atan2 | atan2(y, x) | The angle of a point, in radians.
            min | min(x, y, ...) | The least argument.
            max | max(x, y, ...) | The greatest argument.
            round | round(x, decimals) | Rounds to so many decimals, or to an integer.
            trunc | trunc(x, decimals) | Cuts to so many decimals, or to an integer.
            card | card(SET) | The number of members.
            length | length(text) | The number of characters.
            substr | substr(text, from, count) | A part of a text, counted from 1.
            str2time | str2time(text, format) | A date as seconds since 1970.
            time2str | time2str(seconds, format) | Seconds since 1970 as a date.
            gmtime | gmtime() | The seconds since 1970.
            Irand224 | Irand224() | A random integer from 0 to 2^24 - 1.
            Uniform01 | Uniform01() | A random number from 0 to 1.
            Uniform | Uniform(a, b) | A random number from a to b.
            Normal01 | Normal01() | A standard normal random number.
            Normal | Normal(mean, deviation) | A normal random number.
            """);

    /** How a word is used, and what it means. */
    public record Entry(String form, String meaning) {}

    private Glossary() {}

    private static Map<String, Entry> entries(String table) {
        return table.lines()
                .map(line -> line.split(" \\| ", 3))
                .collect(Collectors.toUnmodifiableMap(cells -> cells[0], cells -> new Entry(cells[1], cells[2])));
    }

    public static Optional<Entry> keyword(String word) {
        return Optional.ofNullable(KEYWORDS.get(word));
    }

    public static Optional<Entry> function(String word) {
        return Builtin.named(word).map(known -> FUNCTIONS.getOrDefault(word, new Entry(word + "(x)", "")));
    }

    /** Whether the parser would take a word for a keyword somewhere that a name can stand. */
    public static boolean isKeyword(String word) {
        return Words.isReserved(word)
                || COMMANDS.contains(word)
                || AGGREGATES.contains(word)
                || ATTRIBUTES.contains(word)
                || (KEYWORDS.containsKey(word) && !SUFFIXES.contains(word));
    }
}
