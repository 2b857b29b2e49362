package org.ravine.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Conflict;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** The sections that say what is wrong with a model, and what would mend it. */
final class Diagnosis {
    private final Problem problem;
    private final Result result;

    private Diagnosis(Outcome.Solved solved) {
        problem = solved.problem();
        result = solved.result();
    }

    static List<Section> of(Outcome.Solved solved) {
        Diagnosis diagnosis = new Diagnosis(solved);
        Result result = solved.result();
        List<Section> sections = new ArrayList<>();
        for (int k = 0; k < result.conflicts().size(); k++) {
            sections.add(diagnosis.conflict(k));
        }
        result.repair()
                .filter(r -> !r.shifts().isEmpty())
                .map(diagnosis::limitShifts)
                .ifPresent(sections::add);
        result.ray().map(diagnosis::ray).ifPresent(sections::add);
        result.repair()
                .filter(r -> r.costSize().norm() > 0)
                .map(diagnosis::costShifts)
                .ifPresent(sections::add);
        return sections;
    }

    private Section conflict(int number) {
        Conflict conflict = result.conflicts().get(number);
        return conflict.totals()
                .map(totals -> sum(number, conflict, totals))
                .orElseGet(() -> inWholeNumbers(number, conflict));
    }

    /** With no sum to follow, each constraint and each variable gets one line for all that is asked of it. */
    private Section inWholeNumbers(int number, Conflict conflict) {
        Set<Limit> limits = new HashSet<>();
        Set<Limit> guarded = new HashSet<>();
        Set<Limit> whole = new HashSet<>();
        for (Conflict.Member member : conflict.members()) {
            limits.add(member.limit());
            if (member.isProtected()) {
                guarded.add(member.limit().on(Limit.Side.LOWER));
            }
        }
        conflict.integers().forEach(j -> whole.add(new Limit(Limit.Owner.VARIABLE, j, Limit.Side.LOWER)));
        Function<Limit, String> value = limit -> limits.contains(limit) ? Text.number(limit.value(problem)) : "";
        List<List<String>> lines = Stream.concat(limits.stream(), whole.stream())
                .map(limit -> limit.on(Limit.Side.LOWER))
                .distinct()
                .sorted(Comparator.comparing(Limit::owner).thenComparingInt(Limit::index))
                .map(lower -> List.of(
                        lower.name(problem),
                        value.apply(lower),
                        value.apply(lower.on(Limit.Side.UPPER)),
                        (guarded.contains(lower) ? "protected " : "")
                                + (whole.contains(lower) ? "integer " : "")
                                + (lower.owner() == Limit.Owner.VARIABLE ? "variable" : "constraint")))
                .toList();
        return Section.of(
                Section.Topic.CONFLICT,
                "Conflict " + (number + 1) + ": no plan in whole numbers",
                "These limits cannot all hold while "
                        + (whole.size() == 1
                                ? problem.columnLabels()
                                                .name(conflict.integers().get(0)) + " is a whole number."
                                : "the " + whole.size() + " integer variables below are whole numbers.")
                        + doubt(conflict),
                "lrrl",
                List.of("Name", "At least", "At most", ""),
                lines);
    }

    private static String doubt(Conflict conflict) {
        return conflict.irreducible() ? "" : " Some of these lines may not be needed.";
    }

    /** Bounds of 0 add nothing to either side, so they come last. */
    private Section sum(int number, Conflict conflict, Conflict.Totals totals) {
        int digits = Text.DIGITS;
        while (digits < 17 && Text.number(totals.needs(), digits).equals(Text.number(totals.has(), digits))) {
            digits++;
        }
        String needs = Text.number(totals.needs(), digits);
        String has = Text.number(totals.has(), digits);
        List<List<String>> lines = conflict.members().stream()
                .sorted(Comparator.comparing(member -> member.limit().owner() == Limit.Owner.VARIABLE
                        && member.limit().value(problem) == 0))
                .map(this::member)
                .toList();
        String lead = (number > 0
                        ? ""
                        : "Times their multipliers, the 'at least' lines add up to the same quantity as the 'at most' lines.")
                + doubt(conflict);
        return Section.of(
                        Section.Topic.CONFLICT,
                        "Conflict " + (number + 1) + ": needs " + needs + ", has " + has,
                        lead.strip(),
                        "llrrrrl",
                        List.of("Name", "Must be", "Limit", "Multiplier", "Needs", "Has", ""),
                        lines)
                .withTotal(List.of("Total", "", "", "", needs, has, ""));
    }

