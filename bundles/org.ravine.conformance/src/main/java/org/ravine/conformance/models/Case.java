package org.ravine.conformance.models;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios.Scenario;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;

/**
 * A problem, and the truth about it.
 *
 * @param objective the optimum, or NaN if there is none or only the plan is known
 * @param plan given if it is the only optimal one, and the objective cannot be measured
 * @param duals given if they are the only optimal ones; with scenarios, those of the first stage
 */
public record Case(
        String id,
        Problem problem,
        Status status,
        double objective,
        Optional<Values> plan,
        Optional<Values> duals,
        Trait trait) {
    /** What a solver is forgiven on this problem. */
    public enum Trait {
        NONE,
        /** A method whose work grows exponentially may end at a limit of its own. */
        SIZABLE,
        /** It has no plan, but a ray, which a solver may meet first. */
        ALSO_A_RAY
    }

    /** A problem with a known optimum. */
    public static Case optimal(String id, Problem problem, double objective) {
        return new Case(id, problem, Status.OPTIMAL, objective, Optional.empty(), Optional.empty(), Trait.NONE);
    }

    /** A problem that is infeasible or unbounded. */
    public static Case of(String id, Problem problem, Status status) {
        return new Case(id, problem, status, Double.NaN, Optional.empty(), Optional.empty(), Trait.NONE);
    }

    public Case withDuals(double... only) {
        return new Case(id, problem, status, objective, plan, Optional.of(Values.of(only)), trait);
    }

    Case withPlan(double... only) {
        return new Case(id, problem, status, objective, Optional.of(Values.of(only)), duals, trait);
    }

    Case with(Trait forgiven) {
        return new Case(id, problem, status, objective, plan, duals, forgiven);
    }

    /** This case and its mirror. Nonlinear terms are opaque, so they have none. */
    public List<Case> inBothSenses() {
        return problem.nonlinear().isPresent() ? List.of(this) : List.of(this, mirrored());
    }

    /** By max -f = -min f, the plans stay, and the optimum and the duals change sign. */
    public Case mirrored() {
        return new Case(id, mirrored(problem), status, 0 - objective, plan, duals.map(Case::negated), trait);
    }

    private static Problem mirrored(Problem problem) {
        Problem.Builder mirror = problem.toBuilder()
                .objective(problem.sense() == Sense.MINIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE, negated(problem.cost()))
                .offset(0 - problem.offset());
        problem.hessian().map(Case::negated).ifPresent(mirror::hessian);
        problem.scenarios()
                .map(all -> LongStream.range(0, all.count().longValueExact())
                        .mapToObj(all::get)
                        .map(one -> new Scenario(one.probability(), one.linking(), mirrored(one.block())))
                        .toList())
                .map(Listed::new)
                .ifPresent(mirror::scenarios);
        return mirror.build();
    }

    /** The same constraints, under which every plan is optimal. */
    public Case withoutObjective() {
        Problem bare = problem.withLinearObjective().toBuilder()
                .objective(problem.sense(), Values.filled(problem.columns(), 0))
                .offset(0)
                .build();
        return (status == Status.INFEASIBLE ? of(id, bare, status) : optimal(id, bare, 0))
                .with(trait == Trait.SIZABLE ? trait : Trait.NONE);
    }

    private static Values negated(Values values) {
        return Values.of(Arrays.stream(values.toArray()).map(v -> 0 - v).toArray());
    }

    private static SparseMatrix negated(SparseMatrix matrix) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                entries.add(matrix.index(k), j, -matrix.value(k));
            }
        }
        return entries.build(matrix.rows(), matrix.columns());
    }
}
