package org.ravine.engine.verify;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** A plan and its duals, measured over the first stage and one block after another. */
final class CheckedStages {
    private final Problem problem;
    private final Survey survey;
    private final CheckedPlan first;
    private final Total objective = new Total();
    private final Total gap = new Total();
    /** For each variable of the first stage, the sum of T'u, and the sum of each block's largest term in it. */
    private final Total[] charged;

    /** The largest of its terms, and the sum of each block's largest. */
    private final double[] largestTerm;

    private final double[] chargedTerms;
    private double violation;
    private double dualViolation;
    private boolean hasDuals;
    private @Nullable Shared shared;

    /** What blocks with the same matrices have in common. The products are T x. */
    private record Shared(SparseMatrix linking, SparseMatrix matrix, Units units, Products linked) {}

    CheckedStages(Problem problem, Survey survey, Values plan, boolean wantsDuals, Pass pass) {
        this.problem = problem;
        this.survey = survey;
        hasDuals = wantsDuals;
        first = CheckedPlan.of(problem, survey.units, plan);
        violation = first.violation();
        objective.add(first.objective());
        charged = new Total[problem.columns()];
        Arrays.setAll(charged, j -> new Total());
        largestTerm = new double[problem.columns()];
        chargedTerms = new double[problem.columns()];
        pass.forEach((s, scenario, part) -> add(scenario, part));
    }

    /** The first stage's plan, with the objective and the violation of all. Empty if a block has none. */
    Optional<CheckedPlan> plan() {
        return Double.isNaN(violation) || !Double.isFinite(objective.value())
                ? Optional.empty()
                : Optional.of(new CheckedPlan(first.plan(), first.activities(), objective.value(), violation));
    }

    /** The first stage's duals, with the violation and the absolute gap of all. Empty if a block has none. */
    Optional<CheckedDuals> duals(Values given) {
        if (!hasDuals) {
            return Optional.empty();
        }
        Products linked = new Products(problem.columns());
        Arrays.setAll(linked.sum, j -> charged[j].value());
        // The second allows for the rounding in very many terms: with the tolerance, it is 1e-15 of their sum.
        Arrays.setAll(linked.largest, j -> Math.max(largestTerm[j], 1e-4 * chargedTerms[j]));
        CheckedDuals own = CheckedDuals.ofStage(problem, survey.units, first, given, 1, linked);
        return Optional.of(new CheckedDuals(
                own.duals(), own.reducedCosts(), Math.max(own.violation(), dualViolation), own.gap() + gap.value()));
    }

    /** A vector of no entries need not be given. */
    static Optional<Values> given(Optional<Values> vector, int size) {
        return size == 0 ? Optional.of(Values.of()) : vector;
    }

    private void add(Scenarios.Scenario scenario, Solution part) {
        Problem block = scenario.block();
        Optional<Values> y = given(part.plan(), block.columns());
        if (y.isEmpty()) {
            violation = Double.NaN;
            return;
        }
        Shared common = sharedBy(scenario);
        CheckedPlan plan =
                CheckedPlan.of(block, common.units(), y.get(), common.linked().copy());
        violation = Math.max(violation, plan.violation());
        objective.add(scenario.probability() * plan.objective());
        Optional<Values> duals = given(part.duals(), block.rows());
        hasDuals &= duals.isPresent();
        if (hasDuals) {
            addDuals(scenario, common.units(), plan, duals.orElseThrow());
        }
    }

    private void addDuals(Scenarios.Scenario scenario, Units units, CheckedPlan plan, Values given) {
        Problem block = scenario.block();
        double scale = survey.scale(scenario);
        double[] u = given.toArray();
        for (int i = 0; i < u.length; i++) {
            u[i] /= scale;
        }
        CheckedDuals duals = CheckedDuals.ofStage(
                block, units, plan, Values.of(u), scenario.probability() / scale, new Products(block.columns()));
        dualViolation = Math.max(dualViolation, duals.violation());
        gap.add(scale * duals.gap());
        Products priced = Products.byColumns(scenario.linking(), duals.duals().toArray());
        for (int j = 0; j < charged.length; j++) {
            charged[j].add(problem.sense().sign() * scale * priced.sum[j]);
            largestTerm[j] = Math.max(largestTerm[j], scale * priced.largest[j]);
            chargedTerms[j] += scale * priced.largest[j];
        }
    }

    @SuppressWarnings("ReferenceEquality") // scenarios share the matrices that they do not change
    private Shared sharedBy(Scenarios.Scenario scenario) {
        SparseMatrix matrix = scenario.block().matrix();
        if (shared == null || shared.linking() != scenario.linking() || shared.matrix() != matrix) {
            Products linked = Products.byRows(scenario.linking(), first.plan().toArray());
            shared = new Shared(scenario.linking(), matrix, survey.unitsOf(scenario), linked);
        }
        return shared;
    }
}
