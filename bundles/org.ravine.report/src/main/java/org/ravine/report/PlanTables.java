package org.ravine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.Ranges;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Sensitivity;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** The sections for the variables and the constraints of a plan. */
final class PlanTables {
    private PlanTables() {}

    /** The columns of one table, which has only those that the result can fill. */
    private static final class Columns {
        private final List<String> titles = new ArrayList<>();
        private final List<IntFunction<String>> cells = new ArrayList<>();

        Columns(String title, Labels labels) {
            titles.add(title);
            cells.add(labels::name);
        }

        /** An infinite limit is no limit, and is left blank. */
        Columns limits(String title, Values values) {
            titles.add(title);
            cells.add(k -> Double.isFinite(values.get(k)) ? Text.number(values.get(k)) : "");
            return this;
        }

        Columns numbers(String title, Optional<Values> values) {
            values.ifPresent(known -> {
                titles.add(title);
                cells.add(k -> Text.number(known.get(k)));
            });
            return this;
        }

        Section section(String heading, String lead, Values telling) {
            return new Section(
                    Section.Topic.PLAN,
                    heading,
                    lead,
                    "l" + "r".repeat(titles.size() - 1),
                    titles,
                    telling.size(),
                    k -> cells.stream().map(cell -> cell.apply(k)).toList(),
                    IntStream.range(0, telling.size())
                            .filter(k -> telling.get(k) != 0)
                            .boxed()
                            .toList(),
                    List.of());
        }
    }

    static List<Section> of(Outcome.Solved solved) {
        Result result = solved.result();
        if (result.plan().isEmpty()) {
            return List.of();
        }
        Problem problem = result.repair().map(Repair::problem).orElse(solved.problem());
        double noise = Rounding.planNoise(problem, result.plan().get());
        UnaryOperator<Values> cleanPrices =
                prices -> Rounding.cleaned(prices, Rounding.priceNoise(solved.problem(), solved.result()));
        Values plan = Rounding.cleaned(result.plan().get(), noise);
        Values activities = Rounding.cleaned(result.activities().orElseThrow(), noise);
        Optional<Values> duals = result.duals().map(cleanPrices);
        Optional<Ranges> ranges = result.sensitivity().map(Sensitivity::ranges);
        Section variables = new Columns("Variable", problem.columnLabels())
                .numbers("Value", Optional.of(plan))
                .limits("Lower", problem.columnLower())
                .limits("Upper", problem.columnUpper())
                .numbers("Reduced cost", result.reducedCosts().map(cleanPrices))
                .numbers("Cost", ranges.map(any -> problem.cost()))
                .numbers("Cost from", ranges.map(Ranges::costLower).map(cleanPrices))
                .numbers("Cost to", ranges.map(Ranges::costUpper).map(cleanPrices))
                .section(heading(solved), (lead(result) + stages(solved, problem)).strip(), plan);
        Section constraints = new Columns("Constraint", problem.rowLabels())
                .numbers("Activity", Optional.of(activities))
                .limits("Lower", problem.rowLower())
                .limits("Upper", problem.rowUpper())
                .numbers("Shadow price", duals)
                .numbers("Limit from", ranges.map(r -> Rounding.cleaned(r.limitLower(), noise)))
                .numbers("Limit to", ranges.map(r -> Rounding.cleaned(r.limitUpper(), noise)))
                .section("", "", duals.orElse(activities));
        return Stream.of(variables, constraints)
                .filter(section -> section.size() > 0)
                .toList();
    }

    private static String heading(Outcome.Solved solved) {
        Result result = solved.result();
        Status status = result.repair().map(Repair::status).orElse(result.status());
        if (isUnfinishedSearch(result)) {
            return "Best plan so far: " + Verdict.objective(solved);
        } else if (Standing.of(result) == Standing.SAMPLED) {
            return "Plan for the sample" + (result.objective().isPresent() ? ": " + Verdict.objective(solved) : "");
        }
        String model = result.repair().isPresent() ? " for the repaired model" : "";
        return switch (status) {
            case OPTIMAL -> "Best plan" + model + ": " + Verdict.objective(solved);
            case LOCALLY_OPTIMAL -> "Locally best plan" + model + ": " + Verdict.objective(solved);
            case UNBOUNDED -> "A plan" + model;
            default ->
                (model.isEmpty() ? "Last point" : "A plan" + model + ", not proven best") + ": "
                        + Verdict.objective(solved);
        };
    }

    private static String lead(Result result) {
        if (isUnfinishedSearch(result)) {
            return "It meets all the constraints, and is not proven best.";
        } else if (Standing.of(result) == Standing.SAMPLED) {
            return "It meets the constraints of the scenarios that were drawn.";
        } else if (!result.status().isVerdict()) {
            return result.residuals()
                    .map(r -> Double.isNaN(r.dual()) || Double.isNaN(r.gap())
                            ? "Its relative error in the constraints is " + Text.number(r.primal(), 2) + "."
                            : "Its relative errors are " + Text.number(r.primal(), 2) + " (constraints), "
                                    + Text.number(r.dual(), 2) + " (duals) and " + Text.number(r.gap(), 2) + " (gap).")
                    .orElse("");
        }
        return result.sensitivity()
                .map(s -> ties(s.uniqueness())
                        + " Within its range, a cost leaves the plan as it is, and a limit the shadow prices.")
                .orElse("");
    }

    /** The tables hold the first stage alone, so they do not add up to the objective. */
    private static String stages(Outcome.Solved solved, Problem priced) {
        Result result = solved.result();
        if (solved.given().scenarios().isEmpty()) {
            return "";
        } else if (result.objective().isEmpty()) {
            return " This is the first stage.";
        }
        Values plan = result.plan().orElseThrow();
        double own = solved.given().offset()
                + IntStream.range(0, plan.size())
                        .mapToDouble(j -> priced.cost().get(j) * plan.get(j))
                        .sum();
        double noise = Rounding.priceNoise(solved.problem(), result);
        return " This is the first stage, which comes to " + Text.objective(Rounding.cleaned(own, noise))
                + ". The scenarios add "
                + Text.objective(Rounding.cleaned(result.objective().getAsDouble() - own, noise)) + " on average.";
    }

    private static boolean isUnfinishedSearch(Result result) {
        return !result.status().isVerdict() && !Double.isNaN(Verdict.gap(result));
    }

    private static String ties(Sensitivity.Uniqueness uniqueness) {
        return switch (uniqueness) {
            case UNIQUE -> "No other plan is as good.";
            case TIED -> "The optimum is not unique: other plans are as good.";
            case UNKNOWN -> "The search for another plan as good was inconclusive.";
        };
    }
}
