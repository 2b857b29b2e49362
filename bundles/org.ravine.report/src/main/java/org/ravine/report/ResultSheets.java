package org.ravine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ravine.api.Conflict;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Ranges;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Sensitivity;
import org.ravine.api.Values;
import org.ravine.tables.Cell;
import org.ravine.tables.Sheet;

/** A result as tables of numbers that are not rounded, with headers that a {@code table} statement can name. */
final class ResultSheets {
    static final String SUMMARY = "summary";

    private static final String VARIABLES = "variables";
    private static final String CONSTRAINTS = "constraints";
    private static final String REPAIR = "repair";
    private static final String CONFLICTS = "conflicts";
    private static final String RAY = "ray";

    private final Problem given;
    private final Result result;
    private final Standing standing;

    private record Move(String name, String kind, String side, double given, double shift, double repaired) {}

    /** A limit of a conflict, or a variable whose integrality it needs. */
    private record Member(
            int number, String name, String kind, String side, double given, double multiplier, boolean isProtected) {}

    private ResultSheets(Outcome.Solved solved) {
        given = solved.problem();
        result = solved.result();
        standing = Standing.of(result);
    }

    /** The summary, and then the tables that have rows. */
    static List<Sheet> of(Outcome outcome, Outcome.Solved solved) {
        ResultSheets tables = new ResultSheets(solved);
        List<Sheet> sheets = new ArrayList<>(List.of(tables.summary(outcome)));
        tables.result.plan().map(tables::variables).ifPresent(sheets::add);
        tables.result.activities().map(tables::constraints).ifPresent(sheets::add);
        tables.result.repair().map(tables::repair).ifPresent(sheets::add);
        sheets.add(tables.conflicts());
        tables.result.ray().map(tables::ray).ifPresent(sheets::add);
        sheets.removeIf(sheet -> sheet.rows().isEmpty());
        return sheets;
    }

    /** Whether a result's workbook has sheets of these names and no others. */
    static boolean areOwn(List<String> names) {
        List<String> own = Stream.of(
                        List.of(SUMMARY, REPAIR, CONFLICTS, RAY),
                        Standing.titles(VARIABLES),
                        Standing.titles(CONSTRAINTS))
                .flatMap(List::stream)
                .toList();
        return names.contains(SUMMARY) && own.containsAll(names);
    }

    private Sheet summary(Outcome outcome) {
        List<List<Cell>> rows = new ArrayList<>();
        add(rows, "model", outcome.model());
        add(rows, "status", outcome.status());
        add(rows, "message", outcome.message());
        add(rows, "plan", standing.description());
        add(rows, standing.title("objective"), result.objective().orElse(Double.NaN));
        add(rows, "objective name", given.objectiveName());
        add(rows, "sense", word(given.sense()));
        add(rows, "bound", result.bound().orElse(Double.NaN));
        add(rows, "gap", Verdict.gap(result));
        outcome.solved()
                .flatMap(solved -> solved.given().scenarios())
                .ifPresent(all -> add(rows, "scenarios", all.count().doubleValue()));
        result.estimate().ifPresent(estimate -> {
            add(rows, "sample size", estimate.scenarios());
            add(rows, "seed", estimate.seed());
            add(rows, "confidence", estimate.confidence());
            add(rows, "optimum from", estimate.lower());
            add(rows, "optimum to", estimate.upper());
        });
        result.sensitivity().ifPresent(sensitivity -> add(rows, "unique", yesOrNo(sensitivity.isUnique())));
        result.repair().ifPresent(repair -> {
            add(rows, "repair metric", repair.metric());
            add(rows, "repair norm", repair.size().norm());
            add(rows, "repair cost norm", repair.costSize().norm());
            add(
                    rows,
                    "repair is least",
                    yesOrNo(repair.size().isLeast() && repair.costSize().isLeast()));
        });
        add(rows, "solver", result.solver());
        return new Sheet(SUMMARY, List.of("name", "value"), rows);
    }

    private static void add(List<List<Cell>> rows, String name, String text) {
        if (!text.isEmpty()) {
            rows.add(List.of(new Cell.Text(name), new Cell.Text(text)));
        }
    }

    private static void add(List<List<Cell>> rows, String name, double value) {
        if (Double.isFinite(value)) {
            rows.add(List.of(new Cell.Text(name), new Cell.Number(value)));
        }
    }

    private Problem solved() {
        return result.repair().map(Repair::problem).orElse(given);
    }