    private List<String> member(Conflict.Member member) {
        Limit limit = member.limit();
        double multiplier = member.multiplier().orElseThrow();
        String share = Text.number(multiplier * limit.value(problem));
        boolean isLower = limit.side() == Limit.Side.LOWER;
        String kind = limit.owner() == Limit.Owner.VARIABLE ? "bound" : "";
        return List.of(
                limit.name(problem),
                side(limit),
                Text.number(limit.value(problem)),
                Text.number(multiplier),
                isLower ? share : "",
                isLower ? "" : share,
                ((member.isProtected() ? "protected " : "") + kind).strip());
    }

    static String side(Limit limit) {
        return limit.side() == Limit.Side.LOWER ? "at least" : "at most";
    }

    static List<Repair.Shift> largestFirst(Repair repair) {
        return repair.shifts().stream()
                .sorted(Comparator.comparingDouble(shift -> -Math.abs(shift.amount())))
                .toList();
    }

    private Section limitShifts(Repair repair) {
        List<List<String>> lines = largestFirst(repair).stream()
                .map(shift -> List.of(
                        shift.limit().name(problem),
                        side(shift.limit()),
                        Text.number(shift.limit().value(problem)),
                        Text.signed(shift.amount()),
                        Text.number(shift.limit().value(repair.problem())),
                        shift.limit().owner() == Limit.Owner.VARIABLE ? "bound" : ""))
                .toList();
        return Section.of(
                Section.Topic.REPAIR,
                heading(repair.size(), "limit", lines.size()),
                measure(repair, repair.size(), "limit"),
                "llrrrl",
                List.of("Name", "Must be", "Limit", "Shift", "New limit", ""),
                lines);
    }

    private Section costShifts(Repair repair) {
        List<List<String>> lines = Arrays.stream(largestFirst(repair.costShifts()))
                .mapToObj(j -> List.of(
                        problem.columnLabels().name(j),
                        Text.number(problem.cost().get(j)),
                        Text.signed(repair.costShifts().get(j)),
                        Text.number(repair.problem().cost().get(j))))
                .toList();
        return Section.of(
                Section.Topic.REPAIR,
                heading(repair.costSize(), "cost", lines.size()),
                measure(repair, repair.costSize(), "cost"),
                "lrrr",
                List.of("Variable", "Cost", "Shift", "New cost"),
                lines);
    }

    /** The places of the nonzero entries. */
    static int[] largestFirst(Values values) {
        return IntStream.range(0, values.size())
                .filter(k -> values.get(k) != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(values.get(k))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static String heading(Repair.Size size, String noun, int count) {
        return (size.isLeast() ? "Least repair" : "A repair") + ": move " + Text.count(count, noun);
    }

    private static String measure(Repair repair, Repair.Size size, String noun) {
        if (repair.metric().equals("count")) {
            String weighed = "The weighted count of " + noun + "s that move is " + Text.number(size.norm());
            return size.isLeast()
                    ? weighed + ", and no smaller one will do."
                    : weighed + ". The least is not below " + Text.number(size.bound()) + ".";
        }
        return "The shifts have the " + repair.metric() + " norm " + Text.number(size.norm())
                + (size.isLeast()
                        ? ", and no smaller ones will do."
                        : ". The least is not below " + Text.number(size.bound()) + ".");
    }

    private Section ray(Values ray) {
        List<List<String>> lines = Arrays.stream(largestFirst(ray))
                .mapToObj(j -> List.of(problem.columnLabels().name(j), Text.signed(ray.get(j))))
                .toList();
        return Section.of(
                Section.Topic.RAY,
                "Ray: " + (result.status() == Status.INFEASIBLE ? "with its limits repaired, " : "")
                        + Verdict.endless(problem),
                problem.integers().isEmpty()
                        ? "Any multiple of this change can be added to a plan."
                        : "Any multiple of this change that keeps the integer variables whole can be added to a plan.",
                "lr",
                List.of("Variable", "Change"),
                lines);
    }
}
