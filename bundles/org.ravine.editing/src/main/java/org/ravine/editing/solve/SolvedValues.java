package org.ravine.editing.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.editing.Hover;
import org.ravine.editing.Instance;
import org.ravine.editing.Kind;
import org.ravine.editing.Language;
import org.ravine.editing.Run;
import org.ravine.editing.Snapshot;

/** Adds what a run says of a variable, a constraint or an objective to its hover. */
public final class SolvedValues {
    private static final int MOST_ROWS = 12;

    private SolvedValues() {}

    /** Leaves the hover as it is unless the run is of the snapshot's model, and has a plan. */
    public static Hover add(Hover hover, String name, Kind kind, Snapshot now, Run run) {
        Result result = run.result();
        if (!hasPlanFor(now, run)) {
            return hover;
        }
        Problem problem = result.repair().map(Repair::problem).orElse(run.problem());
        boolean isArray = Language.of(now.file()).filter(Language::isMathProg).isPresent();
        Predicate<String> isMember = label -> label.equals(name) || (isArray && label.startsWith(name + "["));
        List<List<String>> table = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        if (kind == Kind.OBJECTIVE
                && isMember.test(problem.objectiveName())
                && result.objective().isPresent()) {
            table.add(List.of("Name", "Value"));
            table.add(List.of(
                    problem.objectiveName(),
                    Noise.ofPrices(run.problem(), result)
                            .figure(result.objective().getAsDouble())));
        } else if (kind == Kind.VARIABLE || kind == Kind.CONSTRAINT || kind == Kind.OBJECTIVE) {
            fill(table, remarks, problem, run, kind == Kind.VARIABLE, isMember);
        }
        if (table.isEmpty()) {
            return hover;
        } else if (result.repair().isPresent()) {
            remarks.add("These are of the repaired model.");
        } else if (!result.status().isVerdict()) {
            remarks.add("This plan is not proven best.");
        } else if (result.status() == Status.LOCALLY_OPTIMAL) {
            remarks.add("This plan is locally best: a better one may lie elsewhere.");
        }
        if (isStale(now, run)) {
            remarks.add("The text has changed since the solve.");
        }
        return new Hover(hover.place(), hover.code(), hover.comment(), table, String.join(" ", remarks));
    }

    private static boolean hasPlanFor(Snapshot now, Run run) {
        Result result = run.result();
        return now.instance()
                        .map(Instance::model)
                        .equals(Optional.of(run.instance().model()))
                && result.plan().isPresent()
                && (result.feasible() || result.repair().isPresent());
    }

    private static boolean isStale(Snapshot now, Run run) {
        try {
            return run.instance().files().stream()
                    .anyMatch(file -> !now.text(file).equals(run.snapshot().text(file)));
        } catch (InputException e) {
            return true;
        }
    }

    private static void fill(
            List<List<String>> table,
            List<String> remarks,
            Problem problem,
            Run run,
            boolean isVariable,
            Predicate<String> isMember) {
        Result result = run.result();
        Labels labels = isVariable ? problem.columnLabels() : problem.rowLabels();
        Values values = (isVariable ? result.plan() : result.activities()).orElse(Values.of());
        Optional<Values> prices = isVariable ? result.reducedCosts() : result.duals();
        Noise noise = Noise.ofPlan(problem, result.plan().orElseThrow());
        Noise priceNoise = Noise.ofPrices(run.problem(), result);
        List<Integer> members = IntStream.range(0, values.size())
                .filter(k -> isMember.test(labels.name(k)))
                .boxed()
                .toList();
        if (members.isEmpty()) {
            return;
        }
        Predicate<Integer> isZero = k -> (isVariable || prices.isEmpty())
                ? noise.hides(values.get(k))
                : priceNoise.hides(prices.get().get(k));
        List<Integer> shown = members.stream()
                .sorted(Comparator.comparing(isZero::test))
                .limit(MOST_ROWS)
                .sorted()
                .toList();
        List<String> header =
                isVariable ? List.of("Name", "Value", "Reduced cost") : List.of("Name", "Activity", "Dual");
        table.add(header.subList(0, prices.isPresent() ? 3 : 2));
        for (int k : shown) {
            List<String> row = new ArrayList<>(List.of(labels.name(k), noise.figure(values.get(k))));
            prices.ifPresent(all -> row.add(priceNoise.figure(all.get(k))));
            table.add(row);
        }
        if (shown.size() < members.size()) {
            remarks.add(shown.size() + " of " + members.size() + " members are shown; zeros are left out first.");
        }
    }
}
