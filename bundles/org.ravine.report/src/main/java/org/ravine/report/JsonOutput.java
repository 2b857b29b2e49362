package org.ravine.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ravine.api.Catalog;
import org.ravine.api.Conflict;
import org.ravine.api.Limit;
import org.ravine.api.Option;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Scenarios;
import org.ravine.api.Sensitivity;
import org.ravine.api.SolverMethod;
import org.ravine.api.Values;

/** Results for programs. docs/command-line.md lists the fields. */
public final class JsonOutput {
    private final JsonLine json;
    private final Problem problem;
    private final Result result;

    private JsonOutput(JsonLine json, Outcome.Solved solved) {
        this.json = json;
        problem = solved.problem();
        result = solved.result();
    }

    /** Prints what became of a model. An explanation has its list of conflicts even if that is empty. */
    public static void print(Outcome outcome, boolean isExplanation, PrintWriter out) {
        JsonLine.print(out, json -> outcome(json, outcome, isExplanation));
    }

    /** Prints the result of each solver. */
    public static void print(Comparison comparison, PrintWriter out) {
        JsonLine.print(out, json -> {
            json.text("model", comparison.model());
            json.objects("results", comparison.entries(), entry -> {
                json.text("name", entry.name());
                outcome(json, entry.outcome(), false);
            });
        });
    }

    /** Prints the intervals of a parameter. */
    public static void print(Parametric parametric, PrintWriter out) {
        JsonLine.print(out, parametric::write);
    }

    /** Prints what is installed. */
    public static void print(Catalog catalog, PrintWriter out) {
        JsonLine.print(out, json -> {
            json.objects("solvers", catalog.solvers(), solver -> {
                json.text("id", solver.id());
                json.text("bundle", solver.bundle());
                json.texts(
                        "methods",
                        solver.methods().stream().map(SolverMethod::id).toList());
                options(json, solver.options());
            });
            json.texts("penalties", catalog.penalties());
            options(json, catalog.options());
            json.texts("refusals", catalog.refusals());
        });
    }

    private static void options(JsonLine json, List<Option<?>> options) throws IOException {
        json.objects("options", options, option -> {
            json.text("key", option.key());
            json.word("kind", option.kind());
            json.text("default", String.valueOf(option.defaultValue()));
            json.texts("choices", option.choices());
            json.text("description", option.description());
        });
    }

    private static void outcome(JsonLine json, Outcome outcome, boolean isExplanation) throws IOException {
        json.text("model", outcome.model());
        json.text("status", outcome.status());
        if (!outcome.message().isEmpty()) {
            json.text("message", outcome.message());
        }
        if (!outcome.faults().isEmpty()) {
            Diagnostics.write(outcome.faults(), json);
        }
        Optional<Result> result = outcome.solved().map(Outcome.Solved::result);
        json.flag("feasible", result.map(Result::feasible).orElse(false));
        json.object("seconds", () -> {
            json.number("read", outcome.reading().toNanos() / 1e9);
            json.number("solve", result.map(Result::time).orElse(Duration.ZERO).toNanos() / 1e9);
        });
        if (outcome.solved().isPresent()) {
            scenarios(json, outcome.solved().get().given());
            new JsonOutput(json, outcome.solved().get()).result(isExplanation);
        }
    }

    /** Their number, if the problem has any. One beyond a long is rounded. */
    static void scenarios(JsonLine json, Problem problem) throws IOException {
        with(problem.scenarios().map(Scenarios::count), count -> {
            if (count.bitLength() < Long.SIZE) {
                json.count("scenarios", count.longValue());
            } else {
                json.number("scenarios", count.doubleValue());
            }
        });
    }

    private void result(boolean isExplanation) throws IOException {
        json.text("solver", result.solver());
        json.count("iterations", result.iterations());
        json.number("objective", result.objective().orElse(Double.NaN));
        json.number("bound", result.bound().orElse(Double.NaN));
        with(
                result.estimate(),
                estimate -> json.object("estimate", () -> {
                    json.count("scenarios", estimate.scenarios());
                    json.count("seed", estimate.seed());
                    json.number("confidence", estimate.confidence());
                    json.number("lower", estimate.lower());
                    json.number("upper", estimate.upper());
                }));
        with(
                result.residuals(),
                residuals -> json.object("residuals", () -> {
                    json.number("primal", residuals.primal());
                    json.number("dual", residuals.dual());
                    json.number("gap", residuals.gap());
                }));
        with(
                result.sensitivity().filter(found -> found.uniqueness() != Sensitivity.Uniqueness.UNKNOWN),
                sensitivity -> json.flag("unique", sensitivity.isUnique()));
        with(result.plan(), plan -> json.object("variables", () -> variables(plan)));
        with(result.activities(), activities -> json.object("constraints", () -> constraints(activities)));
        with(result.farkas(), farkas -> json.nonzeros("farkas", problem.rowLabels(), farkas));
        with(result.ray(), ray -> json.nonzeros("ray", problem.columnLabels(), ray));
        with(result.repair(), repair -> json.object("repair", () -> repair(repair)));
        if (isExplanation || !result.conflicts().isEmpty()) {
            json.objects("conflicts", result.conflicts(), this::conflict);
        }
    }