    private Sheet variables(Values plan) {
        Optional<Ranges> ranges = result.sensitivity().map(Sensitivity::ranges);
        SheetBuilder sheet = new SheetBuilder()
                .texts("name", given.columnLabels()::name)
                .numbers("value", plan::get)
                .numbers("lower", solved().columnLower()::get)
                .numbers("upper", solved().columnUpper()::get)
                .numbers("reduced_cost", result.reducedCosts())
                .numbers("cost", ranges.map(any -> solved().cost()))
                .numbers("cost_from", ranges.map(Ranges::costLower))
                .numbers("cost_to", ranges.map(Ranges::costUpper));
        result.basis()
                .ifPresent(
                        basis -> sheet.texts("basis", j -> word(basis.columns().get(j))));
        return sheet.build(standing.title(VARIABLES), plan.size());
    }

    private Sheet constraints(Values activities) {
        Optional<Ranges> ranges = result.sensitivity().map(Sensitivity::ranges);
        SheetBuilder sheet = new SheetBuilder()
                .texts("name", given.rowLabels()::name)
                .numbers("value", activities::get)
                .numbers("lower", solved().rowLower()::get)
                .numbers("upper", solved().rowUpper()::get)
                .numbers("dual", result.duals())
                .numbers("limit_from", ranges.map(Ranges::limitLower))
                .numbers("limit_to", ranges.map(Ranges::limitUpper));
        result.basis()
                .ifPresent(basis -> sheet.texts("basis", i -> word(basis.rows().get(i))));
        return sheet.build(standing.title(CONSTRAINTS), activities.size());
    }

    private Sheet repair(Repair repair) {
        List<Move> moves = new ArrayList<>();
        for (Repair.Shift shift : Diagnosis.largestFirst(repair)) {
            Limit limit = shift.limit();
            moves.add(new Move(
                    limit.name(given),
                    kind(limit),
                    word(limit.side()),
                    limit.value(given),
                    shift.amount(),
                    limit.value(repair.problem())));
        }
        for (int j : Diagnosis.largestFirst(repair.costShifts())) {
            moves.add(new Move(
                    given.columnLabels().name(j),
                    "cost",
                    "",
                    given.cost().get(j),
                    repair.costShifts().get(j),
                    repair.problem().cost().get(j)));
        }
        return new SheetBuilder()
                .texts("name", k -> moves.get(k).name)
                .texts("kind", k -> moves.get(k).kind)
                .texts("side", k -> moves.get(k).side)
                .numbers("given", k -> moves.get(k).given)
                .numbers("shift", k -> moves.get(k).shift)
                .numbers("repaired", k -> moves.get(k).repaired)
                .build(REPAIR, moves.size());
    }

    private Sheet conflicts() {
        List<Member> members = new ArrayList<>();
        for (int k = 0; k < result.conflicts().size(); k++) {
            Conflict conflict = result.conflicts().get(k);
            for (Conflict.Member member : conflict.members()) {
                Limit limit = member.limit();
                members.add(new Member(
                        k + 1,
                        limit.name(given),
                        kind(limit),
                        word(limit.side()),
                        limit.value(given),
                        member.multiplier().orElse(Double.NaN),
                        member.isProtected()));
            }
            for (int j : conflict.integers()) {
                members.add(
                        new Member(k + 1, given.columnLabels().name(j), "integer", "", Double.NaN, Double.NaN, false));
            }
        }
        IntFunction<Conflict> conflict = k -> result.conflicts().get(members.get(k).number - 1);
        return new SheetBuilder()
                .numbers("conflict", k -> members.get(k).number)
                .texts("name", k -> members.get(k).name)
                .texts("kind", k -> members.get(k).kind)
                .texts("side", k -> members.get(k).side)
                .numbers("given", k -> members.get(k).given)
                .numbers("multiplier", k -> members.get(k).multiplier)
                .texts("protected", k -> yesOrNo(members.get(k).isProtected))
                .numbers(
                        "needs",
                        k -> conflict.apply(k)
                                .totals()
                                .map(Conflict.Totals::needs)
                                .orElse(Double.NaN))
                .numbers(
                        "has",
                        k -> conflict.apply(k)
                                .totals()
                                .map(Conflict.Totals::has)
                                .orElse(Double.NaN))
                .texts("irreducible", k -> yesOrNo(conflict.apply(k).irreducible()))
                .build(CONFLICTS, members.size());
    }

    private Sheet ray(Values ray) {
        int[] columns = Diagnosis.largestFirst(ray);
        return new SheetBuilder()
                .texts("name", k -> given.columnLabels().name(columns[k]))
                .numbers("change", k -> ray.get(columns[k]))
                .build(RAY, columns.length);
    }

    private static String kind(Limit limit) {
        return limit.owner() == Limit.Owner.VARIABLE ? "bound" : "constraint";
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String yesOrNo(boolean flag) {
        return flag ? "yes" : "no";
    }
}
