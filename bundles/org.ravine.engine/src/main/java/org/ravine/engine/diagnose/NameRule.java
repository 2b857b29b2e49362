package org.ravine.engine.diagnose;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ravine.api.NamePatterns;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;

/** The weight of what a pattern names. In a block, NAME stands for every scenario, and NAME@SCENARIO for some. */
record NameRule(String pattern, double weight) {
    private static final Pattern MARK = Pattern.compile("@+");

    boolean matches(String name) {
        return NamePatterns.matches(pattern, name);
    }

    boolean matches(String name, String scenario) {
        return matches(name)
                || (pattern.indexOf('@') >= 0
                        && splits(
                                own -> NamePatterns.matches(own, name),
                                other -> NamePatterns.matches(other, scenario)));
    }

    /** Whether it names anything. The first block speaks for the names of all. */
    boolean occursIn(Problem problem) {
        return names(problem).anyMatch(this::matches)
                || problem.scenarios()
                        .filter(all -> all.count().signum() > 0 && occursIn(all))
                        .isPresent();
    }

    private boolean occursIn(Scenarios all) {
        Problem block = all.get(0).block();
        return names(block).anyMatch(this::matches)
                || splits(
                        own -> names(block).anyMatch(name -> NamePatterns.matches(own, name)),
                        other -> LongStream.range(0, all.count().longValueExact())
                                .anyMatch(s -> NamePatterns.matches(other, all.name(s))));
    }

    private boolean splits(Predicate<String> before, Predicate<String> after) {
        return MARK.matcher(pattern)
                .results()
                .anyMatch(mark ->
                        before.test(pattern.substring(0, mark.start())) && after.test(pattern.substring(mark.end())));
    }

    private static Stream<String> names(Problem stage) {
        return Stream.concat(
                IntStream.range(0, stage.rows()).mapToObj(stage.rowLabels()::name),
                IntStream.range(0, stage.columns()).mapToObj(stage.columnLabels()::name));
    }
}