    private static <T> void with(Optional<T> part, JsonLine.Item<T> fields) throws IOException {
        if (part.isPresent()) {
            fields.write(part.get());
        }
    }

    private void variables(Values plan) throws IOException {
        for (int column = 0; column < plan.size(); column++) {
            int j = column;
            json.object(problem.columnLabels().name(j), () -> {
                json.number("value", plan.get(j));
                with(result.reducedCosts(), costs -> json.number("reducedCost", costs.get(j)));
                with(result.basis(), basis -> json.word("basis", basis.columns().get(j)));
                with(
                        result.sensitivity(),
                        s -> range(
                                "costRange", s.ranges().costLower(), s.ranges().costUpper(), j));
            });
        }
    }

    private void constraints(Values activities) throws IOException {
        for (int row = 0; row < activities.size(); row++) {
            int i = row;
            json.object(problem.rowLabels().name(i), () -> {
                json.number("activity", activities.get(i));
                with(result.duals(), duals -> json.number("dual", duals.get(i)));
                with(result.basis(), basis -> json.word("basis", basis.rows().get(i)));
                with(
                        result.sensitivity(),
                        s -> range(
                                "limitRange",
                                s.ranges().limitLower(),
                                s.ranges().limitUpper(),
                                i));
            });
        }
    }

    private void range(String field, Values lower, Values upper, int k) throws IOException {
        json.object(field, () -> {
            json.number("lower", lower.get(k));
            json.number("upper", upper.get(k));
        });
    }

    private void repair(Repair repair) throws IOException {
        json.text("metric", repair.metric());
        json.text("solver", repair.solver());
        json.text("status", repair.status().id());
        json.number("norm", repair.size().norm());
        json.number("lowerBound", repair.size().bound());
        json.number("costNorm", repair.costSize().norm());
        json.number("costLowerBound", repair.costSize().bound());
        json.flag("least", Verdict.isLeast(repair));
        json.nonzeros("constraints", problem.rowLabels(), shifts(repair, Limit.Owner.CONSTRAINT, problem.rows()));
        json.nonzeros("bounds", problem.columnLabels(), shifts(repair, Limit.Owner.VARIABLE, problem.columns()));
        json.nonzeros("costs", problem.columnLabels(), repair.costShifts());
        json.objects("limits", repair.shifts(), shift -> {
            limit(shift.limit());
            json.number("repaired", shift.limit().value(repair.problem()));
        });
    }

    /** Crossed limits both move. One number can hold only the larger shift. */
    private static Values shifts(Repair repair, Limit.Owner owner, int size) {
        double[] amounts = new double[size];
        for (Repair.Shift shift : repair.shifts()) {
            int k = shift.limit().index();
            if (shift.limit().owner() == owner && Math.abs(shift.amount()) >= Math.abs(amounts[k])) {
                amounts[k] = shift.amount();
            }
        }
        return Values.of(amounts);
    }

    private void conflict(Conflict conflict) throws IOException {
        json.texts("constraints", names(conflict, Limit.Owner.CONSTRAINT));
        json.texts("bounds", names(conflict, Limit.Owner.VARIABLE));
        json.texts(
                "integers",
                conflict.integers().stream().map(problem.columnLabels()::name).toList());
        with(conflict.totals(), totals -> {
            json.number("needs", totals.needs());
            json.number("has", totals.has());
        });
        json.flag("irreducible", conflict.irreducible());
        json.objects("members", conflict.members(), member -> {
            limit(member.limit());
            json.number("multiplier", member.multiplier().orElse(Double.NaN));
            json.flag("protected", member.isProtected());
        });
    }

    private List<String> names(Conflict conflict, Limit.Owner owner) {
        return conflict.members().stream()
                .map(Conflict.Member::limit)
                .filter(limit -> limit.owner() == owner)
                .map(limit -> limit.name(problem))
                .distinct()
                .toList();
    }

    private void limit(Limit limit) throws IOException {
        json.text(limit.owner() == Limit.Owner.CONSTRAINT ? "constraint" : "variable", limit.name(problem));
        json.word("side", limit.side());
        json.number("limit", limit.value(problem));
    }
}
