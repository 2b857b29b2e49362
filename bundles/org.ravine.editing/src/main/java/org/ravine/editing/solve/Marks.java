package org.ravine.editing.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ravine.api.Conflict;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Sense;
import org.ravine.api.Values;
import org.ravine.editing.Culprit;
import org.ravine.editing.Integrality;
import org.ravine.editing.Issue;
import org.ravine.editing.Place;

/** The conflicts, the shifts and the ray of a result, at their places in the source. */
final class Marks {
    private static final int MOST_OF_RAY = 100;

    final List<List<Culprit>> conflicts;
    final List<List<Integrality>> integers;
    final List<Culprit> shifts;

    private final Problem problem;
    private final Result result;
    private final Solvable.Sites sites;
    private final Map<Limit, Double> amounts = new HashMap<>();

    Marks(Problem problem, Result result, Solvable.Sites sites) {
        this.problem = problem;
        this.result = result;
        this.sites = sites;
        List<Move> moves = Move.of(problem, result, false);
        moves.forEach(move -> amounts.put(move.limit(), move.amount()));
        shifts = moves.stream().map(move -> culprit(move.limit())).toList();
        conflicts = result.conflicts().stream()
                .map(conflict -> conflict.members().stream()
                        .map(member -> culprit(member.limit()))
                        .toList())
                .toList();
        integers = result.conflicts().stream()
                .map(conflict -> conflict.integers().stream()
                        .map(j -> new Integrality(j, problem.columnLabels().name(j), sites.declaration(variable(j))))
                        .toList())
                .toList();
    }

    private static Limit variable(int column) {
        return new Limit(Limit.Owner.VARIABLE, column, Limit.Side.LOWER);
    }

    /** All limits whose places may be asked for. */
    static Set<Limit> limits(Result result) {
        Set<Limit> limits = new HashSet<>(ray(result));
        result.conflicts().forEach(conflict -> conflict.members().forEach(member -> limits.add(member.limit())));
        result.conflicts().forEach(conflict -> conflict.integers().forEach(j -> limits.add(variable(j))));
        result.repair().ifPresent(repair -> repair.shifts().forEach(shift -> limits.add(shift.limit())));
        return limits;
    }

    /** The missing bounds along which the plan runs away, the fastest first. */
    private static List<Limit> ray(Result result) {
        Values ray = result.ray().orElse(Values.of());
        double noise = 1e-7 * ray.largest();
        return IntStream.range(0, ray.size())
                .filter(column -> Math.abs(ray.get(column)) > noise)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -Math.abs(ray.get(column))))
                .limit(MOST_OF_RAY)
                .map(column -> new Limit(
                        Limit.Owner.VARIABLE, column, ray.get(column) > 0 ? Limit.Side.UPPER : Limit.Side.LOWER))
                .toList();
    }

    static String endless(Problem problem) {
        return problem.objectiveName() + " can " + (problem.sense() == Sense.MAXIMIZE ? "rise" : "fall")
                + " without end";
    }

    private Culprit culprit(Limit limit) {
        double shift = amounts.getOrDefault(limit, 0.0);
        String message = limit.name(problem) + " must be at " + (limit.side() == Limit.Side.LOWER ? "least " : "most ")
                + Figures.of(limit.value(problem)) + (shift == 0 ? "" : " (least shift " + Figures.signed(shift) + ")");
        return new Culprit(
                limit,
                limit.name(problem),
                limit.value(problem),
                shift,
                sites.place(limit),
                sites.datum(limit),
                message);
    }

    List<Issue> issues() {
        List<Issue> issues = new ArrayList<>();
        Set<Culprit> marked = new HashSet<>();
        for (int k = 0; k < conflicts.size(); k++) {
            Conflict conflict = result.conflicts().get(k);
            String lead = "conflict " + (k + 1)
                    + conflict.totals()
                            .map(totals -> ", short by " + Figures.of(totals.needs() - totals.has()))
                            .orElse(", in whole numbers")
                    + ": ";
            issues.addAll(grouped(conflicts.get(k), Culprit::place, Issue.Severity.ERROR, lead));
            issues.addAll(declarations(integers.get(k), lead));
            marked.addAll(conflicts.get(k));
        }
        List<Culprit> rest =
                shifts.stream().filter(shift -> !marked.contains(shift)).toList();
        issues.addAll(grouped(rest, Culprit::place, Issue.Severity.WARNING, "the repair moves this: "));
        List<Culprit> elsewhere =
                shifts.stream().filter(shift -> shift.datum().isPresent()).toList();
        issues.addAll(grouped(
                elsewhere,
                shift -> shift.datum().orElseThrow(),
                Issue.Severity.NOTE,
                "this gives a limit that the repair moves: "));
        Map<Place, List<String>> runaways = new LinkedHashMap<>();
        for (Limit limit : ray(result)) {
            runaways.computeIfAbsent(sites.place(limit), place -> new ArrayList<>())
                    .add(limit.name(problem) + (limit.side() == Limit.Side.UPPER ? " rises" : " falls"));
        }
        runaways.forEach((place, names) -> issues.add(new Issue(
                Issue.Severity.WARNING, place, endless(problem) + " as " + Figures.few(names, ", "), List.of())));
        return issues;
    }

    private static List<Issue> declarations(List<Integrality> variables, String lead) {
        Map<Place, List<String>> names = new LinkedHashMap<>();
        variables.forEach(variable ->
                names.computeIfAbsent(variable.place(), at -> new ArrayList<>()).add(variable.name()));
        return names.entrySet().stream()
                .map(entry -> new Issue(
                        Issue.Severity.ERROR,
                        entry.getKey(),
                        lead + Figures.few(entry.getValue(), ", ") + " must be integer",
                        List.of()))
                .toList();
    }

    private static List<Issue> grouped(
            List<Culprit> culprits, Function<Culprit, Place> place, Issue.Severity severity, String lead) {
        Map<Place, List<String>> messages = new LinkedHashMap<>();
        culprits.stream()
                .sorted(Comparator.comparingDouble(culprit -> -Math.abs(culprit.shift())))
                .forEach(culprit -> messages.computeIfAbsent(place.apply(culprit), at -> new ArrayList<>())
                        .add(culprit.message()));
        return messages.entrySet().stream()
                .map(entry ->
                        new Issue(severity, entry.getKey(), lead + Figures.few(entry.getValue(), "; "), List.of()))
                .sorted(Comparator.comparingInt(issue -> issue.place().start()))
                .toList();
    }
}
