package org.ravine.tests;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ravine.api.Feature;
import org.ravine.api.Monitor;
import org.ravine.api.NonlinearTerms;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.conformance.Check;
import org.ravine.conformance.Conformance;
import org.ravine.conformance.Outcome;
import org.ravine.solver.simplex.SimplexSolver;
import org.ravine.tests.faulty.Tampered;

/** No shipped solver proves these features, so three naive methods show that the suite's answers can be reached. */
class ConformanceFeaturesTest {
    private static Solution exact(Problem problem) {
        return new SimplexSolver().solve(problem, Options.defaults(), Monitor.NONE);
    }

    private static void assertPassesAll(String group, int count, Tampered.Body body, Feature... features) {
        List<Check> checks = Conformance.of(new Tampered(body, features)).checks().stream()
                .filter(check -> check.id().startsWith(group))
                .toList();
        assertThat(checks)
                .hasSize(count)
                .allSatisfy(check ->
                        assertThat(check.run()).as(check.id()).isEqualTo(new Outcome(Outcome.Kind.PASSED, "")));
    }

    @Test
    void branchAndBound() {
        assertPassesAll("integer/", 9, (problem, o, m) -> branch(problem), Feature.INTEGER, Feature.QUADRATIC);
    }

    @Test
    void aSearchThatEndsAtItsFirstPlanFails() {
        Tampered.Body greedy = (problem, options, monitor) -> {
            Values plan =
                    ConformanceFaultsTest.mapped(exact(problem.relaxed()).plan().orElseThrow(), Math::floor);
            return Solution.of(Status.OPTIMAL).withPlan(plan).withBound(value(problem, plan));
        };
        ConformanceFaultsTest.assertFails(
                Conformance.of(new Tampered(greedy, Feature.INTEGER)), "integer/knapsack", "the optimum is 13");
    }

    private static Solution branch(Problem problem) {
        Solution none = Solution.of(Status.INFEASIBLE).withBound(problem.sense().sign() * POSITIVE_INFINITY);
        if (IntStream.range(0, problem.columns())
                .anyMatch(j ->
                        problem.columnLower().get(j) > problem.columnUpper().get(j))) {
            return none;
        }
        Solution relaxed = exact(problem.relaxed());
        if (relaxed.status() != Status.OPTIMAL) {
            return relaxed.status() == Status.INFEASIBLE ? none : Solution.of(relaxed.status());
        }
        Values x = relaxed.plan().orElseThrow();
        for (int j : problem.integers().stream().toArray()) {
            if (Math.abs(x.get(j) - Math.rint(x.get(j))) > 1e-9) {
                double[] lower = problem.columnLower().toArray();
                double[] upper = problem.columnUpper().toArray();
                lower[j] = Math.ceil(x.get(j));
                upper[j] = Math.floor(x.get(j));
                Solution down = branch(problem.toBuilder()
                        .columnBounds(problem.columnLower(), Values.of(upper))
                        .build());
                Solution up = branch(problem.toBuilder()
                        .columnBounds(Values.of(lower), problem.columnUpper())
                        .build());
                int sign = problem.sense().sign();
                return sign * down.bound().orElseThrow() <= sign * up.bound().orElseThrow() ? down : up;
            }
        }
        return Solution.of(Status.OPTIMAL).withPlan(x).withBound(value(problem, x));
    }

    /** Any Hessian here is diagonal. */
    private static double value(Problem problem, Values x) {
        double[] bent = new double[x.size()];
        problem.hessian().ifPresent(q -> q.multiply(x.toArray(), bent));
        return problem.offset()
                + IntStream.range(0, x.size())
                        .mapToDouble(j -> (problem.cost().get(j) + bent[j] / 2) * x.get(j))
                        .sum();
    }

    @Test
    void sequentialQuadraticPrograms() {
        assertPassesAll("nonlinear/", 3, (problem, o, m) -> newton(problem), Feature.NONLINEAR);
    }

    /** For two columns, one row and a diagonal Hessian. */
    private static Solution newton(Problem problem) {
        NonlinearTerms.Evaluator terms = problem.nonlinear().orElseThrow().evaluator();
        Solution at = Solution.of(Status.OPTIMAL)
                .withPlan(Values.of(1, 0.5))
                .withDuals(Values.of(-problem.sense().sign()));
        for (int step = 0; step < 30; step++) {
            double[] x = at.plan().orElseThrow().toArray();
            double[] g = new double[1];
            double[] cost = new double[2];
            double[] jacobian = new double[2];
            double[] h = new double[2];
            terms.evaluate(x, g);
            terms.differentiate(cost, jacobian);
            terms.hessian(1, new double[] {-at.duals().orElseThrow().get(0)}, h);
            double shift = jacobian[0] * x[0] + jacobian[1] * x[1] - g[0];
            double[] row = new double[2];
            problem.matrix().multiplyTransposed(new double[] {1}, row);
            Arrays.setAll(row, j -> row[j] + jacobian[j]);
            Arrays.setAll(cost, j -> cost[j] + problem.cost().get(j) - h[j] * x[j]);
            at = exact(Problem.builder(SparseMatrix.ofRows(row))
                    .objective(problem.sense(), Values.of(cost))
                    .hessian(SparseMatrix.ofRows(new double[] {h[0], 0}, new double[] {0, h[1]}))
                    .rowBounds(
                            Values.of(problem.rowLower().get(0) + shift),
                            Values.of(problem.rowUpper().get(0) + shift))
                    .columnBounds(problem.columnLower(), problem.columnUpper())
                    .build());
        }
        return at.withStatus(Status.LOCALLY_OPTIMAL);
    }

    @Test
    void allScenariosInOneProgram() {
        assertPassesAll("scenarios/", 10, (problem, o, m) -> TwoStage.solve(problem), Feature.SCENARIOS);
    }

    @Test
    void scenariosNeedTheirPartsOfTheEvidence() {
        Tampered.Body silent = (problem, o, m) -> TwoStage.solve(problem).withBlocks(s -> Solution.of(Status.OPTIMAL));
        assertThat(Conformance.of(new Tampered(silent, Feature.SCENARIOS)).checks())
                .filteredOn(check -> check.id().startsWith("scenarios/"))
                .hasSize(10)
                .allSatisfy(
                        check -> assertThat(check.run().kind()).as(check.id()).isEqualTo(Outcome.Kind.FAILED));
    }
}
